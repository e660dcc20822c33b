package org.kparcheck.rules.safety;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.FileNames;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** A name collides with another, or cannot be made, on Windows or macOS. */
public final class PortablePath implements Rule {
  private static final String FORBIDDEN = "<>:\"|?*";
  private static final int LONGEST_PART = 255;
  private static final Pattern DEVICE =
      Pattern.compile("(?is)(con|prn|aux|nul|(com|lpt)[1-9])\\p{javaWhitespace}*(\\..*)?");

  @Override
  public void check(Subject subject, Findings findings) {
    String help = "rename it, so that the project can be installed on every system";
    EntryFaults faults = new EntryFaults();
    TreeMap<String, String> byFoldedName = new TreeMap<>();
    for (String name : safeNames(subject)) {
      String fault = windowsFault(name);
      String twin = byFoldedName.putIfAbsent(FileNames.fold(name), name);
      if (twin != null) {
        fault = "is the same file as " + Quoted.code(twin) + " on Windows or macOS";
      }
      if (fault != null) {
        faults.add(Severity.WARNING, name, fault, help);
      }
    }
    for (Map.Entry<String, String> file : byFoldedName.entrySet()) {
      String folder = file.getKey() + "/";
      String next = byFoldedName.ceilingKey(folder);
      if (next != null && next.startsWith(folder)) {
        faults.add(Severity.WARNING, file.getValue(), "is a file with the name of a folder", help);
      }
    }
    faults.report(findings);
  }

  private static List<String> safeNames(Subject subject) {
    return subject.archive().files().stream()
        .map(Entry::name)
        .filter(name -> UnsafePath.fault(name) == null)
        .sorted()
        .toList();
  }

  private static @Nullable String windowsFault(String name) {
    for (int i = 0; i < FORBIDDEN.length(); i++) {
      if (name.indexOf(FORBIDDEN.charAt(i)) >= 0) {
        return "has `" + FORBIDDEN.charAt(i) + "` in its name, which Windows forbids";
      }
    }
    for (String part : name.split("/")) {
      if (part.endsWith(".") || part.endsWith(" ")) {
        return "has a part that ends in a dot or a space, which Windows drops";
      }
      if (DEVICE.matcher(part).matches()) {
        return "has a part that names a device on Windows";
      }
      if (part.getBytes(UTF_8).length > LONGEST_PART) {
        return "has a part longer than the " + LONGEST_PART + " bytes that file systems allow";
      }
    }
    return null;
  }
}

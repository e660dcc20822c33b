package org.kparcheck.rules.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.subject.FileNames;
import org.kparcheck.subject.Subject;

/** The license texts that a project needs, set against the files that it has. */
final class LicenseTexts {
  private static final String FOLDER = "LICENSES/";

  private final List<String> missing = new ArrayList<>();
  private final List<Entry> present = new ArrayList<>();
  private final Set<String> others = new TreeSet<>();

  private LicenseTexts(Subject subject, Findings findings, List<String> needed) {
    for (String path : needed) {
      Entry entry = subject.archive().file(path);
      if (entry != null) {
        present.add(entry);
      } else if (FileNames.leadsOutside(subject, path)) {
        findings.skip(path + " is a link to outside the project, and is not read");
      } else {
        missing.add(path);
      }
    }
    Set<String> wanted = new HashSet<>(needed);
    for (String name : FileNames.of(subject)) {
      if (!wanted.contains(name)) {
        others.add(name);
      }
    }
  }

  /** Null where no texts are demanded, or where it is not known which are. */
  static @Nullable LicenseTexts of(Subject subject, Findings findings) {
    ProjectInfo info = subject.forIndex() ? Metadata.info(subject, findings) : null;
    List<String> needed = info == null ? null : info.licenseFiles();
    if (info != null && needed == null) {
      findings.skip("needs a valid `license`");
    }
    return needed == null ? null : new LicenseTexts(subject, findings, needed);
  }

  /** Whether the two license rules answer for this file, rather than {@link UnknownFile}. */
  static boolean isLicenseText(String name) {
    return name.startsWith(FOLDER)
        && name.endsWith(".txt")
        && name.indexOf('/', FOLDER.length()) < 0;
  }

  static String idOf(String path) {
    return path.substring(FOLDER.length(), path.lastIndexOf('.'));
  }

  List<Entry> present() {
    return present;
  }

  List<String> missing() {
    return missing;
  }

  /** A missing text under the wrong case is reported as missing, not as extra too. */
  List<String> extra() {
    Set<String> missingInAnyCase =
        missing.stream().map(LicenseTexts::lower).collect(Collectors.toSet());
    return others.stream()
        .filter(name -> isLicenseText(name) && !missingInAnyCase.contains(lower(name)))
        .toList();
  }

  /** The file that probably holds a missing text under another name. */
  @Nullable String nearMiss(String path) {
    String stem = stem(path);
    String general = null;
    for (String name : others) {
      if (stem(name).equals(stem)) {
        return name;
      } else if (List.of("license", "licence", "copying").contains(stem(name))) {
        general = name;
      }
    }
    return missing.size() == 1 ? general : null;
  }

  private static String stem(String path) {
    return lower(path.substring(path.lastIndexOf('/') + 1)).replaceAll("\\.(txt|md)", "");
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}

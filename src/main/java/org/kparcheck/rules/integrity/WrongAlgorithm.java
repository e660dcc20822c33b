package org.kparcheck.rules.integrity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.finding.Basis;
import org.kparcheck.metadata.ChecksumAlgorithm;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** A checksum's algorithm is not exactly {@code SHA256}. */
public final class WrongAlgorithm implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ProjectMeta meta = Metadata.meta(subject, findings);
    if (meta == null) {
      return;
    }
    Map<String, JsonValue> firstUses = new LinkedHashMap<>();
    Map<String, List<String>> paths = new LinkedHashMap<>();
    for (ProjectMeta.Source source : meta.sources().values()) {
      ProjectMeta.Checksum checksum = source.checksum();
      JsonValue algorithm = checksum == null ? null : checksum.algorithm();
      if (algorithm != null && !isAllowed(subject, algorithm.text())) {
        firstUses.putIfAbsent(algorithm.text(), algorithm);
        paths.computeIfAbsent(algorithm.text(), key -> new ArrayList<>()).add(source.path());
      }
    }
    for (JsonValue algorithm : firstUses.values()) {
      report(subject, findings, algorithm, paths.getOrDefault(algorithm.text(), List.of()));
    }
  }

  /** A build replaces a folder's checksums, but first refuses an algorithm it does not know. */
  private static boolean isAllowed(Subject subject, String name) {
    if (subject.archive().isFolder()) {
      return isKnownToClient(name);
    }
    ChecksumAlgorithm algorithm = ChecksumAlgorithm.named(name);
    return subject.forIndex() ? algorithm == ChecksumAlgorithm.SHA256 : algorithm != null;
  }

  private static boolean isKnownToClient(String name) {
    return name.equals(ChecksumAlgorithm.NONE) || ChecksumAlgorithm.named(name) != null;
  }

  private static void report(
      Subject subject, Findings findings, JsonValue algorithm, List<String> paths) {
    String name = algorithm.text();
    String expected = "SHA256";
    if (!subject.forIndex()) {
      List<String> all =
          Arrays.stream(ChecksumAlgorithm.values()).map(ChecksumAlgorithm::label).toList();
      expected = "one of " + String.join(", ", all);
    }
    String message =
        Phrases.filesAre(paths)
            + " listed with the algorithm "
            + Quoted.of(name)
            + ", not "
            + expected;
    ProjectFiles.at(findings.error(message), ProjectMeta.FILE, algorithm)
        .basis(subject.forIndex() ? Basis.INDEX : Basis.SPEC)
        .files(Phrases.ifSeveral(paths))
        .expected(expected)
        .actual(Quoted.clip(name))
        .help(
            isKnownToClient(name)
                ? "run "
                    + ClientCommands.of(subject).build()
                    + " with a current client, which records SHA256 checksums"
                : "write exactly \"SHA256\", with that hash of the file as the value");
  }
}

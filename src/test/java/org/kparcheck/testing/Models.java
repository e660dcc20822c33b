package org.kparcheck.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Severity;
import org.kparcheck.options.Options;

/**
 * Checks short models. A line that must have findings says so in a note at its end: {@code //!
 * syntax}, {@code //! unresolved}, {@code //! limit} or a constraint's name, several between
 * spaces, with {@code ?} before a warning. Nothing else may be reported.
 */
public final class Models {
  private static final String MARK = "//!";

  private Models() {}

  /** Each text is a file of one SysML project. */
  public static Outcome sysml(String... texts) {
    return check(".sysml", texts);
  }

  public static Outcome kerml(String... texts) {
    return check(".kerml", texts);
  }

  /** The model findings for the texts, whatever they are. */
  public static Outcome run(String extension, String... texts) {
    Kpar kpar = Kpar.withoutSources();
    if (extension.equals(".kerml")) {
      kpar.meta("metamodel", "\"https://www.omg.org/spec/KerML/20250201\"");
    }
    for (int i = 0; i < texts.length; i++) {
      kpar.source(fileName(i, extension), texts[i]);
    }
    return kpar.check(
        Options.builder()
            .maxFindings(0)
            .ignore("model/index-symbol")
            .ignore("model/duplicate-name")
            .ignore("model/client-scanner"));
  }

  private static Outcome check(String extension, String... texts) {
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < texts.length; i++) {
      List<String> lines = texts[i].lines().toList();
      for (int line = 0; line < lines.size(); line++) {
        int mark = lines.get(line).indexOf(MARK);
        if (mark >= 0) {
          for (String label :
              lines.get(line).substring(mark + MARK.length()).trim().split(" +", -1)) {
            expected.add(fileName(i, extension) + ":" + (line + 1) + " " + label);
          }
        }
      }
    }
    Outcome outcome = run(extension, texts);
    List<Finding> findings = outcome.result().findings();
    assertEquals(List.of(), outcome.result().problems());
    assertEquals(
        expected.stream().sorted().toList(),
        findings.stream().map(Models::label).sorted().toList(),
        findings::toString);
    return outcome;
  }

  private static String fileName(int index, String extension) {
    return "File" + (index + 1) + extension;
  }

  private static String label(Finding finding) {
    String name =
        finding.constraint() != null
            ? finding.constraint()
            : finding.rule().id().replace("model/", "");
    String place =
        finding.location() == null
            ? ""
            : finding.location().file() + ":" + finding.location().line();
    return place + " " + (finding.severity() == Severity.ERROR ? "" : "?") + name;
  }
}

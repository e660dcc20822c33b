package org.kparcheck.language.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Severity;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

/**
 * Lints short models. A line that must have a finding names the lint in a note at its end, as in
 * {@code //! dimension}. No other lint may speak, and the model must be legal.
 */
final class Linted {
  private static final String MARK = "//! ";

  private Linted() {}

  /** The members of a package that sees the everyday libraries. */
  static Outcome members(String members) {
    return files(inPackage(members));
  }

  static String inPackage(String members) {
    return "package M { public import SI::*; public import ScalarValues::*;"
        + " public import NumericalFunctions::*; public import SequenceFunctions::*;"
        + " public import ControlFunctions::*; "
        + members
        + "\n}";
  }

  static Outcome files(String... texts) {
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < texts.length; i++) {
      List<String> lines = texts[i].lines().toList();
      for (int line = 0; line < lines.size(); line++) {
        int mark = lines.get(line).indexOf(MARK);
        if (mark >= 0) {
          for (String lint : lines.get(line).substring(mark + MARK.length()).split(" ", -1)) {
            expected.add(name(i) + ":" + (line + 1) + " lint/" + lint);
          }
        }
      }
    }
    Outcome outcome = run(texts);
    List<Finding> findings =
        outcome.result().findings().stream()
            .filter(finding -> finding.rule().group().equals("lint") || isError(finding))
            .toList();
    List<String> missing = new ArrayList<>(expected);
    List<String> extra = new ArrayList<>();
    for (Finding finding : findings) {
      if (!missing.remove(label(finding))) {
        extra.add(label(finding) + ": " + finding.message());
      }
    }
    assertEquals(List.of(), outcome.result().problems());
    assertEquals("missing [] extra []", "missing " + missing + " extra " + extra);
    return outcome;
  }

  static Outcome run(String... texts) {
    Kpar kpar = Kpar.withoutSources();
    for (int i = 0; i < texts.length; i++) {
      kpar.source(name(i), texts[i]);
    }
    return kpar.check(
        Options.builder()
            .lint(true)
            .maxFindings(0)
            .ignore("lint/changelog")
            .ignore("lint/placeholder")
            .ignore("model/index-symbol")
            .ignore("model/client-scanner"));
  }

  private static boolean isError(Finding finding) {
    return finding.severity() == Severity.ERROR;
  }

  private static String name(int index) {
    return "File" + (index + 1) + ".sysml";
  }

  private static String label(Finding finding) {
    return finding.location().file() + ":" + finding.location().line() + " " + finding.rule().id();
  }
}

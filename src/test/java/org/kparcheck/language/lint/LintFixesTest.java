package org.kparcheck.language.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;

class LintFixesTest {
  /** Applies the safe fixes to an ASCII text. */
  private static String fixed(String text) {
    StringBuilder result = new StringBuilder(text);
    Linted.run(text).result().findings().stream()
        .filter(finding -> finding.rule().group().equals("lint"))
        .flatMap(finding -> finding.fixes().stream().limit(1).filter(Fix::safe))
        .flatMap(fix -> fix.edits().stream())
        .sorted(Comparator.comparingInt(Edit::start).reversed())
        .forEach(edit -> result.replace(edit.start(), edit.end(), edit.text()));
    return result.toString();
  }

  @Test
  void anUnusedImportIsRemovedUnlessItHasABody() {
    String model = "package P {\n%s  private import SI::* { doc /* Soon. */ }\n  part p;\n}\n";
    assertEquals(model.formatted(""), fixed(model.formatted("  private import ISQ::*;\n")));
  }

  @Test
  void manyUnusedImportsAreOneFindingApartFromAnIgnoredOne() {
    String kept = "  private import Time::*; // kpar-check: ignore lint/unused-import\n  part p;\n";
    String unused = "msgAKN".replaceAll("\\w", "  private import SI::$0;\n");
    assertEquals("package P {\n}\n", fixed("package P {\n" + unused + "}\n"));
    Linted.run("package P {\n" + unused + kept + "}\n")
        .assertSays(
            "6 imports in this file are never used: `SI::m`, `SI::s`", "imported from `Time`");
  }

  @Test
  void aHiddenUnitIsQualifiedUnlessAnIndexMayBeMeant() {
    String model =
        Linted.inPackage(
            "part p { attribute m : Integer; attribute all1 : Real[3];"
                + " attribute a = 2 [%s]; attribute b = all1[m]; }");
    assertEquals(model.formatted("SI::m"), fixed(model.formatted("m")));
  }
}

package org.kparcheck.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Kpar;

/** The text report's blocks, its tally, and its last lines. */
class CausesTest extends Scratch {
  private static String lines(int count, String format) {
    return IntStream.range(0, count).mapToObj(i -> format.formatted(i) + "\n").collect(joining());
  }

  private static List<String> headings(String report) {
    return report.lines().filter(line -> line.matches("(error|warning)\\[.*")).toList();
  }

  @Test
  void theLimitCountsBlocksAndTheLargestCauseComesFirst() throws IOException {
    write("a.sysml", "package A {\npart a : Rare;\n" + lines(150, "part p%d : Common;") + "}");
    write("z.sysml", "package Z {\n" + lines(5, "part p%d : Late;") + "}");
    String report = Run.of("--max-findings=2", root).out();
    assertEquals(
        List.of(
            "error[model/unresolved]: cannot find `Common` (1 of 150)",
            "error[model/unresolved]: cannot find `Late` (1 of 5)"),
        headings(report));
    assertTrue(report.contains("= also at: line 4, line 5, line 6 and 146 more\n"), report);
    assertTrue(
        report.contains(
            """
            1 more finding not shown; `--max-findings 0` shows all
            156 findings by cause:
              150  error[model/unresolved] cannot find `Common`
                5  error[model/unresolved] cannot find `Late`
                1  error[model/unresolved] (other causes)
            next: \
            """),
        report);
    assertEquals(156, findings("--max-findings=0", root).size());
    assertEquals(2, findings("--max-findings=2", root).size());
  }

  @Test
  void aFewEqualSlipsAreShownSinglyAndAHabitOnce() throws IOException {
    write("m.sysml", "package A {\n" + lines(3, "import ScalarValues::*; // %d") + "}");
    assertEquals(3, headings(Run.of(root).out()).size());
    write("m.sysml", "package A {\n" + lines(4, "import ScalarValues::*; // %d") + "}");
    assertEquals(1, headings(Run.of(root).out()).size());
  }

  @Test
  void oneConstraintBrokenUnderManyNamesIsOneCause() throws IOException {
    write("m.sysml", "package A {\npart def Lid;\n" + lines(21, "attribute a%d : Lid;") + "}");
    String report = Run.of(root).out();
    assertEquals(1, headings(report).size());
    assertTrue(
        report.matches("(?s).*\n  21  error\\[model/constraint] `\\.\\.\\.` .*`Lid`.*"), report);
  }

  @Test
  void aWorkspaceNamesThePlacesFromItsRoot() throws IOException {
    kpar(lines(3, "part p%d : Nope;"))
        .source("More.sysml", "package More { part p : Nope; }", "More")
        .unpackTo(root.resolve("w/p"));
    workspace("w", "p");
    String report = Run.of(root.resolve("w")).out().replace('\\', '/');
    assertEquals(1, headings(report).size());
    assertTrue(report.contains("/w/p/More.sysml:1:25\n"), report);
  }

  @Test
  void aBaselineIsNotOfferedWhereThereIsOne() throws IOException {
    write("m.sysml", "package A {\n" + lines(21, "part p%d : Nope;") + "}");
    assertTrue(Run.of(root).out().contains("`--update-baseline`"));
    Path empty = write("known.json", "{\"version\": 1, \"findings\": []}");
    assertFalse(Run.of("--baseline", empty, root).out().contains("next: "));
  }

  @Test
  void copiesOfTheStandardLibrariesComeLastWithTheirExclude() throws IOException {
    write("kpar-check.toml", "");
    Kpar.good()
        .project("name", "\"SysML Analysis Library\"")
        .project("version", "\"2\"")
        .unpackTo(root.resolve("a/Analysis"));
    write(
        "a/lib [old]/x/T.sysml",
        "standard library package TradeStudies {\n" + lines(30, "part p%d : Nope;") + "}");
    write("a/mine.sysml", "package Mine { part a : Gone; }");
    String report = Run.of(root).out();
    assertEquals(List.of("error[model/unresolved]: cannot find `Gone`"), headings(report));
    List<String> lines = report.lines().toList();
    List<String> last = lines.subList(lines.size() - 3, lines.size());
    assertTrue(last.get(0).contains("add \"a/Analysis\" to `exclude`"), report);
    assertTrue(
        last.get(1).contains("(30 errors); ") && last.get(1).contains("a/lib ?old?"), report);
    assertEquals("2 checked: 0 pass, 2 fail, 0 unreadable", last.get(2));
    assertFalse(report.contains("not shown") || report.contains("findings by"), report);
    // Checked by itself, a copy shows its findings.
    assertEquals(1, headings(Run.of(root.resolve("a/lib [old]")).out()).size());
    write("kpar-check.toml", "exclude = ['a/Analysis', 'a/lib ?old?']");
    assertEquals(List.of("error model/unresolved a/mine.sysml:1"), findings(root));
  }

  @Test
  void oneHabitIsOneBlockAlthoughEachNameIsACause() throws IOException {
    String twice = "item e%1$d; part a%1$d : e%1$d; part b%1$d : e%1$d;";
    write(
        "m.sysml",
        "package A {\n"
            + lines(
                3, twice + twice.replace("item e%1$d;", "").replace(" a", " c").replace(" b", " d"))
            + "}");
    assertEquals(3, headings(Run.of(root).out()).size());
    write("m.sysml", "package A {\n" + lines(6, twice) + "}");
    String report = Run.of(root).out();
    assertEquals(1, headings(report).size(), report);
    assertTrue(report.contains("= also at: column 29, line 3, column 29 and 8 more"), report);
  }

  @Test
  void warningsAreAlikeWhateverTheirNumbersOfUses() throws IOException {
    write(
        "m.sysml",
        "package A {\n" + lines(11, "item def I%1$d; part p%1$d : I%1$d;") + "part q : I0; }");
    assertEquals(1, headings(Run.of(root).out()).size());
    write("m.sysml", "package P0;");
    write("a.sysml", lines(11, "package P%d;"));
    write("b.sysml", lines(11, "package P%d;"));
    assertEquals(1, headings(Run.of(root).out()).size());
  }

  @Test
  void aCauseThatManyResultsShareIsExplainedThriceAndNamedInTheTally() throws IOException {
    write("kpar-check.toml", "sets = ['*.sysml']");
    for (int i = 0; i < 21; i++) {
      write("m" + i + ".sysml", "package P { private import Vendor::*; }");
    }
    String report = Run.of(root).out();
    assertEquals(3, headings(report).size());
    assertEquals(18, report.lines().filter(line -> line.endsWith("`Vendor`; see above")).count());
    assertTrue(report.contains("\n  21  error[model/unresolved] cannot find `Vendor`\n"), report);
  }

  @Test
  void safeFixesAreOfferedBeforeABaseline() throws IOException {
    write("m.sysml", "package A {\n" + lines(21, "attribute a%d : Real;") + "}");
    assertTrue(Run.of(root).out().contains("next: `--fix` repairs some of these; then"));
  }

  @Test
  void theWayToABaselineFitsTheSettings() throws IOException {
    write("m.sysml", "package A {\n" + lines(21, "part p%d : Nope;") + "}");
    write("kpar-check.toml", "external = ['Views']");
    assertTrue(Run.of(root).out().contains("add `baseline = \"kpar-check-baseline.json\"` at"));
    assertTrue(Run.of("--isolated", root).out().contains("`--update-baseline --baseline FILE`"));
  }

  @Test
  void modelsThatPassGetTheCommandsForTheirFolder() throws IOException {
    Path model = write("a/m.sysml", "package A;");
    String report = Run.of(model).out().strip();
    assertTrue(report.endsWith("`sysand include FILE...` in " + model.getParent()), report);
  }
}

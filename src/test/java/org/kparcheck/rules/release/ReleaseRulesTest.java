package org.kparcheck.rules.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.ReleaseComparison;
import org.kparcheck.finding.ReleaseComparison.ApiChange;
import org.kparcheck.finding.ReleaseComparison.Step;
import org.kparcheck.finding.RuleId;
import org.kparcheck.options.Options;
import org.kparcheck.report.JobSummary;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

/** Steps, findings and fixes of {@code --against}. */
class ReleaseRulesTest {
  private static final String BOTH = "part def Lid;\n    part def Pot { part lid : Lid; }";
  private static final String LID = "part def Lid;";

  @TempDir Path folder;

  static Kpar release(String version, String body) {
    return Kpar.good()
        .project("version", Kpar.quoted(version))
        .source(Kpar.SOURCE, "package Kettles {\n    " + body + "\n}\n", "Kettles");
  }

  private Outcome compare(Kpar old, Kpar now) throws IOException {
    return now.check(Options.builder().against(old.writeTo(folder.resolve("old.kpar")).toString()));
  }

  @ParameterizedTest
  @CsvSource({
    "1.2.3, 1.2.3, 2.0.0",
    "1.2.3, 1.3.0, 2.0.0",
    "0.3.1, 0.3.2, 0.4.0",
    "0.0.4, 0.0.4, 0.0.5",
    "2.0.0-rc.1, 2.0.0, 3.0.0"
  })
  void aBreakNeedsAMajorStep(String old, String tooSmall, String enough) throws IOException {
    compare(release(old, BOTH), release(tooSmall, LID))
        .assertExactly("error release/breaking-change Kettles.sysml:1:9")
        .assertSays("`Kettles::Pot` was removed", "release this as " + enough);
    ReleaseComparison passed =
        compare(release(old, BOTH), release(enough, LID)).assertExactly().result().release();
    assertEquals(old, passed.against());
    assertEquals(
        List.of(new ApiChange("Kettles::Pot", "removed", Step.MAJOR, "was removed")),
        passed.changes());
  }

  @ParameterizedTest
  @CsvSource({"1.2.3, 1.2.4, 1.3.0", "0.3.1, 0.3.1, 0.3.2"})
  void anAdditionWantsAMinorStep(String old, String tooSmall, String enough) throws IOException {
    compare(release(old, LID), release(tooSmall, BOTH))
        .assertExactly("warning release/version .project.json:4")
        .assertSays("`Kettles::Pot` was added", "release this as " + enough);
    assertEquals(
        Step.MINOR,
        compare(release(old, LID), release(enough, BOTH))
            .assertExactly()
            .result()
            .release()
            .needs());
  }

  @Test
  void aLowerVersionIsAWarning() throws IOException {
    compare(release("1.2.0", LID), release("1.1.0", LID))
        .assertExactly("warning release/version .project.json:4")
        .assertSays("above 1.2.0");
  }

  @Test
  void aChangedMeaningWarnsShortOfAMajorStep() throws IOException {
    Kpar old = release("1.0.0", "attribute litres = 1.5;");
    compare(old, release("1.1.0", "attribute litres = 1.7;"))
        .assertExactly("warning release/changed-meaning Kettles.sysml:2:15")
        .assertSays("from `1.5` to `1.7`");
    compare(old, release("2.0.0", "attribute litres = 1.7;")).assertExactly();
  }

  @Test
  void aRemovedTopLevelPackageIsPlacedAtTheVersion() throws IOException {
    Kpar old =
        release("1.0.0", LID)
            .source("Urns.sysml", "package Urns { part def Urn; part def Tap; }", "Urns");
    compare(old, release("1.1.0", LID))
        .assertExactly("error release/breaking-change .project.json:4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "part def Pot { part lid; }       | part def Kettle { part lid; }               | alias Pot for Kettle;",
        "part def Pot { part 'top lid'; } | part def Pot { part 'part'; }               | alias 'top lid' for 'part';",
        "part def <P> Pot;                | part def Pot;                               | alias P for Pot;",
        "package A { part def Lid; }      | package A; package B { part def Lid; }      | alias Lid for Kettles::B::Lid;",
        "action def A { first start; then action a; then done; } | action def A { first start; then action b; then done; } | alias a for b;"
      })
  void theAliasOfALikelyRenameIsAnUnsafeFixThatWorks(String old, String now, String alias)
      throws IOException {
    Kpar renamed = release("1.1.0", now);
    Fix fix = compare(release("1.0.0", old), renamed).assertSays(alias).first().fixes().get(0);
    assertFalse(fix.safe());
    Edit edit = fix.edits().get(0);
    String text = new String(renamed.files().get(Kpar.SOURCE), UTF_8);
    String fixed = text.substring(0, edit.start()) + edit.text() + text.substring(edit.end());
    compare(release("1.0.0", old), renamed.source(Kpar.SOURCE, fixed, "Kettles")).assertExactly();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "part def Pot { part lid; } | part def Cord { part plug; }",
        "part def Pot;              | part def Urn; part def Jug;",
        "part def Pot;              | item def Kettle;",
        "port def Plug;             | port def Socket;",
        "enum def Heat { low; }     | enum def Heat { cold; }"
      })
  void noAliasIsOfferedForAGuessOrWhereItWouldNotHelp(String old, String now) throws IOException {
    Finding finding = compare(release("1.0.0", old), release("1.1.0", now)).first();
    assertEquals(RuleId.RELEASE_BREAKING_CHANGE, finding.rule());
    assertEquals(List.of(), finding.fixes());
  }

  @Test
  void aRenamedTopLevelPackageIsForwardedTo() throws IOException {
    Kpar old = Kpar.withoutSources().source("Pots.sysml", "package Pots { part def Lid; }", "Pots");
    Outcome outcome =
        compare(old, release("1.1.0", LID))
            .assertExactly("error release/breaking-change Kettles.sysml:1:9");
    assertEquals(
        "package Pots { public import Kettles::*; }",
        outcome.first().fixes().get(0).edits().get(0).text().strip());
  }

  @Test
  void whatASyntaxErrorHidesIsSkipped() throws IOException {
    Outcome outcome =
        compare(release("1.0.0", BOTH), release("1.0.1", "part def Lid ) ("))
            .assertSkipped("release/breaking-change");
    assertTrue(
        outcome.result().findings().stream()
            .noneMatch(finding -> finding.rule().group().equals("release")));
  }

  @Test
  void aMissingFileIsNotCalledRemoved() throws IOException {
    Kpar now =
        release("1.0.1", LID).source("Urns.sysml", "package Urns;", "Urns").without("Urns.sysml");
    Outcome outcome =
        compare(release("1.0.0", LID).source("Urns.sysml", "package Urns;", "Urns"), now);
    assertEquals(
        List.of(), outcome.assertSkipped("release/breaking-change").result().release().changes());
  }

  @Test
  void withoutValidVersionsTheChangesAreListedButNotJudged() throws IOException {
    Outcome outcome =
        compare(release("first", BOTH), release("1.0.0", LID))
            .assertExactly()
            .assertSkipped("release/breaking-change");
    assertEquals(Step.MAJOR, outcome.result().release().needs());
  }

  @Test
  void theJobSummaryHasATableOfTheChanges() throws IOException {
    StringWriter summary = new StringWriter();
    new JobSummary()
        .write(List.of(compare(release("1.0.0", BOTH), release("2.0.0", LID)).result()), summary);
    assertTrue(
        summary
            .toString()
            .contains(
                "since 1.0.0: needs a major step\n\n| Needs | Element | Change |\n|---|---|---|\n| major | Kettles::Pot | was removed |\n"),
        summary::toString);
  }
}

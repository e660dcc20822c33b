package org.kparcheck.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.finding.Verdict;
import org.kparcheck.report.FixOffer;
import org.kparcheck.report.JobSummary;
import org.kparcheck.report.Report;
import org.kparcheck.report.SarifReport;
import org.kparcheck.report.TextReport;
import org.kparcheck.testing.Kpar;

/** What each report says of no findings, of many, and of silenced ones. */
class LongReportsTest extends Scratch {
  private static String unknownNames(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "part p" + i + " : Missing" + i + ";\n")
        .collect(joining());
  }

  @Test
  void aCleanRunIsOneLineAndVerboseListsItsSkips() throws IOException {
    Path project = project("p", "");
    assertEquals(
        "pass: " + project + " (0 errors, 0 warnings, 3 checks skipped)\n", Run.of(project).out());
    StringWriter verbose = new StringWriter();
    TextReport.full(new TextReport.Style(false, false, true, FixOffer.NONE))
        .write(List.of(Kpar.good().check().result()), verbose);
    assertTrue(verbose.toString().contains("metadata/version-taken"));
  }

  @Test
  void pastTwentyFindingsATallyCountsEvenThoseNotShown() throws IOException {
    assertFalse(Run.of(project("few", unknownNames(20))).out().contains("by rule"));
    Path many = project("many", "part def Lid; port p : Lid;\n" + unknownNames(20));
    String tally =
        "21 findings by rule:\n  20  error[model/unresolved]\n   1  error[model/constraint] validatePortUsageType_\n";
    assertTrue(Run.of("--max-findings=2", many).out().contains(tally + "next: "));
    String both = Run.of(root).out();
    assertTrue(
        both.endsWith(
            """
               2  error[model/unresolved] cannot find `Missing9`
              20  error[model/unresolved] (other causes)
               1  error[model/constraint] validatePortUsageType_
            next: to accept today's findings and fail only on new ones, run this again with `--update-baseline`
            2 checked: 0 pass, 2 fail, 0 unreadable
            """),
        both);
  }

  @Test
  void jsonNamesEveryFileOfAFinding() throws IOException {
    Kpar kpar = Kpar.good();
    IntStream.range(0, 9).forEach(i -> kpar.file("stray" + i + ".txt", "x"));
    assertEquals(9, results(kpar.writeTo(root.resolve("a.kpar"))).at("/0/findings/0/files").size());
  }

  @Test
  void sarifMarksWhatWasSilencedAndKeepsItsFingerprint() throws IOException {
    Path project =
        project("p", "part a : Nope;\npart b : Nope; // kpar-check: ignore model/unresolved");
    JsonNode before = sarif(project);
    assertEquals("[]", before.at("/0/suppressions").toString());
    assertEquals("inSource", before.at("/1/suppressions/0/kind").asText());
    write("kpar-check.toml", "ignore = ['model/unresolved']");
    JsonNode after = sarif(project);
    assertEquals("external", after.at("/0/suppressions/0/kind").asText());
    assertEquals(before.findValues("partialFingerprints"), after.findValues("partialFingerprints"));
  }

  private static JsonNode sarif(Path path) throws IOException {
    return new ObjectMapper().readTree(Run.of("--format=sarif", path).out()).at("/runs/0/results");
  }

  /** A report of 25,000 warnings and then one error. */
  private static String overfull(Report report) throws IOException {
    Finding warning =
        new Finding.Builder(RuleId.MODEL_LIMIT, Severity.WARNING, "a warning").build();
    List<Finding> findings = new ArrayList<>(Collections.nCopies(25_000, warning));
    findings.add(
        new Finding.Builder(RuleId.MODEL_SYNTAX, Severity.ERROR, "expected `{` or <b>|`}`")
            .build());
    Result result =
        new Result(
            "a.kpar",
            false,
            Profile.INDEX,
            Verdict.FAIL,
            Result.Project.UNKNOWN,
            Result.Digests.NONE,
            findings,
            new Result.Counts(1, 25_000, 0),
            List.of(),
            List.of());
    StringWriter out = new StringWriter();
    report.write(List.of(result), out);
    return out.toString();
  }

  @Test
  void sarifKeepsToGithubsLimitWithErrorsFirst() throws IOException {
    JsonNode run =
        new ObjectMapper().readTree(overfull(new SarifReport("1.0.0", root))).at("/runs/0");
    assertEquals(25_000, run.get("results").size());
    assertEquals("expected `{{` or <b>|`}}`", run.at("/results/0/message/text").asText());
    assertTrue(
        run.at("/invocations/0/toolExecutionNotifications/0/message/text")
            .asText()
            .startsWith("left out 1 warning,"));
  }

  @Test
  void theJobSummaryKeepsToGithubsLimitAndHoldsNoMarkup() throws IOException {
    String summary = overfull(new JobSummary());
    assertTrue(summary.length() < 1 << 20 && summary.contains("There is no room for "));
    assertTrue(
        summary.contains(
            "---|\n| error | model/syntax | a.kpar | expected \\`{\\` or \\<b\\>\\|\\`}\\` |"));
  }

  @Test
  void annotationsPutErrorsFirstAndTheJobSummaryHasAll() throws IOException {
    Kpar.good().project("homepage", "\"x\"").unpackTo(root.resolve("a"));
    project("b", unknownNames(12));
    Path summary = write(".git/summary.md", "earlier\n");
    Path sarif = root.resolve(".git/report.sarif");
    Run run =
        Run.with(
            new byte[0],
            Map.of("GITHUB_STEP_SUMMARY", summary.toString()),
            "",
            "--format=sarif",
            "--output",
            sarif,
            "--stdout-format=github",
            root);
    List<String> lines = run.out().lines().toList();
    assertTrue(
        lines.get(11).startsWith("::error ") && lines.get(12).startsWith("::warning "), run.out());
    String markdown = Files.readString(summary);
    assertTrue(markdown.startsWith("earlier\n") && markdown.contains("Missing11"), markdown);
    assertEquals(13, new ObjectMapper().readTree(sarif.toFile()).at("/runs/0/results").size());
  }
}

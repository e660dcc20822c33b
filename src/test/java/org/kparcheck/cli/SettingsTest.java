package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.KparCheck;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;

class SettingsTest extends Scratch {
  private static final String TOML = "kpar-check.toml";
  private static final String IGNORE_NAMES = "ignore = ['model/unresolved']\n";
  private static final String WRONG_KINDS = "part def Lid;\nattribute a : Lid;\nport p : Lid;";

  @Test
  void theNearestFileHoldsNoHigherThanTheRepository() throws IOException {
    write(TOML, IGNORE_NAMES);
    assertEquals(0, Run.of(project("a/b/p", "part a : Nope;")).status());
    write("a/" + TOML, "");
    assertEquals(1, Run.of(root.resolve("a/b/p")).status());
    write("c/.git", "gitdir: elsewhere");
    assertEquals(1, Run.of(project("c/p", "part a : Nope;")).status());
  }

  @Test
  void neitherIsolatedNorTheApiReadsItUnasked() throws IOException {
    write(TOML, IGNORE_NAMES);
    Path project = project("p", "part a : Nope;");
    assertEquals(1, Run.of("--isolated", project).status());
    assertEquals(Verdict.FAIL, new KparCheck(Options.builder().build()).check(project).verdict());
    assertEquals(
        Verdict.PASS,
        new KparCheck(Options.builder().readSettings(true).build()).check(project).verdict());
  }

  @Test
  void itIsNeverReadFromAnArchive() throws IOException {
    Kpar kpar = kpar("part a : Nope;").file(TOML, "ignore = ['model', 'layout']");
    assertEquals(2, findings(kpar.writeTo(root.resolve("a.kpar"))).size());
  }

  @Test
  void optionsWinAndListsAddUp() throws IOException {
    write(TOML, "strict = true\nprofile = 'kerml'\n" + IGNORE_NAMES);
    Path project =
        kpar("part a : Nope;\n" + WRONG_KINDS)
            .project("homepage", "\"x\"")
            .unpackTo(root.resolve("p"));
    assertEquals("kerml", results(project).at("/0/profile").asText());
    assertTrue(Run.of(project).out().contains("without the rules of the index"));
    assertEquals(1, Run.of("--profile=index", "--ignore=model/constraint", project).status());
    assertEquals(
        0,
        Run.of("--profile=index", "--ignore=model/constraint", "--strict=false", project).status());
  }

  @Test
  void anIgnoredRuleIsCountedAndListedAsSkipped() throws IOException {
    write(TOML, IGNORE_NAMES);
    Path project = project("p", "part a : Nope;\npart b : Nada;");
    JsonNode result = results(project).get(0);
    assertEquals(2, result.at("/counts/suppressed").asInt());
    assertTrue(result.get("skipped").findValuesAsText("rule").contains("model/unresolved"));
    assertTrue(Run.of(project).out().contains("0 warnings, 2 suppressed, "));
    assertTrue(Run.of(project).out().endsWith("may still refuse it for model/unresolved\n"));
  }

  @Test
  void theNarrowestSeverityWins() throws IOException {
    write(
        TOML,
        "[severity]\nmodel = 'note'\n'model/constraint' = 'warning'\nvalidatePortUsageType_ = 'error'");
    assertEquals(
        List.of(
            "note model/unresolved Kettles.sysml:5",
            "warning model/constraint Kettles.sysml:3",
            "error model/constraint Kettles.sysml:4"),
        findings(project("p", WRONG_KINDS + "\npart b : Nope;")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "ignore = ['metadata']",
        "[severity]\\nmetadata = 'note'",
        "[per-file-ignores]\\n'**' = ['metadata/version']"
      })
  void aHiddenRefusalOfTheIndexIsInTheSummary(String settings) throws IOException {
    write(TOML, settings.replace("\\n", "\n"));
    Run run = Run.of(Kpar.good().project("version", "\"1\"").writeTo(root.resolve("a.kpar")));
    assertEquals(0, run.status());
    assertTrue(run.out().endsWith("would still refuse it for metadata/version\n"), run.out());
    assertFalse(Run.of(Kpar.good().writeTo(root.resolve("b.kpar"))).out().contains("refuse"));
  }

  @Test
  void perFileIgnoresHoldForAProjectItsArchiveAndAMember() throws IOException {
    write(TOML, "[per-file-ignores]\n'w/p/legacy/**' = ['model/unresolved']");
    Kpar kpar =
        kpar("part a : Nope;").source("legacy/A.sysml", "package A { part a : Nope; }", "A");
    Path project = kpar.unpackTo(root.resolve("w/p"));
    Path archive = kpar.writeTo(Files.createDirectory(project.resolve("output")).resolve("a.kpar"));
    assertEquals(List.of("error model/unresolved Kettles.sysml:2"), findings(project));
    assertEquals(List.of("error model/unresolved Kettles.sysml:2"), findings(archive));
    workspace("w", "p");
    assertEquals(List.of("error model/unresolved p/Kettles.sysml:2"), findings(root.resolve("w")));
    assertEquals(1, results(root.resolve("w")).at("/0/counts/suppressed").asInt());
  }

  @Test
  void aMemberOfAWorkspaceMayHaveItsOwn() throws IOException {
    workspace(".", "p");
    Kpar.good().project("homepage", "\"x\"").unpackTo(root.resolve("p"));
    assertEquals(0, Run.of(root).status());
    write("p/" + TOML, "strict = true");
    Run run = Run.of("--quiet", root);
    assertEquals(1, run.status());
    assertTrue(run.out().startsWith("warning[metadata/unknown-field]"), run.out());
  }

  @Test
  void namesOfExternalPackagesAreNotJudged() throws IOException {
    write(TOML, "external = ['ToolViews']");
    Path model = write("A.sysml", "package A {\n view v : ToolViews::Table;\n part b : Nope;\n}");
    assertEquals(List.of("error model/unresolved A.sysml:3"), findings(model));
  }

  @Test
  void itMayBeSavedAsWindowsSavesIt() throws IOException {
    Path project = project("p", "part a : Nope;");
    String text = "strict = true\r\n" + IGNORE_NAMES.replace("\n", "\r\n");
    Path file = write("kpar-check.TOML", "\uFEFF" + text);
    assertEquals(0, Run.of(project).status());
    Files.write(file, text.getBytes(UTF_16));
    assertEquals(0, Run.of(project).status());
  }

  @Test
  void aPatternThatMatchesNothingIsNamed() throws IOException {
    write(
        TOML,
        "exclude = ['drfats/**']\n[per-file-ignores]\n'*.kerml' = ['model']\n'**/*.sysml' = ['model/limit']");
    write("m/A.sysml", "package A;");
    Run run = Run.of(root);
    assertEquals(0, run.status());
    assertEquals(2, run.err().lines().count(), run.err());
    assertTrue(
        run.err().contains("`drfats/**` matches no file") && run.err().contains("`*.kerml`"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "\\nignroe = ['model']|line 2: unknown key `ignroe`; did you mean `ignore`?",
        "index = 'http://127.0.0.1:1'|unknown key `index`",
        "ignore = ['model/unresolve']|did you mean `model/unresolved`?",
        "ignore = 'model'|must be a list of strings",
        "external = [1]|must be a list of strings",
        "strict = 'true'|must be true or false",
        "profile = 'sysml'|must be one of \"index\", \"kerml\"",
        "severity = 'note'|must be a table",
        "[severity]\\nvalidatePortUsageType = 'note'|did you mean `validatePortUsageType_`?",
        "[severity]\\nmodel = 'off'|must be one of \"error\"",
        "[severity]\\nstrict = true|move it above the tables",
        "[per-file-ignores]\\n'a[' = ['model']|is not a valid pattern",
        "exclude = ['']|a pattern is empty",
        "strict = true\\nstrict = false|not valid TOML",
        "strict = true\\nignore\u00A0= []|no-break spaces",
        "exclude = [\"old\\drafts\"]|so write `/`",
        "ignore = [|not valid TOML",
      })
  void aMistakeIsNamedAndOtherPathsAreStillChecked(String settings, String says)
      throws IOException {
    write("p/" + TOML, settings.replace("\\n", "\n"));
    Run run = Run.of(project("p", ""), project("q", ""));
    assertEquals(2, run.status());
    assertTrue(run.out().contains(says) && run.out().contains("1 pass"), run.out());
  }

  @Test
  void aHugeOrDeepFileIsRefused() throws IOException {
    Path project = project("p", "");
    write(TOML, "#".repeat(2 << 20));
    assertTrue(Run.of(project).out().contains("1 MiB"));
    write(TOML, "ignore = " + "[".repeat(100_000));
    assertTrue(Run.of(root).out().contains("not valid TOML"), Run.of(root).out());
  }
}

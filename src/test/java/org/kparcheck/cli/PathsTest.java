package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.kparcheck.Input;
import org.kparcheck.KparCheck;
import org.kparcheck.finding.Result;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;

class PathsTest extends Scratch {
  private static final String LIDS = "package Lids { part def Lid; }\n";
  private static final String USER = "package Pots {\n  part lid : Lids::Lid;\n}\n";

  @Test
  void looseModelsAreOneModelNamedFromTheirCommonFolder() throws IOException {
    Path user = write("m/a/Pots.sysml", USER);
    Path lids = write("m/b/Lids.SysML", LIDS);
    assertEquals(List.of("models ./m pass"), verdicts(user, lids, user));
    Path other = write("m/b/Other.kerml", "package Other;");
    assertEquals(List.of("error model/unresolved a/Pots.sysml:2"), findings(user, other));
  }

  @Test
  void aSingleModelGoesByItsOwnPath() throws IOException {
    Path user = write("m/Pots.sysml", USER);
    JsonNode result = results(user).get(0);
    assertEquals(user.toString(), result.get("path").asText());
    assertEquals(user.getParent().toString(), result.get("root").asText());
    assertTrue(
        Run.of("--format=concise", user)
            .out()
            .startsWith(user + ":2:14: error[model/unresolved]: "));
  }

  @Test
  void aCleanLooseModelIsOneLineThatSaysWhatWasSkipped() throws IOException {
    Path lids = write("Lids.sysml", "\uFEFF" + LIDS.replace("\n", "\r\n"));
    Run run = Run.of(lids);
    assertEquals(0, run.status());
    assertTrue(
        run.out()
            .matches(
                "pass: .* \\d+ packaging checks skipped outside a project\\); .*`sysand init .*\n"),
        run.out());
    assertTrue(results(lids).get(0).findValuesAsText("rule").contains("metadata/license"));
  }

  @Test
  void aLooseModelThatIsNotUtf8TextFails() throws IOException {
    Path wide = Files.write(root.resolve("Wide.sysml"), LIDS.getBytes(UTF_16));
    assertEquals(List.of("error model/encoding Wide.sysml:1"), findings(wide));
    Path packed = Kpar.good().writeTo(root.resolve("Packed.sysml"));
    assertEquals(List.of("error safety/nested-archive Packed.sysml:0"), findings(packed));
  }

  @Test
  void aLibraryIsInScopeForLooseModels() throws IOException {
    Path library = project("kettles", "part def Lid;");
    Path user = write("Pots.sysml", USER.replace("Lids::", "Kettles::"));
    assertEquals(List.of(), findings("--library", library, user));
  }

  @Test
  void filesOfAProjectCheckItOnceAndResultsKeepTheirOrder() throws IOException {
    Path project = project("p", "");
    Path archive = Kpar.good().writeTo(root.resolve("a.kpar"));
    assertEquals(
        List.of("project ./p pass", "models ./Lids.sysml pass", "archive ./a.kpar pass"),
        verdicts(
            project.resolve("README.md"),
            write("Lids.sysml", LIDS),
            archive,
            project.resolve("LICENSES/MIT.txt"),
            project.resolve(".meta.json"),
            project));
    assertEquals(2, verdicts(project, project).size());
  }

  @Test
  void aNamedModelThatWasNeverIncludedIsCheckedWithItsProject() throws IOException {
    Path project = project("p", "part def Lid;");
    Path draft =
        write("p/drafts/D.sysml", "package D {\n part a : Kettles::Lid;\n part b : Nope;\n}");
    List<String> error = List.of("error model/unresolved drafts/D.sysml:3");
    assertEquals(error, errors(findings(draft)));
    assertEquals(error, errors(findings(project, draft)));
    assertEquals(error, errors(findings(draft.getParent())));
    assertEquals(List.of(), errors(findings(project)));
    workspace(".", "p");
    assertEquals(List.of("error model/unresolved p/drafts/D.sysml:3"), errors(findings(draft)));
  }

  private static List<String> errors(List<String> findings) {
    return findings.stream().filter(line -> line.startsWith("error")).toList();
  }

  @Test
  void aMembersFileChecksTheWorkspaceAndANamesakeIsNoMember() throws IOException {
    workspace(".", "core-models");
    Path member = project("core-models", "");
    Path beside = project("core", "part a : Nope;");
    assertEquals(
        List.of("workspace . pass", "project ./core fail"),
        verdicts(member.resolve(Kpar.SOURCE), beside.resolve(Kpar.SOURCE)));
    assertEquals(List.of("workspace . pass"), verdicts(root));
    assertEquals(List.of("workspace . pass", "project ./core fail"), verdicts("--search", root));
  }

  @Test
  void aSearchFindsEachKindInPathOrder() throws IOException {
    write("a/Pots.sysml", USER);
    write("z/deep/Lids.sysml", LIDS);
    Path project = project("p", "");
    project("p/nested", "");
    workspace("w", "member");
    project("w/member", "");
    Kpar.good().writeTo(root.resolve("b.KPAR"));
    for (String leftOut :
        List.of(
            ".hidden/A.sysml",
            "node_modules/A.sysml",
            "venv/lib/site-packages/a.kpar",
            "p/output/a.kpar",
            "w/output/a.kpar",
            "._A.sysml",
            "drafts/A.sysml")) {
      write(leftOut, "}{");
    }
    write("kpar-check.toml", "exclude = ['drafts/**']");
    assertEquals(
        List.of(
            "archive ./b.KPAR pass",
            "project ./p pass",
            "project ./p/nested pass",
            "workspace ./w pass",
            "models . pass"),
        verdicts(root, project.resolve(Kpar.SOURCE)));
    assertEquals(List.of("models ./drafts fail"), verdicts(root.resolve("drafts")));
  }

  @Test
  void projectsUnderOneFolderSupplyOneAnother() throws IOException {
    project("kettles", "part def Lid;");
    Kpar.withoutSources()
        .project("name", "\"pots\"")
        .project("usage", "[{\"resource\": \"pkg:sysand/example-works/kettle-models\"}]")
        .source(
            "Pots.sysml",
            "package Pots { part a : Kettles::Lid;\n part b : Kettles::Nope; }",
            "Pots")
        .unpackTo(root.resolve("pots"));
    assertEquals(List.of("error model/unresolved Pots.sysml:2"), findings(root));
    assertEquals(
        "pkg:sysand/example-works/kettle-models",
        results(root).at("/1/dependencies/0/id").asText());
  }

  @Test
  void withProjectsOnlyFilesOutsideProjectsArePassedOver() throws IOException {
    Path loose = write("A.sysml", "}{");
    Path readme = write("README.md", "# Ours");
    assertEquals(new Run(0, "", ""), Run.of("--projects-only", loose, readme));
    assertEquals(
        List.of("project ./p fail"),
        verdicts("--projects-only", loose, project("p", "part a : Nope;").resolve("README.md")));
  }

  @Test
  void patternsAreExpandedUnlessAFileHasThatName() throws IOException {
    write("m/Pots.sysml", USER);
    write("m/x/y/Lids.sysml", LIDS);
    write("m/.x/Bad.sysml", "}{");
    assertEquals(List.of("models ./m pass"), verdicts(root + "/m/**/*.sysml"));
    assertEquals(List.of("models ./m/Pots.sysml fail"), verdicts(root + "/?/*.sysml"));
    assertEquals(List.of("models ./v[1].sysml pass"), verdicts(write("v[1].sysml", LIDS)));
    Run run = Run.of(root + "/*.kpar", root + "/m/**");
    assertEquals(2, run.status());
    assertTrue(run.out().contains("matches nothing") && run.out().contains("1 pass"), run.out());
  }

  @Test
  void aFolderWithNothingToCheckIsStatusTwo() throws IOException {
    write("notes.txt", "");
    Run run = Run.of(root);
    assertEquals(2, run.status());
    assertTrue(run.out().contains("nothing to check"), run.out());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSearchFollowsNoLinkAndSaysSo() throws IOException {
    write("m/Lids.sysml", LIDS);
    Files.createSymbolicLink(root.resolve("m/up"), root);
    Path loop = Files.createSymbolicLink(root.resolve("m/Loop.sysml"), Path.of("Loop.sysml"));
    Run run = Run.of(root);
    assertEquals(0, run.status());
    assertTrue(run.err().contains("follows no link") && run.err().contains("m/up"), run.err());
    assertTrue(Run.of(loop).out().contains("symbolic link"), Run.of(loop).out());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void whatCannotBeReadIsNamedAndTheRestIsChecked() throws IOException {
    write("Bad.sysml", "package Bad {");
    Path secret = write("Secret.sysml", LIDS);
    Path locked = write("locked/A.sysml", LIDS).getParent();
    Files.setPosixFilePermissions(secret, PosixFilePermissions.fromString("---------"));
    Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("---------"));
    assumeFalse(Files.isReadable(secret), "the superuser reads anything");
    String report = Run.of(root).out();
    assertTrue(report.contains("locked: permission denied"), report);
    assertTrue(report.contains("cannot read Secret.sysml: permission denied"), report);
    assertTrue(report.contains("error[model/syntax]"), report);
  }

  @Test
  void theReportNeverReplacesAModelThatWasFound() throws IOException {
    Path lids = write("m/Lids.sysml", LIDS);
    Path project = project("p", "");
    assertEquals(2, Run.of("--output", lids, root + "/m/*.sysml").status());
    assertEquals(
        2,
        Run.of("--output", project.resolve(".meta.json"), project.resolve("README.md")).status());
    assertEquals(LIDS, Files.readString(lids));
  }

  @Test
  void theApiGivesOneResultForEachInputUnlessItSearches() throws IOException {
    List<Input> inputs =
        List.of(
            Input.of(write("Pots.sysml", USER)),
            Input.of(write("Lids.sysml", LIDS)),
            Input.of(project("x/p", "").getParent()));
    KparCheck checker = new KparCheck(Options.builder().build());
    assertEquals(List.of("fail", "pass", "unreadable"), labels(checker.checkAll(inputs)));
    assertEquals(List.of("pass", "pass"), labels(checker.search(inputs)));
  }

  private static List<String> labels(List<Result> results) {
    return results.stream().map(result -> result.verdict().label()).toList();
  }
}

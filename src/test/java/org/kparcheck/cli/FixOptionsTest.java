package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Kpar;

class FixOptionsTest extends Scratch {
  private static final Kpar MISSPELT = Kpar.good().project("license", "\"mit\"");

  private Path info;

  private Path misspelt(String folder) throws IOException {
    Path project = MISSPELT.unpackTo(root.resolve(folder));
    info = project.resolve(".project.json");
    return project;
  }

  private boolean isFixed() throws IOException {
    return Files.readString(info).contains("\"MIT\"");
  }

  @Test
  void theReportOffersTheFixForAFolderButNotForAnArchive() throws IOException {
    String report = Run.of(misspelt("p")).out();
    assertTrue(
        report.contains("(--fix does this)\n") && report.endsWith("; 1 fixable with --fix\n"),
        report);
    Path archive = MISSPELT.writeTo(root.resolve("a.kpar"));
    assertFalse(Run.of(archive).out().contains("--fix"));
    assertEquals(1, Run.of("--fix", archive).status());
    assertArrayEquals(MISSPELT.bytes(), Files.readAllBytes(archive));
  }

  @Test
  void fixSaysWhatItChangedAndGivesTheStatusOfWhatRemains() throws IOException {
    Path project = misspelt("p");
    Run run = Run.of("--fix", "--quiet", project);
    assertEquals(0, run.status());
    assertTrue(run.out().startsWith("fixed: " + info + ": "), run.out());
    assertTrue(isFixed());
    assertEquals(new Run(0, "", ""), Run.of("--fix", "--quiet", project));
  }

  @Test
  void nothingIsWrittenWithoutFix() throws IOException {
    Path project = misspelt("p");
    assertTrue(Run.of("--unsafe-fixes", project).err().contains("changes nothing"));
    Run run = Run.of("--diff", "--fix", project, project);
    assertEquals(1, run.status());
    assertEquals(
        1, run.out().lines().filter(line -> line.matches("\\+ .*\"MIT\".*")).count(), run.out());
    assertFalse(run.out().contains("fail"), run.out());
    assertFalse(isFixed());
    assertEquals(2, Run.of("--diff", "--format=json", project).status());
  }

  @Test
  void aDiffOutsideTheCurrentFolderSaysWhereItApplies() throws IOException {
    Run run = Run.of("--diff", misspelt("p"), misspelt("q"));
    assertTrue(run.out().contains("--- a/p/.project.json\n"), run.out());
    assertTrue(run.out().contains("--- a/q/.project.json\n"), run.out());
    assertTrue(run.err().contains("paths start at " + root.toRealPath() + ": "), run.err());
  }

  @Test
  void aDiffSendsNoControlCharacterToATerminal() throws IOException {
    write("m/A.sysml", "// \u001b[2J\u009b\u202e\r\n\tpart a\r\n");
    String shown = Run.with(new byte[0], Map.of(), "out", "--diff", root).out();
    assertTrue(shown.contains(" // \\u{1b}[2J\\u{9b}\\u{202e}\n-\tpart a\n+\tpart a;\n"), shown);
    assertTrue(Run.of("--diff", root).out().contains("\u001b[2J\u009b\u202e\r\n"));
  }

  @Test
  void aFixIsNamedOnceAndAGuessIsMarked() throws IOException {
    Path model = write("m/A.sysml", "block C;\npart def A; part def B : A;\n");
    String report = Run.of("--fix", "--unsafe-fixes", model).out();
    assertTrue(
        report.contains(
            ": a definition takes its supertypes after `:>`: write `part def B :> A;`\n"),
        report);
    assertTrue(report.contains("write `part def C;` (unsafe)\n"), report);
  }

  @Test
  void looseModelsAreFixedAndGuessesNeedTheirOption() throws IOException {
    String text = "package A {\r\n\tpart def Kettle\r\n\tpart k : Kettle;\r\n}\r\n";
    Path model = write("m/A.sysml", text);
    assertEquals(0, Run.of("--fix", root).status());
    assertEquals(text.replace("def Kettle", "def Kettle;"), Files.readString(model));

    String wrongKind = "package A { part def Cook; attribute chef : Cook; }";
    Files.writeString(model, wrongKind);
    assertTrue(Run.of("--fix", model).out().endsWith("1 fixable with --fix --unsafe-fixes\n"));
    assertEquals(wrongKind, Files.readString(model));
    assertEquals(0, Run.of("--fix", "--unsafe-fixes", model).status());
    assertTrue(Files.readString(model).contains("part chef : Cook;"));
  }

  @Test
  void aSilencedFindingIsNotFixed() throws IOException {
    write("kpar-check.toml", "ignore = ['metadata/license']");
    assertEquals(0, Run.of("--fix", misspelt("p")).status());
    assertFalse(isFixed());
  }

  @Test
  void aReadOnlyFileIsNamedAndLeftAlone() throws IOException {
    Path project = misspelt("p");
    assertTrue(info.toFile().setReadOnly());
    Run run = Run.of("--fix", project);
    assertEquals(1, run.status());
    assertTrue(run.out().contains("not fixed: " + info + ": it is read-only"), run.out());
    assertFalse(run.out().contains("--fix"), run.out());
  }

  @Test
  void aWorkspaceNamesTheFilesOfEditsAsItsFindingsDo() throws IOException {
    workspace("w", "p");
    misspelt("w/p");
    Path workspace = root.resolve("w");
    JsonNode finding = results(workspace).at("/0/findings/0");
    assertEquals("p/.project.json", finding.get("file").asText());
    assertEquals("p/.project.json", finding.at("/fixes/0/edits/0/file").asText());
    assertTrue(Run.of("--diff", workspace).out().contains("+++ b/.project.json\n"));
    assertEquals("p/.project.json", results("--fix", workspace).at("/0/changes/0/file").asText());
    assertTrue(isFixed());
  }

  @Test
  void sarifCarriesTheEditInBytes() throws IOException {
    Path project = misspelt("p");
    JsonNode change =
        new ObjectMapper()
            .readTree(Run.of("--format=sarif", project).out())
            .at("/runs/0/results/0/fixes/0/artifactChanges/0");
    assertTrue(
        change.at("/artifactLocation/uri").asText().endsWith("p/.project.json"), change::toString);
    JsonNode edit = change.at("/replacements/0");
    int start = edit.at("/deletedRegion/byteOffset").asInt();
    String edited =
        new StringBuilder(Files.readString(info))
            .replace(
                start,
                start + edit.at("/deletedRegion/byteLength").asInt(),
                edit.at("/insertedContent/text").asText())
            .toString();
    assertEquals(Files.readString(info).replace("\"mit\"", "\"MIT\""), edited);
  }
}

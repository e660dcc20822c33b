package org.kparcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.TestEditor;

class DiagnosticsTest extends EditorTest {
  private static final String USAGE = "[{\"resource\": \"pkg:sysand/example-works/kettles\"}]";

  private String range(String file, int index) {
    JsonNode range = editor.settle().diagnostics(file).get(index).get("range");
    return "%s:%s-%s:%s"
        .formatted(
            range.at("/start/line"),
            range.at("/start/character"),
            range.at("/end/line"),
            range.at("/end/character"));
  }

  private String message(String file, int index) {
    return editor.diagnostics(file).path(index).path("message").asText();
  }

  private static Kpar library() {
    return Kpar.good()
        .project("name", "\"kettles\"")
        .project("publisher", "\"Example Works\"")
        .source(Kpar.SOURCE, KETTLES, "Kettles");
  }

  private static Kpar application() {
    return Kpar.withoutSources()
        .project("name", "\"app\"")
        .project("usage", USAGE)
        .source("U.sysml", USER, "U");
  }

  @Test
  void aDiagnosticHasItsWholeRangeInUtf16AndItsHelp() {
    editor.open("u.sysml", "package U {\r\n attribute '𝛼é' : Real; }");
    assertEquals("1:19-1:23", range("u.sysml", 0));
    assertShown("u.sysml:2 model/unresolved");
    assertTrue(
        message("u.sysml", 0).matches("(?s).*`Real`.*\nhelp: .*import ScalarValues::Real;.*"));
  }

  @Test
  void aRangeSpansLines() {
    editor.open("u.sysml", "package U { attribute def A; part def P :> U::\n  A; }");
    assertEquals("0:43-1:3", range("u.sysml", 0));
  }

  @Test
  void aByteOrderMarkCountsOnlyWhereTheEditorHasIt() throws IOException {
    Files.writeString(root.resolve("closed.sysml"), "part b : Nope;", UTF_16);
    editor.open("open.sysml", "\uFEFFpart a : Gone;");
    assertEquals(
        "0:10-0:14", range("open.sysml", editor.settle().diagnostics("open.sysml").size() - 1));
    assertEquals("0:9-0:13", range("closed.sysml", 1));
  }

  @Test
  void aClosedFileGetsItsFindingsAndLosesThem() throws IOException {
    write("k.sysml", KETTLES);
    write("u.sysml", USER);
    editor.open("k.sysml", "package Kettles { part def Odd; }");
    assertShown("u.sysml:1 model/unresolved");
    editor.await(() -> message("u.sysml", 0).contains("help: "));
    editor.replace("k.sysml", KETTLES);
    assertShown();
    editor.replace("k.sysml", "");
    assertShown("u.sysml:1 model/unresolved");
    editor.close("k.sysml");
    awaitShown();
  }

  @Test
  void everyFindingGetsItsHelpOnceTheTypingPauses() {
    editor.open("u.sysml", "attribute : Real;\n".repeat(120));
    editor.await(() -> message("u.sysml", 119).contains("ScalarValues::Real"));
  }

  @Test
  void inALargeModelTheHelpFollowsTheFinding() throws IOException {
    write("large.sysml", "// A note.\n".repeat(30_000));
    editor.open("u.sysml", "");
    editor.settle().replace("u.sysml", "attribute : Real;");
    editor.await(() -> !editor.shown().isEmpty());
    assertEquals("cannot find `Real`", message("u.sysml", 0));
    editor.await(() -> message("u.sysml", 0).contains("ScalarValues::Real"));
  }

  @Test
  void filesThatAreNotOnDiskSeeOneAnother() {
    editor.open("new/k.sysml", KETTLES);
    editor.open("u.sysml", USER);
    editor.open("untitled:Untitled-1", USER);
    assertShown("untitled:Untitled-1:1 model/unresolved");
  }

  @Test
  void withoutAFolderTheOpenFilesAreCheckedTogether() throws Exception {
    write("k.sysml", KETTLES);
    try (TestEditor bare = new TestEditor(root)) {
      bare.ask("initialize", Map.of("capabilities", Map.of()));
      bare.open("u.sysml", USER);
      assertEquals(List.of("u.sysml:1 model/unresolved"), bare.settle().shown());
      bare.open("k.sysml", KETTLES);
      assertEquals(List.of(), bare.settle().shown());
    }
  }

  @Test
  void theEditorsSpellingOfAUriIsKept() throws IOException {
    write("a b/ü+.sysml", KETTLES);
    String uri = root.toUri() + "a b/%c3%bc%2B.sysml";
    editor.open(uri, "package Kettles { part p : Nope; }");
    assertShown("a b/%c3%bc%2B.sysml:1 model/unresolved");
  }

  @Test
  void metadataIsCheckedAsItIsTyped() throws IOException {
    library().unpackTo(root.resolve("p"));
    open("p/.project.json");
    open("p/.meta.json");
    assertShown();
    editor.replace(
        "p/.project.json", editor.text("p/.project.json").replace("\"kettles\"", "\"k\""));
    editor.replace("p/.meta.json", "{\n,}");
    assertEquals(
        "metadata/name", editor.settle().diagnostics("p/.project.json").at("/0/code").asText());
    assertEquals("metadata/json", editor.diagnostics("p/.meta.json").at("/0/code").asText());
  }

  @Test
  void aFindingAboutAMissingFileGoesToTheProject() throws IOException {
    library().without("README.md").unpackTo(root.resolve("p"));
    open("p/" + Kpar.SOURCE);
    assertShown("p/.project.json:1 layout/recommended-file");
  }

  @Test
  void unsavedSettingsHoldAndTheirMistakesAreShown() {
    editor.open("u.sysml", USER);
    editor.open("kpar-check.toml", "external = [\"Kettles\"]\n");
    assertShown();
    editor.replace("kpar-check.toml", "\nstritc = true\n");
    assertShown("kpar-check.toml:2", "u.sysml:1");
    assertTrue(message("kpar-check.toml", 0).contains("`strict`"));
    assertTrue(message("u.sysml", 0).startsWith("could not check: "));
    editor.replace("kpar-check.toml", "external = [\"Kettles\"]\nexclude = [\"absent/**\"]\n");
    assertShown("kpar-check.toml:2");
  }

  @Test
  void changesOnDiskAreNoticedUnasked() throws IOException {
    editor.open("u.sysml", USER);
    assertShown("u.sysml:1 model/unresolved");
    write("deep/k.sysml", KETTLES);
    awaitShown();
    write("kpar-check.toml", "exclude = [\"deep/**\"]\n");
    awaitShown("u.sysml:1 model/unresolved");
  }

  @Test
  void aDependencyThatIsInstalledOrChangedIsNoticed() throws IOException {
    application().unpackTo(root);
    editor.open("U.sysml", USER.replace("Old", "New"));
    assertEquals(
        "model/dependency-missing",
        editor.settle().diagnostics(".project.json").at("/0/code").asText());
    library().project("version", "\"1.0.0\"").unpackTo(root.resolve(".sysand/lib/kettles"));
    write(
        ".sysand/env.toml",
        """
        version = "0.1"
        [[project]]
        name = "kettles"
        version = "1.0.0"
        path = "lib/kettles"
        identifiers = ["pkg:sysand/example-works/kettles"]
        """);
    awaitShown("U.sysml:1 model/unresolved");
    write(".sysand/lib/kettles/" + Kpar.SOURCE, KETTLES.replace("Old", "New"));
    awaitShown();
  }

  @Test
  void unsavedTextReachesAProjectThatDependsOnIt() throws IOException {
    application().unpackTo(root.resolve("app"));
    library().unpackTo(root.resolve("lib"));
    open("app/U.sysml");
    open("lib/" + Kpar.SOURCE);
    assertShown();
    editor.replace("lib/" + Kpar.SOURCE, "package Kettles;");
    assertShown("app/U.sysml:1 model/unresolved");
  }

  @Test
  void setsAreCheckedApart() throws IOException {
    write("kpar-check.toml", "sets = [\"examples/*\"]\n");
    write("examples/a/k.sysml", KETTLES);
    write("examples/a/u.sysml", USER);
    write("examples/b/u.sysml", USER);
    open("examples/a/u.sysml");
    open("examples/b/u.sysml");
    assertShown("examples/b/u.sysml:1 model/unresolved");
  }
}

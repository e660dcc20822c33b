package org.kparcheck.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.TestEditor;

class CodeActionsTest extends EditorTest {
  private static final String FILE = "u.sysml";

  private List<JsonNode> ignoreActions() {
    return editor
        .actions(FILE, "quickfix")
        .valueStream()
        .filter(action -> action.get("title").asText().startsWith("Ignore"))
        .toList();
  }

  @Test
  void theSafeFixIsPreferredAndNoFileIsWritten() throws IOException {
    String text = "package U { doc /* 𝛼 */ attribute x : Real; }\n";
    write(FILE, text);
    open(FILE);
    JsonNode fix = editor.actions(FILE, "quickfix").get(0);
    assertTrue(fix.get("isPreferred").asBoolean());
    assertEquals("model/unresolved", fix.at("/diagnostics/0/code").asText());
    editor.apply(FILE, fix);
    assertTrue(editor.text(FILE).contains("import ScalarValues::Real;"));
    assertShown();
    assertEquals(text, Files.readString(root.resolve(FILE)));
  }

  @Test
  void aGuessIsOfferedButNeitherPreferredNorPartOfFixingAll() {
    editor.open(FILE, "package U { part def Kettle; part k : Ketle; }");
    JsonNode guess = editor.actions(FILE, "quickfix").get(0);
    assertFalse(guess.get("isPreferred").asBoolean());
    assertEquals(0, editor.actions(FILE, "source.fixAll").size());
    editor.apply(FILE, guess);
    assertShown();
  }

  @Test
  void fixingAllGoesOnUntilNothingSafeIsLeftInThatFile() throws IOException {
    write("other.sysml", "package O { attribute y : String; }");
    editor.open(
        FILE, "package U {\r\n  part def A\r\n  part def B;\r\n\r\n  attribute x : Real;\r\n}");
    JsonNode all = editor.actions(FILE, "source.fixAll").get(0);
    assertEquals(1, all.at("/edit/changes").size());
    editor.apply(FILE, all);
    assertEquals(
        "package U {\r\n  private import ScalarValues::Real;\r\n  part def A;\r\n  part def B;\r\n\r\n  attribute x : Real;\r\n}",
        editor.text(FILE));
    assertShown("other.sysml:1 model/unresolved");
  }

  @Test
  void anIgnoreCommentKeepsTheIndentationAndTheLineEnds() {
    editor.open(FILE, "package U {\r\n\tpart a : Nope;\r\n\tpart b : Gone;\r\n}");
    List<JsonNode> ignores = ignoreActions();
    assertEquals(2, ignores.size());
    editor.apply(FILE, ignores.get(1));
    assertEquals(
        "package U {\r\n\tpart a : Nope;\r\n\t// kpar-check: ignore model/unresolved\r\n\tpart b : Gone;\r\n}",
        editor.text(FILE));
    assertShown("u.sysml:2 model/unresolved");
  }

  @Test
  void noIgnoreCommentIsOfferedWhereItWouldNotWork() {
    for (String text :
        List.of("package U { doc /* a\n b */ part a : Nope; }", "package U { part part; }")) {
      editor.open(FILE, text);
      assertEquals(1, editor.settle().shown().size());
      assertEquals(List.of(), ignoreActions());
    }
  }

  @Test
  void anInstalledDependencyGetsNoActions() {
    editor.open(".sysand/lib/k/k.sysml", "attribute x : Real;");
    assertEquals(1, editor.settle().shown().size());
    assertEquals(0, editor.actions(".sysand/lib/k/k.sysml").size());
  }

  @Test
  void aWorkspacesMemberIsFixedInItsOwnFolder() throws IOException {
    write(".workspace.json", "{\"projects\": [{\"path\": \"a\", \"iris\": [\"urn:kpar:a\"]}]}");
    Kpar.good().unpackTo(root.resolve("a"));
    String file = "a/" + Kpar.SOURCE;
    for (String kind : List.of("quickfix", "source.fixAll")) {
      editor.open(file, "package Kettles {\n  attribute x : Real;\n}\n");
      assertShown(file + ":2 model/unresolved");
      editor.apply(file, editor.actions(file, kind).get(0));
      assertShown();
    }
  }

  @Test
  void aFixMayCreateAFileWhereTheEditorCan() throws Exception {
    Kpar.good().unpackTo(root);
    try (Stream<Path> licenses = Files.list(root.resolve("LICENSES"))) {
      Files.delete(licenses.findFirst().orElseThrow());
    }
    open(".project.json");
    assertEquals(0, editor.actions(".project.json").size());
    try (TestEditor capable = new TestEditor(root)) {
      Object edits = Map.of("documentChanges", true, "resourceOperations", List.of("create"));
      capable.ask(
          "initialize",
          Map.of("capabilities", Map.of("workspace", Map.of("workspaceEdit", edits))));
      capable.open(".project.json", editor.text(".project.json"));
      JsonNode changes = capable.actions(".project.json").at("/0/edit/documentChanges");
      assertEquals("create", changes.at("/0/kind").asText());
      assertEquals(changes.at("/0/uri"), changes.at("/1/textDocument/uri"));
      assertTrue(changes.at("/1/textDocument/version").isNull());
    }
  }

  @Test
  void metadataHasFixesToo() throws IOException {
    Kpar.good().unpackTo(root);
    open(".project.json");
    String good = editor.text(".project.json");
    editor.replace(".project.json", good.replace("MIT", "mit").replace("Apache", "apache"));
    editor.apply(".project.json", editor.actions(".project.json", "quickfix").get(0));
    assertEquals(good, editor.text(".project.json"));
  }

  @Test
  void aCapableEditorGetsVersionsAndResolvesFixingAllLater() throws Exception {
    try (TestEditor capable = new TestEditor(root)) {
      Object capabilities =
          Map.of(
              "workspace", Map.of("workspaceEdit", Map.of("documentChanges", true)),
              "textDocument",
                  Map.of(
                      "codeAction",
                      Map.of("resolveSupport", Map.of("properties", List.of("edit")))));
      capable.ask("initialize", Map.of("capabilities", capabilities));
      capable.open(FILE, "package U { attribute x : Real; }");
      JsonNode actions = capable.actions(FILE);
      JsonNode all = actions.get(actions.size() - 1);
      assertFalse(all.has("edit"));
      JsonNode resolved = capable.ask("codeAction/resolve", all).get("result");
      assertEquals(
          all.at("/data/version"), resolved.at("/edit/documentChanges/0/textDocument/version"));
      capable.apply(FILE, resolved);
      assertEquals(List.of(), capable.settle().shown());
      assertEquals(-32801, capable.ask("codeAction/resolve", all).at("/error/code").asInt());
    }
  }
}

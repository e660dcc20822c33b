package org.kparcheck.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.testing.TestEditor;

class ProtocolTest extends EditorTest {
  private void assertStillServes() {
    editor.open("u.sysml", USER);
    assertShown("u.sysml:1 model/unresolved");
    assertTrue(
        editor.log.stream().allMatch(line -> line.lines().count() == 1), editor.log::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{",
        "null",
        "[]",
        "7",
        "{}",
        "{\"jsonrpc\": \"2.0\", \"id\": 99}",
        "{\"jsonrpc\": \"2.0\", \"id\": {}, \"method\": 3}",
        "{\"jsonrpc\": \"2.0\", \"method\": \"textDocument/didOpen\"}",
        "{\"jsonrpc\": \"2.0\", \"method\": \"textDocument/didOpen\", \"params\": {\"textDocument\": {}}}",
        "{\"jsonrpc\": \"2.0\", \"method\": \"textDocument/didChange\", \"params\": 5}",
        "{\"jsonrpc\": \"2.0\", \"id\": 99, \"method\": \"textDocument/codeAction\"}",
        "{\"jsonrpc\": \"2.0\", \"method\": \"$/cancelRequest\", \"params\": {\"id\": 99}}"
      })
  void itOutlivesABadBody(String body) {
    editor.sendBody(body);
    assertStillServes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hello\r\n\r\n",
        "Content-Length: x\r\n\r\n{}",
        "Content-Length: -5\r\n\r\n{}",
        "Content-Length: 2000000000\r\n\r\n{}",
        "Content-Length: 3\r\n\r\n{\"jsonrpc\": \"2.0\"}",
        "content-length: 2\r\nContent-Type: text/plain; charset=none\r\n\r\n{}"
      })
  void itFindsTheMessageAfterABadHeader(String raw) {
    editor.sendRaw(raw);
    assertStillServes();
    assertFalse(editor.log.isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'method': 'textDocument/codeAction', 'params': {'range': 1}, 'id': 99, 'jsonrpc': '2.0'}",
        "{'id': 99, 'params': {'range': 1}, 'method': 'textDocument/codeAction', 'jsonrpc': '2.0'}",
        "{'params': {'range': 1}, 'jsonrpc': '2.0', 'method': 'textDocument/codeAction', 'id': 99}",
        "{'jsonrpc': '2.0', 'id': 99, 'method': 'textDocument/codeAction', 'params': {'range': 1}}"
      })
  void wrongParametersGetAnErrorInAnyOrderOfTheKeys(String body) {
    editor.sendBody(body.replace('\'', '"'));
    editor.await(
        () ->
            editor.received.stream()
                .anyMatch(one -> one.path("id").asInt() == 99 && one.has("error")));
    assertStillServes();
  }

  @Test
  void aRequestWithWrongParametersGetsAnError() {
    assertTrue(editor.ask("textDocument/codeAction", Map.of("range", 1)).has("error"));
    assertEquals(-32601, editor.ask("no/such/method", Map.of()).at("/error/code").asInt());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:///c%3A/My%20Models/m.sysml",
        "file:///C:/100%/m.sysml",
        "file://server/share/m.sysml",
        "file:///a%00b/m.sysml",
        "git:/m.sysml?%7B%7D"
      })
  void anyUriGetsItsDiagnostics(String uri) {
    editor.open(uri, USER);
    assertShown(uri + ":1 model/unresolved");
  }

  @Test
  void urisOfWindows() {
    assertEquals("c:/a b/é+.sysml", FileUris.toFileName("file:///c%3A/a%20b/%C3%A9+.sysml", true));
    assertEquals("C:/m.sysml", FileUris.toFileName("file://C:/m.sysml", true));
    assertEquals(
        "//server/share/m.sysml", FileUris.toFileName("file://server/share/m.sysml", true));
    assertEquals("/m.sysml", FileUris.toFileName("file://localhost/m.sysml", false));
    assertNull(FileUris.toFileName("untitled:m.sysml", true));
  }

  @Test
  void aRangeOutsideTheTextMeansItsEnd() {
    editor.open("u.sysml", "package U {");
    Object far = Map.of("line", 7, "character", 99);
    editor.tell(
        "textDocument/didChange",
        Map.of(
            "textDocument", Map.of("uri", editor.uri("u.sysml"), "version", 50),
            "contentChanges",
                List.of(Map.of("range", Map.of("start", far, "end", far), "text", "}"))));
    assertShown();
  }

  @Test
  void diagnosticsBelongToTheVersionThatTheyName() {
    editor.open("u.sysml", "part a : Nope;");
    for (int i = 0; i < 200; i++) {
      editor.edit("u.sysml", 0, 0, "\n");
    }
    assertShown("u.sysml:201 model/unresolved");
    for (JsonNode message : editor.received) {
      if (message.has("method")) {
        // The editor numbers `initialize` 1 and the opened text 2.
        assertEquals(
            message.at("/params/version").asInt() - 2,
            message.at("/params/diagnostics/0/range/start/line").asInt());
      }
    }
  }

  @Test
  void theLifeCycle() throws Exception {
    try (TestEditor early = new TestEditor(root)) {
      assertEquals(-32002, early.ask("shutdown", List.of()).at("/error/code").asInt());
      early.tell("exit", List.of());
      assertEquals(1, early.exitStatus());
    }
    assertTrue(editor.ask("shutdown", List.of()).has("result"));
    assertEquals(-32600, editor.ask("shutdown", List.of()).at("/error/code").asInt());
    editor.tell("exit", List.of());
    assertEquals(0, editor.exitStatus());
  }

  @Test
  void itEndsWhenItsInputEndsInsideAMessage() throws Exception {
    editor.sendRaw("Content-Length: 50\r\n\r\n{");
    editor.close();
    assertEquals(0, editor.exitStatus());
  }
}

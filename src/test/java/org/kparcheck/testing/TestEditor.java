package org.kparcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.kparcheck.lsp.EditorServer;
import org.kparcheck.options.Options;

/** An editor that talks to a server in this process. It shares no code with the server. */
public final class TestEditor implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  public final List<String> log = new CopyOnWriteArrayList<>();

  /** Every message of the server so far. */
  public final List<JsonNode> received = new ArrayList<>();

  private final Path root;
  private final OutputStream toServer;
  private final FutureTask<Integer> server;
  private final BlockingQueue<JsonNode> inbox = new LinkedBlockingQueue<>();
  private final Map<String, JsonNode> diagnostics = new TreeMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private int serial;

  /** Starts a server, which is not yet initialized. Names are from the root, or are URIs. */
  public TestEditor(Path root) throws IOException {
    this.root = root;
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    Options options = Options.builder().readSettings(true).build();
    server =
        new FutureTask<>(
            () -> {
              try (OutputStream out = Channels.newOutputStream(down.sink())) {
                return EditorServer.serve(
                    Channels.newInputStream(up.source()), out, log::add, options, null);
              }
            });
    new Thread(server).start();
    new Thread(() -> listen(new BufferedInputStream(Channels.newInputStream(down.source()))))
        .start();
  }

  public static TestEditor in(Path root) throws IOException {
    TestEditor editor = new TestEditor(root);
    editor.ask("initialize", Map.of("rootUri", root.toUri().toString(), "capabilities", Map.of()));
    return editor;
  }

  private void listen(InputStream in) {
    try {
      StringBuilder header = new StringBuilder();
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (header.append((char) c).toString().endsWith("\r\n\r\n")) {
          int length = Integer.parseInt(header.substring("Content-Length:".length()).strip());
          inbox.add(JSON.readTree(in.readNBytes(length)));
          header.setLength(0);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void sendRaw(String text) {
    try {
      toServer.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void sendBody(String body) {
    sendRaw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  public void tell(String method, Object params) {
    sendBody(
        JSON.valueToTree(Map.of("jsonrpc", "2.0", "method", method, "params", params)).toString());
  }

  /** The whole response, with its result or its error. */
  public JsonNode ask(String method, Object params) {
    int id = ++serial;
    sendBody(
        JSON.valueToTree(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params))
            .toString());
    int before = received.size();
    await(
        () ->
            received.size() > before && received.get(received.size() - 1).path("id").asInt() == id);
    return received.get(received.size() - 1);
  }

  /** Takes messages until the condition holds. */
  public void await(BooleanSupplier condition) {
    try {
      while (!condition.getAsBoolean()) {
        JsonNode message = inbox.poll(60, SECONDS);
        assertNotNull(
            message, () -> "the server is silent; it shows " + shown() + " and logged " + log);
        received.add(message);
        if (message.path("method").asText().equals("textDocument/publishDiagnostics")) {
          diagnostics.put(message.at("/params/uri").asText(), message.at("/params/diagnostics"));
        }
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public String uri(String name) {
    return name.contains(":") ? name : root.resolve(name).toUri().toString();
  }

  public String text(String name) {
    return texts.get(uri(name));
  }

  public void open(String name, String text) {
    texts.put(uri(name), text);
    tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri(name), "languageId", "sysml", "version", ++serial, "text", text)));
  }

  public void close(String name) {
    texts.remove(uri(name));
    tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri(name))));
  }

  public void replace(String name, String text) {
    change(name, text, Map.of("text", text));
  }

  /** An incremental change, between two offsets of the Java string. */
  public void edit(String name, int start, int end, String inserted) {
    String text = text(name);
    Object range = Map.of("start", position(text, start), "end", position(text, end));
    change(
        name,
        text.substring(0, start) + inserted + text.substring(end),
        Map.of("range", range, "text", inserted));
  }

  private void change(String name, String text, Object change) {
    texts.put(uri(name), text);
    tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri(name), "version", ++serial),
            "contentChanges",
            List.of(change)));
  }

  private static Map<String, Integer> position(String text, int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return Map.of("line", lines.length - 1, "character", lines[lines.length - 1].length());
  }

  private static int offset(String text, JsonNode position) {
    String[] lines = text.split("(?<=\n)|(?<=\r)(?!\n)", -1);
    int offset = position.get("character").asInt();
    for (int line = 0; line < position.get("line").asInt(); line++) {
      offset += lines[line].length();
    }
    return offset;
  }

  /** The code actions for the whole of an open file. */
  public JsonNode actions(String name, String... only) {
    Object range =
        Map.of("start", position("", 0), "end", position(text(name), text(name).length()));
    Object context = Map.of("diagnostics", List.of(), "only", only);
    JsonNode response =
        ask(
            "textDocument/codeAction",
            Map.of("textDocument", Map.of("uri", uri(name)), "range", range, "context", context));
    assertTrue(response.has("result"), response::toString);
    return response.get("result");
  }

  /**
   * Waits for the diagnostics of all that was sent, which the server publishes before it answers.
   */
  public TestEditor settle() {
    actions(texts.keySet().iterator().next(), "none");
    return this;
  }

  /** Applies an action's edits of one open file. */
  public void apply(String name, JsonNode action) {
    JsonNode edit = action.get("edit");
    List<JsonNode> edits = new ArrayList<>();
    (edit.has("changes") ? edit.get("changes").get(uri(name)) : edit.at("/documentChanges/0/edits"))
        .forEach(one -> edits.add(0, one));
    String text = text(name);
    edits.sort(Comparator.comparingInt(one -> -offset(text, one.at("/range/start"))));
    for (JsonNode one : edits) {
      edit(
          name,
          offset(text, one.at("/range/start")),
          offset(text, one.at("/range/end")),
          one.get("newText").asText());
    }
  }

  public JsonNode diagnostics(String name) {
    return diagnostics.getOrDefault(uri(name), JSON.createArrayNode());
  }

  /** What the editor shows, each as {@code FILE:LINE CODE}, with lines from 1. */
  public List<String> shown() {
    List<String> lines = new ArrayList<>();
    diagnostics.forEach(
        (uri, list) -> {
          for (JsonNode one : list) {
            int line = one.at("/range/start/line").asInt() + 1;
            String file = uri.replace(root.toUri().toString(), "");
            lines.add((file + ":" + line + " " + one.path("code").asText()).strip());
          }
        });
    return lines;
  }

  public int exitStatus() throws Exception {
    return server.get(60, SECONDS);
  }

  /** Ends the server's input, and waits for it to end. */
  @Override
  public void close() throws Exception {
    toServer.close();
    exitStatus();
  }
}

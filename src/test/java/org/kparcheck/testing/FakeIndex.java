package org.kparcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Hashes;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.metadata.value.Version;

/** An index on loopback that starts with no projects, and answers 404 unless told otherwise. */
public final class FakeIndex implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
  private final Map<String, Map<Version, String>> versions = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  public FakeIndex() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
    serve("/index.json", "{\"projects\": []}");
  }

  private void handle(HttpExchange exchange) throws IOException {
    String authorization = exchange.getRequestHeaders().getFirst("Authorization");
    requests.add(exchange.getRequestURI() + (authorization == null ? "" : " " + authorization));
    handlers
        .getOrDefault(exchange.getRequestURI().getRawPath(), any -> reply(any, 404, ""))
        .handle(exchange);
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Each request's target, followed by its Authorization header if it had one. */
  public List<String> requests() {
    return requests;
  }

  public FakeIndex on(String path, HttpHandler handler) {
    handlers.put(path, handler);
    return this;
  }

  public FakeIndex serve(String path, String body) {
    return on(path, exchange -> reply(exchange, 200, body));
  }

  public FakeIndex redirect(String path, String location) {
    return on(
        path,
        exchange -> {
          exchange.getResponseHeaders().set("Location", location);
          reply(exchange, 302, "");
        });
  }

  /** Lists and serves one version of the project {@code publisher/name}. */
  public FakeIndex publish(String project, String version, String status, byte[] archive) {
    String entry =
        """
        {"version": "%s", "status": "%s", "usage": %s, "kpar_size": %s, "kpar_digest": "sha256:%s",
         "added_later": true}"""
            .formatted(
                version,
                status,
                usageOf(archive),
                archive.length,
                Hashes.hex(Hashes.SHA_256, archive));
    Map<Version, String> entries =
        versions.computeIfAbsent(project, key -> new TreeMap<>(Comparator.reverseOrder()));
    entries.put(Version.parse(version), entry);
    String all = String.join(",", entries.values());
    serve("/" + project + "/versions.json", "{\"versions\": [" + all + "]}");
    List<String> projects =
        versions.keySet().stream().map(id -> "{\"iri\": \"pkg:sysand/" + id + "\"}").toList();
    serve("/index.json", "{\"projects\": " + projects + "}");
    return on("/" + project + "/" + version + "/project.kpar", e -> reply(e, 200, archive));
  }

  private static String usageOf(byte[] archive) {
    try {
      Entry info = ZipReader.read(new ByteArrayInputStream(archive), 1).file(".project.json");
      JsonNode usage = new ObjectMapper().readTree(info.content()).get("usage");
      return usage == null ? "[]" : usage.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void reply(HttpExchange exchange, int status, String body) throws IOException {
    reply(exchange, status, body.getBytes(UTF_8));
  }

  private static void reply(HttpExchange exchange, int status, byte[] body) throws IOException {
    try (exchange) {
      // A kept connection would cost each reply the 40 ms of a delayed acknowledgement.
      exchange.getResponseHeaders().set("Connection", "close");
      exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}

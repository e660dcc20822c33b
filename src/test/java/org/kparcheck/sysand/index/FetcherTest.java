package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.testing.FakeIndex;
import org.kparcheck.testing.Kpar;

class FetcherTest {
  private final FakeIndex index = new FakeIndex();
  private final FakeIndex other = new FakeIndex();

  @AfterEach
  void stop() {
    index.close();
    other.close();
  }

  private String get(Map<String, String> environment, String path) throws IOException {
    Fetcher fetcher = new Fetcher(environment);
    fetcher.trust(URI.create(index.url()));
    return new String(fetcher.get(URI.create(index.url() + path), 100), UTF_8);
  }

  private String failure(Map<String, String> environment, String path) {
    return assertThrows(IOException.class, () -> get(environment, path)).getMessage();
  }

  private static Map<String, String> token(String pattern) {
    return Map.of("SYSAND_CRED_A", pattern, "SYSAND_CRED_A_BEARER_TOKEN", "hush");
  }

  private static void guard(FakeIndex server, String path) {
    server.on(
        path,
        e ->
            FakeIndex.reply(
                e, e.getRequestHeaders().containsKey("Authorization") ? 200 : 401, "ok"));
  }

  @Test
  void offersCredentialsOnlyAfterARefusalAndWhereThePatternFits() throws IOException {
    guard(index, "/a/b");
    assertEquals("ok", get(token(index.url() + "/**"), "/a/b"));
    assertEquals(List.of("/a/b", "/a/b Bearer hush"), index.requests());
    assertTrue(failure(token(index.url() + "/*"), "/a/b").contains("set SYSAND_CRED_X"));
    Map<String, String> basic =
        Map.of(
            "SYSAND_CRED_A",
            "http://127.0.0.1:*/**",
            "SYSAND_CRED_A_BASIC_USER",
            "me",
            "SYSAND_CRED_A_BASIC_PASS",
            "pw");
    assertEquals("ok", get(basic, "/a/b"));
    assertEquals("/a/b Basic bWU6cHc=", index.requests().get(4));
  }

  @Test
  void tokenReachesAnotherOriginOnlyWhereThePatternSpellsItOut() throws IOException {
    index.redirect("/a", other.url() + "/b");
    guard(other, "/b");
    for (String pattern : List.of(index.url() + "/**", "**", "http://127.0.0.1:*/**")) {
      assertTrue(failure(token(pattern), "/a").contains("HTTP 401"));
    }
    assertEquals(List.of("/b", "/b", "/b"), other.requests());
    assertEquals("ok", get(token(other.url() + "/**"), "/a"));
  }

  @Test
  void tokenThatAServerEchoesIsHidden() {
    index.serve("/index.json", "{\"hush\": 1, \"hush\": 2}");
    Index client = new Index(index.url(), new Fetcher(token("**")));
    String message =
        assertThrows(IOException.class, () -> client.showsPublisher("abc")).getMessage();
    assertTrue(message.contains("\"***\" twice"), message);
  }

  @Test
  void redirectsAndSizesAreBounded() throws IOException {
    index
        .redirect("/loop", "/loop")
        .redirect("/file", "file:///nowhere")
        .redirect("/moved", "fits");
    index.serve("/fits", "x".repeat(100)).serve("/large", "x".repeat(101));
    assertEquals(100, get(Map.of(), "/moved").length());
    assertTrue(failure(Map.of(), "/large").contains("size limit"));
    assertTrue(failure(Map.of(), "/loop").contains("more than 10 times"));
    assertTrue(failure(Map.of(), "/file").contains("malformed or less secure"));
  }

  @Test
  void replyThatDripsForeverTimesOut() {
    index.on(
        "/slow",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          while (!Thread.currentThread().isInterrupted()) {
            exchange.getResponseBody().write(' ');
            exchange.getResponseBody().flush();
            LockSupport.parkNanos(20_000_000);
          }
        });
    Fetcher fetcher = new Fetcher(Map.of(), Duration.ofMillis(150));
    URI slow = URI.create(index.url() + "/slow");
    assertTrue(
        assertThrows(IOException.class, () -> fetcher.get(slow, 1 << 20))
            .getMessage()
            .endsWith("timed out"));
  }

  @Test
  void proxyIsUsedUnlessTheHostIsExempt() throws IOException {
    index.serve("/a", "direct");
    other.serve("/a", "proxied");
    assertEquals("proxied", get(Map.of("HTTP_PROXY", other.url()), "/a"));
    assertEquals(List.of(index.url() + "/a"), other.requests());
    assertEquals(
        "direct", get(Map.of("http_proxy", other.url(), "NO_PROXY", "localhost, 127.0.0.1"), "/a"));
  }

  @Test
  void downloadMustMatchItsDigest() throws IOException {
    byte[] archive = Kpar.good().bytes();
    index.publish("abc/def", "1.0.0", "available", archive);
    index.serve("/abc/def/1.0.0/project.kpar", "x".repeat(archive.length));
    Index client = new Index(index.url(), new Fetcher(Map.of()));
    Purl project = new Purl("abc", "def");
    Release release = client.releases(project).get(0);
    String message =
        assertThrows(IOException.class, () -> client.download(project, release)).getMessage();
    assertTrue(message.contains("does not match its listed size and SHA-256"), message);
  }
}

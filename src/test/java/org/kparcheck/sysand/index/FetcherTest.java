package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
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
    fetcher.trust(Address.parse(index.url()), Credentials.Rank.FIRST);
    return new String(fetcher.get(Address.parse(index.url() + path), 100), UTF_8);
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
    assertEquals(Set.of("/b"), Set.copyOf(other.requests()));
    assertEquals("ok", get(token(other.url() + "/**"), "/a"));
  }

  @Test
  void tokenReachesALaterIndexOnlyWhereThePatternNamesItsHost() throws IOException {
    for (String pattern : List.of(index.url() + "/**", "**", "http://*/**", "http://*:*/**")) {
      for (Index one : Index.allOf(List.of(index.url(), other.url()), token(pattern))) {
        assertEquals(List.of(), one.releases("pkg:sysand/abc/def"));
      }
    }
    assertTrue(index.requests().contains("/abc/def/versions.json Bearer hush"));
    assertEquals(List.of(), other.requests().stream().filter(r -> r.contains("hush")).toList());
    Index.allOf(List.of(index.url(), other.url()), token(other.url() + "/**"))
        .get(1)
        .releases("pkg:sysand/abc/def");
    assertTrue(other.requests().contains("/abc/def/versions.json Bearer hush"));
  }

  @Test
  void tokenThatAServerEchoesIsHidden() {
    index.redirect("/index.json", "/hush");
    index.on("/hush", exchange -> FakeIndex.reply(exchange, 500, ""));
    Index client = Index.allOf(List.of(index.url()), token("**")).get(0);
    String message =
        assertThrows(IOException.class, () -> client.showsPublisher("abc")).getMessage();
    assertTrue(message.endsWith("/*** answered HTTP 500"), message);
    index.serve("/index.json", "hu sh");
    Index again = Index.allOf(List.of(index.url()), token("**")).get(0);
    message = assertThrows(IOException.class, () -> again.showsPublisher("abc")).getMessage();
    assertTrue(message.endsWith("is not valid JSON with unique keys (line 1)"), message);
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
    assertTrue(failure(Map.of(), "/file").contains("no HTTP URL"));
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
    Address slow = Address.parse(index.url() + "/slow");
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
    Index client = Index.allOf(List.of(index.url()), Map.of()).get(0);
    String project = "pkg:sysand/abc/def";
    Release release = client.releases(project).get(0);
    String message =
        assertThrows(IOException.class, () -> client.download(project, release)).getMessage();
    assertTrue(message.contains("does not match its listed size and SHA-256"), message);
  }

  @Test
  void everyMatchingCredentialIsTriedAndANotFoundStands() throws IOException {
    Map<String, String> environment = new HashMap<>();
    for (String name : List.of("A", "B", "C")) {
      environment.put("SYSAND_CRED_" + name, "{http,https}://127.0.0.[0-9]:*/**");
      environment.put("SYSAND_CRED_" + name + "_BEARER_TOKEN", name);
    }
    for (int status : List.of(200, 404)) {
      index.on(
          "/" + status,
          e -> {
            boolean right = "Bearer B".equals(e.getRequestHeaders().getFirst("Authorization"));
            FakeIndex.reply(e, right ? status : 403, "ok");
          });
    }
    assertEquals("ok", get(environment, "/200"));
    assertEquals(List.of("/200", "/200 Bearer A", "/200 Bearer B"), index.requests());
    Fetcher fetcher = new Fetcher(environment);
    fetcher.trust(Address.parse(index.url()), Credentials.Rank.FIRST);
    assertNull(fetcher.get(Address.parse(index.url() + "/404"), 100));
  }

  @Test
  void credentialsFollowARedirectWithinTheOrigin() throws IOException {
    index.redirect("/index/a", "../store/a b");
    guard(index, "/store/a%20b");
    assertEquals("ok", get(token(index.url() + "/index/**"), "/index/a"));
  }

  @Test
  void hostMayHaveAnUnderscore() throws IOException {
    other.serve("/a", "proxied");
    Fetcher fetcher = new Fetcher(Map.of("http_proxy", other.url()));
    assertEquals(7, fetcher.get(Address.parse("http://my_index.test/a"), 100).length);
    assertEquals(List.of("http://my_index.test/a"), other.requests());
  }
}

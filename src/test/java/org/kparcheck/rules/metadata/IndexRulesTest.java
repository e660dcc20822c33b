package org.kparcheck.rules.metadata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.testing.FakeIndex;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class IndexRulesTest {
  private static final String OWN = "example-works/kettle-models";
  private static final String LIDS = "example-works/lids";
  private static final byte[] LIDS_ARCHIVE =
      Kpar.withoutSources()
          .project("name", quoted("Lids"))
          .source("L.sysml", "package Lids;", "Lids")
          .bytes();

  private final FakeIndex index = new FakeIndex();

  @AfterEach
  void stop() {
    index.close();
  }

  private Outcome check(Kpar kpar) {
    return kpar.check(Options.builder().index(index.url()).ignore("model/dependency-missing"));
  }

  private static Kpar usingLids(String constraint) {
    return Kpar.good()
        .project(
            "usage",
            "[{\"resource\": \"pkg:sysand/%s\", \"versionConstraint\": \"%s\"}]"
                .formatted(LIDS, constraint));
  }

  private static void assertUnreadable(Outcome outcome, String cause) {
    assertEquals(Verdict.UNREADABLE, outcome.result().verdict());
    assertEquals(1, outcome.result().problems().size());
    assertTrue(
        outcome.result().problems().get(0).contains(cause), outcome.result().problems()::toString);
  }

  @Test
  void withoutOptionsAllThreeAreSkipped() {
    Kpar.good()
        .check()
        .assertSkipped("metadata/publisher-exists")
        .assertSkipped("metadata/version-taken")
        .assertSkipped("metadata/usage-unavailable");
  }

  @Test
  void publisherMustBeAmongTheGivenOnes() {
    Kpar.good()
        .check(Options.builder().publisher("other").publisher("EXAMPLE-works"))
        .assertExactly();
    Kpar.good()
        .check(Options.builder().publisher("other"))
        .assertExactly("error metadata/publisher-exists .project.json:3:16");
  }

  @Test
  void indexConfirmsOnlyAPublisherWithProjects() {
    check(Kpar.good()).assertExactly("warning metadata/publisher-exists .project.json:3:16");
    index.publish(LIDS, "1.0.0", "available", LIDS_ARCHIVE);
    check(Kpar.good()).assertExactly();
  }

  @ParameterizedTest
  @ValueSource(strings = {"available", "yanked", "removed"})
  void versionIsTakenWhateverItsStatus(String status) {
    index.publish(OWN, "1.4.0", "available", LIDS_ARCHIVE);
    check(Kpar.good()).assertExactly();
    index.publish(OWN, "1.0.0", status, LIDS_ARCHIVE);
    check(Kpar.good())
        .assertExactly("error metadata/version-taken .project.json:4:14")
        .assertSays("--set 1.4.1");
  }

  @Test
  void usageNeedsAnAvailableVersion() {
    index.publish(OWN, "0.1.0", "available", LIDS_ARCHIVE);
    check(usingLids("2"))
        .assertExactly("error metadata/usage-unavailable .project.json:6:26")
        .assertSays("has no project");
    index.publish(LIDS, "2.0.0", "yanked", LIDS_ARCHIVE);
    check(usingLids("2"))
        .assertExactly("error metadata/usage-unavailable .project.json:6:26")
        .assertSays("yanked");
    index.publish(LIDS, "1.0.0", "available", LIDS_ARCHIVE);
    check(usingLids("2"))
        .assertExactly("error metadata/usage-unavailable .project.json:6:80")
        .assertSays("`1.0.0`");
    check(usingLids("1")).assertExactly();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "kpar_size": 5      | "kpar_size": 5.0            | not a positive integer
          "kpar_size": 5      | "kpar_size": -5             | not a positive integer
          "kpar_size": 5      | "kpar_size": 0              | not a positive integer
          "kpar_size": 5      | "kpar_size": "5"            | not a number
          "usage": []         | "usage": [], "usage": []    | unique keys
          "usage": []         | "usage": [], "status": "x"  | `status` is not
          "9.0.0"             | "../9"                      | not a semantic version
          sha256:             | sha1:                       | lower-case hex
          {"versions"         | <html>{"versions"           | not valid JSON
          {"versions"         | {"releases"                 | lacks the array `versions`
          "kpar_size": 5,     | ""                          | not valid JSON
          "kpar_size"         | "size"                      | lacks `kpar_size`
          "9.0.0"             | 9                           | not a string
          "9.0.0"             | "9.0.0+b"                   | build metadata
          "usage": []         | "usage": [{}]               | malformed item in `usage`
          "usage": []         | "usage": [], "status": null | `status` is not
          }]}                 | }]} 1                       | not valid JSON
          """)
  void nonsenseIsNeverAPass(String sound, String broken, String cause) {
    String reply =
        "{\"versions\": [{\"version\": \"9.0.0\", \"usage\": [], \"kpar_size\": 5, \"kpar_digest\": \"sha256:%s\"}]}"
            .formatted("0".repeat(64));
    index.serve("/" + OWN + "/versions.json", reply.replace(sound, broken));
    assertUnreadable(check(Kpar.good()), cause);
  }

  @Test
  void serverThatIsNoIndexOrIsDownIsNeverAPass() {
    index.on("/index.json", exchange -> FakeIndex.reply(exchange, 404, ""));
    Options.Builder options = Options.builder().index(index.url()).publisher("example-works");
    assertUnreadable(Kpar.good().check(options), "this is not an index");
    index.on("/sysand-index-config.json", exchange -> FakeIndex.reply(exchange, 503, ""));
    assertUnreadable(Kpar.good().check(options), "HTTP 503");
  }

  @Test
  void discoveryMayMoveTheRootToATemplate() {
    index.serve(
        "/sysand-index-config.json",
        "{\"index_root\": \"" + index.url() + "/f/{path}/raw?ref=main\"}");
    index.serve("/f/index.json/raw", "{\"projects\": [{\"iri\": \"pkg:sysand/" + LIDS + "\"}]}");
    check(Kpar.good()).assertExactly();
    assertEquals(
        List.of(
            "/sysand-index-config.json",
            "/f/index.json/raw?ref=main",
            "/f/example-works%2Fkettle-models%2Fversions.json/raw?ref=main"),
        index.requests());
  }

  @Test
  void passwordInTheAddressIsRefusedAndNotRepeated() {
    Outcome outcome =
        Kpar.good().check(Options.builder().index(index.url().replace("//", "//me:hush@")));
    assertUnreadable(outcome, "without a user name or password");
    assertFalse((outcome.result().problems() + " " + outcome.result().skipped()).contains("hush"));
    assertEquals(List.of(), index.requests());
  }
}

package org.kparcheck.rules.release;

import static org.kparcheck.rules.release.ReleaseRulesTest.release;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.metadata.value.SpdxTexts;
import org.kparcheck.options.Options;
import org.kparcheck.testing.FakeIndex;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

/** The lints on the README, the license, the changelog and the dependencies. */
class ContentLintsTest {
  private static Kpar good() {
    return Kpar.good().file("CHANGELOG.md", "## 1.0.0\n");
  }

  private static Outcome lint(Kpar kpar) {
    return kpar.check(Options.builder().lint(true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "![A kettle](docs/kettle.png)",
        "[guide][g]\n\n[g]: docs/guide.md#top",
        "[![Badge](badge.svg)](https://example.org)",
        "<p><img alt=\"Kettle\" src='kettle.png'></p>",
        "[up](../Kettles.sysml)",
        "[changes](changelog.md), and [again](./changelog.md)"
      })
  void aRelativeLinkMustLeadToAPackedFile(String text) {
    lint(good().file("README.md", "\uFEFF# Kettles\r\n\r\n" + text))
        .assertExactly("warning lint/readme-link README.md:3:" + (text.startsWith("[!") ? 2 : 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[changes](CHANGELOG.md#100), [model](./Kettles%2Esysml?raw=1), [licenses](LICENSES/), [self]()",
        "[top](#kettles), <https://example.org/a.md>, [mail](mailto:a@example.org), [cdn](//example.org/a.png)",
        "`[code](a.md)`\n\n    [indented](b.md)\n\n```\n![fenced](c.png)\n```\n\n<!-- <img src=\"d.png\"> -->",
        "[unused]: e.md"
      })
  void otherLinksAreFine(String text) {
    lint(good().file("README.md", text)).assertExactly();
  }

  @ParameterizedTest
  @ValueSource(strings = {"MIT", "BSD-2-Clause", "BSD-3-Clause", "0BSD"})
  void theBlanksThatTheFixLeavesAreFound(String id) {
    lint(licensed(id)).assertExactly("warning lint/placeholder LICENSES/" + id + ".txt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Apache-2.0",
        "GPL-2.0-only",
        "GPL-3.0-only",
        "LGPL-2.1-only",
        "AGPL-3.0-only",
        "EPL-2.0",
        "MPL-2.0",
        "GFDL-1.3-only",
        "CC-BY-4.0",
        "MulanPSL-2.0",
        "FTL"
      })
  void theBlanksOfAnAppendixStay(String id) {
    lint(licensed(id)).assertExactly();
  }

  private static Kpar licensed(String id) {
    return good()
        .without("LICENSES/MIT.txt")
        .project("license", Kpar.quoted(id))
        .file("LICENSES/" + id + ".txt", SpdxTexts.text(id));
  }

  @ParameterizedTest
  @CsvSource({
    "## [1.0.0] - 2026-05-04, true",
    "# v1.0.0, true",
    "New in 1.0.0., true",
    "## 11.0.0, false",
    "## 1.0.0-rc.1, false",
    "## 1.0.01, false",
    "## Unreleased, false"
  })
  void theChangelogNamesTheVersion(String text, boolean isNamed) {
    String[] findings =
        isNamed ? new String[0] : new String[] {"warning lint/changelog CHANGELOG.md"};
    lint(good().file("CHANGELOG.md", text)).assertExactly(findings);
  }

  private static String usage(String name, String constraint) {
    return "[{\"resource\": \"pkg:sysand/example-works/"
        + name
        + "\", \"versionConstraint\": \""
        + constraint
        + "\"}]";
  }

  private static Outcome lintApp(String body, String usage) {
    try (FakeIndex index = new FakeIndex()) {
      List<String> bodies =
          List.of(
              "part def Lid;",
              "part def Lid { part grip; }",
              "part def Lid { part grip; } part def Cord;",
              "part def Lid { part grip; } part def Cord;");
      for (int minor = 0; minor < bodies.size(); minor++) {
        String version = "1." + minor + ".0";
        index.publish(
            "example-works/kettle-models",
            version,
            "available",
            release(version, bodies.get(minor)).bytes());
      }
      Kpar urns =
          Kpar.withoutSources()
              .project("name", "\"urns\"")
              .project("usage", usage("kettle-models", "^1"))
              .source(
                  "Urns.sysml",
                  "package Urns { public import Kettles; public import Kettles::Lid; part def Urn :> Lid; }",
                  "Urns");
      index.publish("example-works/urns", "1.0.0", "available", urns.bytes());
      return Kpar.withoutSources()
          .project("name", "\"app\"")
          .project("usage", usage)
          .file("CHANGELOG.md", "1.0.0")
          .source("App.sysml", "package App {\n" + body + "\n}", "App")
          .check(Options.builder().lint(true).index(index.url()));
    }
  }

  @Test
  void aDependencyOfWhichNothingIsUsed() {
    lintApp("package Urns { part def Urn; } part u : Urns::Urn;", usage("urns", "^1"))
        .assertExactly("warning lint/unused-dependency .project.json")
        .assertSays("sysand remove");
  }

  @Test
  void aNameFromADependencyOfADependency() {
    lintApp(
            "part u : Urns::Urn; part a : Kettles::Lid; part b : Kettles::Lid;",
            usage("urns", "^1"))
        .assertExactly("warning lint/undeclared-dependency App.sysml:2:30")
        .assertSays("sysand add example-works/kettle-models");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "part l : Urns::Lid;",
        "part u : Urns::Urn { part :>> grip; }",
        "private import Urns::*; part l : Kettles::Lid;"
      })
  void whatADependencyPassesOnIsItsOwn(String body) {
    lintApp(body, usage("urns", "^1")).assertExactly();
  }

  @Test
  void theLowestVersionMustHaveEveryName() {
    String body = "part l : Kettles::Lid { part :>> grip; } part c : Kettles::Cord;";
    lintApp(body, usage("kettle-models", "^1.0"))
        .assertExactly("warning lint/lowest-version .project.json")
        .assertSays("1.0.0, which does not have `grip` and `Cord`", "\"^1.2.0\"");
    lintApp(body, usage("kettle-models", "^1.2")).assertExactly();
  }

  @Test
  void aDependencyThatIsNotAvailableIsNotCalledUnused() {
    lint(good().project("usage", usage("urns", "^1")))
        .assertExactly("warning model/dependency-missing .project.json")
        .assertSkipped("lint/unused-dependency")
        .assertSkipped("lint/lowest-version");
  }
}

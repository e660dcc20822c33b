package org.kparcheck.report.sbom;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kparcheck.testing.Kpar.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.Input;
import org.kparcheck.KparCheck;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;

class SbomTest {
  private static byte[] sbom(Kpar kpar, Options.Builder options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Input input = Input.of("a.kpar", new ByteArrayInputStream(kpar.bytes())).withSbom(out);
    assertEquals(
        List.of(), new KparCheck(options.build()).checkAll(List.of(input)).get(0).problems());
    return out.toByteArray();
  }

  private static JsonNode document(Kpar kpar, Options.Builder options) throws IOException {
    return new ObjectMapper().readTree(sbom(kpar, options));
  }

  @Test
  void listsEveryFileAndTheReportsVerificationCode() throws IOException {
    Options.Builder options = Options.builder().verificationExclude("README.md");
    Kpar kpar = Kpar.good().meta("created", quoted("2026-01-01 00:30:60.5+01:00"));
    JsonNode document = document(kpar, options);
    assertEquals(
        kpar.files().keySet().stream().map(name -> "./" + name).sorted().toList(),
        document.get("files").findValuesAsText("fileName"));
    assertEquals(
        kpar.check(options).result().digests().packageVerificationCode(),
        document.at("/packages/0/packageVerificationCode/packageVerificationCodeValue").asText());
    assertEquals("2025-12-31T23:30:59Z", document.at("/creationInfo/created").asText());
    assertArrayEquals(sbom(kpar, options), sbom(kpar, options));
  }

  @Test
  void dependenciesFollowTheUsagesRoundACycle(@TempDir Path temp) throws IOException {
    String usage = "{\"resource\": \"pkg:sysand/example-works/%s\"}";
    Kpar lids =
        Kpar.withoutSources()
            .source("L.sysml", "package Lids;", "Lids")
            .project("name", quoted("Lids"))
            .project(
                "usage",
                List.of(usage.formatted("kettle-models"), usage.formatted("knobs")).toString());
    JsonNode document =
        document(
            Kpar.good().project("usage", "[" + usage.formatted("lids") + "]"),
            Options.builder().library(lids.writeTo(temp.resolve("lids.kpar"))));
    assertEquals(
        Set.of(
            "pkg:sysand/example-works/kettle-models@1.0.0",
            "pkg:sysand/example-works/lids@1.0.0",
            "pkg:sysand/example-works/knobs"),
        Set.copyOf(document.findValuesAsText("referenceLocator")));
    assertEquals(
        3,
        document.findValuesAsText("relationshipType").stream()
            .filter("DEPENDS_ON"::equals)
            .count());
  }

  private static Kpar licensed(String name, String id, String text) {
    return Kpar.withoutSources()
        .source("M.sysml", "package " + name + ";", name)
        .project("name", quoted(name))
        .project("license", quoted(id))
        .without("LICENSES/MIT.txt")
        .file("LICENSES/" + id + ".txt", text);
  }

  private static Kpar using(Kpar user, String... names) {
    String usage = "{\"resource\": \"pkg:sysand/example-works/%s\"}";
    return user.project("usage", Stream.of(names).map(usage::formatted).toList().toString());
  }

  @Test
  void oneLicenseRefInSeveralProjectsKeepsEachText(@TempDir Path temp) throws IOException {
    licensed("Lids", "LicenseRef-Own", "No copies.").writeTo(temp.resolve("lids.kpar"));
    licensed("Knobs", "LicenseRef-own", "Ask first.").unpackTo(temp.resolve("knobs"));
    licensed("Caps", "LicenseRef-Own", "Free.").writeTo(temp.resolve("caps.kpar"));
    Kpar pots = using(licensed("Pots", "LicenseRef-Own", "Free."), "lids", "knobs", "caps");
    JsonNode document = document(pots, Options.builder().library(temp));
    Map<String, String> texts = new HashMap<>();
    for (JsonNode license : document.get("hasExtractedLicensingInfos")) {
      texts.put(license.get("licenseId").asText(), license.get("extractedText").asText());
    }
    Map<String, String> terms = new HashMap<>();
    for (JsonNode one : document.get("packages")) {
      terms.put(one.get("name").asText(), texts.get(one.get("licenseDeclared").asText()));
    }
    assertEquals(
        Map.of("Pots", "Free.", "Lids", "No copies.", "Knobs", "Ask first.", "Caps", "Free."),
        terms);
    assertEquals(3, texts.size());
    assertEquals("Free.", texts.get("LicenseRef-Own"));
  }

  @Test
  void documentsThatDifferHaveDifferentNamespaces(@TempDir Path temp) throws IOException {
    Kpar pots = using(Kpar.good(), "lids");
    Path lids = licensed("Lids", "LicenseRef-Own", "Terms.").writeTo(temp.resolve("lids.kpar"));
    Set<String> namespaces = new HashSet<>();
    for (Options.Builder options :
        List.of(
            Options.builder(),
            Options.builder().library(lids),
            Options.builder().verificationExclude("README.md"))) {
      namespaces.add(document(pots, options).get("documentNamespace").asText());
    }
    assertEquals(3, namespaces.size());
  }

  @ParameterizedTest
  @CsvSource({
    "MIT or LicenseRef-Own, (MIT OR LicenseRef-Own)",
    "GPL-2.0-or-later with Classpath-exception-2.0, GPL-2.0-or-later WITH Classpath-exception-2.0",
    "EPL-1.0+, EPL-1.0+",
    "MIT WITH AdditionRef-x, NOASSERTION",
    "Apache 2.0, NOASSERTION"
  })
  void licenseIsDeclaredWhereSpdxCanSayIt(String license, String declared) throws IOException {
    JsonNode document =
        document(Kpar.good().project("license", quoted(license)), Options.builder());
    assertEquals(declared, document.at("/packages/0/licenseDeclared").asText());
  }

  @Test
  void licenseTooDeepForTheSpdxLibraryIsNotAsserted() throws IOException {
    Kpar kpar =
        Kpar.good().project("license", quoted("(".repeat(200_000) + "MIT" + ")".repeat(200_000)));
    assertEquals(
        "NOASSERTION",
        document(kpar, Options.builder()).at("/packages/0/licenseDeclared").asText());
  }

  @Test
  void noneIsWrittenUnlessEveryFileCanBeRead() {
    assertEquals(
        0, sbom(Kpar.good().entry("README.md", item -> item.crc = 1L), Options.builder()).length);
  }
}

package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.archive.Hashes;
import org.kparcheck.finding.RuleId;
import org.kparcheck.testing.Kpar;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ReportsTest {
  private static final String HOSTILE =
      "a\033[2J\n::error::x\r\u202e\u009b]]><b>&\"%0A##[error]\ufffe";
  private static final Kpar MISLICENSED = Kpar.good().project("license", "\"Apache 2.0\"");

  @TempDir Path folder;

  private static JsonNode json(Run run) throws IOException {
    return new ObjectMapper().readTree(run.out());
  }

  private static Document xml(Run run) throws Exception {
    InputStream in = new ByteArrayInputStream(run.out().getBytes(UTF_8));
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
  }

  @Test
  void textPutsTheCaretsUnderTheFault() {
    Kpar kpar =
        Kpar.good()
            .file(
                ".project.json",
                "{\"name\": \"Tea\", \"publisher\": \"abc\", \"license\": \"MIT\",\n\t\"description\": \"茶\", \"version\": \"1\"}");
    List<String> lines = Run.piping(kpar).out().lines().toList();
    assertTrue(lines.get(0).startsWith("error[metadata/version]: "));
    assertEquals(
        List.of(
            "  --> -!/.project.json:2:33",
            "   |",
            " 2 |     \"description\": \"茶\", \"version\": \"1\"}",
            "   | " + " ".repeat(36) + "^^^"),
        lines.subList(1, 5));
    assertTrue(lines.get(5).startsWith("   = help: "));
    assertEquals("fail: - (1 error, 0 warnings, 3 checks skipped)", lines.get(lines.size() - 1));
  }

  @Test
  void jsonHasTheDocumentedFields() throws IOException {
    JsonNode result = json(Run.piping(MISLICENSED, "--format=json")).at("/results/0");
    assertEquals("fail", result.get("verdict").asText());
    assertEquals("pkg:sysand/example-works/kettle-models", result.at("/project/purl").asText());
    assertEquals(Hashes.hex("SHA-256", MISLICENSED.bytes()), result.at("/digests/sha256").asText());
    List<String> values =
        Stream.of("rule", "severity", "basis", "file", "line", "column", "pointer", "actual")
            .map(name -> result.at("/findings/0/" + name).asText())
            .toList();
    assertEquals(
        List.of(
            "metadata/license",
            "error",
            "index",
            ".project.json",
            "5",
            "14",
            "/license",
            "Apache 2.0"),
        values);
  }

  @Test
  void junitHasATestForEachRule() throws Exception {
    Document report = xml(Run.piping(MISLICENSED, "--format=junit"));
    // All but index/listing, which applies only to an index.
    assertEquals(RuleId.values().length - 1, report.getElementsByTagName("testcase").getLength());
    Element suite = (Element) report.getElementsByTagName("testsuite").item(0);
    assertEquals("1", suite.getAttribute("failures"));
    Element failed = (Element) report.getElementsByTagName("failure").item(0).getParentNode();
    assertEquals("metadata/license", failed.getAttribute("name"));
    Document unreadable = xml(Run.of("--format=junit", "absent.kpar"));
    assertEquals(1, unreadable.getElementsByTagName("testcase").getLength());
    assertEquals(1, unreadable.getElementsByTagName("error").getLength());
  }

  private JsonNode sarifResult(Path archive) throws IOException {
    Map<String, String> environment = Map.of("GITHUB_WORKSPACE", folder.toString());
    return json(Run.with(new byte[0], environment, "", "--format=sarif", archive))
        .at("/runs/0/results/0");
  }

  private static String place(JsonNode result) {
    JsonNode at = result.at("/locations/0/physicalLocation");
    return at.at("/artifactLocation/uri").asText() + ":" + at.at("/region/startLine");
  }

  @Test
  void sarifNamesTheRepositorysFileWhereThereIsOne() throws IOException {
    Path output = Files.createDirectories(folder.resolve("my project/output"));
    Path archive = MISLICENSED.writeTo(output.resolve("a.kpar"));
    assertEquals("my%20project/output/a.kpar!/.project.json:5", place(sarifResult(archive)));
    Path source = MISLICENSED.unpackTo(output.getParent()).resolve(".project.json");
    Files.writeString(source, "\n\n" + Files.readString(source));
    assertEquals("my%20project/.project.json:7", place(sarifResult(archive)));
  }

  @Test
  void aFingerprintOutlivesAMoveAndARelease() throws IOException {
    Kpar moved = Kpar.good().project("license", "\"Apache 2.0\"").project("version", "\n\"2.0.0\"");
    JsonNode before = sarifResult(MISLICENSED.writeTo(folder.resolve("a-1.kpar")));
    JsonNode after = sarifResult(moved.writeTo(folder.resolve("a-2.kpar")));
    JsonNode other =
        sarifResult(Kpar.good().project("name", "\"_\"").writeTo(folder.resolve("b.kpar")));
    assertEquals(before.get("partialFingerprints"), after.get("partialFingerprints"));
    assertNotEquals(before.get("partialFingerprints"), other.get("partialFingerprints"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "concise", "json", "sarif", "junit", "github"})
  void hostileTextStaysText(String format) throws Exception {
    Kpar kpar =
        Kpar.good()
            .file(HOSTILE, "x")
            .project("name", Kpar.quoted(HOSTILE))
            .source(
                Kpar.SOURCE, "package Kettles { part p : '\033[2J\u202e##[error]'; }", "Kettles");
    Run run = Run.with(kpar.bytes(), Map.of(), "", "--format", format, "-", "::error::" + HOSTILE);
    for (String raw : List.of("\033", "\r", "\u202e", "\u009b", "\ufffe", "##[")) {
      assertFalse((run.out() + run.err()).contains(raw), raw);
    }
    assertTrue(
        (run.out() + run.err()).lines().noneMatch(line -> line.strip().startsWith("::error::")));
    switch (format) {
      case "json" -> assertTrue(json(run).findValuesAsText("file").contains(HOSTILE));
      case "sarif" -> assertEquals("2.1.0", json(run).get("version").asText());
      case "junit" -> assertEquals(0, xml(run).getElementsByTagName("b").getLength());
      case "github" -> assertTrue(run.out().contains("%250A"));
      default -> assertTrue(run.out().contains("a\\u{1b}[2J\\n"));
    }
  }
}

package org.kparcheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kparcheck.report.Json.member;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Excerpt;
import org.kparcheck.finding.Explanation;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Skip;

/** SARIF 2.1.0, as GitHub code scanning reads it. */
public final class SarifReport implements Report {
  private final String toolVersion;
  private final Repository repository;

  /** Paths are written relative to the repository's root. */
  public SarifReport(String toolVersion, Path repositoryRoot) {
    this.toolVersion = toolVersion;
    repository = new Repository(repositoryRoot);
  }

  @Override
  public void write(List<Result> results, Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      member(json, "$schema", "https://json.schemastore.org/sarif-2.1.0.json");
      member(json, "version", "2.1.0");
      json.writeArrayFieldStart("runs");
      json.writeStartObject();
      writeTool(json);
      writeInvocation(results, json);
      member(json, "columnKind", "unicodeCodePoints");
      json.writeArrayFieldStart("results");
      Map<String, Integer> occurrences = new HashMap<>();
      for (Result result : results) {
        for (Finding finding : result.findings()) {
          String hash = fingerprint(result, finding);
          writeResult(result, finding, hash + ":" + occurrences.merge(hash, 1, Integer::sum), json);
        }
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write('\n');
  }

  private void writeTool(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    member(json, "name", "kpar-check");
    member(json, "semanticVersion", toolVersion);
    json.writeArrayFieldStart("rules");
    for (RuleId rule : RuleId.values()) {
      Explanation explanation = Explanation.of(rule);
      json.writeStartObject();
      member(json, "id", rule.id());
      writeText("shortDescription", explanation.summary(), json);
      writeText("fullDescription", explanation.summary(), json);
      json.writeObjectFieldStart("help");
      member(json, "text", explanation.text());
      member(json, "markdown", explanation.text());
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeInvocation(List<Result> results, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("invocations");
    json.writeStartObject();
    json.writeBooleanField(
        "executionSuccessful", results.stream().allMatch(result -> result.problems().isEmpty()));
    json.writeArrayFieldStart("toolExecutionNotifications");
    for (Result result : results) {
      for (String problem : result.problems()) {
        writeNotification("error", result, problem, json);
      }
      if (result.omitted() > 0) {
        writeNotification("warning", result, Wording.omitted(result), json);
      }
      for (Skip skip : result.skipped()) {
        writeNotification("note", result, "skipped " + skip.rule() + ": " + skip.reason(), json);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
  }

  private static void writeNotification(
      String level, Result result, String text, JsonGenerator json) throws IOException {
    json.writeStartObject();
    member(json, "level", level);
    writeText("message", plain(result.path() + ": " + text), json);
    json.writeEndObject();
  }

  private void writeResult(Result result, Finding finding, String fingerprint, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    member(json, "ruleId", finding.rule().id());
    json.writeNumberField("ruleIndex", finding.rule().ordinal());
    member(json, "level", finding.severity().label());
    String help = finding.help() == null ? "" : "\nhelp: " + plain(finding.help());
    writeText("message", plain(finding.message()) + help, json);
    json.writeArrayFieldStart("locations");
    writeLocation(repository.locate(result, finding), finding.location(), json);
    json.writeEndArray();
    json.writeObjectFieldStart("partialFingerprints");
    member(json, "primaryLocationLineHash", fingerprint);
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
    member(json, "checked", result.path());
    member(json, "basis", finding.basis().label());
    member(json, "constraint", finding.constraint());
    member(json, "pointer", finding.pointer());
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeLocation(Repository.Spot spot, @Nullable Location at, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    member(json, "uri", uri(spot.path()));
    json.writeEndObject();
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", Math.max(1, spot.line()));
    if (at != null && at.column() > 0 && at.line() == spot.line()) {
      json.writeNumberField("startColumn", at.column());
      json.writeNumberField("endColumn", at.column() + Math.max(1, at.length()));
    }
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeText(String name, String text, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(name);
    member(json, "text", text);
    json.writeEndObject();
  }

  /** SARIF reads {@code [text](target)} in a message as a link. */
  private static String plain(String text) {
    return Escape.line(text).replace("](", "\\] (");
  }

  private static String uri(String path) {
    boolean onDrive = path.startsWith(":/", 1);
    StringBuilder uri = new StringBuilder(path.startsWith("/") ? "file://" : "");
    uri.append(onDrive ? "file:///" + path.substring(0, 2) : "");
    for (byte b : path.substring(onDrive ? 2 : 0).getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~!".indexOf(b) >= 0)) {
        uri.append((char) b);
      } else {
        uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return uri.toString();
  }

  /** Leaves out line numbers and the version, so that an alert outlives edits and releases. */
  private static String fingerprint(Result result, Finding finding) {
    Location at = finding.location();
    Excerpt excerpt = finding.excerpt();
    String what = finding.message();
    if (finding.pointer() != null) {
      what = finding.pointer();
    } else if (excerpt != null) {
      what = (excerpt.before() + "^" + excerpt.marked() + excerpt.after()).strip();
    }
    String identity =
        String.join(
            "\n",
            finding.rule().id(),
            String.valueOf(finding.constraint()),
            String.valueOf(result.project().purl()),
            at == null ? "" : at.file(),
            what);
    return UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString().replace("-", "");
  }
}

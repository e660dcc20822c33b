package org.kparcheck.report;

import static org.kparcheck.report.Json.member;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Skip;

/** The report for scripts, which {@code docs/report.schema.json} describes. */
public final class JsonReport implements Report {
  private static final int SCHEMA_VERSION = 1;

  private final String toolVersion;

  public JsonReport(String toolVersion) {
    this.toolVersion = toolVersion;
  }

  @Override
  public void write(List<Result> results, Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("schemaVersion", SCHEMA_VERSION);
      json.writeObjectFieldStart("tool");
      member(json, "name", "kpar-check");
      member(json, "version", toolVersion);
      json.writeEndObject();
      json.writeArrayFieldStart("results");
      for (Result result : results) {
        writeResult(result, json);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void writeResult(Result result, JsonGenerator json) throws IOException {
    json.writeStartObject();
    member(json, "path", result.path());
    member(json, "profile", result.profile().label());
    member(json, "verdict", result.verdict().label());
    if (!result.problems().isEmpty()) {
      member(json, "error", String.join("; ", result.problems()));
    }
    writeIdentity(result, json);
    json.writeObjectFieldStart("counts");
    json.writeNumberField("errors", result.counts().errors());
    json.writeNumberField("warnings", result.counts().warnings());
    json.writeNumberField("notes", result.counts().notes());
    json.writeNumberField("omitted", result.omitted());
    json.writeEndObject();
    json.writeArrayFieldStart("findings");
    for (Finding finding : result.findings()) {
      writeFinding(finding, json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("skipped");
    for (Skip skip : result.skipped()) {
      json.writeStartObject();
      member(json, "rule", skip.rule());
      member(json, "reason", skip.reason());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeIdentity(Result result, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("project");
    member(json, "purl", result.project().purl());
    member(json, "version", result.project().version());
    member(json, "license", result.project().license());
    json.writeEndObject();
    json.writeObjectFieldStart("digests");
    member(json, "sha256", result.digests().sha256());
    member(json, "packageVerificationCode", result.digests().packageVerificationCode());
    member(json, "projectJson", result.digests().projectJson());
    member(json, "metaJson", result.digests().metaJson());
    json.writeEndObject();
  }

  private static void writeFinding(Finding finding, JsonGenerator json) throws IOException {
    json.writeStartObject();
    member(json, "rule", finding.rule().id());
    member(json, "severity", finding.severity().label());
    member(json, "basis", finding.basis().label());
    member(json, "constraint", finding.constraint());
    member(json, "message", finding.message());
    member(json, "help", finding.help());
    Location location = finding.location();
    if (location != null) {
      member(json, "file", location.file());
      if (location.line() > 0) {
        json.writeNumberField("line", location.line());
        json.writeNumberField("column", Math.max(1, location.column()));
      }
      if (location.length() > 0) {
        json.writeNumberField("length", location.length());
      }
    }
    member(json, "pointer", finding.pointer());
    member(json, "expected", finding.expected());
    member(json, "actual", finding.actual());
    json.writeEndObject();
  }
}

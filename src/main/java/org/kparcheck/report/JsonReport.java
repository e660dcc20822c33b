package org.kparcheck.report;

import static org.kparcheck.report.Json.unlessEmpty;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.ReleaseComparison;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.rules.safety.Secrets;

/** The report for scripts, which {@code docs/report.schema.json} describes. */
public final class JsonReport implements Report {
  private static final int SCHEMA_VERSION = 1;

  record Document(int schemaVersion, Tool tool, List<Checked> results) {}

  record Tool(String name, String version) {}

  record Checked(
      String path,
      String kind,
      @Nullable String root,
      String profile,
      String verdict,
      @Nullable String error,
      Result.Project project,
      Result.Digests digests,
      List<Result.Dependency> dependencies,
      Counts counts,
      @Nullable List<String> hiddenRefusals,
      @Nullable List<Result.Change> changes,
      @Nullable Compared release,
      List<Fault> findings,
      List<Skipped> skipped) {}

  record Counts(int errors, int warnings, int notes, int omitted, int suppressed) {}

  record Fault(
      String rule,
      String severity,
      String basis,
      @Nullable String constraint,
      String message,
      @Nullable String help,
      @Nullable String file,
      @Nullable List<String> files,
      @Nullable Integer line,
      @Nullable Integer column,
      @Nullable Integer length,
      @Nullable String pointer,
      @Nullable String expected,
      @Nullable String actual,
      @Nullable String cause,
      @Nullable List<Fix> fixes) {}

  record Compared(
      @Nullable String project,
      String against,
      String needs,
      List<Changed> changes,
      @Nullable List<Compared> members) {}

  record Changed(String element, String change, String needs, String detail) {}

  record Skipped(String rule, String reason) {}

  private final String toolVersion;

  public JsonReport(String toolVersion) {
    this.toolVersion = toolVersion;
  }

  @Override
  public void write(List<Result> results, Writer out) throws IOException {
    List<Checked> checked = results.stream().map(JsonReport::checked).toList();
    Json.write(new Document(SCHEMA_VERSION, new Tool("kpar-check", toolVersion), checked), out);
  }

  private static Checked checked(Result result) {
    Result.Counts counts = result.counts();
    return new Checked(
        result.path(),
        result.kind().label(),
        result.root().equals(result.path()) ? null : result.root(),
        result.profile().label(),
        result.verdict().label(),
        result.problems().isEmpty() ? null : String.join("; ", result.problems()),
        result.project(),
        result.digests(),
        result.dependencies(),
        new Counts(
            counts.errors(),
            counts.warnings(),
            counts.notes(),
            result.omitted(),
            counts.suppressed()),
        unlessEmpty(result.hiddenRefusals().stream().map(RuleId::id).toList()),
        unlessEmpty(result.changes()),
        compared(result.release()),
        result.findings().stream().map(JsonReport::fault).toList(),
        result.skipped().stream().map(skip -> new Skipped(skip.rule(), skip.reason())).toList());
  }

  private static @Nullable Compared compared(@Nullable ReleaseComparison release) {
    return release == null
        ? null
        : new Compared(
            release.project(),
            release.against(),
            release.needs().label(),
            release.changes().stream()
                .map(
                    one ->
                        new Changed(one.element(), one.change(), one.needs().label(), one.detail()))
                .toList(),
            unlessEmpty(release.members().stream().map(JsonReport::compared).toList()));
  }

  private static Fault fault(Finding finding) {
    Location at = finding.location();
    return new Fault(
        finding.rule().id(),
        finding.severity().label(),
        finding.basis().label(),
        finding.constraint(),
        finding.message(),
        finding.help(),
        at == null ? null : at.file(),
        unlessEmpty(finding.files()),
        at == null || at.line() == 0 ? null : at.line(),
        at == null || at.line() == 0 ? null : Math.max(1, at.column()),
        at == null || at.length() == 0 ? null : at.length(),
        finding.pointer(),
        finding.expected(),
        finding.actual(),
        finding.cause() == null ? null : Secrets.masked(finding.cause()),
        unlessEmpty(finding.fixes()));
  }
}

package org.kparcheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.ReleaseComparison;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Severity;

/**
 * Markdown for the summary of a job in GitHub Actions, which has room for more than ten findings.
 */
public final class JobSummary implements Report {
  /** GitHub drops a step's summary that is over 1 MiB, and the step may write to it too. */
  private static final int MAX_BYTES = 900_000;

  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#@]");

  @Override
  public void write(List<Result> results, Writer out) throws IOException {
    List<String> lines = new ArrayList<>(List.of("### kpar-check", ""));
    for (Result result : results) {
      lines.add(
          "- **"
              + result.verdict().label()
              + "**: "
              + literal(ReportWording.summary(result, FixOffer.NONE)));
      result.problems().forEach(problem -> lines.add("  - " + literal(problem)));
      if (result.omitted() > 0) {
        lines.add("  - " + literal(ReportWording.omitted(result)));
      }
    }
    if (results.stream().anyMatch(result -> !result.findings().isEmpty())) {
      lines.addAll(
          List.of("", "| Severity | Rule | Place | Message | Help |", "|---|---|---|---|---|"));
    }
    for (Severity severity : Severity.values()) {
      for (Result result : results) {
        result.findings().stream()
            .filter(finding -> finding.severity() == severity)
            .forEach(finding -> lines.add(row(result, finding)));
      }
    }
    for (Result result : results) {
      ReleaseComparison release = result.release();
      if (release != null) {
        (release.members().isEmpty() ? List.of(release) : release.members())
            .forEach(project -> addChanges(project, lines));
      }
    }
    writeWithinLimit(lines, out);
  }

  private static void addChanges(ReleaseComparison release, List<String> lines) {
    String heading =
        literal(Objects.requireNonNullElse(release.project(), ""))
            + " since "
            + literal(release.against());
    if (release.changes().isEmpty()) {
      lines.addAll(List.of("", "#### " + heading + ": no change that users can see"));
      return;
    }
    lines.addAll(
        List.of(
            "",
            "#### " + heading + ": needs a " + release.needs().label() + " step",
            "",
            "| Needs | Element | Change |",
            "|---|---|---|"));
    for (ReleaseComparison.ApiChange change : release.changes()) {
      lines.add(
          "| "
              + change.needs().label()
              + " | "
              + literal(change.element())
              + " | "
              + literal(change.detail())
              + " |");
    }
  }

  private static String row(Result result, Finding finding) {
    List<String> cells =
        List.of(
            finding.severity().label(),
            finding.rule().id(),
            literal(ReportWording.place(result, finding.location())),
            literal(finding.message()),
            literal(Objects.requireNonNullElse(finding.help(), "")));
    return "| " + String.join(" | ", cells) + " |";
  }

  private static void writeWithinLimit(List<String> lines, Writer out) throws IOException {
    int bytes = 0;
    for (int i = 0; i < lines.size(); i++) {
      bytes += lines.get(i).getBytes(UTF_8).length + 1;
      if (bytes > MAX_BYTES) {
        out.write(
            "\nThere is no room for "
                + ReportWording.count(lines.size() - i, "more line")
                + "; the log has all.\n");
        break;
      }
      out.write(lines.get(i) + "\n");
    }
    out.write('\n');
  }

  /** Text from a stranger's file must not become Markdown or HTML. */
  private static String literal(String text) {
    return MARKUP.matcher(Escape.line(text)).replaceAll("\\\\$0");
  }
}

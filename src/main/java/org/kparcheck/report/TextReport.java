package org.kparcheck.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Verdict;
import org.kparcheck.report.Colors.Color;

/** The reports for people: the findings, in full or a line each, then a one-line verdict. */
public final class TextReport implements Report {
  /**
   * How the command line wants it.
   *
   * @param quiet only what fails, which in a strict check includes the warnings
   * @param verbose also the checks that were skipped as a matter of course
   * @param tried the fixes that this run has applied, and that it therefore does not offer
   */
  public record Style(boolean color, boolean quiet, boolean verbose, FixOffer tried) {}

  private enum Detail {
    FULL,
    CONCISE,
    NONE
  }

  private final Style style;
  private final Detail detail;
  private final Colors colors;

  private TextReport(Style style, Detail detail) {
    this.style = style;
    this.detail = detail;
    colors = new Colors(style.color());
  }

  /** Each finding with its source line and its help. */
  public static TextReport full(Style style) {
    return new TextReport(style, Detail.FULL);
  }

  /** Each finding as {@code path:line:column: error[rule]: message}, which editors can jump to. */
  public static TextReport concise(Style style) {
    return new TextReport(style, Detail.CONCISE);
  }

  /** What follows findings that are written in another form. */
  static TextReport withoutFindings(Style style) {
    return new TextReport(style, Detail.NONE);
  }

  @Override
  public void write(List<Result> results, Writer out) throws IOException {
    List<Result> shown = results.stream().filter(this::isShown).toList();
    String tally = detail == Detail.FULL ? TallyText.of(shown, style.quiet()) : "";
    boolean afterLongResult = false;
    for (int i = 0; i < shown.size(); i++) {
      Result result = shown.get(i);
      String body = body(result) + (results.size() == 1 ? tally : "");
      // Blank lines set off a result that has more than its verdict.
      boolean isLong = !body.isEmpty() && detail == Detail.FULL;
      out.write((i > 0 && (isLong || afterLongResult) ? "\n" : "") + body + verdict(result));
      afterLongResult = isLong;
    }
    if (results.size() > 1 && (!style.quiet() || !tally.isEmpty())) {
      out.write((detail == Detail.FULL ? "\n" : "") + tally + ReportWording.total(results) + "\n");
    }
  }

  private boolean isShown(Result result) {
    return !style.quiet() || result.verdict() != Verdict.PASS || !result.changes().isEmpty();
  }

  private String body(Result result) {
    StringBuilder text = new StringBuilder();
    for (Finding finding : result.findings()) {
      if (!style.quiet() || finding.severity().fails(result.strict())) {
        text.append(finding(result, finding));
      }
    }
    if (result.omitted() > 0) {
      text.append(ReportWording.omitted(result)).append('\n');
    }
    result.changes().forEach(change -> text.append(change(result, change)));
    if (!style.quiet()) {
      ReportWording.skips(result, style.verbose())
          .forEach(skip -> text.append(line(Color.CYAN, "skipped", skip)));
    }
    if (detail != Detail.NONE) {
      result
          .problems()
          .forEach(
              problem -> text.append(line(Color.RED, "error", result.path() + ": " + problem)));
    }
    return text.toString();
  }

  private String finding(Result result, Finding finding) {
    FixOffer offer = FixOffer.of(result, finding, style.tried());
    return switch (detail) {
      case FULL ->
          new FindingText(colors)
                  .render(
                      result,
                      finding,
                      offer == FixOffer.NONE ? "" : " (" + offer.options + " does this)")
              + "\n";
      case CONCISE -> conciseLine(result, finding);
      case NONE -> "";
    };
  }

  private String conciseLine(Result result, Finding finding) {
    String place = Escape.line(ReportWording.place(result, finding.location()));
    // In a log of GitHub Actions, a line that starts with "::" is a command.
    return (place.strip().startsWith("::") ? "./" : "")
        + place
        + ": "
        + colors.paint(Color.of(finding.severity()), ReportWording.heading(finding))
        + ": "
        + Escape.line(finding.message())
        + "\n";
  }

  private String change(Result result, Result.Change change) {
    String file = ReportWording.path(result, change.file());
    if (change.refusal() != null) {
      return line(Color.YELLOW, "not fixed", file + ": " + change.refusal());
    }
    StringBuilder text = new StringBuilder();
    ReportWording.fixes(change)
        .forEach(fix -> text.append(line(Color.GREEN, "fixed", file + ": " + fix)));
    return text.toString();
  }

  /** The verdict comes first: a line that began with the path could begin with "::". */
  private String verdict(Result result) {
    Color color = result.verdict() == Verdict.PASS ? Color.GREEN : Color.RED;
    return line(color, result.verdict().label(), ReportWording.summary(result, style.tried()));
  }

  private String line(Color color, String label, String text) {
    return colors.paint(color, label) + ": " + Escape.line(text) + "\n";
  }
}

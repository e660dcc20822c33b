package org.kparcheck.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Excerpt;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Severity;
import org.kparcheck.finding.Skip;
import org.kparcheck.finding.Verdict;

/** The report for people: each finding with its source line, then a one-line verdict. */
public final class TextReport implements Report {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";
  private static final String CYAN = "1;36";
  private static final int SKIPS_NAMED = 6;

  private final boolean color;
  private final boolean quiet;
  private final boolean strict;

  /** A quiet report has only what fails, which in a strict check includes the warnings. */
  public TextReport(boolean color, boolean quiet, boolean strict) {
    this.color = color;
    this.quiet = quiet;
    this.strict = strict;
  }

  @Override
  public void write(List<Result> results, Writer out) throws IOException {
    int[] verdicts = new int[Verdict.values().length];
    boolean first = true;
    for (Result result : results) {
      verdicts[result.verdict().ordinal()]++;
      if (!quiet || result.verdict() != Verdict.PASS) {
        out.write(first ? "" : "\n");
        first = false;
        write(result, out);
      }
    }
    if (results.size() > 1 && !quiet) {
      out.write("\n" + results.size() + " checked: ");
      out.write(verdicts[Verdict.PASS.ordinal()] + " pass, ");
      out.write(verdicts[Verdict.FAIL.ordinal()] + " fail, ");
      out.write(verdicts[Verdict.UNREADABLE.ordinal()] + " unreadable\n");
    }
  }

  private void write(Result result, Writer out) throws IOException {
    for (Finding finding : result.findings()) {
      if (!quiet || finding.severity().fails(strict)) {
        out.write(render(result, finding));
        out.write('\n');
      }
    }
    if (result.omitted() > 0) {
      out.write(Wording.omitted(result) + "\n");
    }
    if (!quiet) {
      writeSkips(result, out);
    }
    for (String problem : result.problems()) {
      out.write(paint(RED, "error") + ": " + Escape.line(result.path() + ": " + problem) + "\n");
    }
    // The verdict comes first: a line that began with the path could begin with "::".
    String verdict =
        paint(result.verdict() == Verdict.PASS ? GREEN : RED, result.verdict().label());
    out.write(verdict + ": " + Wording.summary(result) + "\n");
  }

  private void writeSkips(Result result, Writer out) throws IOException {
    Map<String, List<String>> rulesByReason = new LinkedHashMap<>();
    for (Skip skip : result.skipped()) {
      List<String> rules = rulesByReason.getOrDefault(skip.reason(), new ArrayList<>());
      rules.add(skip.rule());
      rulesByReason.put(skip.reason(), rules);
    }
    for (Map.Entry<String, List<String>> group : rulesByReason.entrySet()) {
      List<String> rules = group.getValue();
      String names =
          rules.size() > SKIPS_NAMED ? rules.size() + " checks" : String.join(", ", rules);
      out.write(paint(CYAN, "skipped") + ": " + Escape.line(names + " (" + group.getKey() + ")"));
      out.write('\n');
    }
  }

  /** One finding, in lines that each end in a newline. */
  String render(Result result, Finding finding) {
    Location at = finding.location();
    Excerpt excerpt = finding.excerpt();
    String number = at == null || excerpt == null ? "" : Integer.toString(at.line());
    String gutter = " ".repeat(Math.max(1, number.length()) + 1);
    String tint = tint(finding.severity());

    StringBuilder text = new StringBuilder();
    text.append(paint(tint, finding.severity().label() + "[" + finding.rule().id() + "]"));
    text.append(paint(BOLD, ": " + Escape.line(finding.message()))).append('\n');
    text.append(gutter).append(paint(BLUE, "-->")).append(' ');
    text.append(Escape.line(Wording.place(result, at))).append('\n');
    if (excerpt != null) {
      String bar = " " + paint(BLUE, "|");
      int from = Columns.width(shown(excerpt.before()));
      int to = Columns.width(shown(excerpt.before() + excerpt.marked()));
      text.append(gutter).append(bar).append('\n');
      text.append(' ').append(paint(BLUE, number)).append(bar).append(' ');
      text.append(shown(excerpt.before() + excerpt.marked() + excerpt.after())).append('\n');
      text.append(gutter).append(bar).append(" ".repeat(from + 1));
      text.append(paint(tint, "^".repeat(Math.max(1, to - from)))).append('\n');
    }
    appendRemark(text, gutter, "constraint", finding.constraint());
    appendRemark(text, gutter, "help", finding.help());
    return text.toString();
  }

  private void appendRemark(
      StringBuilder text, String gutter, String label, @Nullable String remark) {
    if (remark != null) {
      text.append(gutter).append(' ').append(paint(BLUE, "=")).append(' ');
      text.append(paint(BOLD, label)).append(": ").append(Escape.line(remark)).append('\n');
    }
  }

  private static String shown(String source) {
    return Escape.line(source.replace("\t", "    "));
  }

  private static String tint(Severity severity) {
    return severity == Severity.ERROR ? RED : severity == Severity.WARNING ? YELLOW : CYAN;
  }

  private String paint(String style, String text) {
    return color ? "\033[" + style + "m" + text + "\033[0m" : text;
  }
}

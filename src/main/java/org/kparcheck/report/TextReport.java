package org.kparcheck.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Grouping;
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
  public record Style(
      boolean color, boolean quiet, boolean verbose, FixOffer tried, BaselineSummary baseline) {
    public Style(boolean color, boolean quiet, boolean verbose, FixOffer tried) {
      this(color, quiet, verbose, tried, BaselineSummary.NONE);
    }
  }

  /** How many places of a cause are named beside the first, unless the style is verbose. */
  private static final int OTHER_PLACES = 3;

  /** After this many results with the same block, later ones get a line for it. */
  private static final int REPEATED_BLOCKS = 3;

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

  /** Each cause with the source line and the help of its first finding. */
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
    List<Result> shown = results.stream().filter(this::isListed).toList();
    // Someone who checks nothing but standard libraries wants to see their findings.
    boolean shortensCopies =
        detail == Detail.FULL && !style.verbose() && !results.stream().allMatch(TextReport::isCopy);
    List<Result> inFull = shown.stream().filter(one -> !(shortensCopies && isCopy(one))).toList();
    String ending = detail == Detail.FULL ? ending(shown, inFull, shortensCopies) : "";
    String baseline =
        style.baseline().clauses().stream().map(clause -> "; " + clause).collect(joining());
    boolean single = results.size() == 1;
    boolean afterLongResult = false;
    Map<List<String>, Integer> earlierBlocks = new HashMap<>();
    for (int i = 0; i < inFull.size(); i++) {
      Result result = inFull.get(i);
      String body = body(result, earlierBlocks) + (single ? ending : "");
      // Blank lines set off a result that has more than its verdict.
      boolean isLong = !body.isEmpty() && detail == Detail.FULL;
      out.write(i > 0 && (isLong || afterLongResult) ? "\n" : "");
      out.write(body + verdict(result, single ? projectHint(result) + baseline : ""));
      afterLongResult = isLong;
    }
    if (results.size() > 1 && (!style.quiet() || !ending.isEmpty())) {
      out.write(detail == Detail.FULL ? "\n" : "");
      out.write(ending + ReportWording.total(results) + Escape.line(baseline) + "\n");
    }
  }

  private String projectHint(Result result) {
    return detail == Detail.FULL && NextSteps.canBecomeProject(result)
        ? "; " + NextSteps.makeProject(result)
        : "";
  }

  private boolean isListed(Result result) {
    return !style.quiet() || result.verdict() != Verdict.PASS || !result.changes().isEmpty();
  }

  /**
   * Whether all of it is a copy of a standard library, and it has nothing to report but findings.
   */
  private static boolean isCopy(Result result) {
    List<Grouping.LibraryCopy> copies = result.grouping().libraryCopies();
    return copies.size() == 1
        && copies.get(0).path().isEmpty()
        && result.problems().isEmpty()
        && result.changes().isEmpty();
  }

  /** What comes before the last line: copies of libraries, the tally, and the next step. */
  private String ending(List<Result> shown, List<Result> inFull, boolean shortensCopies) {
    StringBuilder text = new StringBuilder(TallyText.of(inFull, style.quiet()));
    for (Result result : shown) {
      for (Grouping.LibraryCopy copy : result.grouping().libraryCopies()) {
        if (!copy.path().isEmpty() || (shortensCopies && isCopy(result))) {
          text.append(line(Color.CYAN, "library", ResultLines.libraryCopy(result, copy)));
        }
      }
    }
    String offer = style.baseline().offer();
    if (!style.quiet() && offer != null && NextSteps.isFlood(shown)) {
      text.append(line(Color.CYAN, "next", NextSteps.afterFlood(shown, style.tried(), offer)));
    }
    return text.toString();
  }

  private String body(Result result, Map<List<String>, Integer> earlierBlocks) {
    StringBuilder text = new StringBuilder();
    int omitted =
        detail == Detail.FULL
            ? appendGroups(result, earlierBlocks, text)
            : appendLines(result, text);
    if (omitted > 0) {
      text.append(ReportWording.omitted(omitted)).append('\n');
    }
    result.changes().forEach(change -> text.append(change(result, change)));
    if (!style.quiet()) {
      ResultLines.release(result, style.verbose())
          .forEach(release -> text.append(line(Color.CYAN, "release", release)));
      ResultLines.skips(result, style.verbose())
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

  /** Appends a block for each cause, and gives the number of findings that are left out. */
  private int appendGroups(
      Result result, Map<List<String>, Integer> earlierBlocks, StringBuilder text) {
    Grouping grouping = result.grouping();
    List<Grouping.Group> groups = grouping.groups();
    int omitted = result.omitted() + result.findings().size();
    if (grouping.equals(Grouping.NONE)) {
      groups = result.findings().stream().map(one -> new Grouping.Group(one, List.of())).toList();
    }
    Set<List<String>> blocks = new HashSet<>();
    for (Grouping.Group group : groups) {
      omitted -= group.count();
      Finding first = group.first();
      if (isShown(result, first)) {
        List<String> wording = List.of(first.message(), String.valueOf(first.help()));
        blocks.add(wording);
        boolean isKnown =
            !style.verbose() && earlierBlocks.getOrDefault(wording, 0) >= REPEATED_BLOCKS;
        text.append(
            isKnown
                ? conciseLine(result, first, FindingText.ordinal(group) + "; see above")
                : block(result, group));
      }
    }
    blocks.forEach(wording -> earlierBlocks.merge(wording, 1, Integer::sum));
    for (Grouping.LibraryCopy copy : grouping.libraryCopies()) {
      if (!copy.path().isEmpty()) {
        omitted -= copy.tally().stream().mapToInt(Result.RuleCount::count).sum();
      }
    }
    return omitted;
  }

  private String block(Result result, Grouping.Group group) {
    FixOffer offer = FixOffer.of(result, group.first(), style.tried());
    String mark = offer == FixOffer.NONE ? "" : " (" + offer.options + " does this)";
    int places = style.verbose() ? Integer.MAX_VALUE : OTHER_PLACES;
    return new FindingText(colors).render(result, group, mark, places) + "\n";
  }

  /** Appends a line for each finding if it is concise, and gives the number that are left out. */
  private int appendLines(Result result, StringBuilder text) {
    for (Finding finding : result.findings()) {
      if (detail == Detail.CONCISE && isShown(result, finding)) {
        text.append(conciseLine(result, finding, ""));
      }
    }
    return result.omitted();
  }

  private boolean isShown(Result result, Finding finding) {
    return !style.quiet() || finding.severity().fails(result.strict());
  }

  private String conciseLine(Result result, Finding finding, String more) {
    String place = Escape.line(ReportWording.place(result, finding.location()));
    // In a log of GitHub Actions, a line that starts with "::" is a command.
    return (place.strip().startsWith("::") ? "./" : "")
        + place
        + ": "
        + colors.paint(Color.of(finding.severity()), ReportWording.heading(finding))
        + ": "
        + Escape.line(finding.message() + more)
        + "\n";
  }

  private String change(Result result, Result.Change change) {
    String file = ReportWording.path(result, change.file());
    if (change.refusal() != null) {
      return line(Color.YELLOW, "not fixed", file + ": " + change.refusal());
    }
    StringBuilder text = new StringBuilder();
    ResultLines.fixes(change, style.verbose())
        .forEach(fix -> text.append(line(Color.GREEN, "fixed", file + ": " + fix)));
    return text.toString();
  }

  /** The verdict comes first: a line that began with the path could begin with "::". */
  private String verdict(Result result, String more) {
    Color color = result.verdict() == Verdict.PASS ? Color.GREEN : Color.RED;
    return line(
        color, result.verdict().label(), ReportWording.summary(result, style.tried()) + more);
  }

  private String line(Color color, String label, String text) {
    return colors.paint(color, label) + ": " + Escape.line(text) + "\n";
  }
}

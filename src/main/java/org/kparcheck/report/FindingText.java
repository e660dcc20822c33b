package org.kparcheck.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Excerpt;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Grouping;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.report.Colors.Color;

/** One finding as people read it: its message, its source line with carets, and its help. */
final class FindingText {
  private final Colors colors;

  FindingText(Colors colors) {
    this.colors = colors;
  }

  /** In lines that each end in a newline. The mark follows the help. */
  String render(Result result, Finding finding, String mark) {
    return render(result, new Grouping.Group(finding, List.of()), mark, 0);
  }

  /** The same for the first finding of a group, with up to that many of the other places. */
  String render(Result result, Grouping.Group group, String mark, int places) {
    Finding finding = group.first();
    Location at = finding.location();
    Excerpt excerpt = finding.excerpt();
    String number = at == null || excerpt == null ? "" : Integer.toString(at.line());
    String gutter = " ".repeat(Math.max(1, number.length()) + 1);
    Color tint = Color.of(finding.severity());

    StringBuilder text = new StringBuilder();
    text.append(colors.paint(tint, ReportWording.heading(finding)));
    text.append(colors.paint(Color.BOLD, ": " + Escape.line(finding.message())));
    text.append(ordinal(group)).append('\n');
    text.append(gutter).append(colors.paint(Color.BLUE, "-->")).append(' ');
    text.append(Escape.line(ReportWording.place(result, at))).append('\n');
    if (excerpt != null) {
      String bar = " " + colors.paint(Color.BLUE, "|");
      int from = Columns.width(shown(excerpt.before()));
      int to = Columns.width(shown(excerpt.before() + excerpt.marked()));
      text.append(gutter).append(bar).append('\n');
      text.append(' ').append(colors.paint(Color.BLUE, number)).append(bar).append(' ');
      text.append(shown(excerpt.before() + excerpt.marked() + excerpt.after())).append('\n');
      text.append(gutter).append(bar).append(" ".repeat(from + 1));
      text.append(colors.paint(tint, "^".repeat(Math.max(1, to - from)))).append('\n');
    }
    appendRemark(text, gutter, "constraint", finding.constraint());
    appendRemark(text, gutter, "help", finding.help() == null ? null : finding.help() + mark);
    appendRemark(text, gutter, "also at", otherPlaces(result, group, places));
    return text.toString();
  }

  /** What follows the message of a group's first finding. */
  static String ordinal(Grouping.Group group) {
    return group.count() == 1 ? "" : " (1 of " + group.count() + ")";
  }

  /** A place in the same file as the one before it is only a line, or only a column. */
  private static @Nullable String otherPlaces(Result result, Grouping.Group group, int most) {
    List<String> places = new ArrayList<>();
    Location before = group.first().location();
    for (Location at : group.others().subList(0, Math.min(most, group.others().size()))) {
      if (before == null || !before.file().equals(at.file()) || at.line() == 0) {
        places.add(ReportWording.place(result, at));
      } else {
        places.add(at.line() == before.line() ? "column " + at.column() : "line " + at.line());
      }
      before = at;
    }
    int more = group.others().size() - places.size();
    return places.isEmpty()
        ? null
        : String.join(", ", places) + (more == 0 ? "" : " and " + more + " more");
  }

  private void appendRemark(
      StringBuilder text, String gutter, String label, @Nullable String remark) {
    if (remark != null) {
      text.append(gutter).append(' ').append(colors.paint(Color.BLUE, "=")).append(' ');
      text.append(colors.paint(Color.BOLD, label))
          .append(": ")
          .append(Escape.line(remark))
          .append('\n');
    }
  }

  private static String shown(String source) {
    return Escape.line(source.replace("\t", "    "));
  }
}

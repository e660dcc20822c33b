package org.kparcheck.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Grouping;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;

/** The table that ends a long report: the causes that explain most, then the rest by rule. */
final class TallyText {
  /** Up to this many findings are easy to take in without one. */
  static final int FEW = 20;

  private static final int CAUSES_NAMED = 10;

  private record FindingKind(Severity severity, RuleId rule, @Nullable String constraint) {
    String heading() {
      return severity.label() + "[" + rule.id() + "]";
    }
  }

  private record NamedCause(FindingKind kind, String description) {}

  private final Map<FindingKind, Integer> byKind = new LinkedHashMap<>();
  private final Map<NamedCause, Integer> byCause = new LinkedHashMap<>();

  private TallyText() {}

  /** Empty for few findings. Those in copies of the standard libraries are left out. */
  static String of(List<Result> results, boolean onlyFailing) {
    TallyText tally = new TallyText();
    for (Result result : results) {
      result.tally().forEach(row -> tally.add(row, 1, onlyFailing, result));
      for (Grouping.LibraryCopy copy : result.grouping().libraryCopies()) {
        if (!copy.path().isEmpty()) {
          copy.tally().forEach(row -> tally.add(row, -1, onlyFailing, result));
        }
      }
      for (Grouping.Cause cause : result.grouping().causes()) {
        Result.RuleCount row = cause.findings();
        if (!onlyFailing || row.severity().fails(result.strict())) {
          tally.byCause.merge(
              new NamedCause(kindOf(row), cause.description()), row.count(), Integer::sum);
        }
      }
    }
    int total = 0;
    for (int count : tally.byKind.values()) {
      total += count;
    }
    return total <= FEW ? "" : tally.render(total);
  }

  private void add(Result.RuleCount row, int sign, boolean onlyFailing, Result result) {
    if (!onlyFailing || row.severity().fails(result.strict())) {
      byKind.merge(kindOf(row), sign * row.count(), Integer::sum);
    }
  }

  private static FindingKind kindOf(Result.RuleCount row) {
    return new FindingKind(row.severity(), row.rule(), row.constraint());
  }

  private String render(int total) {
    int width = Integer.toString(total).length() + 2;
    byCause.values().removeIf(count -> count == 1);
    StringBuilder text =
        new StringBuilder(total + " findings by " + (byCause.isEmpty() ? "rule" : "cause") + ":\n");
    Map<FindingKind, Integer> rest = new LinkedHashMap<>(byKind);
    List<Map.Entry<NamedCause, Integer>> causes =
        byCause.entrySet().stream()
            .sorted(
                Comparator.comparing(
                        (Map.Entry<NamedCause, Integer> row) -> row.getKey().kind.severity)
                    .thenComparingInt(row -> -row.getValue()))
            .limit(CAUSES_NAMED)
            .toList();
    for (Map.Entry<NamedCause, Integer> cause : causes) {
      NamedCause named = cause.getKey();
      text.append(row(width, cause.getValue(), named.kind.heading() + " " + named.description));
      rest.merge(named.kind, -cause.getValue(), Integer::sum);
    }
    rest.entrySet().stream()
        .filter(row -> row.getValue() > 0)
        .sorted(
            Comparator.comparing((Map.Entry<FindingKind, Integer> row) -> row.getKey().severity)
                .thenComparingInt(row -> -row.getValue()))
        .forEachOrdered(
            row -> {
              FindingKind kind = row.getKey();
              String constraint = kind.constraint == null ? "" : " " + kind.constraint;
              String others = row.getValue().equals(byKind.get(kind)) ? "" : " (other causes)";
              text.append(row(width, row.getValue(), kind.heading() + constraint + others));
            });
    return text.toString();
  }

  private static String row(int width, int count, String label) {
    String number = Integer.toString(count);
    return " ".repeat(width - number.length()) + number + "  " + Escape.line(label) + "\n";
  }
}

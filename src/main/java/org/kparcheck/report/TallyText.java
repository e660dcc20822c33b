package org.kparcheck.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.finding.Result;

/** The table of findings by rule and constraint that ends a long report. */
final class TallyText {
  /** Up to this many findings are easy to take in without one. */
  private static final int FEW = 20;

  private TallyText() {}

  /** The commonest first; empty for few findings. */
  static String of(List<Result> results, boolean onlyFailing) {
    Map<String, Integer> rows = new LinkedHashMap<>();
    int total = 0;
    for (Result result : results) {
      for (Result.RuleCount row : result.tally()) {
        if (!onlyFailing || row.severity().fails(result.strict())) {
          String constraint = row.constraint() == null ? "" : " " + row.constraint();
          rows.merge(
              row.severity().label() + "[" + row.rule().id() + "]" + constraint,
              row.count(),
              Integer::sum);
          total += row.count();
        }
      }
    }
    if (total <= FEW) {
      return "";
    }
    int width = Integer.toString(total).length() + 2;
    StringBuilder text = new StringBuilder(total + " findings by rule:\n");
    rows.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEachOrdered(
            row -> {
              String count = row.getValue().toString();
              text.append(" ".repeat(width - count.length()) + count + "  " + row.getKey() + "\n");
            });
    return text.toString();
  }
}

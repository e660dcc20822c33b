package org.kparcheck.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Result.RuleCount;
import org.kparcheck.finding.Severity;

/** Counts every finding, shown or not. */
final class Tally {
  private final Map<List<?>, RuleCount> rows = new LinkedHashMap<>();
  private int suppressed;

  void add(Finding finding) {
    add(new RuleCount(finding.rule(), finding.constraint(), finding.severity(), 1));
  }

  private void add(RuleCount row) {
    rows.merge(
        Arrays.asList(row.rule(), row.constraint(), row.severity()),
        row,
        (a, b) -> new RuleCount(a.rule(), a.constraint(), a.severity(), a.count() + b.count()));
  }

  void addSuppressed() {
    suppressed++;
  }

  void addAll(Result result) {
    result.tally().forEach(this::add);
    suppressed += result.counts().suppressed();
  }

  Result.Counts counts() {
    return new Result.Counts(
        count(Severity.ERROR), count(Severity.WARNING), count(Severity.NOTE), suppressed);
  }

  int count(Severity severity) {
    return rows.values().stream()
        .filter(row -> row.severity() == severity)
        .mapToInt(RuleCount::count)
        .sum();
  }

  List<RuleCount> byRule() {
    return List.copyOf(rows.values());
  }
}

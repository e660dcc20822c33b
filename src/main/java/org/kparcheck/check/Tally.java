package org.kparcheck.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;

/** Counts every finding, shown or not. */
final class Tally {
  private record Key(RuleId rule, @Nullable String constraint, Severity severity) {}

  private final Map<Key, Integer> counts = new LinkedHashMap<>();
  private int suppressed;

  void add(Finding finding) {
    counts.merge(
        new Key(finding.rule(), finding.constraint(), finding.severity()), 1, Integer::sum);
  }

  void addSuppressed() {
    suppressed++;
  }

  void addAll(Result result) {
    for (Result.RuleCount row : result.tally()) {
      counts.merge(
          new Key(row.rule(), row.constraint(), row.severity()), row.count(), Integer::sum);
    }
    suppressed += result.counts().suppressed();
  }

  Result.Counts counts() {
    return new Result.Counts(
        count(Severity.ERROR), count(Severity.WARNING), count(Severity.NOTE), suppressed);
  }

  int count(Severity severity) {
    return counts.entrySet().stream()
        .filter(entry -> entry.getKey().severity() == severity)
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  List<Result.RuleCount> byRule() {
    List<Result.RuleCount> rows = new ArrayList<>();
    counts.forEach(
        (key, count) ->
            rows.add(new Result.RuleCount(key.rule(), key.constraint(), key.severity(), count)));
    return rows;
  }
}

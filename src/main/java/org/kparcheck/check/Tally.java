package org.kparcheck.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Result.RuleCount;
import org.kparcheck.finding.Severity;

/** Counts every finding, shown or not. */
final class Tally {
  private final List<RuleCount> rows = new ArrayList<>();
  private int suppressed;

  void add(Finding finding) {
    add(new RuleCount(finding.rule(), finding.constraint(), finding.severity(), 1));
  }

  private void add(RuleCount row) {
    for (int i = 0; i < rows.size(); i++) {
      RuleCount old = rows.get(i);
      if (old.rule() == row.rule()
          && old.severity() == row.severity()
          && Objects.equals(old.constraint(), row.constraint())) {
        rows.set(
            i,
            new RuleCount(row.rule(), row.constraint(), row.severity(), old.count() + row.count()));
        return;
      }
    }
    rows.add(row);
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
    return rows.stream().filter(row -> row.severity() == severity).mapToInt(RuleCount::count).sum();
  }

  List<RuleCount> byRule() {
    return List.copyOf(rows);
  }
}

package org.kparcheck.report;

import static org.kparcheck.report.ReportWording.count;
import static org.kparcheck.report.ReportWording.path;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.finding.Grouping;
import org.kparcheck.finding.ReleaseComparison;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Severity;
import org.kparcheck.finding.Skip;

/** The text report's lines between a result's findings and its verdict. None is escaped yet. */
final class ResultLines {
  private static final int SKIPS_NAMED = 6;
  private static final int FIXES_NAMED = 20;

  private ResultLines() {}

  /**
   * The skipped checks, a line for each reason. Unless {@code all} are wanted, it leaves out those
   * that the same command always skips, which the summary counts.
   */
  static List<String> skips(Result result, boolean all) {
    Map<String, List<String>> rulesByReason = new LinkedHashMap<>();
    for (Skip skip : result.skipped()) {
      if (all || skip.cause() == Skip.Cause.OBSTACLE || skip.cause() == Skip.Cause.IGNORED) {
        rulesByReason.computeIfAbsent(skip.reason(), reason -> new ArrayList<>()).add(skip.rule());
      }
    }
    List<String> lines = new ArrayList<>();
    rulesByReason.forEach(
        (reason, rules) -> {
          boolean named = all || rules.size() <= SKIPS_NAMED;
          lines.add(
              (named ? String.join(", ", rules) : count(rules.size(), "check"))
                  + " ("
                  + reason
                  + ")");
        });
    return lines;
  }

  /** What was done to a file: each kind of fix once, and at most a screenful of the safe ones. */
  static List<String> fixes(Result.Change change, boolean all) {
    Map<String, Integer> times = new LinkedHashMap<>();
    change.fixes().forEach(fix -> times.merge(fix, 1, Integer::sum));
    List<String> lines = new ArrayList<>();
    int unnamed = 0;
    for (Map.Entry<String, Integer> fix : times.entrySet()) {
      if (all || lines.size() < FIXES_NAMED || fix.getKey().endsWith(" (unsafe)")) {
        lines.add(fix.getKey() + (fix.getValue() == 1 ? "" : " (" + fix.getValue() + " times)"));
      } else {
        unnamed += fix.getValue();
      }
    }
    if (unnamed > 0) {
      lines.add("and " + unnamed + (unnamed == 1 ? " more safe fix" : " more safe fixes"));
    }
    return lines;
  }

  /**
   * The release that it was compared with and the step that it needs, and each change if wanted.
   */
  static List<String> release(Result result, boolean withChanges) {
    ReleaseComparison release = result.release();
    if (release == null) {
      return List.of();
    }
    boolean isWorkspace = !release.members().isEmpty();
    List<String> lines = new ArrayList<>();
    for (ReleaseComparison one : isWorkspace ? release.members() : List.of(release)) {
      lines.add(
          "compared with %s, %s needs a %s step"
              .formatted(one.against(), isWorkspace ? one.project() : "it", one.needs().label()));
      if (withChanges) {
        for (ReleaseComparison.ApiChange change : one.changes()) {
          lines.add(change.needs().label() + "  " + change.element() + " " + change.detail());
        }
      }
    }
    return lines;
  }

  /** The one line for the findings in a copy of a standard library. */
  static String libraryCopy(Result result, Grouping.LibraryCopy copy) {
    List<String> counts = new ArrayList<>();
    for (Severity severity : Severity.values()) {
      int number =
          copy.tally().stream()
              .filter(row -> row.severity() == severity)
              .mapToInt(Result.RuleCount::count)
              .sum();
      if (number > 0) {
        counts.add(count(number, severity.label()));
      }
    }
    return "%s is a copy of a standard library (%s); to leave it out, add \"%s\" to `exclude` in kpar-check.toml"
        .formatted(
            copy.path().isEmpty() ? result.path() : path(result, copy.path()),
            String.join(", ", counts),
            copy.pattern());
  }
}

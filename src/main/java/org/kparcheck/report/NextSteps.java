package org.kparcheck.report;

import java.util.List;
import org.kparcheck.finding.Grouping;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Verdict;

/** What to do about a run as a whole, which no single finding's help says. */
final class NextSteps {
  private NextSteps() {}

  static List<String> of(List<Result> results, boolean hasBaseline) {
    int failing = 0;
    boolean allLooseAndPassing = !results.isEmpty();
    for (Result result : results) {
      Result.Counts counts = result.counts();
      if (result.folder()) {
        failing += failing(result, result.tally());
        for (Grouping.LibraryCopy copy : result.grouping().libraryCopies()) {
          failing -= failing(result, copy.tally());
        }
      }
      allLooseAndPassing &=
          result.kind() == Result.Kind.MODELS
              && result.verdict() == Verdict.PASS
              && counts.suppressed() == 0;
    }
    if (failing > TallyText.FEW && !hasBaseline) {
      return List.of(
          "to accept today's findings and fail only on new ones, run this again with `--update-baseline`");
    } else if (allLooseAndPassing && results.size() == 1) {
      return List.of(
          "to publish the models, run `sysand init --publisher NAME` and `sysand include FILE...` in their folder, and check again");
    }
    return List.of();
  }

  private static int failing(Result result, List<Result.RuleCount> tally) {
    int count = 0;
    for (Result.RuleCount row : tally) {
      count += row.severity().fails(result.strict()) ? row.count() : 0;
    }
    return count;
  }
}

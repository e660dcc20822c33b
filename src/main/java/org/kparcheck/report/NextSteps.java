package org.kparcheck.report;

import java.util.List;
import org.kparcheck.finding.Grouping;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Verdict;

/** What to do about a run as a whole, which no single finding's help says. */
final class NextSteps {
  private NextSteps() {}

  /** Whether so many findings fail that a baseline is the way to start. */
  static boolean isFlood(List<Result> results) {
    int failing = 0;
    for (Result result : results) {
      if (result.folder() && result.kind() != Result.Kind.INDEX) {
        failing += failing(result, result.tally());
        for (Grouping.LibraryCopy copy : result.grouping().libraryCopies()) {
          failing -= failing(result, copy.tally());
        }
      }
    }
    return failing > TallyText.FEW;
  }

  /** The safe fixes come first, since a baseline hides its findings from {@code --fix}. */
  static String afterFlood(List<Result> results, FixOffer tried, String startBaseline) {
    for (Result result : results) {
      for (Grouping.Group group : result.grouping().groups()) {
        if (FixOffer.of(result, group.first(), tried) == FixOffer.SAFE) {
          return "`--fix` repairs some of these; then, to accept the rest and fail only on new findings, "
              + startBaseline;
        }
      }
    }
    return "to accept today's findings and fail only on new ones, " + startBaseline;
  }

  /** Whether nothing is left to do for these models but to package them. */
  static boolean canBecomeProject(Result result) {
    return result.kind() == Result.Kind.MODELS
        && result.verdict() == Verdict.PASS
        && result.counts().suppressed() == 0;
  }

  static String makeProject(Result result) {
    return "to make a project, run `sysand init --publisher NAME` and `sysand include FILE...`"
        + (result.root().equals(".") ? "" : " in " + result.root());
  }

  private static int failing(Result result, List<Result.RuleCount> tally) {
    int count = 0;
    for (Result.RuleCount row : tally) {
      count += row.severity().fails(result.strict()) ? row.count() : 0;
    }
    return count;
  }
}

package org.kparcheck.report;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Skip;
import org.kparcheck.finding.Verdict;

/** The sentences and paths that several reports share. */
final class Wording {
  private Wording() {}

  /** The real file for a folder, and {@code ARCHIVE!/ENTRY} for an archive. */
  static String path(Result result, String file) {
    String path = result.path();
    if (!result.folder()) {
      return path + "!/" + file;
    }
    return path.equals(".") ? file : path + (path.endsWith("/") ? "" : "/") + file;
  }

  /** The path with its line and column, as editors take it. */
  static String place(Result result, @Nullable Location at) {
    if (at == null) {
      return result.path();
    }
    return path(result, at.file()) + (at.line() == 0 ? "" : ":" + at.line() + ":" + at.column());
  }

  /** What follows the verdict: the path, and how many findings and skipped checks it has. */
  static String summary(Result result) {
    Result.Counts counts = result.counts();
    if (result.verdict() == Verdict.UNREADABLE && ranNoRule(result)) {
      return Escape.line(result.path()) + " (nothing was checked)";
    }
    return Escape.line(result.path())
        + " ("
        + count(counts.errors(), "error")
        + ", "
        + count(counts.warnings(), "warning")
        + (counts.notes() == 0 ? "" : ", " + count(counts.notes(), "note"))
        + ", "
        + count(skippedRules(result).size(), "check")
        + " skipped)";
  }

  /** Whether the check ended before the chain: a rule that breaks down leaves a skip. */
  static boolean ranNoRule(Result result) {
    return !result.problems().isEmpty() && result.skipped().isEmpty();
  }

  static String omitted(Result result) {
    return count(result.omitted(), "more finding") + " not shown; `--max-findings 0` shows all";
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static Set<String> skippedRules(Result result) {
    Set<String> rules = new HashSet<>();
    for (Skip skip : result.skipped()) {
      rules.add(skip.rule());
    }
    return rules;
  }
}

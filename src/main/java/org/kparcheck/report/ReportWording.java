package org.kparcheck.report;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Basis;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Skip;
import org.kparcheck.finding.Verdict;

/** The sentences and paths that several reports share. None is escaped yet. */
final class ReportWording {
  private ReportWording() {}

  static String heading(Finding finding) {
    return finding.severity().label() + "[" + finding.rule().id() + "]";
  }

  /** The real file for a folder, and {@code ARCHIVE!/ENTRY} for an archive. */
  static String path(Result result, String file) {
    String root = result.root();
    if (!result.folder()) {
      return root + "!/" + file;
    } else if (root.equals(".")) {
      return file;
    }
    // On Windows, a folder that was written with backslashes goes on with them.
    String slash = root.contains(File.separator) ? File.separator : "/";
    return root
        + (root.endsWith(slash) || root.endsWith("/") ? "" : slash)
        + file.replace("/", slash);
  }

  /** The path with its line and column, as editors take it. */
  static String place(Result result, @Nullable Location at) {
    if (at == null) {
      return result.path();
    }
    return path(result, at.file()) + (at.line() == 0 ? "" : ":" + at.line() + ":" + at.column());
  }

  /**
   * What follows the verdict: the path, what was found, silenced and skipped, and what is fixable.
   */
  static String summary(Result result, FixOffer tried) {
    if (ranNoRule(result)) {
      return result.path() + " (nothing was checked)";
    }
    Result.Counts counts = result.counts();
    List<String> parts =
        new ArrayList<>(
            List.of(count(counts.errors(), "error"), count(counts.warnings(), "warning")));
    if (counts.notes() > 0) {
      parts.add(count(counts.notes(), "note"));
    }
    if (counts.suppressed() > 0) {
      parts.add(counts.suppressed() + " suppressed");
    }
    long packaging = skippedRules(result, cause -> cause == Skip.Cause.NO_PROJECT);
    long others = skippedRules(result, cause -> cause != Skip.Cause.NO_PROJECT);
    if (others > 0 || packaging == 0) {
      parts.add(count(others, "check") + " skipped");
    }
    if (packaging > 0) {
      parts.add(count(packaging, "packaging check") + " skipped outside a project");
    }
    List<String> clauses =
        new ArrayList<>(List.of(result.path() + " (" + String.join(", ", parts) + ")"));
    clauses.addAll(fixable(result, tried));
    if (result.kind() == Result.Kind.INDEX) {
      if (result.verdict() == Verdict.PASS && counts.suppressed() == 0 && others == 0) {
        clauses.add("the listing agrees with its archives");
      }
    } else if (!result.hiddenRefusals().isEmpty()) {
      clauses.add(hiddenRefusals(result));
    } else if (result.profile() == Profile.KERML && result.kind() != Result.Kind.MODELS) {
      clauses.add("judged by the kerml profile, without the rules of the index");
    }
    return String.join("; ", clauses);
  }

  /** Fixes are sought only for the findings that are shown. */
  private static List<String> fixable(Result result, FixOffer tried) {
    List<String> clauses = new ArrayList<>();
    for (FixOffer offer : List.of(FixOffer.SAFE, FixOffer.UNSAFE)) {
      long number =
          result.findings().stream()
              .filter(finding -> FixOffer.of(result, finding, tried) == offer)
              .count();
      if (number > 0) {
        String atLeast = result.omitted() > 0 ? "at least " : "";
        clauses.add(
            atLeast
                + number
                + (clauses.isEmpty() ? " fixable" : " more")
                + " with "
                + offer.options);
      }
    }
    return clauses;
  }

  /** The index wants legal models too, but its checker may differ from ours. */
  static String hiddenRefusals(Result result) {
    boolean certain =
        result.hiddenRefusals().stream()
            .map(RuleId::basis)
            .anyMatch(basis -> basis == Basis.INDEX || basis == Basis.CLIENT);
    return (certain
            ? "Sysand Index would still refuse it for "
            : "Sysand Index may still refuse it for ")
        + result.hiddenRefusals().stream().map(RuleId::id).collect(joining(", "));
  }

  /** The one line that ends a report of several results. */
  static String total(List<Result> results) {
    String verdicts =
        Stream.of(Verdict.values())
            .map(
                verdict ->
                    results.stream().filter(result -> result.verdict() == verdict).count()
                        + " "
                        + verdict.label())
            .collect(joining(", "));
    int suppressed = results.stream().mapToInt(result -> result.counts().suppressed()).sum();
    long refused = results.stream().filter(result -> !result.hiddenRefusals().isEmpty()).count();
    return results.size()
        + " checked: "
        + verdicts
        + (suppressed == 0 ? "" : "; " + count(suppressed, "finding") + " suppressed")
        + (refused == 0 ? "" : "; Sysand Index may refuse " + refused + " for what is silenced");
  }

  /** Whether the check ended before the chain: a rule that breaks down leaves a skip. */
  static boolean ranNoRule(Result result) {
    return !result.problems().isEmpty() && result.skipped().isEmpty();
  }

  static String omitted(Result result) {
    return omitted(result.omitted());
  }

  static String omitted(int number) {
    return count(number, "more finding") + " not shown; `--max-findings 0` shows all";
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The lints and the comparison with a release are extras, which no verdict stands for. */
  private static boolean isUnwanted(Skip skip) {
    return skip.reason().equals("needs --lint") || skip.reason().equals("needs --against");
  }

  private static long skippedRules(Result result, Predicate<Skip.Cause> which) {
    return result.skipped().stream()
        .filter(skip -> which.test(skip.cause()) && !isUnwanted(skip))
        .map(Skip::rule)
        .distinct()
        .count();
  }
}

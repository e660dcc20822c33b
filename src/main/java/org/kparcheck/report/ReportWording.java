package org.kparcheck.report;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Basis;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Grouping;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.ReleaseComparison;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.finding.Skip;
import org.kparcheck.finding.Verdict;

/** The sentences and paths that several reports share. None is escaped yet. */
final class ReportWording {
  private static final int SKIPS_NAMED = 6;
  private static final int FIXES_NAMED = 20;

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
  static List<String> releaseLines(Result result, boolean withChanges) {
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

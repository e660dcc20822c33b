package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Fix;

/** Orders the repairs of one error by how well the model checks after each. */
final class Ranking {
  /** What each problem that remains adds to the cost of a repair. */
  private static final int SERIOUS_COST = 25;

  private static final int SLIGHT_COST = 9;

  /** A repair that comes this close to the best one keeps it from being safe. */
  private static final int RIVALRY = 5;

  private static final int MAX_CHECKS = 8;
  private static final int MAX_FIXES = 3;

  /**
   * A repair, with its cost after the check and the errors left on its lines, if it was checked.
   */
  private record Ranked(Repair repair, int score, @Nullable Outcome outcome) {}

  /** The fixes, best first, and the offset up to which the text parses after the best. */
  record Result(List<Fix> fixes, int soundUntil) {}

  private Ranking() {}

  /**
   * Ranks repairs that come cheapest first.
   *
   * @param check gives null where the model cannot be checked
   */
  static Result rank(List<Repair> repairs, Function<Repair, @Nullable Outcome> check) {
    List<Ranked> ranked = new ArrayList<>();
    Repair first = repairs.get(0);
    boolean isSettled =
        repairs.size() == 1
            ? !needsCheck(first)
            : first.confidence() == Confidence.CERTAIN && repairs.get(1).cost() > first.cost();
    int best = Integer.MAX_VALUE - RIVALRY;
    for (Repair repair : repairs.subList(0, isSettled ? 0 : Math.min(repairs.size(), MAX_CHECKS))) {
      Outcome outcome = repair.cost() < best + RIVALRY ? check.apply(repair) : null;
      if (outcome == null) {
        break;
      }
      int score = repair.cost() + SERIOUS_COST * outcome.serious() + SLIGHT_COST * outcome.slight();
      ranked.add(new Ranked(repair, score, outcome));
      best = Math.min(best, score);
    }
    boolean hasUncheckedRival =
        ranked.size() < repairs.size()
            && !ranked.isEmpty()
            && repairs.get(ranked.size()).cost() < ranked.get(0).repair().cost() + RIVALRY;
    if (ranked.isEmpty()) {
      repairs.forEach(repair -> ranked.add(new Ranked(repair, repair.cost(), null)));
    }
    ranked.removeIf(Ranking::isFarFetched);
    ranked.sort(Comparator.comparingInt(Ranked::score));
    List<Fix> fixes = new ArrayList<>();
    for (Ranked one : ranked) {
      if (fixes.size() < MAX_FIXES && one.score() < ranked.get(0).score() + 2 * RIVALRY) {
        boolean isSafe = fixes.isEmpty() && isSafe(ranked, hasUncheckedRival);
        fixes.add(new Fix(one.repair().description(), isSafe, one.repair().edits()));
      }
    }
    return new Result(fixes, ranked.isEmpty() ? -1 : ranked.get(0).repair().soundUntil());
  }

  private static boolean needsCheck(Repair repair) {
    return repair.confidence() == Confidence.SAFE || repair.confidence() == Confidence.BLIND;
  }

  /** Nearly any text can be made to parse by small edits, so they must also leave it sound. */
  private static boolean isFarFetched(Ranked one) {
    long blindSteps = one.repair().blindSteps();
    Outcome outcome = one.outcome();
    return outcome == null ? blindSteps > 1 : blindSteps > 0 && outcome.seriousInPlace() > 0;
  }

  private static boolean isSafe(List<Ranked> ranked, boolean hasUncheckedRival) {
    Ranked best = ranked.get(0);
    if (best.repair().confidence() == Confidence.CERTAIN) {
      return true;
    }
    Outcome outcome = best.outcome();
    return best.repair().confidence() == Confidence.SAFE
        && outcome != null
        && outcome.isSafe()
        && !hasUncheckedRival
        && (ranked.size() == 1 || ranked.get(1).score() >= best.score() + RIVALRY);
  }
}

package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;

/** Orders the repairs of one error by how well the model checks after each. */
final class Ranking {
  /** A repair that costs this much more than the best one is no rival to it. */
  private static final int RIVALRY = 5;

  private Ranking() {}

  /**
   * The best repair and its rivals. One that was not checked is doubted, unless it is certain.
   *
   * @param repairs cheapest first
   * @param check gives null where the model cannot be checked
   */
  static List<Repair> rank(
      List<Repair> repairs, Function<Repair, TrialCheck.@Nullable Outcome> check) {
    if (!repairs.isEmpty() && repairs.get(0).proposal().evidence() == Evidence.ONLY_READING) {
      return repairs.subList(0, 1);
    }
    List<Repair> checked = new ArrayList<>();
    int limit = Integer.MAX_VALUE;
    for (Repair repair : repairs) {
      if (repair.cost() >= limit) {
        break;
      }
      TrialCheck.Outcome outcome = check.apply(repair);
      if (outcome == null) {
        // A rival that went unchecked could have been better.
        List<Repair> unchecked = repairs.stream().filter(one -> !one.needsCheck()).toList();
        return best(checked.isEmpty() ? unchecked : checked, true);
      }
      if (outcome.isSound() || !repair.needsCheck()) {
        Repair weighed =
            repair.with(repair.proposal().fartherBy(outcome.cost()).doubtedIf(!outcome.isSafe()));
        checked.add(weighed);
        limit = Math.min(limit, weighed.cost() + RIVALRY);
      }
    }
    return best(checked, false);
  }

  private static List<Repair> best(List<Repair> repairs, boolean isDoubted) {
    List<Repair> sorted = repairs.stream().sorted(Comparator.comparingInt(Repair::cost)).toList();
    List<Repair> best = new ArrayList<>();
    for (Repair repair : sorted) {
      Repair first = sorted.get(0);
      if (repair.cost() < first.cost() + RIVALRY) {
        // The check outranks the table's confidence, and the table's order breaks a tie.
        Proposal proposal = repair.proposal().atMost(first.proposal().evidence());
        best.add(repair.with(proposal.fartherBy(best.size()).doubtedIf(isDoubted)));
      }
    }
    return best;
  }
}

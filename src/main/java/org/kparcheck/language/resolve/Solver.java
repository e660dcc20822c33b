package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.tree.HeapWatch;
import org.kparcheck.language.tree.ModelLimits;

/**
 * Computes answers on demand where they may depend on themselves (KerML 8.2.3.5.1).
 *
 * <p>An answer that is asked for while it is being computed yields what is known of it so far.
 * Whatever is worked out from that is only provisional: it is kept until one of the pending answers
 * is settled, which stops the work from growing exponentially, and is then worked out again.
 */
final class Solver {
  /** An answer that is computed once. */
  abstract static class Lazy {
    private static final int SETTLED = -1;

    private int state; // 0 before, the depth during, SETTLED after
    private int provisionalIn = -1;
    private boolean wasAskedFor;

    /** Works the answer out, and says whether it stands even if it was built on pending ones. */
    abstract boolean compute();

    /** Whether it is an import that names nothing, just as it does while it is pending. */
    boolean isFailedImport() {
      return false;
    }
  }

  private static final int STEPS_BETWEEN_PAUSES = 100_000;

  private static final int MANY_FAILED_IMPORTS = 32;

  private final List<Lazy> provisional = new ArrayList<>();
  private int depth;
  private int oldestPending = Integer.MAX_VALUE;
  private int epoch;
  private int unsettledUses;
  private long stepsLeft;
  private long nextPause;

  Solver(long steps) {
    this.stepsLeft = steps;
    this.nextPause = steps - STEPS_BETWEEN_PAUSES;
  }

  /** Brings the answer up to date, and says whether it is complete rather than pending. */
  boolean solve(Lazy answer) {
    if (answer.state == Lazy.SETTLED) {
      return true;
    }
    if (answer.state > 0 || answer.provisionalIn == epoch) {
      answer.wasAskedFor = true;
      unsettledUses++;
      oldestPending = Math.min(oldestPending, Math.max(answer.state, 1));
      return answer.state == 0;
    }
    if (depth == ModelLimits.PENDING_NAMES) {
      throw new LimitPassed(
          "more than "
              + ModelLimits.format(ModelLimits.PENDING_NAMES)
              + " names depend on one another in a row",
          "shorten the chain of aliases, imports, values or redefinitions that starts here");
    }
    int outer = oldestPending;
    int usesBefore = unsettledUses;
    oldestPending = Integer.MAX_VALUE;
    answer.state = ++depth;
    boolean stands = answer.compute();
    if (stands || oldestPending >= depth) {
      answer.state = Lazy.SETTLED;
      if (answer.wasAskedFor || depth == 1) {
        endEpoch(answer);
      }
      oldestPending = outer;
      unsettledUses = usesBefore;
    } else {
      answer.state = 0;
      answer.provisionalIn = epoch;
      provisional.add(answer);
      oldestPending = Math.min(outer, oldestPending);
    }
    depth--;
    return true;
  }

  private void endEpoch(Lazy settled) {
    if (depth == 1
        && provisional.size() > MANY_FAILED_IMPORTS
        && (!settled.wasAskedFor || settled.isFailedImport())) {
      settleFailedImports();
    }
    provisional.clear();
    epoch++;
  }

  /**
   * Imports that fail with only one another to wait for would fail again. Settling them one at a
   * time would tell better which excuses which, but takes cubic time, as when a dependency is
   * missing.
   */
  private void settleFailedImports() {
    if (provisional.stream().allMatch(Lazy::isFailedImport)) {
      provisional.forEach(answer -> answer.state = Lazy.SETTLED);
    }
  }

  boolean isSettled(Lazy answer) {
    return answer.state == Lazy.SETTLED;
  }

  /** A mark to give to {@link #isSettledSince}. */
  int mark() {
    return unsettledUses;
  }

  /** Whether all answers used since the mark were final, so that what follows may be kept. */
  boolean isSettledSince(int mark) {
    return unsettledUses == mark;
  }

  void spend(int steps) {
    stepsLeft -= steps;
    if (stepsLeft < nextPause) {
      pause();
    }
  }

  private void pause() {
    nextPause = Math.max(0, stepsLeft - STEPS_BETWEEN_PAUSES);
    HeapWatch.check();
    if (stepsLeft < 0) {
      throw new LimitPassed(
          "resolving the names takes more than "
              + ModelLimits.format(ModelLimits.BASE_STEPS)
              + " steps and "
              + ModelLimits.STEPS_PER_BYTE
              + " for each byte of the models",
          "import and specialize less widely: avoid long chains and large cycles of either");
    }
  }
}

package org.kparcheck.language.solver;

import org.kparcheck.language.tree.ModelLimits;

/**
 * Computes answers on demand where they may depend on themselves (KerML 8.2.3.5.1).
 *
 * <p>An answer that is asked for while it is being computed is <i>pending</i>, and yields what is
 * known of it so far. Whatever is computed from that is <i>provisional</i>: it is kept until one of
 * the pending answers is <i>settled</i>, which stops the work from growing exponentially, and is
 * then computed again.
 */
public final class Solver {
  /** An answer that is computed when first needed. */
  public abstract static class Lazy {
    private static final int SETTLED = -1;

    private int state; // 0 before, the depth during, SETTLED after
    private int provisionalIn = -1;
    private boolean wasAskedFor;

    /** Computes the answer, and says whether it is final even if it used pending ones. */
    protected abstract boolean compute();

    public final boolean isSettled() {
      return state == SETTLED;
    }

    public final boolean isPending() {
      return state > 0;
    }
  }

  private int depth;
  private int oldestPending = Integer.MAX_VALUE;
  private int epoch;
  private int unsettledUses;

  /** Brings the answer up to date. False where it is pending. */
  public boolean solve(Lazy answer) {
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
    boolean isFinal = answer.compute();
    if (isFinal || oldestPending >= depth) {
      answer.state = Lazy.SETTLED;
      if (answer.wasAskedFor || depth == 1) {
        epoch++;
      }
      oldestPending = outer;
      unsettledUses = usesBefore;
    } else {
      answer.state = 0;
      answer.provisionalIn = epoch;
      oldestPending = Math.min(outer, oldestPending);
    }
    depth--;
    return true;
  }

  /** Drops every provisional answer, and what an exception left pending. */
  public void reset() {
    depth = 0;
    oldestPending = Integer.MAX_VALUE;
    epoch++;
  }

  /** A mark to give to {@link #isSettledSince}. */
  public int mark() {
    return unsettledUses;
  }

  /** Whether all answers used since the mark were settled, so that what follows may be cached. */
  public boolean isSettledSince(int mark) {
    return unsettledUses == mark;
  }
}

package org.kparcheck.language.solver;

import org.kparcheck.language.tree.HeapWatch;
import org.kparcheck.language.tree.ModelLimits;

/** Counts steps of work, so that no model takes time out of line with its size. */
public final class StepBudget {
  private static final int STEPS_BETWEEN_HEAP_CHECKS = 100_000;

  private final long granted;
  private final Runnable stopIfCancelled;
  private long stepsLeft;
  private long nextHeapCheck;

  /** The budget for checking so many bytes of models. */
  public StepBudget(long bytes) {
    this(bytes, () -> {});
  }

  /** The same, calling {@code stopIfCancelled} every few milliseconds of work. */
  public StepBudget(long bytes, Runnable stopIfCancelled) {
    this.stopIfCancelled = stopIfCancelled;
    granted = ModelLimits.BASE_STEPS + ModelLimits.STEPS_PER_BYTE * bytes;
    replaceSpent(0);
  }

  public long spent() {
    return granted - stepsLeft;
  }

  /** Sets the count of steps spent, and returns what it was. */
  public long replaceSpent(long steps) {
    long before = spent();
    stepsLeft = granted - steps;
    nextHeapCheck = Math.max(0, stepsLeft - STEPS_BETWEEN_HEAP_CHECKS);
    return before;
  }

  public void spend(int steps) {
    stepsLeft -= steps;
    if (stepsLeft < nextHeapCheck) {
      checkLimits();
    }
  }

  public void stopIfCancelled() {
    stopIfCancelled.run();
  }

  private void checkLimits() {
    nextHeapCheck = Math.max(0, stepsLeft - STEPS_BETWEEN_HEAP_CHECKS);
    HeapWatch.check();
    stopIfCancelled.run();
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

package org.kparcheck.language.advice.syntax;

/** The work that may be spent on one error, counted in bytes parsed so that runs are repeatable. */
final class RepairBudget {
  private long left;

  RepairBudget(long bytes) {
    left = bytes;
  }

  /** Takes the amount if that much is left. */
  boolean spend(long bytes) {
    if (bytes > left) {
      return false;
    }
    left -= bytes;
    return true;
  }
}

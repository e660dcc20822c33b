package org.kparcheck.language.advice.syntax;

/** Work that may be spent, counted in bytes parsed so that runs are repeatable. */
final class RepairBudget {
  private long left;
  private boolean hasRefused;

  RepairBudget(long bytes) {
    left = bytes;
  }

  /** Takes the amount if that much is left. */
  boolean spend(long bytes) {
    boolean isLeft = bytes <= left;
    left -= isLeft ? bytes : 0;
    hasRefused |= !isLeft;
    return isLeft;
  }

  boolean hasRefused() {
    return hasRefused;
  }
}

package org.kparcheck.language.repair;

/** The work that may be spent on one error, counted in bytes parsed so that runs are repeatable. */
final class Budget {
  private long left;

  Budget(long bytes) {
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

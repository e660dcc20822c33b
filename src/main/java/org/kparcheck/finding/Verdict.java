package org.kparcheck.finding;

import java.util.Locale;

/** The outcome of a check, best first. */
public enum Verdict {
  /** No check that ran found a fault that fails it. */
  PASS,
  /** It has an error, or a warning in a strict check. */
  FAIL,
  /** It could not be checked in full; {@link Result#problems} says why. */
  UNREADABLE;

  /** The name that reports and options use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

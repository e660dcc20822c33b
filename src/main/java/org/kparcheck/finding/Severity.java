package org.kparcheck.finding;

import java.util.Locale;

/** How much a finding matters, gravest first. */
public enum Severity {
  /** The archive fails. */
  ERROR,
  /** The archive fails only in a strict check. */
  WARNING,
  /** Advice, which never fails an archive. */
  NOTE;

  /** Whether a finding of this severity fails its archive. */
  public boolean fails(boolean strict) {
    return this == ERROR || (strict && this == WARNING);
  }

  /** The name that reports and options use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.kparcheck.finding;

import java.util.Locale;

/** The question that a check answers. */
public enum Profile {
  /** Would {@code sysand publish} and Sysand Index accept it? */
  INDEX,
  /** Is it a valid project archive by KerML 1.0 clause 10.3? */
  KERML;

  /** The name that reports and options use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

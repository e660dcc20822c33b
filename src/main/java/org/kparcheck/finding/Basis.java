package org.kparcheck.finding;

import java.util.Locale;

/** Who refuses what a finding describes. */
public enum Basis {
  /** The published rules of Sysand Index. */
  INDEX,
  /** The checks of {@code sysand publish}. */
  CLIENT,
  /** The KerML or SysML specification. */
  SPEC,
  /** A guard of kpar-check's own. */
  KPAR_CHECK;

  /** The name that reports and options use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

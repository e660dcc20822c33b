package org.kparcheck.report;

import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.fix.Fixer;

/** Which options would fix a finding. */
public enum FixOffer {
  NONE(""),
  SAFE("--fix"),
  UNSAFE("--fix --unsafe-fixes");

  final String options;

  FixOffer(String options) {
    this.options = options;
  }

  /**
   * None for an archive, and for a finding that remains although this run {@code tried} as much.
   */
  static FixOffer of(Result result, Finding finding, FixOffer tried) {
    if (!result.folder() || finding.fixes().isEmpty()) {
      return NONE;
    } else if (!Fixer.usable(finding, false).isEmpty()) {
      return tried == NONE ? SAFE : NONE;
    }
    return tried != UNSAFE && !Fixer.usable(finding, true).isEmpty() ? UNSAFE : NONE;
  }
}

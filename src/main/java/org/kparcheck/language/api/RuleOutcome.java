package org.kparcheck.language.api;

/** What a rule says about a pair of elements. The parts are those of a {@link Difference}. */
record RuleOutcome(ChangeType type, String detail, String effect, String remedy) {
  /** A change that needs no advice. */
  static RuleOutcome of(ChangeType type, String detail) {
    return new RuleOutcome(type, detail, "", "");
  }
}

package org.kparcheck.language.advice.syntax;

import org.kparcheck.language.advice.Evidence;

/** How sure a rewrite is to be what the author meant, given that the text then parses. */
enum Confidence {
  /** Safe whatever else is wrong with the model. */
  CERTAIN(Evidence.ONLY_READING, 10),
  /** Safe if a check of the repaired model finds nothing against it, and otherwise a guess. */
  SAFE(Evidence.SAME_MEANING, 10),
  /** Like {@link #SAFE}, but no fix at all unless the check finds the repaired lines sound. */
  CHECKED(Evidence.SAME_MEANING, 10),
  /** A known habit, which usually has this meaning. */
  LIKELY(Evidence.KNOWN_MISTAKE, 12),
  /** A guess, and no fix at all unless the check finds the repaired lines sound. */
  POSSIBLE(Evidence.CONTEXT, 20);

  final Evidence evidence;

  /** Repairs are ranked by the sum of their costs. */
  final int cost;

  Confidence(Evidence evidence, int cost) {
    this.evidence = evidence;
    this.cost = cost;
  }
}

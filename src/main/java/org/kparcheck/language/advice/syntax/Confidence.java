package org.kparcheck.language.advice.syntax;

/** How sure a rewrite is to be what the author meant, given that the text then parses. */
enum Confidence {
  /** Safe whatever else is wrong with the model. */
  CERTAIN(10),
  /** Safe where the rewritten lines then have no error and no other rewrite does as well. */
  SAFE(10),
  LIKELY(12),
  POSSIBLE(20),
  UNLIKELY(40),
  /**
   * One of the small edits, which know no mistake. Each has a cost of its own, from this one up.
   */
  BLIND(44);

  /** SyntaxRepairs are ranked by the sum of their costs. */
  final int cost;

  Confidence(int cost) {
    this.cost = cost;
  }

  boolean maybeSafe() {
    return this == CERTAIN || this == SAFE;
  }
}

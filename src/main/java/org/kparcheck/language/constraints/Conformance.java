package org.kparcheck.language.constraints;

/** Whether a demand is met, from the best answer to the worst. */
enum Conformance {
  MET,
  /** The specification can be read to allow it, but the reference implementation refuses it. */
  NOT_PORTABLE,
  BROKEN;

  static Conformance of(boolean isMet) {
    return isMet ? MET : BROKEN;
  }

  /** The worse of the two. */
  Conformance and(Conformance other) {
    return compareTo(other) >= 0 ? this : other;
  }
}

package org.kparcheck.language.semantic;

/** Whether a demand is met, from the best answer to the worst. */
public enum Conformance {
  MET,
  /** The specification can be read to allow it, but the reference implementation refuses it. */
  NOT_PORTABLE,
  BROKEN;

  public static Conformance of(boolean isMet) {
    return isMet ? MET : BROKEN;
  }

  /** The worse of the two. */
  public Conformance and(Conformance other) {
    return compareTo(other) >= 0 ? this : other;
  }
}

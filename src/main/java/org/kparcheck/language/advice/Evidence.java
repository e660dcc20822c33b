package org.kparcheck.language.advice;

/**
 * Why a {@link Proposal} is taken to be what the author meant, the strongest reason first. That the
 * text then parses, or that the error is then gone, is no evidence.
 */
public enum Evidence {
  /** The place allows one reading: a missing {@code ;}, a literal of the expected enumeration. */
  ONLY_READING,
  /** The name is declared exactly as written, with a fitting kind, where the model looks anyway. */
  DECLARED_NAME,
  /** Another way to write the same thing: {@code &&} for {@code and}, {@code int}, another case. */
  SAME_MEANING,
  /** A known mistake that usually has this meaning: {@code block}, {@code [sec]}. */
  KNOWN_MISTAKE,
  /** What was written is a typing mistake away from something that fits. */
  NEAR_SPELLING,
  /** The rest of the model points to it: the only usage of that type, the way a name is used. */
  CONTEXT,
  /** It would remove the error, and nothing says that it was meant. The help may mention it. */
  NONE;

  /** Whether the author can have meant nothing else, unless a rival says otherwise. */
  public boolean isConclusive() {
    return compareTo(SAME_MEANING) <= 0;
  }

  /** Whether this is at most one step weaker than the other. */
  boolean rivals(Evidence other) {
    return this != NONE && ordinal() <= other.ordinal() + 1;
  }
}

package org.kparcheck.language.advice.names;

/** Where a proposal stands among those with the same evidence. Typing mistakes count one each. */
final class Rank {
  /** The place itself points to it, as to the subject or to the expected enumeration. */
  static final int PREFERRED = -10;

  /** Behind the author's own elements. */
  static final int LIBRARY = 3;

  /** Its kind or its closeness leaves a doubt. */
  static final int DOUBTFUL = 5;

  /** It declares something new, so anything that exists is likelier. */
  static final int LAST_RESORT = 20;

  private Rank() {}
}

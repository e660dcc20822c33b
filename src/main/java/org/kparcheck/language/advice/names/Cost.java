package org.kparcheck.language.advice.names;

/** One scale for all suggestions about a name: the lower, the likelier. */
final class Cost {
  /** In the one package that has all the names that a namespace misses: ahead of any namesake. */
  static final int ONLY_SUPPLIER = -4;

  /** The place leaves one reading, such as a literal of the expected enumeration. */
  static final int EVIDENT = 0;

  /** A name that every author knows from the standard library, such as {@code Real}. */
  static final int WELL_KNOWN = 5;

  /** The same name, declared somewhere else. */
  static final int SAME_NAME = 10;

  static final int OTHER_CASE = 14;

  /** Another language's word for it. */
  static final int FOREIGN = 20;

  /** One typing mistake. Each further one costs {@link #STEP}. */
  static final int TYPO = 24;

  /** The name is taken as right, and a declaration is changed or added. */
  static final int REDECLARED = 36;

  /** Added for each further doubt, such as a name that also needs an import. */
  static final int STEP = 4;

  /** Added for an element whose kind is near what the place asks for, but not right. */
  static final int LOOSE_FIT = 15;

  /** A suggestion is safe only if every other costs at least this much more. */
  static final int SAFE_LEAD = 14;

  private Cost() {}
}

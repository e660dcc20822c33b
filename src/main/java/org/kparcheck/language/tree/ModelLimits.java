package org.kparcheck.language.tree;

import java.util.Locale;

/** The limits that keep time and memory in line with a model's size. */
public final class ModelLimits {
  /** Bodies or expressions inside one another. */
  public static final int NESTING = 500;

  /** Operators applied in a row, as in a long sum. */
  public static final int OPERATORS = 10_000;

  /** Parts of one qualified name or feature chain; more than elements can be nested. */
  public static final int NAME_PARTS = 1_000;

  /** Syntax errors reported for one file, after which it is not read further. */
  public static final int SYNTAX_ERRORS = 1_000;

  /** Unresolved names and broken constraints, after which the models are not checked further. */
  public static final int ERRORS = 50_000;

  /** Direct and indirect supertypes of one type. */
  public static final int SUPERTYPES = 2_000;

  /** Names whose resolution waits for one another, as in a chain of aliases. */
  public static final int PENDING_NAMES = 10_000;

  /** Steps of name resolution granted to any model. */
  public static final long BASE_STEPS = 100_000_000;

  /** Further steps granted for each byte of model text. Real models take about two at most. */
  public static final long STEPS_PER_BYTE = 20;

  private ModelLimits() {}

  /** A number with commas between its thousands, whatever the locale. */
  public static String format(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}

package org.kparcheck.language.value;

import java.util.List;

/**
 * The value of an expression. An {@link ExpressionEvaluator} may add kinds of its own, of which the
 * operators know nothing.
 */
public interface Value {
  /** The two ways to have no result. */
  enum Missing implements Value {
    /** Not worked out. Nothing is reported on it. */
    UNKNOWN,
    /** Computed from a feature that is known to have no value. */
    UNSET
  }

  /** A Boolean. */
  enum Truth implements Value {
    FALSE,
    TRUE;

    public static Truth of(boolean value) {
      return value ? TRUE : FALSE;
    }
  }

  /** An integer. {@code *} is the largest. */
  record Whole(long value) implements Value {}

  /** A number, with a bound on its error from rounding and from inexact conversions. */
  record Real(double value, double error) implements Value {
    /** Far above the error of one operation on doubles, and far below any figure in a model. */
    private static final double ROUNDING = 1e-13;

    /** The result of an operation whose operands contribute the given error. */
    public static Real rounded(double value, double error) {
      return new Real(value, error + Math.abs(value) * ROUNDING);
    }

    public boolean isWhole() {
      return Math.abs(value - Math.rint(value)) <= error;
    }
  }

  /** A number with a unit. */
  record Quantity(Real number, MeasurementUnit unit) implements Value {}

  /** A string as it is written, without its quotes. */
  record Text(String text) implements Value {}

  /** No value, or several. None of the items is a sequence. */
  record Sequence(List<Value> items) implements Value {
    public static final Sequence EMPTY = new Sequence(List.of());
  }

  default boolean isEmpty() {
    return this instanceof Sequence sequence && sequence.items().isEmpty();
  }
}

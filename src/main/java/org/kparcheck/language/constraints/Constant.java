package org.kparcheck.language.constraints;

import java.util.List;

/** The value of an expression that can be evaluated from the model alone. */
sealed interface Constant {
  record Whole(long value) implements Constant {}

  record Real(double value) implements Constant {
    boolean isNatural() {
      return value >= 0 && value == Math.rint(value);
    }
  }

  record Truth(boolean value) implements Constant {}

  /** A string, as it is written. */
  record Text(String literal) implements Constant {}

  /** No value or several. */
  record Sequence(List<Constant> items) implements Constant {}

  /** A feature that has no value, and so stands for itself. */
  record Unset() implements Constant {}

  /** A value that was not worked out. Nothing is reported on it. */
  record Unknown() implements Constant {}
}

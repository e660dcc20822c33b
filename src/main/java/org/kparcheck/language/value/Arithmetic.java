package org.kparcheck.language.value;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.value.MeasurementUnit.Zero;
import org.kparcheck.language.value.Value.Quantity;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Whole;

/** Sums, products and comparisons of numbers, quantities and units. */
public final class Arithmetic {
  /** Up to here a double holds every integer. */
  private static final double EXACT_INTEGERS = 0x1p53;

  /** A figure with fewer digits is taken as exact, not as rounded. */
  private static final int ROUNDED_DIGITS = 3;

  /** Two numbers in the same unit. */
  record Aligned(Real left, Real right) {}

  private Arithmetic() {}

  /** A plain number; null for any other value. */
  public static @Nullable Real number(Value value) {
    return value instanceof Whole whole
        ? new Real((double) whole.value(), 0)
        : value instanceof Real real ? real : null;
  }

  /** Whether the value is a number or a quantity that is exactly nothing. */
  public static boolean isZero(Value value) {
    Quantity quantity = quantity(value);
    return quantity != null
        && quantity.number().value() == 0
        && quantity.unit().zero() != Zero.SHIFTED;
  }

  /** Whether rounding alone may be why two values are not equal. */
  public static boolean differByRounding(Value left, Value right) {
    Aligned both = align(left, right);
    return both != null
        && both.left.value() != both.right.value()
        && Math.abs(both.left.value() - both.right.value())
            <= both.left.error() + both.right.error();
  }

  /** Whether a decimal figure is the other value with its last digits cut, as 0.333 is of 1/3. */
  public static boolean isRoundedFrom(Value figure, Value exact) {
    Quantity written = quantity(figure);
    Aligned both = align(figure, exact);
    if (written == null || both == null || both.left.value() == both.right.value()) {
      return false;
    }
    BigDecimal digits = BigDecimal.valueOf(written.number().value()).stripTrailingZeros();
    double unit =
        both.left.value() == written.number().value() ? 1 : written.unit().factor().value();
    return digits.scale() > 0
        && digits.precision() >= (isEndless(both.right) ? ROUNDED_DIGITS - 1 : ROUNDED_DIGITS)
        && Math.abs(both.left.value() - both.right.value())
            < 0.999 * digits.ulp().doubleValue() * unit;
  }

  /** Whether the number has more digits than anyone writes, as a third has. */
  private static boolean isEndless(Real number) {
    return new BigDecimal(number.value(), MathContext.DECIMAL64).stripTrailingZeros().precision()
        > MathContext.DECIMAL32.getPrecision();
  }

  /** Null where the values cannot be compared. */
  static @Nullable Aligned align(Value left, Value right) {
    Quantity a = quantity(left);
    Quantity b = quantity(right);
    if (a == null || b == null) {
      return null;
    }
    MeasurementUnit one = a.unit();
    MeasurementUnit other = b.unit();
    // Beside a temperature in degrees Celsius, a bare 0 may mean either zero.
    boolean isShifted = one.zero() == Zero.SHIFTED || other.zero() == Zero.SHIFTED;
    if (one.isSameSize(other) || (!isShifted && (isPlainZero(left) || isPlainZero(right)))) {
      return new Aligned(a.number(), b.number());
    }
    // `90 [degree] < 180` may mean degrees or radians.
    boolean isSure =
        left instanceof Quantity
            && right instanceof Quantity
            && one.zero() != Zero.AMBIGUOUS
            && other.zero() != Zero.AMBIGUOUS;
    return isSure && one.bases().equals(other.bases())
        ? new Aligned(one.toBases(a.number()), other.toBases(b.number()))
        : null;
  }

  static Value apply(String operator, Value left, Value right) {
    if (left instanceof MeasurementUnit || right instanceof MeasurementUnit) {
      return onUnits(operator, left, right);
    }
    Quantity a = quantity(left);
    Quantity b = quantity(right);
    if (a == null || b == null) {
      return UNKNOWN;
    }
    boolean arePlain = !(left instanceof Quantity) && !(right instanceof Quantity);
    if (arePlain) {
      Real result = onNumbers(operator, a.number(), b.number());
      boolean isWhole =
          left instanceof Whole
              && right instanceof Whole
              && "+-*%".indexOf(operator.charAt(0)) >= 0
              && operator.length() == 1
              && Math.abs(result.value()) <= EXACT_INTEGERS;
      return isWhole ? new Whole((long) result.value()) : finite(result, MeasurementUnit.ONE);
    }
    if (a.unit().zero() == Zero.SHIFTED || b.unit().zero() == Zero.SHIFTED) {
      return UNKNOWN;
    }
    return switch (operator) {
      case "*", "/" -> product(operator, a, b);
      case "**", "^" ->
          right instanceof Quantity
              ? UNKNOWN
              : finite(
                  onNumbers(operator, a.number(), b.number()),
                  MeasurementUnit.ONE.times(a.unit(), b.number().value()));
      default -> sum(operator, a, b);
    };
  }

  private static Value sum(String operator, Quantity a, Quantity b) {
    MeasurementUnit unit = isPlain(a) ? b.unit() : a.unit();
    Real right = b.number();
    if (!a.unit().isSameSize(b.unit()) && !isPlainZero(a) && !isPlainZero(b)) {
      if (isPlain(a) || isPlain(b) || !unit.bases().equals(b.unit().bases())) {
        return UNKNOWN;
      }
      right = Reals.quotient(Reals.times(right, b.unit().factor()), unit.factor());
    }
    return finite(onNumbers(operator, a.number(), right), unit);
  }

  private static Value product(String operator, Quantity a, Quantity b) {
    Real number = onNumbers(operator, a.number(), b.number());
    boolean divides = operator.equals("/");
    if (isPlain(b) || (isPlain(a) && !divides)) {
      return finite(number, isPlain(b) ? a.unit() : b.unit());
    }
    MeasurementUnit unit = a.unit().times(b.unit(), divides ? -1 : 1);
    boolean cancels = unit.bases().isEmpty() && (!a.unit().bases().isEmpty() || divides);
    return cancels ? finite(unit.toBases(number), MeasurementUnit.ONE) : finite(number, unit);
  }

  private static Real onNumbers(String operator, Real a, Real b) {
    return switch (operator) {
      case "+" -> Reals.plus(a, b);
      case "-" -> Reals.plus(a, Reals.negated(b));
      case "*" -> b.value() == 0 ? Reals.times(a, b) : withoutUnderflow(a, Reals.times(a, b));
      case "/" -> withoutUnderflow(a, Reals.quotient(a, b));
      case "%" -> Reals.remainder(a, b);
      default -> withoutUnderflow(a, Reals.power(a, b));
    };
  }

  /** A result that is too small for a double is no number, and must not pass for zero. */
  private static Real withoutUnderflow(Real operand, Real result) {
    return result.value() == 0 && operand.value() != 0 ? new Real(Double.NaN, 0) : result;
  }

  private static Value onUnits(String operator, Value left, Value right) {
    Real exponent = number(right);
    Real multiple = number(left);
    Value first = multiple == null || multiple.value() <= 0 ? left : MeasurementUnit.of(multiple);
    if (!(first instanceof MeasurementUnit unit)) {
      return UNKNOWN;
    }
    return switch (operator) {
      case "*", "/" ->
          right instanceof MeasurementUnit other
              ? unit.times(other, operator.equals("*") ? 1 : -1)
              : UNKNOWN;
      case "**", "^" ->
          exponent == null ? UNKNOWN : MeasurementUnit.ONE.times(unit, exponent.value());
      default -> UNKNOWN;
    };
  }

  /** {@code number [unit]}. */
  static Value measured(Value number, Value unit) {
    Real real = number(number);
    return real != null && unit instanceof MeasurementUnit known ? finite(real, known) : UNKNOWN;
  }

  static Value negated(Value value) {
    if (value instanceof Whole whole) {
      return new Whole(-whole.value());
    }
    Quantity quantity = quantity(value);
    return quantity == null ? UNKNOWN : finite(Reals.negated(quantity.number()), quantity.unit());
  }

  private static Value finite(Real number, MeasurementUnit unit) {
    double factor = unit.factor().value();
    if (!Double.isFinite(number.value() * factor + number.error()) || factor == 0) {
      return UNKNOWN;
    }
    return unit.isOne() ? number : new Quantity(number, unit);
  }

  private static @Nullable Quantity quantity(Value value) {
    Real number = number(value);
    return number != null
        ? new Quantity(number, MeasurementUnit.ONE)
        : value instanceof Quantity quantity ? quantity : null;
  }

  private static boolean isPlain(Quantity quantity) {
    return quantity.unit().isOne();
  }

  /** A bare 0 stands for nothing in any unit. */
  private static boolean isPlainZero(Value value) {
    Quantity quantity = quantity(value);
    return quantity != null && isPlain(quantity) && quantity.number().value() == 0;
  }
}

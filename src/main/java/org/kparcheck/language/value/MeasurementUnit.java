package org.kparcheck.language.value;

import org.kparcheck.language.value.Value.Real;

/**
 * A unit or a scale. Two of them can be converted if they have the same base units.
 *
 * @param symbols how it is shown
 * @param bases the units without a conversion that it comes down to, by qualified name
 * @param factor its size in those units
 * @param offset where its zero lies in those units
 */
public record MeasurementUnit(Powers symbols, Powers bases, Real factor, Zero zero, double offset)
    implements Value {

  public static final MeasurementUnit ONE = product(Powers.NONE, Powers.NONE, new Real(1, 0));

  /** What the number 0 means in a unit. */
  public enum Zero {
    /** None of the quantity. */
    ABSOLUTE,
    /** A point on an interval scale, at the offset. */
    SHIFTED,
    /** The library's °C and °F are differences, but many authors mean the scales by them. */
    AMBIGUOUS
  }

  /** A unit that is not defined by any other. */
  public static MeasurementUnit base(String qualifiedName) {
    return product(Powers.of(qualifiedName), Powers.of(qualifiedName), ONE.factor);
  }

  /** A number as the factor of a unit, as in {@code 1000 * m}. */
  static MeasurementUnit of(Real multiple) {
    return multiple.value() == 1 ? ONE : ONE.scaled(multiple).named(Figures.number(multiple));
  }

  private static MeasurementUnit product(Powers symbols, Powers bases, Real factor) {
    return new MeasurementUnit(symbols, bases, factor, Zero.ABSOLUTE, 0);
  }

  public MeasurementUnit named(String symbol) {
    return new MeasurementUnit(Powers.of(symbol), bases, factor, zero, offset);
  }

  public MeasurementUnit withZero(Zero other, double at) {
    return new MeasurementUnit(symbols, bases, factor, other, at);
  }

  public MeasurementUnit scaled(Real by) {
    return product(symbols, bases, Reals.times(factor, by));
  }

  /** This unit times a power of the other. */
  MeasurementUnit times(MeasurementUnit other, double exponent) {
    return product(
        symbols.times(other.symbols, exponent),
        bases.times(other.bases, exponent),
        Reals.times(factor, Reals.power(other.factor, new Real(exponent, 0))));
  }

  /** A number of this unit, in base units. */
  public Real toBases(Real number) {
    return Reals.plus(Reals.times(number, factor), new Real(offset, Math.abs(offset * relative())));
  }

  private double relative() {
    return factor.error() / factor.value();
  }

  /** Whether this is the unit of a plain number. */
  boolean isOne() {
    return symbols.isEmpty() && bases.isEmpty();
  }

  boolean isSameSize(MeasurementUnit other) {
    return bases.equals(other.bases)
        && factor.value() == other.factor.value()
        && zero == other.zero
        && offset == other.offset;
  }
}

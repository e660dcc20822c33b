package org.kparcheck.language.value;

import org.jspecify.annotations.Nullable;

/** A physical dimension: powers of base quantities, each known by its qualified name. */
public record Dimension(Powers powers) {
  /** The dimension of plain numbers, angles and counts. */
  public static final Dimension ONE = new Dimension(Powers.NONE);

  public Dimension times(Dimension other) {
    return new Dimension(powers.times(other.powers, 1));
  }

  public Dimension dividedBy(Dimension other) {
    return new Dimension(powers.times(other.powers, -1));
  }

  public Dimension power(double exponent) {
    return new Dimension(Powers.NONE.times(powers, exponent));
  }

  public boolean isOne() {
    return powers.isEmpty();
  }

  // The generated methods go through method handles, which are linked anew at every start.
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Dimension other && powers.equals(other.powers);
  }

  @Override
  public int hashCode() {
    return powers.hashCode();
  }
}

package org.kparcheck.language.value;

/** The bounds of a multiplicity, or of the number of an expression's values. */
public record Bounds(long lower, long upper) {
  public static final long MANY = Long.MAX_VALUE;
  public static final Bounds ONE = new Bounds(1, 1);
  public static final Bounds ANY = new Bounds(0, MANY);

  /** The bounds that {@code [upper]} stands for. */
  public static Bounds of(long upper) {
    return new Bounds(upper == MANY ? 0 : upper, upper);
  }

  public boolean are(long wantedLower, long wantedUpper) {
    return lower == wantedLower && upper == wantedUpper;
  }

  public Bounds plus(Bounds other) {
    return new Bounds(
        capped((double) lower + (double) other.lower),
        capped((double) upper + (double) other.upper));
  }

  public Bounds times(Bounds other) {
    return new Bounds(
        capped((double) lower * (double) other.lower),
        capped((double) upper * (double) other.upper));
  }

  /** The bounds that allow all that either allows. */
  public Bounds or(Bounds other) {
    return new Bounds(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  /** The cast turns all that is too large into {@link #MANY}. */
  private static long capped(double count) {
    return (long) count;
  }

  public String text() {
    return "["
        + (lower == upper ? "" : lower + "..")
        + (upper == MANY ? "*" : Long.toString(upper))
        + "]";
  }
}

package org.kparcheck.language.constraints;

/** The bounds of a multiplicity. */
record Bounds(long lower, long upper) {
  static final long MANY = Long.MAX_VALUE;

  boolean are(long wantedLower, long wantedUpper) {
    return lower == wantedLower && upper == wantedUpper;
  }

  String text() {
    return "["
        + (lower == upper ? "" : lower + "..")
        + (upper == MANY ? "*" : Long.toString(upper))
        + "]";
  }
}

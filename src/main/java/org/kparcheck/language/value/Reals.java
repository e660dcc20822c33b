package org.kparcheck.language.value;

import org.kparcheck.language.value.Value.Real;

/** Arithmetic that carries a first-order bound on the error along. */
final class Reals {
  private Reals() {}

  static Real negated(Real a) {
    return new Real(-a.value(), a.error());
  }

  static Real plus(Real a, Real b) {
    return Real.rounded(a.value() + b.value(), a.error() + b.error());
  }

  static Real times(Real a, Real b) {
    return Real.rounded(
        a.value() * b.value(), Math.abs(a.value()) * b.error() + Math.abs(b.value()) * a.error());
  }

  static Real quotient(Real a, Real b) {
    double value = a.value() / b.value();
    return Real.rounded(value, (a.error() + Math.abs(value) * b.error()) / Math.abs(b.value()));
  }

  static Real remainder(Real a, Real b) {
    double value = a.value() % b.value();
    double error = a.error() + Math.abs(a.value() / b.value()) * b.error();
    // Near a multiple of the divisor, rounding decides between nothing and nearly all of it.
    boolean mayWrap = Math.abs(b.value()) - Math.abs(value) <= error;
    return Real.rounded(value, mayWrap ? Math.abs(b.value()) : error);
  }

  static Real power(Real a, Real b) {
    double value = Math.pow(a.value(), b.value());
    double size = Math.abs(a.value());
    if (size == 0) {
      return new Real(value, b.value() > 0 ? Math.pow(a.error(), b.value()) : 0);
    }
    double relative = Math.abs(b.value()) * a.error() / size + Math.abs(Math.log(size)) * b.error();
    return Real.rounded(value, Math.abs(value) * relative);
  }
}

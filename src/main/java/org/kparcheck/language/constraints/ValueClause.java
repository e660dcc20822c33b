package org.kparcheck.language.constraints;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.semantic.Conformance;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.value.Value;

/** KerML 8.3.4.10 and 8.3.4.11: feature values and multiplicity ranges. */
final class ValueClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint INITIAL =
      DEFINED.error(
          "validateFeatureValueIsInitial",
          "8.3.4.10.2",
          "Only a feature that can vary in time has an initial value.");
  static final Constraint OVERRIDING =
      DEFINED.error(
          "validateFeatureValueOverriding",
          "8.3.4.10.2",
          "A redefinition overrides only a default value.");
  private static final Constraint BOUND =
      DEFINED.error(
          "validateMultiplicityRangeBoundResultTypes",
          "8.3.4.11.2",
          "The bounds of a multiplicity are whole numbers that are not negative.");

  static {
    DEFINED.impossible(
        "validateMultiplicityRangeBounds",
        "8.3.4.11.2",
        "The bounds are written before the body, and so are its first members.");
  }

  ValueClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.TYPE);
  }

  @Override
  void check(Element type) {
    Multiplicity multiplicity = type.multiplicity();
    if (multiplicity != null) {
      bound(type, multiplicity.lower());
      bound(type, multiplicity.upper());
    }
    if (!type.has(Flag.HAS_VALUE)) {
      return;
    }
    if (type.has(Flag.INITIAL_VALUE) && !featuring.isVariable(type)) {
      report(
          INITIAL,
          at(type),
          name(type) + " cannot vary in time, so it cannot have an initial value",
          type.is(Kind.USAGE)
              ? "write `=`, or move it into a part, an action or another occurrence"
              : "write `=`, or declare it with `var`",
          new Fault.InitialValueCannotVary(type));
    }
    Element fixed = fixedValueRedefinedBy(type);
    if (fixed != null) {
      report(
          OVERRIDING,
          at(type),
          name(type)
              + " cannot be given a value: it has a fixed one in "
              + other(Objects.requireNonNull(fixed.owner())),
          "make that value a `default`, or remove this one",
          new Fault.OverridesFixedValue(type, fixed));
    }
  }

  private void bound(Element holder, @Nullable Expression bound) {
    if (bound == null || bound.form() == Form.INTEGER || bound.form() == Form.INFINITY) {
      return;
    }
    boolean isEvaluable = evaluability.of(holder, bound) == Conformance.MET;
    Conformance verdict =
        isEvaluable ? byValue(holder, bound) : resultTypes.isInteger(holder, bound);
    if (verdict == Conformance.BROKEN) {
      report(
          BOUND,
          at(holder, bound),
          "a bound of a multiplicity must be a whole number that is not negative",
          "write such a number or `*`, or name a feature typed by `Natural`",
          new Fault.BadBound(holder, bound));
    } else if (verdict == Conformance.NOT_PORTABLE && isEvaluable) {
      reportNotPortable(
          BOUND.asWarning(),
          at(holder, bound),
          "this bound belongs to no type, and has no value that is computed as an integer",
          "give it a whole number for a value, without `/` or `**`");
    } else if (verdict == Conformance.NOT_PORTABLE) {
      reportNotPortable(
          BOUND,
          at(holder, bound),
          "this bound does not declare that it is an integer",
          "type the feature by `ScalarValues::Natural`");
    }
  }

  @FollowsReference(Deviation.BOUND_BY_VALUE)
  private Conformance byValue(Element holder, Expression bound) {
    Value value = constants.of(holder, bound);
    if (value instanceof Value.Whole whole) {
      return Conformance.of(whole.value() >= 0);
    }
    if (value == Value.Missing.UNSET
        || (value instanceof Value.Real real
            && real.value() >= 0
            && real.value() == Math.rint(real.value()))) {
      return resultTypes.isInteger(holder, bound).and(Conformance.NOT_PORTABLE);
    }
    return Conformance.of(value == Value.Missing.UNKNOWN);
  }
}

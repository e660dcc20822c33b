package org.kparcheck.language.constraints;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Multiplicity;

/** KerML 8.3.4.10 and 8.3.4.11: feature values and multiplicity ranges. */
final class ValueClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint INITIAL =
      DEFINED.error(
          "validateFeatureValueIsInitial",
          "8.3.4.10.2",
          "Only a feature that can vary in time has an initial value.");
  private static final Constraint OVERRIDING =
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

  ValueClause(Context context) {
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
          type,
          name(type) + " cannot vary in time, so it cannot have an initial value",
          type.is(Kind.USAGE)
              ? "write `=`, or move it into a part, an action or another occurrence"
              : "write `=`, or declare it with `var`");
    }
    List<Element> allRedefined = model.inheritance.allRedefined(type);
    for (int i = 0; i < allRedefined.size(); i++) {
      Element redefined = allRedefined.get(i);
      if (redefined.has(Flag.HAS_VALUE) && !redefined.has(Flag.DEFAULT_VALUE)) {
        report(
            OVERRIDING,
            type,
            name(type)
                + " cannot be given a value: it has a fixed one in "
                + other(Objects.requireNonNull(redefined.owner())),
            "make that value a `default`, or remove this one");
        return;
      }
    }
  }

  private void bound(Element holder, @Nullable Expression bound) {
    if (bound == null
        || bound.form() == Expression.Form.INTEGER
        || bound.form() == Expression.Form.INFINITY) {
      return;
    }
    long constant = constants.of(holder, bound);
    if (constant != Constants.UNKNOWN ? constant < 0 : !resultTypes.isInteger(holder, bound)) {
      report(
          BOUND,
          holder,
          bound,
          "a bound of a multiplicity must be a whole number that is not negative",
          "write such a number or `*`, or name a feature typed by `Natural`");
    }
  }
}

package org.kparcheck.language.constraints;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Multiplicity;

/** The whole number that an expression comes to, where it is made of constants. */
final class Constants extends ValueQuestion<Long> {
  static final long UNKNOWN = Long.MIN_VALUE;

  private final Model model;
  private final Featuring featuring;

  Constants(Model model, Featuring featuring) {
    super(UNKNOWN, UNKNOWN);
    this.model = model;
    this.featuring = featuring;
  }

  /** The bounds that an element declares, where they are constant. */
  @Nullable Bounds bounds(Element type) {
    Multiplicity multiplicity = type.multiplicity();
    if (multiplicity == null) {
      return null;
    }
    long upper = of(type, multiplicity.upper());
    Expression written = multiplicity.lower();
    long lower = written != null ? of(type, written) : upper == Bounds.MANY ? 0 : upper;
    return lower == UNKNOWN || upper == UNKNOWN ? null : new Bounds(lower, upper);
  }

  @Override
  Long of(Element holder, Expression expression) {
    model.spend(1);
    return switch (expression.form()) {
      case INTEGER ->
          expression.text().length() > 18 ? Bounds.MANY - 1 : Long.parseLong(expression.text());
      case INFINITY -> Bounds.MANY;
      case REFERENCE -> ofFeature(model.references.target(holder, expression));
      default -> arithmetic(holder, expression);
    };
  }

  /** A feature of a type may have another value in each instance. */
  private long ofFeature(@Nullable Element feature) {
    Expression value = feature == null ? null : feature.value();
    return feature == null || value == null || !featuring.featuringTypes(feature).isEmpty()
        ? UNKNOWN
        : ofValue(feature, value);
  }

  private long arithmetic(Element holder, Expression expression) {
    if (!expression.isOperator("+") && !expression.isOperator("-") && !expression.isOperator("*")) {
      return UNKNOWN;
    }
    boolean unary = expression.operands().size() == 1;
    long left = unary ? 0 : of(holder, expression.operand(0));
    long right = of(holder, expression.operand(unary ? 0 : 1));
    if (left != (int) left || right != (int) right) {
      return UNKNOWN;
    }
    return expression.isOperator("+")
        ? left + right
        : expression.isOperator("-") ? left - right : left * right;
  }
}

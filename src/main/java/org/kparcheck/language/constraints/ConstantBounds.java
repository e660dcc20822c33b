package org.kparcheck.language.constraints;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;
import static org.kparcheck.language.value.Value.Missing.UNSET;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.value.Arithmetic;
import org.kparcheck.language.value.Bounds;
import org.kparcheck.language.value.ExpressionEvaluator;
import org.kparcheck.language.value.Operators;
import org.kparcheck.language.value.Value;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Whole;

/**
 * Evaluates the bounds of multiplicities from constants: the features that belong to no type. The
 * context of an evaluation is the height of the expressions that wait for it.
 */
final class ConstantBounds extends ExpressionEvaluator<Integer> {
  private final SemanticModel model;
  private final Map<Element, Value> values = new HashMap<>();

  ConstantBounds(SemanticModel model) {
    this.model = model;
  }

  /** The bounds that an element declares, where they are constant. */
  @Nullable Bounds bounds(Element type) {
    Multiplicity multiplicity = type.multiplicity();
    if (multiplicity == null || !(of(type, multiplicity.upper()) instanceof Whole upper)) {
      return null;
    }
    Expression written = multiplicity.lower();
    if (written == null) {
      return Bounds.of(upper.value());
    }
    return of(type, written) instanceof Whole lower
        ? new Bounds(lower.value(), upper.value())
        : null;
  }

  Value of(Element holder, Expression expression) {
    return of(holder, expression, 0);
  }

  private Value of(Element holder, Expression expression, int depth) {
    Value value = evaluate(holder, expression, depth);
    // An integer that is too long for a `long` is still an integer, and less than `*`.
    return expression.form() == Expression.Form.INTEGER && !(value instanceof Whole)
        ? new Whole(Bounds.MANY - 1)
        : value;
  }

  void forget() {
    values.clear();
  }

  @Override
  protected boolean spend(int steps) {
    model.spend(steps);
    return true;
  }

  @Override
  protected Value named(Element holder, Expression expression, Integer depth) {
    if (expression.isOperator("as") && !expression.operands().isEmpty()) {
      return evaluate(holder, expression.operand(0), depth);
    }
    Element feature = model.target(holder, expression);
    if (feature == null) {
      return UNKNOWN;
    }
    return switch (expression.form()) {
      // A feature of a type may have another value in each instance.
      case REFERENCE ->
          model.featuring().featuringTypes(feature).isEmpty() ? ofFeature(feature, depth) : UNKNOWN;
      case CHAIN ->
          evaluate(holder, expression.operand(0), depth) == UNSET
              ? ofFeature(model.featureTarget(feature), depth)
              : UNKNOWN;
      default -> UNKNOWN;
    };
  }

  /** The reference implementation computes with 32 bits, and what overflows there is not judged. */
  @Override
  protected Value apply(
      Element holder, Expression expression, List<Value> operands, Integer depth) {
    Value result = Operators.apply(expression.text(), operands);
    Real number = Operators.isArithmetic(expression.text()) ? Arithmetic.number(result) : null;
    return number != null && Math.abs(number.value()) > Integer.MAX_VALUE ? UNKNOWN : result;
  }

  private Value ofFeature(Element feature, int depth) {
    // The built-in libraries hold no values.
    if (feature.isStandard()) {
      return UNKNOWN;
    }
    Expression written = feature.value();
    if (written == null) {
      return model.allRedefined(feature).isEmpty() ? UNSET : UNKNOWN;
    }
    Value value = values.get(feature);
    if (value == null && depth + written.height() <= ModelLimits.OPERATORS) {
      values.put(feature, UNKNOWN); // For a value that depends on itself.
      value = of(feature, written, depth + written.height());
      values.put(feature, value);
    }
    return value == null ? UNKNOWN : value;
  }
}

package org.kparcheck.language.constraints;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.model.Element;
import org.kparcheck.language.model.Expression;
import org.kparcheck.language.model.Expression.Form;
import org.kparcheck.language.model.Flag;
import org.kparcheck.language.model.Kind;
import org.kparcheck.language.model.ModelLimits;
import org.kparcheck.language.model.Multiplicity;
import org.kparcheck.language.model.Role;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.Selection;

/**
 * What can be said of an expression's value without running the model. Where a name in it does not
 * resolve, each question gets the answer that reports nothing.
 */
final class Values {
  private static final Set<String> LOGICAL = Set.of("not", "xor", "|", "&");
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%", "^", "**");
  private static final Set<String> NOT_EVALUABLE = Set.of("all", "~", "[");

  private final Model model;
  private final Featuring featuring;
  private final Set<Element> following = Collections.newSetFromMap(new IdentityHashMap<>());

  Values(Model model, Featuring featuring) {
    this.model = model;
    this.featuring = featuring;
  }

  boolean isBoolean(Element holder, Expression expression) {
    if (expression.form() == Form.OPERATOR && LOGICAL.contains(expression.text())) {
      for (Expression operand : expression.operands()) {
        if (!isBoolean(holder, operand)) {
          return false;
        }
      }
      return true;
    }
    if (expression.isOperator("if")) {
      return isBoolean(holder, expression.operand(1)) && isBoolean(holder, expression.operand(2));
    }
    Element result = model.results.of(holder, expression);
    if (result == null || conforms(result, "ScalarValues::Boolean")) {
      return true;
    }
    // The name of a constraint or calculation stands for its result.
    Element returned =
        result.is(Kind.EXPRESSION) ? model.features.first(result, Selection.RESULT) : null;
    if (returned != null) {
      return expression.form() == Form.BODY || conforms(returned, "ScalarValues::Boolean");
    }
    Expression value = untypedValue(result);
    boolean isBoolean = value != null && following.add(result) && isBoolean(result, value);
    following.remove(result);
    return isBoolean;
  }

  boolean isInteger(Element holder, Expression expression) {
    if (expression.form() == Form.OPERATOR && ARITHMETIC.contains(expression.text())) {
      for (Expression operand : expression.operands()) {
        if (!isInteger(holder, operand)) {
          return false;
        }
      }
      return true;
    }
    Element result = model.results.of(holder, expression);
    if (result == null || conforms(result, "ScalarValues::Integer")) {
      return true;
    }
    Expression value = result.value();
    boolean fixed = untypedValue(result) != null || featuring.featuringTypes(result).isEmpty();
    boolean isInteger = value != null && fixed && following.add(result) && isInteger(result, value);
    following.remove(result);
    return isInteger;
  }

  /**
   * Whether the value is a quantity of time: a duration or an instant, as the library type says.
   */
  boolean isTime(Element holder, Expression expression, String libraryType) {
    if (expression.isOperator("[")) {
      Expression unit = expression.operand(1);
      return unit.form() == Form.OPERATOR
          || conforms(model.results.of(holder, unit), "ISQBase::DurationUnit")
          || conforms(model.results.of(holder, unit), "Time::TimeScale");
    }
    if (expression.isOperator("if")
        || (expression.form() == Form.OPERATOR && ARITHMETIC.contains(expression.text()))) {
      // A product or quotient of other quantities may well be a time.
      boolean additive =
          expression.isOperator("+") || expression.isOperator("-") || expression.isOperator("if");
      for (Expression operand : expression.operands()) {
        if (isTime(holder, operand, "ISQBase::DurationValue")
            || isTime(holder, operand, "Time::TimeInstantValue")
            || (!additive && isQuantity(holder, operand))) {
          return true;
        }
      }
      return false;
    }
    Element result = model.results.of(holder, expression);
    if (result == null || conforms(result, libraryType)) {
      return true;
    }
    Expression value = untypedValue(result);
    boolean isTime = value != null && following.add(result) && isTime(result, value, libraryType);
    following.remove(result);
    return isTime;
  }

  private boolean isQuantity(Element holder, Expression expression) {
    return expression.form() == Form.OPERATOR
        || conforms(model.results.of(holder, expression), "Quantities::TensorQuantityValue");
  }

  /** The value from which a feature that declares no type takes one. */
  private @Nullable Expression untypedValue(Element feature) {
    return feature.value() != null
            && following.size() < ModelLimits.NESTING
            && model.inheritance.generals(feature).declared() == 0
        ? feature.value()
        : null;
  }

  private boolean conforms(@Nullable Element type, String libraryName) {
    return type == null
        || model.inheritance.specializes(type, libraryName)
        || !model.inheritance.isComplete(type);
  }

  /** The first part of an expression that is not model-level evaluable (KerML 8.3.4.8), if any. */
  @Nullable Expression notEvaluable(Element holder, Expression expression) {
    model.spend(1);
    Element target =
        expression.form() == Form.NAMED_ARGUMENT
            ? null
            : model.references.target(holder, expression);
    boolean evaluable =
        switch (expression.form()) {
          case REFERENCE -> target == null || isEvaluable(target);
          case INVOCATION -> target == null || isStandard(target);
          case OPERATOR -> !NOT_EVALUABLE.contains(expression.text());
          default -> true;
        };
    if (!evaluable) {
      return expression;
    }
    for (Expression operand : expression.operands()) {
      Expression found = notEvaluable(holder, operand);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private boolean isEvaluable(Element feature) {
    Element owner = feature.owningType();
    if (owner != null
        && (owner.is(Kind.METACLASS)
            || owner.is(Kind.METADATA_FEATURE)
            || feature == model.library("Base::Anything::self"))) {
      return true;
    }
    if (!featuring.featuringTypes(feature).isEmpty()) {
      return false;
    }
    Expression value = feature.value();
    if (value == null
        || feature.role() == Role.VARIANT
        || following.size() >= ModelLimits.NESTING) {
      return true;
    }
    boolean evaluable = following.add(feature) && notEvaluable(feature, value) == null;
    following.remove(feature);
    return evaluable;
  }

  private static boolean isStandard(Element function) {
    Element owner = function.owner();
    return owner != null && owner.has(Flag.STANDARD);
  }

  /** The whole number that an expression comes to, where it is made of constants. */
  @Nullable Long constant(Element holder, Expression expression) {
    model.spend(1);
    if (expression.form() == Form.INTEGER) {
      return expression.text().length() > 18
          ? Long.MAX_VALUE - 1
          : Long.parseLong(expression.text());
    }
    if (expression.form() == Form.INFINITY) {
      return Long.MAX_VALUE;
    }
    if (expression.form() == Form.REFERENCE) {
      Element feature = model.references.target(holder, expression);
      Expression value =
          feature == null || !featuring.featuringTypes(feature).isEmpty() ? null : feature.value();
      if (feature == null
          || value == null
          || following.size() >= ModelLimits.NESTING
          || !following.add(feature)) {
        return null;
      }
      Long constant = constant(feature, value);
      following.remove(feature);
      return constant;
    }
    return expression.isOperator("+") || expression.isOperator("-") || expression.isOperator("*")
        ? arithmetic(holder, expression)
        : null;
  }

  private @Nullable Long arithmetic(Element holder, Expression expression) {
    boolean unary = expression.operands().size() == 1;
    Long left = unary ? Long.valueOf(0) : constant(holder, expression.operand(0));
    Long right = constant(holder, expression.operand(unary ? 0 : 1));
    if (left == null
        || right == null
        || Math.abs(left) > Integer.MAX_VALUE
        || Math.abs(right) > Integer.MAX_VALUE) {
      return null;
    }
    return expression.isOperator("+")
        ? left + right
        : expression.isOperator("-") ? left - right : left * right;
  }

  /** The bounds of a multiplicity; {@code *} is the largest long. */
  record Bounds(long lower, long upper) {
    boolean are(long wantedLower, long wantedUpper) {
      return lower == wantedLower && upper == wantedUpper;
    }

    String text() {
      return "["
          + (lower == upper ? "" : lower + "..")
          + (upper == Long.MAX_VALUE ? "*" : Long.toString(upper))
          + "]";
    }
  }

  /** The bounds that an element declares, where they are constant. */
  @Nullable Bounds bounds(Element type) {
    Multiplicity multiplicity = type.multiplicity();
    Long upper = multiplicity == null ? null : constant(type, multiplicity.upper());
    if (multiplicity == null || upper == null) {
      return null;
    }
    Expression written = multiplicity.lower();
    Long lower =
        written != null
            ? constant(type, written)
            : Long.valueOf(upper == Long.MAX_VALUE ? 0 : upper);
    return lower == null ? null : new Bounds(lower, upper);
  }

  /** Whether some type of the one is a subtype or a supertype of some type of the other. */
  boolean overlap(Element one, Element other) {
    if (!model.inheritance.isComplete(one) || !model.inheritance.isComplete(other)) {
      return true;
    }
    for (Element a : one.is(Kind.FEATURE) ? model.inheritance.types(one) : List.of(one)) {
      for (Element b : other.is(Kind.FEATURE) ? model.inheritance.types(other) : List.of(other)) {
        if (model.inheritance.specializes(a, b) || model.inheritance.specializes(b, a)) {
          return true;
        }
      }
    }
    return false;
  }
}

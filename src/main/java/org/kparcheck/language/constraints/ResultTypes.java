package org.kparcheck.language.constraints;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.constraints.FeatureGroups.Group;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;

/**
 * What kind of value an expression has. Where a name in it does not resolve, each question gets the
 * answer that reports nothing.
 */
final class ResultTypes {
  private static final Set<String> LOGICAL = Set.of("not", "xor", "|", "&");
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%", "^", "**");

  private final Model model;
  private final Featuring featuring;
  private final FeatureGroups groups;
  private final Booleans booleans = new Booleans();
  private final Integers integers = new Integers();
  private final Times times = new Times();

  ResultTypes(Model model, Featuring featuring, FeatureGroups groups) {
    this.model = model;
    this.featuring = featuring;
    this.groups = groups;
  }

  boolean isBoolean(Element holder, Expression expression) {
    return booleans.of(holder, expression);
  }

  boolean isInteger(Element holder, Expression expression) {
    return integers.of(holder, expression);
  }

  boolean isDuration(Element holder, Expression expression) {
    Time time = times.of(holder, expression);
    return time == Time.DURATION || time == Time.EITHER;
  }

  boolean isInstant(Element holder, Expression expression) {
    Time time = times.of(holder, expression);
    return time == Time.INSTANT || time == Time.EITHER;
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

  /** The value from which a feature that declares no type takes one. */
  private @Nullable Expression untypedValue(Element feature) {
    return feature.value() != null && model.inheritance.generals(feature).declared() == 0
        ? feature.value()
        : null;
  }

  private boolean conforms(@Nullable Element type, String libraryName) {
    return type == null
        || model.inheritance.specializes(type, libraryName)
        || !model.inheritance.isComplete(type);
  }

  private static boolean isAmong(Set<String> operators, Expression expression) {
    return expression.form() == Form.OPERATOR && operators.contains(expression.text());
  }

  /** Whether an expression is of one scalar type. */
  private abstract static class Scalars extends ValueQuestion<Boolean> {
    Scalars() {
      super(false, true);
    }

    final boolean ofOperands(Element holder, Expression expression, int first) {
      for (int i = first; i < expression.operands().size(); i++) {
        if (!of(holder, expression.operand(i))) {
          return false;
        }
      }
      return true;
    }
  }

  private final class Booleans extends Scalars {
    @Override
    Boolean of(Element holder, Expression expression) {
      if (isAmong(LOGICAL, expression) || expression.isOperator("if")) {
        return ofOperands(holder, expression, expression.isOperator("if") ? 1 : 0);
      }
      Element result = model.results.of(holder, expression);
      if (result == null || conforms(result, "ScalarValues::Boolean")) {
        return true;
      }
      // The name of a constraint or calculation stands for its result.
      Set<Element> returned =
          result.is(Kind.EXPRESSION) ? groups.of(result, Group.RESULT) : Set.of();
      if (!returned.isEmpty()) {
        return expression.form() == Form.BODY
            || conforms(returned.iterator().next(), "ScalarValues::Boolean");
      }
      Expression value = untypedValue(result);
      return value != null && ofValue(result, value);
    }
  }

  private final class Integers extends Scalars {
    @Override
    Boolean of(Element holder, Expression expression) {
      if (isAmong(ARITHMETIC, expression)) {
        return ofOperands(holder, expression, 0);
      }
      Element result = model.results.of(holder, expression);
      if (result == null || conforms(result, "ScalarValues::Integer")) {
        return true;
      }
      Expression value = result.value();
      return value != null
          && (untypedValue(result) != null || featuring.featuringTypes(result).isEmpty())
          && ofValue(result, value);
    }
  }

  private enum Time {
    NONE,
    DURATION,
    INSTANT,
    /** Computed from times, or unknown. */
    EITHER
  }

  private final class Times extends ValueQuestion<Time> {
    Times() {
      super(Time.NONE, Time.EITHER);
    }

    @Override
    Time of(Element holder, Expression expression) {
      if (expression.isOperator("[")) {
        return by(
            model.results.of(holder, expression.operand(1)),
            "ISQBase::DurationUnit",
            "Time::TimeScale");
      }
      if (expression.isOperator("if") || isAmong(ARITHMETIC, expression)) {
        return computed(holder, expression);
      }
      Element result = model.results.of(holder, expression);
      Time time = by(result, "ISQBase::DurationValue", "Time::TimeInstantValue");
      Expression value = result == null || time != Time.NONE ? null : untypedValue(result);
      return result == null || value == null ? time : ofValue(result, value);
    }

    private Time computed(Element holder, Expression expression) {
      int first = expression.isOperator("if") ? 1 : 0;
      int operands = expression.operands().size() - first;
      int timeOperands = 0;
      for (int i = first; i < expression.operands().size(); i++) {
        timeOperands += of(holder, expression.operand(i)) == Time.NONE ? 0 : 1;
      }
      if (expression.isOperator("+") || expression.isOperator("-")) {
        return timeOperands == operands ? Time.EITHER : Time.NONE;
      }
      // A product or quotient of other quantities may well be a time, and so may a reciprocal.
      boolean changesUnit =
          first == 0
              && isQuantity(holder, expression.operand(expression.isOperator("/") ? 1 : 0))
              && (!expression.isOperator("*") || isQuantity(holder, expression.operand(1)));
      return timeOperands > 0 || changesUnit ? Time.EITHER : Time.NONE;
    }

    private Time by(@Nullable Element type, String ofDuration, String ofInstant) {
      boolean isInstant = conforms(type, ofInstant);
      if (conforms(type, ofDuration)) {
        return isInstant ? Time.EITHER : Time.DURATION;
      }
      return isInstant ? Time.INSTANT : Time.NONE;
    }

    private boolean isQuantity(Element holder, Expression expression) {
      return expression.form() == Form.OPERATOR
          || conforms(model.results.of(holder, expression), "Quantities::TensorQuantityValue");
    }
  }
}

package org.kparcheck.language.constraints;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.constraints.FeatureGroups.Group;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;

/**
 * What kind of value an expression has. Where a name in it does not resolve, each question gets the
 * answer that reports nothing.
 */
@FollowsReference(Deviation.DECLARED_RESULT_TYPES)
final class ResultTypes {
  private static final String BOOLEAN = "ScalarValues::Boolean";
  private static final Set<String> LOGICAL = Set.of("not", "xor", "|", "&");
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%", "^", "**");

  private final Model model;

  private final FeatureGroups groups;
  private final Booleans booleans = new Booleans();
  private final Integers integers = new Integers();
  private final Times times = new Times();

  ResultTypes(Model model, FeatureGroups groups) {
    this.model = model;

    this.groups = groups;
  }

  Verdict isBoolean(Element holder, Expression expression) {
    return booleans.of(holder, expression);
  }

  Verdict isInteger(Element holder, Expression expression) {
    return integers.of(holder, expression);
  }

  Verdict isDuration(Element holder, Expression expression) {
    return times.of(holder, expression).isDuration();
  }

  Verdict isInstant(Element holder, Expression expression) {
    return times.of(holder, expression).isInstant();
  }

  void forget() {
    booleans.forget();
    integers.forget();
    times.forget();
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

  /** The operands, less the condition of an {@code if}. */
  private static List<Expression> valueOperands(Expression expression) {
    List<Expression> operands = expression.operands();
    return expression.isOperator("if") ? operands.subList(1, operands.size()) : operands;
  }

  private static boolean isAmong(Set<String> operators, Expression expression) {
    return expression.form() == Form.OPERATOR && operators.contains(expression.text());
  }

  /** Whether an expression is of one scalar type. */
  private abstract class Scalars extends ValueAnalysis<Verdict> {
    Scalars() {
      super(Verdict.BROKEN, Verdict.MET);
    }

    final Verdict ofOperands(Element holder, Expression expression) {
      Verdict verdict = Verdict.MET;
      for (Expression operand : valueOperands(expression)) {
        verdict = verdict.and(of(holder, operand));
      }
      return verdict;
    }

    /** The reference implementation infers no type from an operator in another feature's value. */
    final Verdict ofUntyped(Element feature) {
      Expression value = untypedValue(feature);
      return value == null ? Verdict.BROKEN : ofValue(feature, value).and(Verdict.NOT_PORTABLE);
    }
  }

  private final class Booleans extends Scalars {
    @Override
    Verdict of(Element holder, Expression expression) {
      if (isAmong(LOGICAL, expression)) {
        return ofOperands(holder, expression);
      }
      if (expression.isOperator("if")) {
        return ofOperands(holder, expression).and(Verdict.NOT_PORTABLE);
      }
      Element result = model.results.of(holder, expression);
      if (result == null || conforms(result, BOOLEAN)) {
        return Verdict.MET;
      }
      if (result.is(Kind.EXPRESSION)) {
        // A constraint, calculation or body that is not invoked is an evaluation, not its result.
        Element returned = groups.first(result, Group.RESULT);
        Verdict ofResult =
            returned != null && conforms(returned, BOOLEAN)
                ? Verdict.MET
                : ofResultExpression(result);
        return ofResult.and(Verdict.NOT_PORTABLE);
      }
      Element invoked =
          expression.form() == Form.INVOCATION ? model.references.target(holder, expression) : null;
      Verdict inferred = invoked == null ? Verdict.BROKEN : ofResultExpression(invoked);
      return inferred == Verdict.BROKEN ? ofUntyped(result) : inferred;
    }

    /** A function's result is bound to its result expression (KerML 8.4.4.8). */
    private Verdict ofResultExpression(Element function) {
      Element member = groups.first(function, Group.RESULT_EXPRESSION);
      Expression value = member == null ? null : member.value();
      if (member == null || value == null) {
        return Verdict.BROKEN;
      }
      // The reference implementation looks into one function only.
      boolean isDeclared =
          value.form() != Form.INVOCATION || conforms(model.results.of(member, value), BOOLEAN);
      return ofValue(member, value).and(isDeclared ? Verdict.MET : Verdict.NOT_PORTABLE);
    }
  }

  private final class Integers extends Scalars {
    @Override
    Verdict of(Element holder, Expression expression) {
      if (isAmong(ARITHMETIC, expression) || expression.isOperator("if")) {
        return ofOperands(holder, expression).and(Verdict.NOT_PORTABLE);
      }
      Element result = model.results.of(holder, expression);
      return result == null || conforms(result, "ScalarValues::Integer")
          ? Verdict.MET
          : ofUntyped(result);
    }
  }

  private record Time(Verdict isDuration, Verdict isInstant) {
    static final Time NONE = new Time(Verdict.BROKEN, Verdict.BROKEN);

    static Time either(Verdict verdict) {
      return new Time(verdict, verdict);
    }

    Verdict isEither() {
      return isDuration.compareTo(isInstant) <= 0 ? isDuration : isInstant;
    }

    Time notPortable() {
      return new Time(isDuration.and(Verdict.NOT_PORTABLE), isInstant.and(Verdict.NOT_PORTABLE));
    }
  }

  private final class Times extends ValueAnalysis<Time> {
    Times() {
      super(Time.NONE, Time.either(Verdict.MET));
    }

    @Override
    Time of(Element holder, Expression expression) {
      if (expression.isOperator("[")) {
        Element unit = model.results.of(holder, expression.operand(1));
        return new Time(
            Verdict.of(conforms(unit, "ISQBase::DurationUnit")),
            Verdict.of(conforms(unit, "Time::TimeScale"))
                .and(unit == null ? Verdict.MET : Verdict.NOT_PORTABLE));
      }
      if (expression.isOperator("if") || isAmong(ARITHMETIC, expression)) {
        return Time.either(computed(holder, expression));
      }
      Element result = model.results.of(holder, expression);
      Time time =
          new Time(
              Verdict.of(conforms(result, "ISQBase::DurationValue")),
              Verdict.of(conforms(result, "Time::TimeInstantValue")));
      Expression value = result != null && time.equals(Time.NONE) ? untypedValue(result) : null;
      return result == null || value == null ? time : ofValue(result, value).notPortable();
    }

    /**
     * The reference implementation takes arithmetic on times alone, and no quotient, for a time.
     */
    @FollowsReference(Deviation.TIME_ARITHMETIC)
    private Verdict computed(Element holder, Expression expression) {
      Verdict all =
          expression.isOperator("/") || expression.isOperator("if")
              ? Verdict.NOT_PORTABLE
              : Verdict.MET;
      boolean isAnyTime = false;
      for (Expression operand : valueOperands(expression)) {
        Verdict isTime = of(holder, operand).isEither();
        all = all.and(isTime);
        isAnyTime |= isTime != Verdict.BROKEN;
      }
      if (all != Verdict.BROKEN || expression.isOperator("+") || expression.isOperator("-")) {
        return all;
      }
      // A product or quotient of other quantities may well be a time, and so may a reciprocal.
      boolean changesUnit =
          !expression.isOperator("if")
              && isQuantity(holder, expression.operand(expression.isOperator("/") ? 1 : 0))
              && (!expression.isOperator("*") || isQuantity(holder, expression.operand(1)));
      return isAnyTime || changesUnit ? Verdict.NOT_PORTABLE : Verdict.BROKEN;
    }

    private boolean isQuantity(Element holder, Expression expression) {
      return expression.form() == Form.OPERATOR
          || conforms(model.results.of(holder, expression), "Quantities::TensorQuantityValue");
    }
  }
}

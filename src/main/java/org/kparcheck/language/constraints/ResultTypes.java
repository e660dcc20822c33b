package org.kparcheck.language.constraints;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.semantic.Conformance;
import org.kparcheck.language.semantic.FeatureGroups;
import org.kparcheck.language.semantic.FeatureGroups.Group;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.semantic.ValueAnalysis;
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

  private final SemanticModel model;

  private final FeatureGroups groups;
  private final Booleans booleans = new Booleans();
  private final Integers integers = new Integers();
  private final Times times = new Times();

  ResultTypes(SemanticModel model, FeatureGroups groups) {
    this.model = model;

    this.groups = groups;
  }

  Conformance isBoolean(Element holder, Expression expression) {
    return booleans.of(holder, expression);
  }

  Conformance isInteger(Element holder, Expression expression) {
    return integers.of(holder, expression);
  }

  Conformance isDuration(Element holder, Expression expression) {
    return times.of(holder, expression).isDuration();
  }

  Conformance isInstant(Element holder, Expression expression) {
    return times.of(holder, expression).isInstant();
  }

  void forget() {
    booleans.forget();
    integers.forget();
    times.forget();
  }

  /** Whether some type of the one is a subtype or a supertype of some type of the other. */
  boolean overlap(Element one, Element other) {
    if (!model.isComplete(one) || !model.isComplete(other)) {
      return true;
    }
    for (Element a : one.is(Kind.FEATURE) ? model.types(one) : List.of(one)) {
      for (Element b : other.is(Kind.FEATURE) ? model.types(other) : List.of(other)) {
        if (model.specializes(a, b) || model.specializes(b, a)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The value from which a feature that declares no type takes one. */
  private @Nullable Expression untypedValue(Element feature) {
    return feature.value() != null && model.generals(feature).declared() == 0
        ? feature.value()
        : null;
  }

  private boolean conforms(@Nullable Element type, String libraryName) {
    return type == null || model.specializes(type, libraryName) || !model.isComplete(type);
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
  private abstract class Scalars extends ValueAnalysis<Conformance> {
    Scalars() {
      super(Conformance.BROKEN, Conformance.MET);
    }

    final Conformance ofOperands(Element holder, Expression expression) {
      Conformance verdict = Conformance.MET;
      for (Expression operand : valueOperands(expression)) {
        verdict = verdict.and(of(holder, operand));
      }
      return verdict;
    }

    /** The reference implementation infers no type from an operator in another feature's value. */
    final Conformance ofUntyped(Element feature) {
      Expression value = untypedValue(feature);
      return value == null
          ? Conformance.BROKEN
          : ofValue(feature, value).and(Conformance.NOT_PORTABLE);
    }
  }

  private final class Booleans extends Scalars {
    @Override
    public Conformance of(Element holder, Expression expression) {
      if (isAmong(LOGICAL, expression)) {
        return ofOperands(holder, expression);
      }
      if (expression.isOperator("if")) {
        return ofOperands(holder, expression).and(Conformance.NOT_PORTABLE);
      }
      Element result = model.result(holder, expression);
      if (result == null || conforms(result, BOOLEAN)) {
        return Conformance.MET;
      }
      if (result.is(Kind.EXPRESSION)) {
        // A constraint, calculation or body that is not invoked is an evaluation, not its result.
        Element returned = groups.first(result, Group.RESULT);
        Conformance ofResult =
            returned != null && conforms(returned, BOOLEAN)
                ? Conformance.MET
                : ofResultExpression(result);
        return ofResult.and(Conformance.NOT_PORTABLE);
      }
      Element invoked =
          expression.form() == Form.INVOCATION ? model.target(holder, expression) : null;
      Conformance inferred = invoked == null ? Conformance.BROKEN : ofResultExpression(invoked);
      return inferred == Conformance.BROKEN ? ofUntyped(result) : inferred;
    }

    /** A function's result is bound to its result expression (KerML 8.4.4.8). */
    private Conformance ofResultExpression(Element function) {
      Element member = groups.first(function, Group.RESULT_EXPRESSION);
      Expression value = member == null ? null : member.value();
      if (member == null || value == null) {
        return Conformance.BROKEN;
      }
      // The reference implementation looks into one function only.
      boolean isDeclared =
          value.form() != Form.INVOCATION || conforms(model.result(member, value), BOOLEAN);
      return ofValue(member, value).and(isDeclared ? Conformance.MET : Conformance.NOT_PORTABLE);
    }
  }

  private final class Integers extends Scalars {
    @Override
    public Conformance of(Element holder, Expression expression) {
      if (isAmong(ARITHMETIC, expression) || expression.isOperator("if")) {
        return ofOperands(holder, expression).and(Conformance.NOT_PORTABLE);
      }
      Element result = model.result(holder, expression);
      return result == null || conforms(result, "ScalarValues::Integer")
          ? Conformance.MET
          : ofUntyped(result);
    }
  }

  private record Time(Conformance isDuration, Conformance isInstant) {
    static final Time NONE = new Time(Conformance.BROKEN, Conformance.BROKEN);

    static Time either(Conformance verdict) {
      return new Time(verdict, verdict);
    }

    Conformance isEither() {
      return isDuration.compareTo(isInstant) <= 0 ? isDuration : isInstant;
    }

    Time notPortable() {
      return new Time(
          isDuration.and(Conformance.NOT_PORTABLE), isInstant.and(Conformance.NOT_PORTABLE));
    }
  }

  private final class Times extends ValueAnalysis<Time> {
    Times() {
      super(Time.NONE, Time.either(Conformance.MET));
    }

    @Override
    public Time of(Element holder, Expression expression) {
      if (expression.isOperator("[")) {
        Element unit = model.result(holder, expression.operand(1));
        return new Time(
            Conformance.of(conforms(unit, "ISQBase::DurationUnit")),
            Conformance.of(conforms(unit, "Time::TimeScale"))
                .and(unit == null ? Conformance.MET : Conformance.NOT_PORTABLE));
      }
      if (expression.isOperator("if") || isAmong(ARITHMETIC, expression)) {
        return Time.either(computed(holder, expression));
      }
      Element result = model.result(holder, expression);
      Time time =
          new Time(
              Conformance.of(conforms(result, "ISQBase::DurationValue")),
              Conformance.of(conforms(result, "Time::TimeInstantValue")));
      Expression value = result != null && time.equals(Time.NONE) ? untypedValue(result) : null;
      return result == null || value == null ? time : ofValue(result, value).notPortable();
    }

    /**
     * The reference implementation takes arithmetic on times alone, and no quotient, for a time.
     */
    @FollowsReference(Deviation.TIME_ARITHMETIC)
    private Conformance computed(Element holder, Expression expression) {
      Conformance all =
          expression.isOperator("/") || expression.isOperator("if")
              ? Conformance.NOT_PORTABLE
              : Conformance.MET;
      boolean isAnyTime = false;
      for (Expression operand : valueOperands(expression)) {
        Conformance isTime = of(holder, operand).isEither();
        all = all.and(isTime);
        isAnyTime |= isTime != Conformance.BROKEN;
      }
      if (all != Conformance.BROKEN || expression.isOperator("+") || expression.isOperator("-")) {
        return all;
      }
      // A product or quotient of other quantities may well be a time, and so may a reciprocal.
      boolean changesUnit =
          !expression.isOperator("if")
              && isQuantity(holder, expression.operand(expression.isOperator("/") ? 1 : 0))
              && (!expression.isOperator("*") || isQuantity(holder, expression.operand(1)));
      return isAnyTime || changesUnit ? Conformance.NOT_PORTABLE : Conformance.BROKEN;
    }

    private boolean isQuantity(Element holder, Expression expression) {
      return expression.form() == Form.OPERATOR
          || conforms(model.result(holder, expression), "Quantities::TensorQuantityValue");
    }
  }
}

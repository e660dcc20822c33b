package org.kparcheck.language.constraints;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.semantic.FeatureGroups.Group;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;

/** KerML 8.3.4.8.3 and 8.3.4.8.8: constructors, invocations and their arguments. */
final class InvocationClause extends Clause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint CONSTRUCTOR_TWICE =
      DEFINED.error(
          "validateConstructorExpressionNoDuplicateFeatureRedefinition",
          "8.3.4.8.3",
          "A constructor gives each feature at most one argument.");
  private static final Constraint CONSTRUCTOR_ARGUMENT =
      DEFINED.error(
          "checkConstructorExpressionResultFeatureRedefinition",
          "8.3.4.8.3",
          "Each argument of a constructor is for a public feature of its type.");
  private static final Constraint INVOKED =
      DEFINED.error(
          "validateInvocationExpressionInstantiatedType",
          "8.3.4.8.8",
          "Only a behavior, or a feature whose one type is a behavior, is invoked.");
  private static final Constraint PARAMETER_TWICE =
      DEFINED.error(
          "validateInvocationExpressionNoDuplicateParameterRedefinition",
          "8.3.4.8.8",
          "An invocation gives each parameter at most one argument.");
  private static final Constraint PARAMETER =
      DEFINED.error(
          "validateInvocationExpressionParameterRedefinition",
          "8.3.4.8.8",
          "Each argument of an invocation is for an input parameter.");

  InvocationClause(ClauseContext context) {
    super(context, DEFINED);
  }

  void check(Element holder, Expression call) {
    Element called = model.target(holder, call);
    if (called == null || !model.isComplete(called)) {
      return;
    }
    if (call.form() == Form.INVOCATION) {
      invocation(holder, call, called);
    } else if (!call.operands().isEmpty()) {
      arguments(
          holder,
          call,
          called,
          groups.of(called, Group.PUBLIC),
          CONSTRUCTOR_ARGUMENT,
          CONSTRUCTOR_TWICE,
          "feature");
    }
  }

  private void invocation(Element holder, Expression call, Element invoked) {

    if (!isBehavior(invoked)) {
      report(
          INVOKED,
          at(holder, call),
          name(invoked)
              + " cannot be invoked: it is "
              + featureTarget(invoked).kind().aNoun()
              + ", not a behavior",
          invoked.is(Kind.FEATURE)
              ? "invoke a calculation, a function or an action"
              : "put `new` before it to make an instance",
          new Fault.InvokesNoBehavior(holder, call, invoked));
      return;
    }
    List<Element> types = invoked.is(Kind.FEATURE) ? model.types(invoked) : List.of();
    if (invoked.is(Kind.ACTION_USAGE) && !invoked.is(Kind.EXPRESSION)) {
      // The reference implementation counts only the definitions of an action's or a state's own
      // kind.
      Kind counted = invoked.is(Kind.STATE_USAGE) ? Kind.STATE_DEFINITION : Kind.ACTION_DEFINITION;
      types = types.stream().filter(type -> type.is(counted)).toList();
    }
    if (types.size() > 1) {
      severalTypes(at(holder, call), invoked, types);
    }
    arguments(
        holder,
        call,
        invoked,
        groups.of(invoked, Group.INPUTS),
        PARAMETER,
        PARAMETER_TWICE,
        "input parameter");
  }

  private boolean isBehavior(Element invoked) {
    if (!invoked.is(Kind.FEATURE)) {
      return invoked.is(Kind.BEHAVIOR);
    }
    return model.types(invoked).stream().anyMatch(type -> type.is(Kind.BEHAVIOR));
  }

  /** A library type is mostly one that the keyword implies, which the author did not ask for. */
  @FollowsReference(Deviation.IMPLIED_TYPE_COUNTS)
  private void severalTypes(Span call, Element invoked, List<Element> types) {
    model.spend(types.size());
    boolean areDeclared = types.stream().filter(type -> !type.isStandard()).count() > 1;

    if (areDeclared) {
      report(
          INVOKED,
          call,
          name(invoked) + " cannot be invoked: it has more than one type",
          "give it one type, which is a behavior");
    } else if (!(invoked.is(Kind.USAGE) && invoked.is(Kind.EXPRESSION))) {
      // The second type of a calculation or constraint is reported where it is declared.

      reportNotPortable(
          INVOKED,
          call,
          name(invoked)
              + " is invoked, but as "
              + invoked.kind().aNoun()
              + " it has more than one type, "
              + names(types),
          "invoke the behavior itself, or declare "
              + name(invoked)
              + " with the keyword that fits its type");
    }
  }

  private void arguments(
      Element holder,
      Expression call,
      Element called,
      Set<Element> parameters,
      Constraint unknown,
      Constraint twice,
      String what) {
    Iterator<Element> byPosition = parameters.iterator();
    Set<Element> given = new HashSet<>();
    int count = call.operands().size();
    for (Expression argument : call.operands()) {
      boolean isNamed = argument.form() == Form.NAMED_ARGUMENT;
      Span place = isNamed ? at(holder, argument.reference()) : at(holder, argument);
      if (!isNamed && !byPosition.hasNext()) {
        report(
            unknown,
            place,
            name(called)
                + " has "
                + plural(parameters.size(), what)
                + ", but is given "
                + plural(count, "argument"),
            "remove the extra arguments, or declare more " + what + "s",
            new Fault.TooManyArguments(holder, call, called));
        return;
      }
      Element parameter = isNamed ? model.parameter(holder, call, argument) : byPosition.next();
      if (parameter == null) {
        continue;
      }
      if (!parameters.contains(parameter)) {
        report(
            unknown,
            place,
            name(parameter) + " is not " + withArticle(what) + " of " + name(called),
            parameter.owner() == called
                    && parameter.direction() == Direction.NONE
                    && call.form() == Form.INVOCATION
                ? "declare " + name(parameter) + " with `in`"
                : "name one of its " + what + "s",
            null,
            name(called) + " lacks the " + what + "s that are named");
      } else if (!given.add(parameter)) {
        report(twice, place, name(parameter) + " is given more than one argument", "keep only one");
      } else if (isNamed || called.isStandard() || !parameter.isStandard()) {
        redefinition(place, parameter, isNamed);
      }
    }
    if (call.form() == Form.INVOCATION) {
      outputsInBetween(holder, call, called);
    }
  }

  /** An argument is an input with a value, and redefines the feature that it is for. */
  @FollowsReference(Deviation.ARGUMENT_IS_AN_INPUT)
  private void redefinition(Span argument, Element parameter, boolean isNamed) {
    Element fixed = parameter.hasBindingValue() ? parameter : fixedValueRedefinedBy(parameter);
    if (fixed != null) {
      report(
          ValueClause.OVERRIDING,
          argument,
          name(parameter)
              + " cannot be given an argument: it has a fixed value in "
              + other(Objects.requireNonNull(fixed.owner())),
          "make that value a `default`, or remove this argument",
          new Fault.OverridesFixedValue(argument.element(), fixed));
    } else if (parameter.direction() == Direction.OUT) {
      reportNotPortable(
          SubsettingClause.DIRECTION,
          argument,
          "this argument is for " + other(parameter) + ", which is an output",
          "remove the argument, or declare that feature without `out`");
    } else if (isNamed && parameter.has(Flag.END)) {
      reportNotPortable(
          SubsettingClause.END,
          argument,
          "this argument is for " + other(parameter) + ", which is an end",
          "remove the argument, and connect the ends with `connect a to b`");
    }
  }

  /** The reference implementation counts the outputs too when it matches arguments by position. */
  @FollowsReference(Deviation.ARGUMENT_POSITIONS)
  private void outputsInBetween(Element holder, Expression call, Element invoked) {
    Iterator<Element> parameters = groups.of(invoked, Group.PARAMETERS).iterator();
    for (Expression argument : call.operands()) {
      if (argument.form() == Form.NAMED_ARGUMENT || !parameters.hasNext()) {
        return;
      }
      Element parameter = parameters.next();
      if (!parameter.direction().isInput()) {
        reportNotPortable(
            PARAMETER,
            at(holder, argument),
            "this argument stands at the position of the output " + other(parameter),
            "name the arguments, as in `F(x = 1)`, or declare the inputs first");
        return;
      }
    }
  }

  private static String plural(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}

package org.kparcheck.language.constraints;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kparcheck.language.constraints.FeatureGroups.Group;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Role;

/** KerML 8.3.4.8: the expressions that are written inline. */
final class ExpressionClause extends Clause {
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
  private static final Constraint CHAIN =
      DEFINED.error(
          "validateFeatureChainExpressionConformance",
          "8.3.4.8.4",
          "The name after a dot is a feature of what stands before it.");
  private static final Constraint REACH =
      DEFINED.error(
          "checkFeatureReferenceExpressionBindingConnector",
          "8.3.4.8.5",
          "An expression uses only features that are within its reach, since its result is bound to them."
              + ACROSS_FILES);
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
  private static final Constraint CAST =
      DEFINED.warning(
          "validateOperatorExpressionCastConformance_",
          "7.4.9.2",
          "A value is cast to a type that it can have.");

  static {
    String fixedOperator = "The grammar sets the operator.";
    String ownResult = "The grammar gives the expression a result of its own.";
    DEFINED.impossible("validateCollectExpressionOperator", "8.3.4.8.2", fixedOperator);
    DEFINED.impossible(
        "validateConstructorExpressionOwnedFeatures",
        "8.3.4.8.3",
        "A constructor has no body, and its arguments belong to its result.");
    DEFINED.impossible("validateFeatureChainExpressionOperator", "8.3.4.8.4", fixedOperator);
    DEFINED.impossible(
        "validateFeatureReferenceExpressionReferentIsFeature",
        "8.3.4.8.5",
        "A name in an expression resolves only to a feature; any other is `model/unresolved`.");
    DEFINED.impossible("validateFeatureReferenceExpressionResult", "8.3.4.8.5", ownResult);
    DEFINED.impossible("validateIndexExpressionOperator", "8.3.4.8.6", fixedOperator);
    DEFINED.impossible(
        "validateInstantiationExpressionInstantiatedType",
        "8.3.4.8.7",
        "The name before the arguments resolves only to a type; any other is `model/unresolved`.");
    DEFINED.impossible("validateInstantiationExpressionResult", "8.3.4.8.7", ownResult);
    DEFINED.impossible(
        "validateInvocationExpressionOwnedFeatures",
        "8.3.4.8.8",
        "An invocation has no body, and its arguments are inputs.");
    DEFINED.impossible(
        "validateMetadataAccessExpressionReferencedElement",
        "8.3.4.8.15",
        "The grammar demands a name before `.metadata`.");
    DEFINED.impossible("validateSelectExpressionOperator", "8.3.4.8.18", fixedOperator);
  }

  ExpressionClause(Context context) {
    super(context, DEFINED);
  }

  void check(Element holder, Expression expression) {
    Element target =
        expression.form() == Form.NAMED_ARGUMENT
            ? null
            : model.references.target(holder, expression);
    if (target == null) {
      return;
    }
    switch (expression.form()) {
      case REFERENCE -> reach(holder, expression, target);
      case CHAIN -> chain(holder, expression, target);
      case INVOCATION -> invocation(holder, expression, target);
      case CONSTRUCTOR -> construction(holder, expression, target);
      case OPERATOR -> cast(holder, expression, target);
      default -> {}
    }
  }

  private void reach(Element holder, Expression reference, Element feature) {
    // The reference implementation lets a feature of a library type be named from anywhere.
    if (!(feature instanceof LibraryElement)
        && !featuring.canUse(holder, feature)
        && !isAboutMetadata(holder, feature)) {
      report(byPlace(REACH, holder, feature), holder, reference, outOfReach(feature), USE_DOTS);
    }
    if (feature instanceof FeatureChain chain) {
      chain(
          holder,
          reference,
          chain.features().get(0),
          chain.features().subList(1, chain.features().size()));
    }
  }

  /** A filter is evaluated on each element's metadata, not on anything around it. */
  private static boolean isAboutMetadata(Element holder, Element feature) {
    return holder.role() == Role.FILTER && feature.owningType() != null;
  }

  private void chain(Element holder, Expression expression, Element target) {
    Element source = model.results.of(holder, expression.operand(0));
    if (source != null) {
      chain(
          holder,
          expression,
          source,
          target instanceof FeatureChain chain ? chain.features() : List.of(target));
    }
  }

  private void chain(Element holder, Expression at, Element source, List<Element> features) {
    Element previous = source;
    for (Element feature : features) {
      if (!featuring.isFeaturedWithin(feature, previous)) {
        report(CHAIN, holder, at, notAFeatureOf(feature, previous), afterTheDot(previous));
        return;
      }
      previous = feature;
    }
  }

  private void invocation(Element holder, Expression call, Element invoked) {
    if (!model.inheritance.isComplete(invoked)) {
      return;
    }
    if (!isBehavior(invoked)) {
      report(
          INVOKED,
          holder,
          call,
          name(invoked)
              + " cannot be invoked: it is "
              + featureTarget(invoked).kind().aNoun()
              + ", not a behavior",
          invoked.is(Kind.FEATURE)
              ? "invoke a calculation, a function or an action"
              : "put `new` before it to make an instance");
      return;
    }
    if (invoked.is(Kind.FEATURE) && hasSeveralOwnTypes(invoked)) {
      report(
          INVOKED,
          holder,
          call,
          name(invoked) + " cannot be invoked: it has more than one type",
          "give it one type, which is a behavior");
      return;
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
    for (Element type : model.inheritance.types(invoked)) {
      if (type.is(Kind.BEHAVIOR)) {
        return true;
      }
    }
    return false;
  }

  /** The library's types are not counted, since most of them are only implied. */
  private boolean hasSeveralOwnTypes(Element feature) {
    List<Element> types = model.inheritance.types(feature);
    model.spend(types.size());
    int own = 0;
    for (int i = 0; i < types.size(); i++) {
      own += types.get(i) instanceof LibraryElement ? 0 : 1;
    }
    return own > 1;
  }

  private void construction(Element holder, Expression call, Element type) {
    if (!call.operands().isEmpty() && model.inheritance.isComplete(type)) {
      arguments(
          holder,
          call,
          type,
          groups.of(type, Group.PUBLIC),
          CONSTRUCTOR_ARGUMENT,
          CONSTRUCTOR_TWICE,
          "feature");
    }
  }

  private void arguments(
      Element holder,
      Expression call,
      Element called,
      Set<Element> takers,
      Constraint unknown,
      Constraint twice,
      String what) {
    Set<Element> given = Set.of();
    for (int i = 0; i < call.operands().size(); i++) {
      Expression argument = call.operand(i);
      if (argument.form() != Form.NAMED_ARGUMENT) {
        if (i == 0 && isNamedAfterArrow(call) && !takers.isEmpty()) {
          given = new HashSet<>();
          given.add(takers.iterator().next());
        } else if (i == takers.size()) {
          report(
              unknown,
              holder,
              argument,
              name(called)
                  + " has "
                  + i
                  + " "
                  + what
                  + (i == 1 ? "" : "s")
                  + ", but is given "
                  + call.operands().size()
                  + (call.operands().size() == 1 ? " argument" : " arguments"),
              "remove the extra arguments, or declare more " + what + "s");
        }
        continue;
      }
      Element taker = model.references.parameter(holder, call, argument);
      given = given.isEmpty() ? new HashSet<>() : given;
      if (taker != null && !takers.contains(taker)) {
        report(
            unknown,
            holder,
            argument.reference(),
            name(taker) + " is no " + what + " of " + name(called),
            "name one of its " + what + "s");
      } else if (taker != null && !given.add(taker)) {
        report(
            twice,
            holder,
            argument.reference(),
            name(taker) + " is given more than one argument",
            "keep only one");
      }
    }
  }

  /** Only {@code value->F(name = ...)} has both a positional argument and named ones. */
  private static boolean isNamedAfterArrow(Expression call) {
    return call.operands().size() > 1 && call.operand(1).form() == Form.NAMED_ARGUMENT;
  }

  private void cast(Element holder, Expression cast, Element type) {
    Element value =
        cast.isOperator("as") && !cast.operands().isEmpty()
            ? model.results.of(holder, cast.operand(0))
            : null;
    if (value != null
        && cast.operand(0).form() != Form.OPERATOR
        && !resultTypes.overlap(value, type)) {
      report(
          CAST,
          holder,
          cast,
          "this value is neither of a subtype nor of a supertype of " + name(type),
          "cast to a type that specializes the value's own");
    }
  }
}

package org.kparcheck.language.constraints;

import java.util.List;
import java.util.Objects;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Role;

/** KerML 8.3.4.8: the expressions that are written inline. */
final class ExpressionClause extends Clause {
  private static final Definitions DEFINED = new Definitions("KerML");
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
              + LENIENT_REACH);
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

  ExpressionClause(ClauseContext context) {
    super(context, DEFINED);
  }

  void check(Element holder, Expression expression) {
    Element target = model.target(holder, expression);
    if (target == null) {
      return;
    }
    switch (expression.form()) {
      case REFERENCE -> reach(holder, expression, target);
      case CHAIN -> chain(holder, expression, target);
      case OPERATOR -> cast(holder, expression, target);
      default -> {}
    }
  }

  @FollowsReference(Deviation.LIBRARY_FEATURE_REACH)
  private void reach(Element holder, Expression reference, Element feature) {
    // The reference implementation lets a feature of a library type be named from anywhere.
    if (!feature.isStandard()
        && !featuring.canUse(holder, reference, feature)
        && !isAboutMetadata(holder, feature)) {
      reportOutOfReach(REACH, at(holder, reference), reference.reference(), feature);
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
    Element source = model.result(holder, expression.operand(0));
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
        reportNotAFeature(
            CHAIN, at(holder, at), Objects.requireNonNull(at.reference()), feature, previous);
        return;
      }
      previous = feature;
    }
  }

  private void cast(Element holder, Expression cast, Element type) {
    Element value =
        cast.isOperator("as") && !cast.operands().isEmpty()
            ? model.result(holder, cast.operand(0))
            : null;
    if (value != null
        && cast.operand(0).form() != Form.OPERATOR
        && !resultTypes.overlap(value, type)) {
      report(
          CAST,
          at(holder, cast),
          "this value is neither of a subtype nor of a supertype of " + name(type),
          "cast to a type that specializes the value's own");
    }
  }
}

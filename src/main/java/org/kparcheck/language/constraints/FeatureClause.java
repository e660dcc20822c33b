package org.kparcheck.language.constraints;

import java.util.List;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.value.Bounds;

/** KerML 8.3.3.3.4: features, their chains and their ends. */
final class FeatureClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final String CLAUSE = "8.3.3.3.4";
  private static final Constraint CHAIN_CONFORMANCE =
      DEFINED.error(
          "validateFeatureChainingFeatureConformance",
          CLAUSE,
          "Each feature of a chain is a feature of the one before it.");
  private static final Constraint CHAIN_NOT_ONE =
      DEFINED.error(
          "validateFeatureChainingFeatureNotOne", CLAUSE, "A chain has at least two features.");
  private static final Constraint CHAIN_NOT_SELF =
      DEFINED.error(
          "validateFeatureChainingFeaturesNotSelf",
          CLAUSE,
          "A feature is not part of its own chain.");
  private static final Constraint CONSTANT_IS_VARIABLE =
      DEFINED.error(
          "validateFeatureConstantIsVariable",
          CLAUSE,
          "Only a feature that could vary in time is declared constant.");
  private static final Constraint END_IS_CONSTANT =
      DEFINED.warning(
          "validateFeatureEndIsConstant", CLAUSE, "An end that is variable is constant.");
  private static final Constraint END_MULTIPLICITY =
      DEFINED.warning("validateFeatureEndMultiplicity", CLAUSE, "An end has the multiplicity 1.");
  private static final Constraint END_NO_DIRECTION =
      DEFINED.error("validateFeatureEndNoDirection", CLAUSE, "An end has no direction.");
  private static final Constraint END_IS_PLAIN =
      DEFINED.error(
          "validateFeatureEndNotDerivedAbstractCompositeOrPortion",
          CLAUSE,
          "An end is not derived, abstract, composite or a portion.");
  private static final Constraint VARIABLE_OWNER =
      DEFINED.error(
          "validateFeatureIsVariable", CLAUSE, "A variable feature belongs to an occurrence.");
  private static final Constraint ONE_REFERENCE =
      DEFINED.error(
          "validateFeatureOwnedReferenceSubsetting",
          CLAUSE,
          "A feature references at most one other.");
  private static final Constraint PORTION_NOT_VARIABLE =
      DEFINED.error("validateFeaturePortionNotVariable", CLAUSE, "A portion is not variable.");
  private static final Constraint HAS_TYPE =
      DEFINED.error(
          "validateFeatureHasType_",
          CLAUSE,
          "A feature has a type, so a conjugated one conjugates a feature.");

  static {
    DEFINED.impossible(
        "validateEndFeatureMembershipIsEnd",
        "8.3.3.3.3",
        "The notation for a connector's ends always makes end features.");
  }

  FeatureClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.TYPE) || kind.is(Kind.RELATIONSHIP);
  }

  @Override
  void check(Element element) {
    List<Reference> references = element.references();
    int chainings = 0;
    for (int i = 0; i < references.size(); i++) {
      Reference reference = references.get(i);
      if (reference.first() != null && target(element, reference) instanceof FeatureChain chain) {
        chainConforms(element, reference, chain.features());
      }
      if (reference.link() == Link.CHAINING) {
        chainings++;
        notInOwnChain(element, reference);
      } else if (reference.link() == Link.REFERENCE_SUBSETTING
          && reference != element.reference(Link.REFERENCE_SUBSETTING)) {
        report(
            ONE_REFERENCE,
            at(element, reference),
            name(element) + " references more than one feature",
            "keep one `references`, and use `subsets` for the others");
      } else if (reference.link() == Link.CONJUGATION
          && element.is(Kind.FEATURE)
          && model.types(element).isEmpty()) {
        report(
            HAS_TYPE,
            at(element, reference),
            name(element) + " has no type, since what it conjugates is not a typed feature",
            "conjugate a feature, or type this one by a conjugated type");
      }
    }
    Reference onlyChaining = chainings == 1 ? element.reference(Link.CHAINING) : null;
    if (onlyChaining != null && !onlyChaining.isChain()) {
      report(
          CHAIN_NOT_ONE,
          at(element, onlyChaining),
          name(element) + " chains only one feature",
          "chain two or more, as in `a.b`, or use `subsets`");
    }
    if (element.has(Flag.VARIABLE) || element.has(Flag.CONSTANT)) {
      variability(element);
    }
    if (element.has(Flag.END)) {
      end(element);
    }
  }

  @FollowsReference(Deviation.ASSIGNED_NAME)
  private void chainConforms(Element holder, Reference reference, List<Element> chain) {
    // In `assign a.b.c`, `a` is the target, and only `b.c` is a chain (SysML 8.2.2.17.5).
    boolean isAssigned =
        holder.is(Kind.ASSIGNMENT_ACTION_USAGE) && reference.link() == Link.REFERENT;
    for (int i = isAssigned ? 2 : 1; i < chain.size(); i++) {
      if (!featuring.isFeaturedWithin(chain.get(i), chain.get(i - 1))) {
        reportNotAFeature(
            CHAIN_CONFORMANCE, at(holder, reference), reference, chain.get(i), chain.get(i - 1));
        return;
      }
    }
  }

  private void notInOwnChain(Element feature, Reference reference) {
    Element chained = target(feature, reference);
    if (chained == feature
        || (chained instanceof FeatureChain chain && chain.features().contains(feature))) {
      report(
          CHAIN_NOT_SELF,
          at(feature, reference),
          name(feature) + " is part of its own chain",
          "chain other features");
    }
  }

  private void variability(Element feature) {
    if (feature.is(Kind.USAGE)) {
      if (!featuring.isVariable(feature)) {
        report(
            CONSTANT_IS_VARIABLE,
            at(feature),
            name(feature) + " cannot be `constant`, since it could not vary in time anyway",
            "remove `constant`; it is for the attributes, parts and references of an occurrence",
            new Fault.ConstantCannotVary(feature));
      }
      return;
    }
    String keyword = feature.has(Flag.CONSTANT) ? "const" : "var";
    if (!featuring.isFeatureOfOccurrence(feature)) {
      report(
          VARIABLE_OWNER,
          at(feature),
          name(feature) + " cannot vary in time, since it is not a feature of an occurrence",
          "remove `" + keyword + "`, or move it into a class, a structure or a behavior");
      return;
    }
    if (feature.has(Flag.PORTION)) {
      report(
          PORTION_NOT_VARIABLE,
          at(feature),
          the("portion", feature) + " cannot be variable",
          "remove `" + keyword + "`");
    }
  }

  private void end(Element end) {
    if (end.direction() != Direction.NONE) {
      report(
          END_NO_DIRECTION,
          at(end),
          the("end", end) + " cannot have a direction",
          "remove the direction, or `end`");
    }
    if (end.has(Flag.DERIVED) || end.isAbstract() || end.has(Flag.PORTION)) {
      report(
          END_IS_PLAIN,
          at(end),
          the("end", end)
              + " cannot be "
              + (end.has(Flag.DERIVED) ? "derived" : end.isAbstract() ? "abstract" : "a portion"),
          "remove that keyword, or `end`");
    }
    if (!end.is(Kind.USAGE) && !end.has(Flag.CONSTANT) && !end.has(Flag.IMPLICIT)) {
      for (Element redefined : model.allRedefined(end)) {
        if (redefined.has(Flag.VARIABLE) && !redefined.has(Flag.CONSTANT)) {
          report(
              END_IS_CONSTANT,
              at(end),
              the("end", end)
                  + " redefines the variable feature "
                  + name(redefined)
                  + " without being constant",
              "write `const end`");
          break;
        }
      }
    }
    Bounds bounds = constants.bounds(end);
    if (bounds != null && !bounds.are(1, 1)) {
      report(
          END_MULTIPLICITY,
          at(end),
          the("end", end)
              + " has the multiplicity "
              + bounds.text()
              + ", but an end is always exactly one thing",
          "put the bounds right after `end` to say how many may be linked");
    }
  }
}

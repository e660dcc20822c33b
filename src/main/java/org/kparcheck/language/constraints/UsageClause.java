package org.kparcheck.language.constraints;

import java.util.Objects;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/** SysML 8.3.6 to 8.3.8: definitions, usages, variations, attributes and enumerations. */
final class UsageClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("SysML");
  private static final Constraint DEFINITION_VARIANTS =
      DEFINED.error(
          "validateDefinitionVariationOwnedFeatureMembership",
          "8.3.6.2",
          "The usages in a variation definition are variants.");
  private static final Constraint DEFINITION_SPECIALIZATION =
      DEFINED.error(
          "validateDefinitionVariationSpecialization",
          "8.3.6.2",
          "A variation or enumeration definition specializes no other variation.");
  private static final Constraint USAGE_VARIANTS =
      DEFINED.error(
          "validateUsageVariationOwnedFeatureMembership",
          "8.3.6.4",
          "The usages in a variation usage are variants.");
  private static final Constraint USAGE_SPECIALIZATION =
      DEFINED.error(
          "validateUsageVariationSpecialization",
          "8.3.6.4",
          "A variation usage specializes no other variation.");
  private static final Constraint VARIANT_OWNER =
      DEFINED.error(
          "validateVariantMembershipOwningNamespace",
          "8.3.6.5",
          "A variant stands in a variation.");
  private static final Constraint ATTRIBUTE_DEFINITION_FEATURES =
      DEFINED.warning(
          "validateAttributeDefinitionFeatures",
          "8.3.7.2",
          "The features of an attribute definition are not composite.");
  private static final Constraint ATTRIBUTE_USAGE_FEATURES =
      DEFINED.warning(
          "validateAttributeUsageFeatures",
          "8.3.7.3",
          "The features of an attribute are not composite.");

  static {
    String abstractToo = "`variation` implies `abstract`.";
    DEFINED.impossible("validateDefinitionVariationIsAbstract", "8.3.6.2", abstractToo);
    DEFINED.impossible(
        "validateReferenceUsageIsReference",
        "8.3.6.3",
        "The notation makes a reference usage referential.");
    DEFINED.impossible(
        "validateUsageIsReferential",
        "8.3.6.4",
        "A direction, `end` or a place outside any type makes a usage referential without `ref`.");
    DEFINED.impossible("validateUsageVariationIsAbstract", "8.3.6.4", abstractToo);
    DEFINED.impossible(
        "validateAttributeUsageIsReference",
        "8.3.7.3",
        "The notation makes an attribute referential.");
    DEFINED.impossible(
        "validateEnumerationDefinitionIsVariation", "8.3.8.2", "`enum def` implies `variation`.");
  }

  UsageClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.DEFINITION) || kind.is(Kind.USAGE);
  }

  @Override
  void check(Element element) {
    Element owner = Objects.requireNonNull(element.owner());
    if (element.role() == Role.VARIANT && !owner.has(Flag.VARIATION)) {
      report(
          VARIANT_OWNER,
          at(element),
          name(element) + " is a variant, but " + enclosing(owner) + " is not a variation",
          "put `variation` before the owner, or remove `variant`",
          new Fault.VariantOutsideVariation(owner));
    }
    if (element.has(Flag.VARIATION)) {
      onlyVariants(element);
      for (Reference reference : element.references()) {
        Element general = reference.link().inherits() ? target(element, reference) : null;
        if (general != null && general.has(Flag.VARIATION)) {
          report(
              element.is(Kind.USAGE) ? USAGE_SPECIALIZATION : DEFINITION_SPECIALIZATION,
              at(element, reference),
              name(element)
                  + " and "
                  + name(general)
                  + " are both variations or enumerations, so one cannot specialize the other",
              "specialize a common supertype that is not a variation");
        }
      }
    }
    if (element.isComposite()
        && isEither(owner, Kind.ATTRIBUTE_DEFINITION, Kind.ATTRIBUTE_USAGE)
        && !element.is(Kind.CONSTRAINT_USAGE)
        && model.allRedefined(element).stream().noneMatch(Element::isStandard)) {
      report(
          owner.is(Kind.USAGE) ? ATTRIBUTE_USAGE_FEATURES : ATTRIBUTE_DEFINITION_FEATURES,
          at(element),
          name(element)
              + " is composite, but "
              + enclosing(owner)
              + " is a value, which has no parts",
          "put `ref` before it");
    }
  }

  private void onlyVariants(Element variation) {
    Constraint constraint = variation.is(Kind.USAGE) ? USAGE_VARIANTS : DEFINITION_VARIANTS;
    boolean endsReported = false;
    for (Element member : Selection.ALL.ownedBy(variation)) {
      if (variation.is(Kind.USAGE) && isParameterOrObjective(member)) {
        continue;
      }
      if (member.has(Flag.IMPLICIT) && member.has(Flag.END)) {
        if (!endsReported) {
          report(
              constraint,
              at(member),
              enclosing(variation) + " is a variation, so only its variants can have ends",
              "say what is connected in each variant, and not here");
        }
        endsReported = true;
      } else if (member.role() == Role.FEATURE && member.is(Kind.USAGE)) {
        report(
            constraint,
            at(member),
            name(member) + " is not a variant, but " + enclosing(variation) + " is a variation",
            "put `variant` before it, or move it to a supertype",
            new Fault.MissingPrefix(member, "variant"));
      } else {
        report(
            constraint,
            at(member),
            name(member) + " is not a variant, but " + enclosing(variation) + " is a variation",
            "move it into the variants, or to a supertype");
      }
    }
  }

  /** The reference implementation lets a variation usage own these. */
  @FollowsReference(Deviation.VARIATION_OWNS_PARAMETERS)
  private static boolean isParameterOrObjective(Element feature) {
    return switch (feature.role()) {
      case PARAMETER, RETURN, SUBJECT, ACTOR, STAKEHOLDER, OBJECTIVE -> true;
      default -> false;
    };
  }
}

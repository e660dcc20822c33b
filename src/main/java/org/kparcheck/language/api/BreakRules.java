package org.kparcheck.language.api;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Kind;

/**
 * The ways in which an element that keeps its name can break a user's model. Each rule names the
 * constraint that the user's model would break.
 */
final class BreakRules {
  /** A trait that an element must not gain, or must not lose. */
  private record TraitRule(Trait trait, boolean mustNotGain, Kind kind, RuleOutcome outcome) {
    boolean isBrokenBy(ElementPair pair) {
      // These differ between nearly any standard feature and its redefinition.
      boolean isIncidental =
          pair.hasStandardSide() && (trait == Trait.NONUNIQUE || trait == Trait.VARIABLE);
      return (mustNotGain ? pair.gains(trait) : pair.loses(trait))
          && pair.after().is(kind)
          && !isIncidental;
    }
  }

  /** The rules on what a redefinition may do. They also hold for one by position. */
  private static final List<TraitRule> FOR_REDEFINITIONS =
      List.of(
          // validateFeatureValueOverriding
          gained(
              Trait.FIXED_VALUE,
              Kind.FEATURE,
              ChangeType.VALUE_FIXED,
              "has a fixed value now",
              "users can no longer give it one",
              "make the value a `default`"),
          // validateSubsettingConstantConformance
          gained(
              Trait.CONSTANT,
              Kind.FEATURE,
              ChangeType.MADE_CONSTANT,
              "was made constant",
              "users' redefinitions must be constant too",
              "let it vary as before"),
          // validateSubsettingUniquenessConformance
          lost(
              Trait.NONUNIQUE,
              Kind.FEATURE,
              ChangeType.MADE_UNIQUE,
              "was made unique",
              "users' redefinitions can no longer be `nonunique`",
              "keep `nonunique`"),
          // validateRedefinitionEndConformance
          gained(
              Trait.END,
              Kind.FEATURE,
              ChangeType.MADE_END,
              "was made an end",
              "users' redefinitions must be ends too",
              "leave `end` out"),
          // validateFeatureCrossFeatureSpecialization
          gained(
              Trait.CROSSING,
              Kind.FEATURE,
              ChangeType.MADE_CROSSING,
              "crosses a feature now",
              "users' redefinitions can no longer cross another one",
              "leave `crosses` out"));

  private static final List<TraitRule> FOR_USES =
      List.of(
          // validateSubsettingFeaturingTypes, checkFeatureReferenceExpressionBindingConnector
          gained(
              Trait.FEATURED,
              Kind.FEATURE,
              ChangeType.OUT_OF_REACH,
              "is a feature of a type now",
              "users can no longer use it outside that type",
              "keep it where it was"),
          // validateDefinitionVariationSpecialization, validateUsageVariationSpecialization
          gained(
              Trait.VARIATION,
              Kind.TYPE,
              ChangeType.MADE_VARIATION,
              "was made a variation",
              "users' variations can no longer specialize it",
              "add the variation as a subtype"),
          // validateOccurrenceUsageIndividualUsage
          lost(
              Trait.INDIVIDUAL,
              Kind.TYPE,
              ChangeType.INDIVIDUAL_CHANGED,
              "is no longer individual",
              "users' `individual` usages lose their individual definition",
              "keep it individual"),
          // validateOccurrenceUsageIndividualDefinition
          gained(
              Trait.INDIVIDUAL,
              Kind.DEFINITION,
              ChangeType.INDIVIDUAL_CHANGED,
              "was made individual",
              "users can no longer combine it with an individual definition of their own",
              "add the individual as a subtype"),
          // validateFunctionResultExpressionMembership,
          // validateExpressionResultExpressionMembership
          gained(
              Trait.RESULT_EXPRESSION,
              Kind.TYPE,
              ChangeType.RESULT_EXPRESSION_ADDED,
              "has a result expression now",
              "users can no longer give it their own",
              "put the expression in a new subtype"),
          // validateMetadataFeatureMetaclassNotAbstract
          gained(
              Trait.ABSTRACT,
              Kind.METACLASS,
              ChangeType.METADATA_MADE_ABSTRACT,
              "was made abstract",
              "users can no longer annotate with it",
              "leave `abstract` out"),
          // validateAssignmentActionUsage
          lost(
              Trait.VARIABLE,
              Kind.FEATURE,
              ChangeType.NOT_VARIABLE,
              "can no longer vary in time",
              "users can no longer assign to it",
              "declare it as before"),
          // validateMultiplicityRangeBoundResultTypes
          lostType(Trait.INTEGER, "known to be a natural number", "as the bound of a multiplicity"),
          // validateTriggerInvocationExpressionWhenArgument, and the same for `after` and `at`
          lostType(Trait.BOOLEAN, "Boolean", "in `accept when` or in a filter"),
          lostType(Trait.DURATION, "a duration", "in `accept after`"),
          lostType(Trait.INSTANT, "an instant of time", "in `accept at`"),
          // validateMetadataFeatureBody,
          // validateElementFilterMembershipConditionIsModelLevelEvaluable
          lost(
              Trait.EVALUABLE,
              Kind.FEATURE,
              ChangeType.NOT_EVALUABLE,
              "can no longer be evaluated from the model alone",
              "users can no longer use it in metadata or in a filter",
              "give it a value of literals and operators, without a unit"));

  /** In order: an earlier rule's change often brings about a later one's. */
  private static final List<Function<ElementPair, @Nullable RuleOutcome>> RULES =
      List.of(
          SupertypeRules::conjugation,
          BreakRules::ofRedefinitions,
          BreakRules::ofUses,
          SupertypeRules::supertypeRemoved,
          PositionRules::parameters,
          MetadataRules::baseType,
          MetadataRules::annotatable,
          MetadataRules::removed);

  private BreakRules() {}

  /** The first break between two elements, if there is one. */
  static @Nullable RuleOutcome check(ElementPair pair, NameComparison names) {
    RuleOutcome outcome = KindRule.check(pair, names);
    outcome = outcome != null ? outcome : PositionRules.ends(pair);
    outcome = outcome != null ? outcome : SupertypeRules.membersLost(pair, names);
    for (int i = 0; outcome == null && i < RULES.size(); i++) {
      outcome = RULES.get(i).apply(pair);
    }
    return outcome;
  }

  /** {@code n = 3} loses its type with its fixed value, which still counts as a relaxation. */
  private static @Nullable RuleOutcome ofUses(ElementPair pair) {
    RuleOutcome outcome = first(FOR_USES, pair);
    boolean isRelaxed =
        pair.loses(Trait.FIXED_VALUE)
            && pair.before().isTypedByValue()
            && !pair.after().declaration().declaresSupertype();
    return outcome != null && outcome.type() == ChangeType.TYPE_INCOMPATIBLE && isRelaxed
        ? null
        : outcome;
  }

  /** The first break for a user's feature that redefines the pair. */
  static @Nullable RuleOutcome ofRedefinitions(ElementPair pair) {
    if (!pair.after().is(Kind.FEATURE)) {
      return null;
    }
    RuleOutcome outcome = direction(pair);
    outcome = outcome != null ? outcome : first(FOR_REDEFINITIONS, pair);
    return outcome != null ? outcome : FeatureTypeRules.check(pair);
  }

  /**
   * validateRedefinitionDirectionConformance, validateInvocationExpressionParameterRedefinition.
   */
  private static @Nullable RuleOutcome direction(ElementPair pair) {
    Direction old = pair.before().direction();
    Direction now = pair.after().direction();
    if (old == now) {
      return null;
    }
    ApiElement owner = pair.before().owner();
    boolean wasArgument =
        old.isInput() && owner != null && (owner.is(Kind.BEHAVIOR) || owner.is(Kind.STEP));
    boolean isCompatible =
        (now == Direction.INOUT && old != Direction.NONE)
            || (now == Direction.NONE && !wasArgument);
    return isCompatible
        ? null
        : new RuleOutcome(
            ChangeType.DIRECTION_CHANGED,
            "changed its direction from " + word(old) + " to " + word(now),
            now == Direction.NONE
                ? "users can no longer pass it an argument"
                : "users' redefinitions no longer match it",
            old == Direction.IN || old == Direction.OUT
                ? "keep its direction, or make it `inout`"
                : "keep its direction");
  }

  static String word(Direction direction) {
    return direction == Direction.NONE
        ? "none"
        : "`" + direction.name().toLowerCase(Locale.ROOT) + "`";
  }

  private static @Nullable RuleOutcome first(List<TraitRule> rules, ElementPair pair) {
    if (pair.before().details().traits().equals(pair.after().details().traits())) {
      return null;
    }
    return rules.stream()
        .filter(rule -> rule.isBrokenBy(pair))
        .map(TraitRule::outcome)
        .findFirst()
        .orElse(null);
  }

  private static TraitRule gained(
      Trait trait, Kind kind, ChangeType type, String detail, String effect, String remedy) {
    return new TraitRule(trait, true, kind, new RuleOutcome(type, detail, effect, remedy));
  }

  private static TraitRule lost(
      Trait trait, Kind kind, ChangeType type, String detail, String effect, String remedy) {
    return new TraitRule(trait, false, kind, new RuleOutcome(type, detail, effect, remedy));
  }

  private static TraitRule lostType(Trait trait, String what, String use) {
    return lost(
        trait,
        Kind.FEATURE,
        ChangeType.TYPE_INCOMPATIBLE,
        "is no longer " + what,
        "users can no longer use it " + use,
        "keep it as it was, and add a feature for the new value");
  }
}

package org.kparcheck.language.api;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Kind;

/** The changes of an element that leave users' models legal. */
final class CompatibleRules {
  private static final Map<Trait, String> RELAXED_IF_LOST =
      new EnumMap<>(
          Map.of(
              Trait.FIXED_VALUE, "no longer has a fixed value",
              Trait.CONSTANT, "is no longer constant",
              Trait.VARIATION, "is no longer a variation",
              Trait.RESULT_EXPRESSION, "no longer has a result expression",
              Trait.FEATURED, "is no longer a feature of a type",
              Trait.END, "is no longer an end"));

  private static final Map<Trait, String> RELAXED_IF_GAINED =
      new EnumMap<>(
          Map.of(Trait.NONUNIQUE, "was made `nonunique`", Trait.VARIABLE, "can vary in time now"));

  private final ElementPair pair;
  private final List<RuleOutcome> outcomes = new ArrayList<>(0);

  private CompatibleRules(ElementPair pair) {
    this.pair = pair;
  }

  static List<RuleOutcome> check(ElementPair pair, NameComparison names) {
    CompatibleRules rules = new CompatibleRules(pair);
    if (!pair.before().isStandard()) {
      rules.supertypes(names);
      rules.traits();
    }
    rules.declaration();
    rules.add(MetadataRules.harmlessBaseType(pair));
    rules.add(PositionRules.reordered(pair));
    rules.add(PositionRules.appended(pair));
    rules.outcomes.addAll(MeaningRules.check(pair));
    return rules.outcomes;
  }

  private void supertypes(NameComparison names) {
    if (pair.hasSameProviders()) {
      return;
    }
    boolean isFeature = pair.after().is(Kind.FEATURE);
    for (ApiElement type : pair.lookup().supertypes(pair.after())) {
      // The standard features that a keyword implies are not the author's additions.
      boolean counts = isFeature ? type.is(Kind.FEATURE) && !type.isStandard() : type.is(Kind.TYPE);
      if (counts
          && !pair.after().isTypedByValue()
          && type.isPublic()
          && !type.equals(pair.after())
          && !pair.specializedBefore(type)
          && !isRedefinedNamesake(type)) {
        add(RuleOutcome.of(ChangeType.SUPERTYPE_ADDED, "specializes " + type.quoted() + " now"));
        return;
      }
    }
    if (!names.gainedWithProvider().isEmpty()) {
      String verb = pair.after().is(Kind.TYPE) ? "now inherits " : "now re-exports ";
      add(RuleOutcome.of(ChangeType.ADDED, verb + NameComparison.list(names.gainedWithProvider())));
    }
  }

  private boolean isRedefinedNamesake(ApiElement type) {
    return type.is(Kind.FEATURE)
        && (type.name() == null || type.name().equals(pair.after().name()));
  }

  private void traits() {
    if (pair.before().details().traits().equals(pair.after().details().traits())) {
      return;
    }
    RELAXED_IF_LOST.forEach(
        (trait, detail) -> addIf(pair.loses(trait), ChangeType.RELAXED, detail));
    RELAXED_IF_GAINED.forEach(
        (trait, detail) -> addIf(pair.gains(trait), ChangeType.RELAXED, detail));
    if (pair.isSameElement()) {
      addIf(
          pair.loses(Trait.ABSTRACT) && !pair.loses(Trait.VARIATION),
          ChangeType.RELAXED,
          "is no longer abstract");
      addIf(pair.gains(Trait.ABSTRACT), ChangeType.DECLARATION_CHANGED, "was made abstract");
    }
  }

  private void declaration() {
    Direction old = pair.before().direction();
    Direction now = pair.after().direction();
    if (old != now) {
      add(
          RuleOutcome.of(
              ChangeType.RELAXED,
              "changed its direction from "
                  + BreakRules.word(old)
                  + " to "
                  + BreakRules.word(now)));
    }
    Kind oldKind = pair.before().kind();
    Kind newKind = pair.after().kind();
    if (oldKind != newKind && pair.isSameElement()) {
      add(
          RuleOutcome.of(
              ChangeType.DECLARATION_CHANGED,
              "changed from " + oldKind.aNoun() + " to " + newKind.aNoun()));
    }
    addIf(MetadataRules.isWidened(pair), ChangeType.RELAXED, "can annotate more kinds of element");
  }

  private void addIf(boolean holds, ChangeType type, String detail) {
    if (holds) {
      add(RuleOutcome.of(type, detail));
    }
  }

  private void add(@Nullable RuleOutcome outcome) {
    if (outcome != null) {
      outcomes.add(outcome);
    }
  }
}

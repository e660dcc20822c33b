package org.kparcheck.language.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.api.ApiDetails.Range;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;

/** The changes of values, types, multiplicities and constraints, which users inherit unawares. */
final class MeaningRules {
  private static final Range ONE = new Range(Formula.literal("1"), Formula.literal("1"));
  private static final Range MANY = new Range(Formula.literal("0"), Formula.literal("*"));
  private static final int MOST_DIGITS = 18;

  private final ElementPair pair;
  private final List<RuleOutcome> outcomes = new ArrayList<>(0);

  private MeaningRules(ElementPair pair) {
    this.pair = pair;
  }

  static List<RuleOutcome> check(ElementPair pair) {
    MeaningRules rules = new MeaningRules(pair);
    if (pair.before().is(Kind.FEATURE) && pair.after().is(Kind.FEATURE)) {
      rules.value();
      rules.types();
      rules.multiplicity();
    }
    rules.constraints();
    return rules.outcomes;
  }

  private void value() {
    Formula old = pair.before().details().value();
    Formula now = pair.after().details().value();
    if (old == null && now == null && pair.hasSameProviders()) {
      return;
    }
    old = old != null ? old : inherited(pair.before(), ApiDetails::value);
    now = now != null ? now : inherited(pair.after(), ApiDetails::value);
    if (old == null ? now == null : now != null && areSame(old, now)) {
      return;
    }
    String noun =
        pair.before().has(Trait.FIXED_VALUE) || pair.before().declaration().role() == Role.VARIANT
            ? "value"
            : "default";
    String detail;
    if (old == null) {
      detail = "has the " + noun + " `" + Objects.requireNonNull(now).text() + "` now";
    } else if (now == null) {
      detail = "no longer has the " + noun + " `" + old.text() + "`";
    } else if (old.text().equals(now.text())) {
      detail = "changed what its " + noun + " `" + now.text() + "` refers to";
    } else {
      detail = "changed its " + noun + " from `" + old.text() + "` to `" + now.text() + "`";
    }
    outcomes.add(
        new RuleOutcome(ChangeType.VALUE_CHANGED, detail, "users' results may change", ""));
  }

  /** What the nearest redefined feature of the same name declares. */
  private <T> @Nullable T inherited(ApiElement feature, Function<ApiDetails, @Nullable T> part) {
    for (ApiElement general : pair.lookup().supertypes(feature)) {
      T found = part.apply(general.details());
      if (found != null
          && !general.isStandard()
          && Objects.equals(general.name(), feature.name())) {
        return found;
      }
    }
    return null;
  }

  private void types() {
    List<ApiElement> old = pair.before().details().types();
    List<ApiElement> now = pair.after().details().types();
    if (pair.areSame(old, now) || pair.before().isTypedByValue() || pair.after().isTypedByValue()) {
      return;
    }
    boolean isPrivateChange =
        Stream.concat(old.stream(), now.stream()).noneMatch(ApiElement::isPublic);
    String from = FeatureTypeRules.names(old);
    String to = FeatureTypeRules.names(now);
    if (isPrivateChange || (from.equals(to) && pair.before().kind() != pair.after().kind())) {
      return;
    }
    outcomes.add(
        new RuleOutcome(
            ChangeType.TYPE_CHANGED,
            "changed its type from " + from + " to " + to,
            "users' values may no longer suit it",
            ""));
    if (now.stream().allMatch(pair::specializedBefore)) {
      outcomes.add(RuleOutcome.of(ChangeType.RELAXED, "has a more general type"));
    } else if (gainsItsFirstType(old)) {
      outcomes.add(RuleOutcome.of(ChangeType.SUPERTYPE_ADDED, "declares a type now"));
    }
  }

  /** To replace a declared type by a subtype is no addition, but like narrowing a multiplicity. */
  private boolean gainsItsFirstType(List<ApiElement> old) {
    return !pair.hasStandardSide()
        && pair.before().declaration().reference(Link.TYPING) == null
        && old.stream().allMatch(type -> type.isStandard() && pair.specializesNow(type))
        && pair.lookup().supertypes(pair.after()).stream()
            .anyMatch(
                type ->
                    type.is(Kind.CLASSIFIER) && type.isPublic() && !pair.specializedBefore(type));
  }

  private void multiplicity() {
    Range declaredBefore = pair.before().details().multiplicity();
    Range declaredNow = pair.after().details().multiplicity();
    boolean inheritsStandard =
        pair.hasStandardSide() && (declaredBefore == null || declaredNow == null);
    if (inheritsStandard || (declaredBefore == null && declaredNow == null)) {
      return;
    }
    Range old = declaredBefore != null ? declaredBefore : implied(pair.before());
    Range now = declaredNow != null ? declaredNow : implied(pair.after());
    if (areSame(old.lower(), now.lower()) && areSame(old.upper(), now.upper())) {
      return;
    }
    String change = " its multiplicity from " + text(old) + " to " + text(now);
    boolean isWidened = isAtMost(now.lower(), old.lower()) && isAtMost(old.upper(), now.upper());
    boolean isNarrowed = isAtMost(old.lower(), now.lower()) && isAtMost(now.upper(), old.upper());
    outcomes.add(
        isWidened
            ? RuleOutcome.of(ChangeType.RELAXED, "widened" + change)
            : new RuleOutcome(
                ChangeType.MULTIPLICITY_NARROWED,
                (isNarrowed ? "narrowed" : "changed") + change,
                "users' models may have too many or too few values",
                ""));
  }

  /** The multiplicity of a feature that declares none (SysML 7.6.3). */
  private Range implied(ApiElement feature) {
    for (ApiElement general : pair.lookup().supertypes(feature)) {
      Range declared = general.details().multiplicity();
      if (general.is(Kind.FEATURE) && !general.isStandard() && declared != null) {
        return declared;
      }
    }
    boolean isSingular =
        feature.is(Kind.ATTRIBUTE_USAGE)
            || feature.is(Kind.PORT_USAGE)
            || (feature.is(Kind.ITEM_USAGE) && !feature.is(Kind.CONNECTION_USAGE));
    return feature.has(Trait.END) || (isSingular && feature.has(Trait.FEATURED)) ? ONE : MANY;
  }

  private boolean isAtMost(Formula one, Formula other) {
    if (areSame(one, other) || one.shape().equals("0") || other.shape().equals("*")) {
      return true;
    }
    return isNumber(one)
        && isNumber(other)
        && Long.parseLong(one.shape()) <= Long.parseLong(other.shape());
  }

  private static boolean isNumber(Formula bound) {
    return bound.shape().length() <= MOST_DIGITS
        && bound.shape().chars().allMatch(Character::isDigit);
  }

  private static String text(Range range) {
    String lower = range.lower().text();
    String upper = range.upper().text();
    return "`[" + (lower.equals(upper) ? upper : lower + ".." + upper) + "]`";
  }

  private void constraints() {
    List<Formula> old = pair.before().details().constraints();
    List<Formula> now = pair.after().details().constraints();
    // A constraint that moved to a supertype still holds.
    if (areSame(old, now) || areSame(allConstraints(pair.before()), allConstraints(pair.after()))) {
      return;
    }
    boolean isOneExpression =
        old.size() == 1
            && now.size() == 1
            && old.get(0).written() != null
            && now.get(0).written() != null;
    String detail =
        switch (Integer.signum(now.size() - old.size())) {
          case 1 -> "has a further constraint";
          case -1 -> "lost a constraint";
          default -> "changed a constraint";
        };
    outcomes.add(
        new RuleOutcome(
            ChangeType.CONSTRAINT_CHANGED,
            isOneExpression
                ? "changed its expression from `"
                    + old.get(0).text()
                    + "` to `"
                    + now.get(0).text()
                    + "`"
                : detail,
            "users' models may evaluate differently",
            ""));
  }

  private List<Formula> allConstraints(ApiElement type) {
    return pair.lookup().supertypes(type).stream()
        .flatMap(general -> general.details().constraints().stream())
        .toList();
  }

  private boolean areSame(List<Formula> old, List<Formula> now) {
    if (old.size() != now.size() || old.isEmpty()) {
      return old.size() == now.size();
    }
    List<Formula> unmatched = new ArrayList<>(now);
    for (Formula formula : old) {
      int i = 0;
      while (i < unmatched.size() && !areSame(formula, unmatched.get(i))) {
        i++;
      }
      pair.lookup().spend(1 + i);
      if (i == unmatched.size()) {
        return false;
      }
      unmatched.remove(i);
    }
    return true;
  }

  private boolean areSame(Formula old, Formula now) {
    boolean same = old.shape().equals(now.shape()) && old.names().size() == now.names().size();
    for (int i = 0; same && i < old.names().size(); i++) {
      same = meanTheSame(old.names().get(i), now.names().get(i));
    }
    return same;
  }

  /** A feature of a type may move up or down, and what is private may move anywhere. */
  private boolean meanTheSame(ApiElement old, ApiElement now) {
    boolean mayHaveMoved =
        old.declaration().owningType() != null
            || !old.isPublic()
            || !pair.counterparts().isNameable(old);
    return pair.counterparts().areSame(old, now)
        || (mayHaveMoved && Objects.equals(old.name(), now.name()))
        || (!old.isPublic() && !now.isPublic() && pair.counterparts().of(old) == null);
  }
}

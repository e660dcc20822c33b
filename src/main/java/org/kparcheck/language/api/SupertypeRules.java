package org.kparcheck.language.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.api.ApiNames.Via;
import org.kparcheck.language.api.NameComparison.Single;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Role;

/** The breaks that come from what an element specializes, conjugates or imports as a whole. */
final class SupertypeRules {
  private SupertypeRules() {}

  /** Names that came with a supertype, a type or a wildcard import no longer resolve. */
  static @Nullable RuleOutcome membersLost(ElementPair pair, NameComparison names) {
    if (names.lostWithProvider().isEmpty()) {
      return null;
    }
    // A name that was also lost where it is declared has its own finding there.
    List<Single> lost =
        names.lostWithProvider().stream()
            .filter(name -> !pair.counterparts().isDisplacedItself(name.member().element()))
            .filter(name -> !isVariantOfItsValue(pair, name))
            .toList();
    if (lost.isEmpty()) {
      return null;
    }
    ApiElement declarer = lost.get(0).member().namespace();
    String effect = "users can no longer name its " + NameComparison.list(lost);
    Set<ApiElement> supertypes = pair.lookup().supertypes(pair.before());
    if (!supertypes.contains(declarer)) {
      return NameRules.notReExported(lost);
    }
    ApiElement dropped =
        supertypes.stream()
            .filter(type -> !type.equals(pair.before()) && !pair.specializesNow(type))
            .filter(type -> pair.lookup().supertypes(type).contains(declarer))
            .findFirst()
            .orElse(declarer);
    return lostSupertype(pair, dropped, effect);
  }

  /** {@code mode = Mode::on} inherits {@code on} and {@code off}, but no one names them so. */
  private static boolean isVariantOfItsValue(ElementPair pair, Single name) {
    return pair.before().isTypedByValue() && name.member().declaration().role() == Role.VARIANT;
  }

  /**
   * validateAssociationEndTypes: a user's end of the subtype may redefine an end of the supertype
   * only while it conforms to it.
   */
  static @Nullable RuleOutcome supertypeRemoved(ElementPair pair) {
    if (!pair.before().is(Kind.CLASSIFIER) || pair.hasSameProviders() || pair.isShadowed()) {
      return null;
    }
    for (ApiElement type : pair.lookup().supertypes(pair.before())) {
      if (pair.counterparts().isNameable(type) && !pair.specializesNow(type)) {
        return lostSupertype(
            pair, type, "users can no longer use it where " + type.quoted() + " is required");
      }
    }
    return null;
  }

  private static RuleOutcome lostSupertype(ElementPair pair, ApiElement type, String effect) {
    if (type.equals(pair.before()) || (!pair.before().is(Kind.FEATURE) && !pair.isSameElement())) {
      return new RuleOutcome(
          ChangeType.SUPERTYPE_REMOVED,
          "no longer stands for " + pair.before().quoted(),
          effect,
          "keep what the name stood for");
    } else if (pair.before().is(Kind.FEATURE) && !type.is(Kind.FEATURE)) {
      return new RuleOutcome(
          ChangeType.TYPE_INCOMPATIBLE,
          "is no longer of the type " + type.quoted(),
          effect,
          "keep that type, or use a subtype of it");
    }
    return new RuleOutcome(
        ChangeType.SUPERTYPE_REMOVED,
        "no longer specializes " + type.quoted(),
        effect,
        "keep specializing it");
  }

  /** validateRedefinitionDirectionConformance: conjugation reverses the inherited directions. */
  static @Nullable RuleOutcome conjugation(ElementPair pair) {
    if (pair.hasSameProviders()) {
      return null;
    }
    Set<Via> plain = EnumSet.of(Via.SPECIALIZATION);
    Set<ApiElement> plainBefore = pair.lookup().closure(pair.before(), plain);
    Set<Object> plainNow =
        pair.lookup().closure(pair.after(), plain).stream()
            .map(Counterparts::keyAfter)
            .collect(Collectors.toSet());
    for (ApiElement type : pair.lookup().supertypes(pair.before())) {
      boolean isReversed =
          plainBefore.contains(type) != plainNow.contains(pair.counterparts().keyBefore(type));
      if (isReversed && pair.specializesNow(type) && hasOneWayFeature(type)) {
        return new RuleOutcome(
            ChangeType.CONJUGATION_CHANGED,
            plainBefore.contains(type)
                ? "conjugates " + type.quoted() + " now"
                : "no longer conjugates " + type.quoted(),
            "the directions of users' redefinitions no longer match",
            "keep the conjugation as it was");
      }
    }
    return null;
  }

  private static boolean hasOneWayFeature(ApiElement type) {
    return type.details().names().members().values().stream()
        .flatMap(List::stream)
        .filter(ApiMember::isVisible)
        .map(member -> member.element().direction())
        .anyMatch(direction -> direction == Direction.IN || direction == Direction.OUT);
  }
}

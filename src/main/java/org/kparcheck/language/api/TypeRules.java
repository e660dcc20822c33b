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
import org.kparcheck.text.Quoted;

/** The breaks that come from an element's kind, its supertypes and its types. */
final class TypeRules {
  /** Each excludes subtypes of some other kind (KerML 8.3.4.1 to 8.3.4.6, SysML 8.3.6.2). */
  private static final List<Kind> EXCLUSIVE_KINDS =
      List.of(
          Kind.DATA_TYPE,
          Kind.STRUCTURE,
          Kind.BEHAVIOR,
          Kind.CLASS,
          Kind.ASSOCIATION,
          Kind.ENUMERATION_DEFINITION);

  /** What imports, subsettings, `perform`, `exhibit`, `assert`, `satisfy` and `include` need. */
  private static final List<Kind> DEMANDED_KINDS =
      List.of(
          Kind.NAMESPACE,
          Kind.TYPE,
          Kind.FEATURE,
          Kind.ACTION_USAGE,
          Kind.STATE_USAGE,
          Kind.CONSTRAINT_USAGE,
          Kind.REQUIREMENT_USAGE,
          Kind.USE_CASE_USAGE);

  /** A feature whose type is of one of these can no longer be redefined with just any keyword. */
  private static final List<Kind> TYPE_KINDS = EXCLUSIVE_KINDS.subList(0, 4);

  private TypeRules() {}

  /**
   * The `validate...UsageType_`, `validate...Specialization` and `validate...Reference`
   * constraints.
   */
  static @Nullable RuleOutcome kind(ElementPair pair, NameComparison names) {
    Kind old = pair.before().kind();
    Kind now = pair.after().kind();
    if (old == now || (pair.hasStandardSide() && pair.before().has(Trait.FEATURED))) {
      return null;
    }
    // An attribute definition adds nothing to a data type that a user could depend on.
    Kind needed = old == Kind.ATTRIBUTE_DEFINITION ? Kind.DATA_TYPE : old;
    boolean breaks =
        DEMANDED_KINDS.stream().anyMatch(kind -> old.is(kind) && !now.is(kind))
            // `event` needs an occurrence, but a redefinition commonly leaves its keyword out.
            || (old.is(Kind.OCCURRENCE_USAGE)
                && !now.is(Kind.OCCURRENCE_USAGE)
                && pair.isSameElement()
                && !pair.isDeclaredElsewhere())
            || (old.is(Kind.CLASSIFIER) && !now.is(needed))
            || (old.is(Kind.TYPE)
                && EXCLUSIVE_KINDS.stream().anyMatch(kind -> now.is(kind) && !old.is(kind)))
            || gainedTypeKind(pair) != null
            || (!now.is(old)
                && names.lostWithProvider().stream()
                    .anyMatch(name -> name.member().element().isStandard()));
    return breaks
        ? new RuleOutcome(
            ChangeType.KIND_CHANGED,
            "changed from " + old.aNoun() + " to " + now.aNoun(),
            "users can no longer use it as they could " + old.aNoun(),
            "keep it, and add the " + now.noun() + " under another name")
        : null;
  }

  /** Names that came with a supertype, a type or a wildcard import no longer resolve. */
  static @Nullable RuleOutcome membersLost(ElementPair pair, NameComparison names) {
    if (names.lostWithProvider().isEmpty()) {
      return null;
    }
    // A name that was also lost where it is declared has its own finding there.
    List<Single> lost =
        names.lostWithProvider().stream()
            .filter(name -> !pair.counterparts().isDisplacedItself(name.member().element()))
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
            pair, type, "users can no longer use it where a " + type.quoted() + " is required");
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

  /** The `validate...UsageType_` constraints and validateAssociationEndTypes, on a redefinition. */
  static @Nullable RuleOutcome featureType(ElementPair pair) {
    List<ApiElement> old = pair.before().details().types();
    List<ApiElement> now = pair.after().details().types();
    if (pair.areSame(old, now)) {
      return null;
    }
    String detail = "changed its type from " + typeNames(old) + " to " + typeNames(now);
    Kind gained = gainedTypeKind(pair);
    if (gained != null) {
      String keyword =
          gained == Kind.DATA_TYPE
              ? "`item` or `part`"
              : gained == Kind.STRUCTURE && hasKind(old, Kind.CLASS)
                  ? "`action`"
                  : gained == Kind.BEHAVIOR && hasKind(old, Kind.CLASS) ? "`port`" : "`attribute`";
      return new RuleOutcome(
          ChangeType.TYPE_INCOMPATIBLE,
          detail,
          "users can no longer redefine it with " + keyword,
          "keep its type");
    }
    if (pair.before().is(Kind.STEP)
        && old.size() == 1
        && !old.get(0).isStandard()
        && now.stream().filter(type -> !type.isStandard()).count() > 1) {
      // validateInvocationExpressionInstantiatedType
      return new RuleOutcome(
          ChangeType.TYPE_INCOMPATIBLE,
          detail,
          "users can no longer invoke it",
          "give it one type that specializes all of these");
    }
    boolean isSingle = pair.before().has(Trait.SINGLE_TYPE) || pair.after().has(Trait.SINGLE_TYPE);
    boolean isWidened =
        now.stream().allMatch(pair::specializedBefore)
            && (hasKind(now, Kind.ENUMERATION_DEFINITION)
                || !hasKind(old, Kind.ENUMERATION_DEFINITION));
    return isSingle && !isWidened && old.stream().allMatch(pair.counterparts()::isNameable)
        ? new RuleOutcome(
            ChangeType.TYPE_INCOMPATIBLE,
            detail,
            "a user's redefinition with the old type would have two types, where only one is allowed",
            "keep its type")
        : null;
  }

  /** A subject takes no keyword, and declaring a result for the first time is an addition. */
  private static @Nullable Kind gainedTypeKind(ElementPair pair) {
    List<ApiElement> old = pair.before().details().types();
    List<ApiElement> now = pair.after().details().types();
    if (!pair.before().is(Kind.FEATURE)
        || pair.after().declaration().role() == Role.SUBJECT
        || pair.before().isStandard()) {
      return null;
    }
    return TYPE_KINDS.stream()
        .filter(kind -> hasKind(now, kind) && !hasKind(old, kind))
        .findFirst()
        .orElse(null);
  }

  private static boolean hasKind(List<ApiElement> types, Kind kind) {
    return types.stream().anyMatch(type -> type.is(kind));
  }

  /** The types that the author wrote, if there are any; else those that the keyword implies. */
  static String typeNames(List<ApiElement> types) {
    List<ApiElement> own = types.stream().filter(type -> !type.isStandard()).toList();
    List<String> names =
        (own.isEmpty() ? types : own).stream().map(ApiElement::simpleName).toList();
    return names.isEmpty() ? "none" : Quoted.firstFew(names);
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

package org.kparcheck.language.api;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.api.NameComparison.Kept;
import org.kparcheck.language.tree.Kind;

/** The breaks that come from metadata and its definitions. */
final class MetadataRules {
  private MetadataRules() {}

  /** Whether a member says what its metadata definition annotates, or what base type it gives. */
  static boolean isJudgedWithItsOwner(ElementPair pair, Kept member) {
    return pair.before().is(Kind.METACLASS)
        && (member.name().equals("annotatedElement") || member.name().equals("baseType"));
  }

  /** validateMetadataFeatureAnnotatedElement. */
  static @Nullable RuleOutcome annotatable(ElementPair pair) {
    List<List<ApiElement>> now = pair.after().details().annotations().annotates();
    for (List<ApiElement> old : pair.before().details().annotations().annotates()) {
      if (!now.isEmpty() && now.stream().noneMatch(allowed -> covers(pair, allowed, old))) {
        return new RuleOutcome(
            ChangeType.METADATA_NARROWED,
            "can no longer annotate every " + FeatureTypeRules.names(old),
            "users' annotations may stand on the wrong kind of element",
            "keep `annotatedElement` as wide as it was");
      }
    }
    return null;
  }

  /** Whether a metadata definition may annotate something that it could not before. */
  static boolean isWidened(ElementPair pair) {
    List<List<ApiElement>> old = pair.before().details().annotations().annotates();
    return !old.isEmpty()
        && pair.after().details().annotations().annotates().stream()
            .anyMatch(now -> old.stream().noneMatch(allowed -> covers(pair, allowed, now)));
  }

  /** Both lists hold standard metaclasses, so their names identify them. */
  private static boolean covers(ElementPair pair, List<ApiElement> wide, List<ApiElement> narrow) {
    Set<String> supertypes =
        narrow.stream()
            .flatMap(type -> pair.lookup().supertypes(type).stream())
            .map(ApiElement::qualifiedName)
            .collect(Collectors.toSet());
    return wide.stream().map(ApiElement::qualifiedName).allMatch(supertypes::contains);
  }

  /** checkMetadataFeatureSemanticSpecialization: what users annotate specializes the base type. */
  static @Nullable RuleOutcome baseType(ElementPair pair) {
    ApiElement old = pair.before().details().annotations().baseType();
    ApiElement now = pair.after().details().annotations().baseType();
    if (old == null && now == null) {
      return null;
    } else if (old == null) {
      return baseTypeChanged(
          "gives the base type " + Objects.requireNonNull(now).quoted() + " now",
          "what users annotate with it must be of a kind that fits");
    } else if (now == null) {
      return baseTypeChanged(
          "no longer gives the base type " + old.quoted(),
          "what users annotate with it no longer inherits from that");
    } else if (pair.counterparts().areSame(old, now)) {
      return null;
    }
    ElementPair bases = pair.inner("", old, now);
    NameComparison names = new NameComparison(bases);
    return names.lost().isEmpty() && BreakRules.check(bases, names) == null
        ? null
        : baseTypeChanged(
            "changed its base type from " + old.quoted() + " to " + now.quoted(),
            "what users annotate with it no longer inherits the same");
  }

  /** A base type that changed without a break has become a subtype of the old one, or its like. */
  static @Nullable RuleOutcome harmlessBaseType(ElementPair pair) {
    ApiElement old = pair.before().details().annotations().baseType();
    ApiElement now = pair.after().details().annotations().baseType();
    return old == null || now == null || pair.counterparts().areSame(old, now)
        ? null
        : RuleOutcome.of(
            ChangeType.SUPERTYPE_ADDED, "gives the base type " + now.quoted() + " now");
  }

  private static RuleOutcome baseTypeChanged(String detail, String effect) {
    return new RuleOutcome(
        ChangeType.BASE_TYPE_CHANGED,
        detail,
        effect,
        "keep `baseType`, and add a new metadata definition");
  }

  /**
   * A user's filtered import no longer brings the element. Standard metadata such as {@code Issue}
   * and {@code StatusInfo} records the state of the work, and is expected to come and go.
   */
  static @Nullable RuleOutcome removed(ElementPair pair) {
    List<ApiElement> old = pair.before().details().annotations().applied();
    List<ApiElement> now = pair.after().details().annotations().applied();
    if (old.isEmpty() || !pair.isSameElement()) {
      return null;
    }
    for (ApiElement definition : old) {
      if (!definition.isStandard()
          && pair.counterparts().isNameable(definition)
          && now.stream()
              .noneMatch(other -> pair.inner("", definition, other).specializesNow(definition))) {
        return new RuleOutcome(
            ChangeType.METADATA_REMOVED,
            "no longer has the metadata " + definition.quoted(),
            "a user's import that filters by it no longer brings it",
            "keep the annotation");
      }
    }
    return null;
  }
}

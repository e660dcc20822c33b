package org.kparcheck.language.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Kind;

/**
 * A changed keyword, which breaks the constraints on the types of usages, on what a classifier may
 * specialize, and on what {@code perform} and its like may refer to.
 */
final class KindRule {
  /** Each excludes subtypes of some other kind (KerML 8.3.4.1 to 8.3.4.6, SysML 8.3.6.2). */
  private static final List<Kind> EXCLUSIVE_KINDS =
      List.of(
          Kind.DATA_TYPE,
          Kind.STRUCTURE,
          Kind.BEHAVIOR,
          Kind.CLASS,
          Kind.ASSOCIATION,
          Kind.ENUMERATION_DEFINITION);

  /** What imports, subsettings, perform, exhibit, assert, satisfy and include need. */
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

  private KindRule() {}

  static @Nullable RuleOutcome check(ElementPair pair, NameComparison names) {
    Kind old = pair.before().kind();
    Kind now = pair.after().kind();
    if (old == now || (pair.hasStandardSide() && pair.before().has(Trait.FEATURED))) {
      return null;
    }
    boolean losesStandardMembers =
        !now.is(old)
            && names.lostWithProvider().stream()
                .anyMatch(name -> name.member().element().isStandard());
    return losesStandardMembers || losesKind(pair, old, now) || gainsExclusiveKind(pair, old, now)
        ? new RuleOutcome(
            ChangeType.KIND_CHANGED,
            "changed from " + old.aNoun() + " to " + now.aNoun(),
            "what users wrote for " + old.aNoun() + " no longer fits",
            "keep it, and add the " + now.noun() + " under another name")
        : null;
  }

  private static boolean losesKind(ElementPair pair, Kind old, Kind now) {
    if (old.is(Kind.CLASSIFIER)) {
      // An attribute definition adds nothing to a data type that a user could depend on.
      return !now.is(old == Kind.ATTRIBUTE_DEFINITION ? Kind.DATA_TYPE : old);
    }
    // `event` needs an occurrence, but a redefinition commonly leaves its keyword out.
    boolean isNoLongerAnEvent =
        old.is(Kind.OCCURRENCE_USAGE)
            && !now.is(Kind.OCCURRENCE_USAGE)
            && pair.isSameElement()
            && !pair.isDeclaredElsewhere();
    return isNoLongerAnEvent
        || DEMANDED_KINDS.stream().anyMatch(kind -> old.is(kind) && !now.is(kind));
  }

  private static boolean gainsExclusiveKind(ElementPair pair, Kind old, Kind now) {
    return FeatureTypeRules.excludedKeyword(pair) != null
        || (old.is(Kind.TYPE)
            && EXCLUSIVE_KINDS.stream().anyMatch(kind -> now.is(kind) && !old.is(kind)));
  }
}

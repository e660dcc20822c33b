package org.kparcheck.language.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Role;
import org.kparcheck.text.Quoted;

/** The breaks that come from a feature's types, although it has all of its members still. */
final class FeatureTypeRules {
  private FeatureTypeRules() {}

  static @Nullable RuleOutcome check(ElementPair pair) {
    List<ApiElement> old = pair.before().details().types();
    List<ApiElement> now = pair.after().details().types();
    if (pair.areSame(old, now)) {
      return null;
    }
    String keyword = excludedKeyword(pair);
    if (keyword != null) {
      return changed(pair, "users can no longer redefine it with " + keyword);
    } else if (pair.before().is(Kind.STEP)
        && ownTypes(old).size() == 1
        && ownTypes(now).size() > 1) {
      // validateInvocationExpressionInstantiatedType
      return changed(pair, "users can no longer invoke it");
    }
    return givesRedefinitionsTwoTypes(pair, old, now)
        ? changed(
            pair,
            "a user's redefinition with the old type would have two types, where only one is allowed")
        : null;
  }

  private static RuleOutcome changed(ElementPair pair, String effect) {
    return new RuleOutcome(
        ChangeType.TYPE_INCOMPATIBLE,
        "changed its type from "
            + names(pair.before().details().types())
            + " to "
            + names(pair.after().details().types()),
        effect,
        "keep its type");
  }

  /** validateAssociationEndTypes, and the constraints on usages that have one definition. */
  private static boolean givesRedefinitionsTwoTypes(
      ElementPair pair, List<ApiElement> old, List<ApiElement> now) {
    boolean isSingle = pair.before().has(Trait.SINGLE_TYPE) || pair.after().has(Trait.SINGLE_TYPE);
    boolean isWidened =
        now.stream().allMatch(pair::specializedBefore)
            && !gains(now, old, Kind.ENUMERATION_DEFINITION);
    return isSingle
        && !isWidened
        && !pair.before().isTypedByValue()
        && old.stream().allMatch(pair.counterparts()::isNameable);
  }

  /**
   * A keyword that a user's redefinition could have, and that does not fit the new types. A subject
   * takes no keyword, and declaring a result for the first time is an addition.
   */
  static @Nullable String excludedKeyword(ElementPair pair) {
    List<ApiElement> old = pair.before().details().types();
    List<ApiElement> now = pair.after().details().types();
    if (!pair.before().is(Kind.FEATURE)
        || pair.after().declaration().role() == Role.SUBJECT
        || pair.before().isStandard()) {
      return null;
    }
    if (gains(old, now, Kind.DATA_TYPE)) {
      return "`item` or `part`";
    } else if (gains(old, now, Kind.CLASS)) {
      return "`attribute`";
    } else if (gains(old, now, Kind.STRUCTURE)) {
      return "`action`";
    }
    return gains(old, now, Kind.BEHAVIOR) ? "`port`" : null;
  }

  /** Whether only the second list has a type of the kind. */
  private static boolean gains(List<ApiElement> from, List<ApiElement> to, Kind kind) {
    return to.stream().anyMatch(type -> type.is(kind))
        && from.stream().noneMatch(type -> type.is(kind));
  }

  private static List<ApiElement> ownTypes(List<ApiElement> types) {
    return types.stream().filter(type -> !type.isStandard()).toList();
  }

  /** For a message: the types outside the standard libraries if there are any, else all. */
  static String names(List<ApiElement> types) {
    List<ApiElement> own = ownTypes(types);
    List<String> names =
        (own.isEmpty() ? types : own).stream().map(ApiElement::simpleName).toList();
    return names.isEmpty() ? "none" : Quoted.firstFew(names);
  }
}

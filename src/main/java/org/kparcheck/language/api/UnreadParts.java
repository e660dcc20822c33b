package org.kparcheck.language.api;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.api.NameComparison.Single;

/**
 * Keeps a comparison from judging what a syntax error, an unresolved name or a missing dependency
 * hides.
 */
final class UnreadParts {
  private final ApiLookup lookup;
  private final Api after;
  private final boolean isAllRead;
  private final Set<String> incomplete = new LinkedHashSet<>();
  private @Nullable Set<String> newNames;

  UnreadParts(Api before, Api after, ApiLookup lookup) {
    this.after = after;
    this.lookup = lookup;
    isAllRead = isWhole(before) && isWhole(after);
  }

  private static boolean isWhole(Api api) {
    return api.elements().stream().noneMatch(element -> element.details().names().hasUnresolved());
  }

  List<String> incomplete() {
    return List.copyOf(incomplete);
  }

  /** Whether the same is unknown about both, so that a difference in the rest is a real one. */
  boolean isComparable(ElementPair pair) {
    if (isAllRead) {
      return true;
    }
    Set<String> old = unresolved(pair.before(), ApiNames::unresolvedProviders);
    Set<String> now = unresolved(pair.after(), ApiNames::unresolvedProviders);
    boolean isRoot = pair.before().owner() == null;
    boolean hasOwnGap =
        pair.before().details().names().hasUnresolved()
            || pair.after().details().names().hasUnresolved();
    if (!isRoot && (hasOwnGap || !old.equals(now))) {
      incomplete.add(pair.path());
    }
    return old.equals(now)
        && !old.contains(ApiNames.UNREAD_TEXT)
        && unresolved(pair.before(), ApiNames::unresolvedMembers)
            .equals(unresolved(pair.after(), ApiNames::unresolvedMembers))
        && positionsResolve(pair);
  }

  /** The kinds and values of parameters and ends are compared by position. */
  private boolean positionsResolve(ElementPair pair) {
    return unresolvedByPosition(pair.before()).equals(unresolvedByPosition(pair.after()));
  }

  private Set<String> unresolvedByPosition(ApiElement element) {
    Set<String> all = new HashSet<>();
    for (List<ApiElement> features :
        List.of(element.details().parameters(), element.details().ends())) {
      features.forEach(feature -> all.addAll(unresolved(feature, ApiNames::unresolvedProviders)));
    }
    return all;
  }

  /** Leaves only the lost names that the new release surely lacks, and the old one surely had. */
  void removeUnsure(ElementPair pair, List<Single> lost) {
    if (isAllRead || lost.isEmpty()) {
      return;
    }
    boolean mayHaveAny = !unresolved(pair.after(), ApiNames::unresolvedProviders).isEmpty();
    Set<String> mayHave = unresolved(pair.after(), ApiNames::unresolvedMembers);
    // A name that is still declared was surely made private.
    Map<String, List<ApiMember>> declared =
        pair.after().isDamaged() ? Map.of() : pair.after().details().names().members();
    // A misplaced brace moves names to another namespace, but it makes none up.
    lost.removeIf(
        name ->
            (mayHaveAny && !declared.containsKey(name.name()))
                || mayHave.contains(name.name())
                || (name.member().element().isDamaged() && isAnywhereNow(name.name())));
  }

  private boolean isAnywhereNow(String name) {
    if (newNames == null) {
      newNames = new HashSet<>();
      for (ApiElement element : after.elements()) {
        newNames.addAll(element.details().names().members().keySet());
      }
    }
    return newNames.contains(name);
  }

  private Set<String> unresolved(ApiElement element, Function<ApiNames, Set<String>> part) {
    Set<String> all = new HashSet<>();
    for (ApiElement provider : lookup.providers(element)) {
      all.addAll(part.apply(provider.details().names()));
    }
    return all;
  }
}

package org.kparcheck.language.api;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The private types and packages, and those of dependencies, whose names reach users through other
 * elements. Comparing their names again for each such element would take quadratic time, so one
 * that has kept its names is compared once.
 */
final class UnpairedProviders {
  /** A provider under the name of the first element that exposes it, and its members. */
  record Unchanged(ElementPair pair, NameComparison names) {}

  private final Map<ApiElement, Boolean> known = new HashMap<>();
  private final Deque<Unchanged> unfollowed = new ArrayDeque<>();

  /** Whether an old provider of a pair has a counterpart with the same names and providers. */
  boolean hasKeptItsNames(ElementPair exposing, ApiElement provider) {
    // A cycle that comes back here finds false, and takes the slower way.
    Boolean answer = known.putIfAbsent(provider, false);
    if (answer != null) {
      return answer;
    }
    ApiElement now = exposing.counterparts().of(provider);
    ElementPair pair = now == null || !now.hasDetails() ? null : exposing.exposed(provider, now);
    if (pair == null || !pair.hasSameProviders()) {
      return false;
    }
    NameComparison names = new NameComparison(pair);
    boolean isUnchanged = names.lost().isEmpty() && names.gained().isEmpty();
    if (isUnchanged) {
      known.put(provider, true);
      unfollowed.add(new Unchanged(pair, names));
    }
    return isUnchanged;
  }

  /** The next provider whose members must still be compared, if any. */
  @Nullable Unchanged poll() {
    return unfollowed.poll();
  }
}

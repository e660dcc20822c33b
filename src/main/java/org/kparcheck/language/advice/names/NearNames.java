package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Searches sets of names for those like a given one, within one allowance for the whole model. */
final class NearNames {
  /** So that thousands of unknown names do not take quadratic time. */
  private static final int COMPARISONS = 3_000_000;

  private static final int ALIKE_START = 12;

  /** A larger set is not searched, since its keys would take much of a small heap. */
  private static final int MOST_NAMES = 100_000;

  /** A name, and the {@link Cost} of reading the written one as it. */
  record Near(String name, int cost) {}

  private record Keyed(String name, String key) {}

  private record Search(Object owner, String name) {}

  private final Map<Object, List<Keyed>> keyed = new HashMap<>();
  private final Map<Search, List<Near>> answers = new HashMap<>();
  private int comparisonsLeft = COMPARISONS;

  /** Counts other searching against the same allowance, and says whether any is left. */
  boolean afford(int comparisons) {
    comparisonsLeft = Math.max(-1, comparisonsLeft - comparisons);
    return comparisonsLeft >= 0;
  }

  /** The owner stands for the set of names, which is read only once. */
  List<Near> among(Object owner, Supplier<Collection<String>> names, String written) {
    List<Near> known = answers.get(new Search(owner, written));
    if (known != null || !afford(1)) {
      return known != null ? known : List.of();
    }
    List<Keyed> all = keyed.computeIfAbsent(owner, absent -> keys(names.get()));
    afford(all.size() * (1 + written.length() / 32));
    String key = Similarity.key(written);
    List<Near> near = new ArrayList<>(0);
    for (Keyed other : all) {
      // Names that start alike take the longest to tell apart.
      afford(key.regionMatches(0, other.key(), 0, 2) ? ALIKE_START : 0);
      int cost = Similarity.cost(written, key, other.name(), other.key());
      if (cost != Similarity.UNLIKE && !other.name().equals(written)) {
        near.add(new Near(other.name(), cost));
      }
    }
    near.sort(Comparator.comparingInt(Near::cost).thenComparing(Near::name));
    answers.put(new Search(owner, written), near);
    return near;
  }

  private static List<Keyed> keys(Collection<String> names) {
    return names.size() > MOST_NAMES
        ? List.of()
        : names.stream().map(name -> new Keyed(name, Similarity.key(name))).toList();
  }
}

package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The left side of a row of {@code habits.txt}, which describes the notation. */
final class TokenPattern {
  /** Keeps a pattern with several expressions from trying every way to split a long text. */
  private static final int MAX_STEPS = 1_000;

  /** Offers each token before which the part could end, until one is accepted. */
  private interface Test {
    boolean match(Site site, int from, IntPredicate accept);
  }

  private record Part(String label, Test test, boolean optional) {}

  /** The tokens that matched, and the text of each part by its label. */
  record Match(int from, int to, Map<String, String> captures) {}

  private final List<Part> parts = new ArrayList<>();

  /** A text has a match only if it has a word of each of these. Most patterns fail here. */
  private final List<Set<String>> required = new ArrayList<>();

  TokenPattern(String pattern, Map<String, Set<String>> wordLists) {
    for (String written : pattern.split(" ", -1)) {
      boolean optional = written.length() > 1 && written.endsWith("?");
      String label = optional ? written.substring(0, written.length() - 1) : written;
      Placeholder placeholder = Placeholder.of(label);
      Set<String> words = new HashSet<>();
      for (String word : label.split("(?<=[^|])\\|", -1)) {
        words.addAll(wordLists.getOrDefault(word, Set.of(word)));
      }
      if (placeholder == null && !optional) {
        required.add(words);
      }
      Test literal = (site, from, accept) -> matchWords(words, site, from, accept);
      parts.add(new Part(label, placeholder == null ? literal : placeholder::match, optional));
    }
  }

  private static boolean matchWords(Set<String> words, Site site, int from, IntPredicate accept) {
    for (int end = site.endOfSigns(from); end > from; end--) {
      if (words.contains(site.text(from, end)) && accept.test(end)) {
        return true;
      }
    }
    return false;
  }

  boolean mayMatch(Set<String> spellings) {
    return required.stream().noneMatch(words -> Collections.disjoint(spellings, words));
  }

  /** The first match from a token on that reaches to just before the error, or further. */
  @Nullable Match matchAt(Site site, int from) {
    int[] starts = new int[parts.size() + 1];
    if (!match(site, starts, new RepairBudget(MAX_STEPS), 0, from)) {
      return null;
    }
    Map<String, String> captures = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      String label = parts.get(i).label();
      String text = site.text(starts[i], starts[i + 1]);
      captures.put(label.equals("def") ? "DEF" : label, text);
      if (label.contains("|")) {
        captures.putIfAbsent("FIRST", text);
        captures.put("LAST", text);
      }
    }
    return new Match(from, starts[parts.size()], captures);
  }

  private boolean match(Site site, int[] starts, RepairBudget steps, int index, int at) {
    starts[index] = at;
    if (index == parts.size()) {
      return at >= site.error - 1 && at > starts[0];
    }
    Part part = parts.get(index);
    IntPredicate rest = end -> match(site, starts, steps, index + 1, end);
    return steps.spend(1)
        && (part.test().match(site, at, rest) || (part.optional() && rest.test(at)));
  }
}

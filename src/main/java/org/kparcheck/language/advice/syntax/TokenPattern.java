package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.MemberStarts;
import org.kparcheck.language.parse.Token;

/** The left side of a row of {@code habits.txt}, which describes the notation. */
final class TokenPattern {
  /** Keeps a pattern with several expressions from trying every way to split a long text. */
  private static final int MAX_STEPS = 1_000;

  private static final Map<String, BiPredicate<Site, Integer>> ANCHORS =
      Map.of(
          "^",
          (site, at) ->
              at == site.first
                  || site.isDelimiter(at - 1)
                  || site.kind(at - 1) == Token.COMMENT_TEXT
                  || (at < site.first && site.tokens.startsLine(at)),
          "$",
          Site::endsDeclaration,
          "▸",
          (site, at) -> at == site.error,
          "EOL",
          Site::endsLine,
          "SAMELINE",
          (site, at) -> !site.endsLine(at),
          "GLUED",
          Site::isGlued,
          "MANY",
          Site::allowsMany,
          "UNCOUNTED",
          (site, at) -> !site.has(Set.of(Token.OPEN_BRACKET), at),
          "DECLARATION",
          (site, at) -> site.kind(at).isKeyword() && MemberStarts.maybe(site.kind(at)));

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
      Test test = test(label);
      if (test == null) {
        Set<String> words = alternatives(label, wordLists);
        test = (site, from, accept) -> matchWords(words, site, from, accept);
        if (!optional) {
          required.add(words);
        }
      }
      parts.add(new Part(label, test, optional));
    }
  }

  private static Set<String> alternatives(String written, Map<String, Set<String>> wordLists) {
    Set<String> words = new HashSet<>();
    for (String word : written.equals("||") ? new String[] {written} : written.split("\\|", -1)) {
      words.addAll(wordLists.getOrDefault(word, Set.of(word)));
    }
    return words;
  }

  /** Null for a label that is no anchor or placeholder. */
  private static @Nullable Test test(String label) {
    BiPredicate<Site, Integer> anchor = ANCHORS.get(label);
    if (anchor != null) {
      return (site, from, accept) -> anchor.test(site, from) && accept.test(from);
    }
    String name =
        Character.isDigit(label.charAt(label.length() - 1))
            ? label.substring(0, label.length() - 1)
            : label;
    for (Placeholder placeholder : Placeholder.values()) {
      if (placeholder.name().equals(name)) {
        return placeholder::match;
      }
    }
    return null;
  }

  private static boolean matchWords(Set<String> words, Site site, int from, IntPredicate accept) {
    int end = site.endOfSigns(from);
    for (; end > from + 1; end--) {
      if (words.contains(site.text(from, end)) && accept.test(end)) {
        return true;
      }
    }
    return words.contains(site.text(from)) && accept.test(end);
  }

  boolean mayMatch(Set<String> spellings) {
    for (Set<String> words : required) {
      if (Collections.disjoint(spellings, words)) {
        return false;
      }
    }
    return true;
  }

  /** The first match from a token on that reaches to just before the error, or further. */
  @Nullable Match matchAt(Site site, int from) {
    Attempt attempt = new Attempt(site);
    if (!attempt.match(0, from)) {
      return null;
    }
    Map<String, String> captures = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      String label = parts.get(i).label();
      String text = site.text(attempt.starts[i], attempt.starts[i + 1]);
      captures.put(label.equals("def") ? "DEF" : label, text);
      if (label.contains("|")) {
        captures.putIfAbsent("FIRST", text);
        captures.put("LAST", text);
      }
    }
    return new Match(from, attempt.starts[parts.size()], captures);
  }

  private final class Attempt {
    private final Site site;
    private final int[] starts = new int[parts.size() + 1];
    private int steps;

    Attempt(Site site) {
      this.site = site;
    }

    boolean match(int index, int at) {
      starts[index] = at;
      if (index == parts.size()) {
        return at >= site.error - 1 && at > starts[0];
      }
      Part part = parts.get(index);
      return steps++ < MAX_STEPS
          && (part.test().match(site, at, end -> match(index + 1, end))
              || (part.optional() && match(index + 1, at)));
    }
  }
}

package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.Token;

/**
 * Moves into a declaration the clauses that were written as members of its body, as in {@code
 * transition t { source a; target b; trigger Go; }}.
 */
final class ClauseBodies {
  private static final String REASON =
      "the ends and the other clauses belong in the declaration: write %s";

  /** The parts of a transition, in the order in which it has them. */
  private enum Clause {
    FIRST("first", "from", "source"),
    ACCEPT("accept", "trigger", "on", "event"),
    IF("if", "guard", "when", "condition"),
    DO("do", "effect", "action"),
    THEN("then", "to", "target");

    private final Set<String> words;

    Clause(String... words) {
      this.words = Set.of(words);
    }

    static @Nullable Clause of(String word) {
      return Arrays.stream(values())
          .filter(clause -> clause.words.contains(word))
          .findFirst()
          .orElse(null);
    }
  }

  private ClauseBodies() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    boolean isInBody = site.kind(site.first - 1) == Token.OPEN_BRACE;
    offer(site, site.first, rewrites);
    if (isInBody && site.first > 1) {
      offer(site, site.tokens.memberStart(site.first - 2), rewrites);
    }
  }

  private static void offer(Site site, int first, Consumer<Rewrite> rewrites) {
    Token keyword = site.kind(first);
    int open = site.tokens.declarationEnd(first);
    boolean isTransition = keyword == Token.TRANSITION;
    if (site.kind(open) != Token.OPEN_BRACE
        || !(isTransition
            || keyword == Token.CONNECTION
            || keyword == Token.INTERFACE
            || keyword == Token.FLOW)) {
      return;
    }
    int close = site.tokens.closing(open);
    int header = first + 1;
    while (header < open
        && (Clause.of(site.text(header)) == null || site.kind(header) == Token.NAME)) {
      header++;
    }
    Map<Clause, String> clauses = new EnumMap<>(Clause.class);
    List<String> comments = new ArrayList<>();
    if (close == site.tokens.size()
        || !read(site, header, open, clauses, comments)
        || !read(site, open + 1, close, clauses, comments)
        || !clauses.containsKey(Clause.THEN)
        || (!isTransition && (clauses.size() != 2 || !clauses.containsKey(Clause.FIRST)))) {
      return;
    }
    boolean isDefinition = site.kind(first + 1) == Token.DEF;
    StringBuilder text = new StringBuilder(site.text(first));
    String declared = site.text(isDefinition ? first + 2 : first + 1, header);
    text.append(declared.isEmpty() ? "" : " " + declared);
    clauses.forEach(
        (clause, value) -> {
          String word =
              isTransition
                  ? clause.name().toLowerCase(Locale.ROOT)
                  : clause == Clause.THEN ? "to" : keyword == Token.FLOW ? "from" : "connect";
          text.append(' ').append(word).append(' ').append(value);
        });
    text.append(comments.isEmpty() ? ";" : " { " + String.join(" ", comments) + " }");
    rewrites.accept(site.replace(first, close + 1, text.toString(), Confidence.LIKELY, REASON));
  }

  /** False where the tokens hold anything but clauses and comments. */
  private static boolean read(
      Site site, int from, int to, Map<Clause, String> clauses, List<String> comments) {
    int at = from;
    while (at < to) {
      int comment = site.kind(at) == Token.DOC ? at + 1 : at;
      if (site.kind(comment) == Token.COMMENT_TEXT) {
        comments.add(site.text(at, comment + 1));
        at = comment + 1;
        continue;
      }
      Clause clause = Clause.of(site.text(at));
      int start =
          site.kind(at + 1) == Token.COLON || site.kind(at + 1) == Token.EQUALS ? at + 2 : at + 1;
      int end = start + 1;
      while (end < to && !site.isDelimiter(end) && !startsClause(site, end, clause)) {
        end++;
      }
      if (clause == null
          || end > to
          || (site.kind(end) == Token.OPEN_BRACE && end < to)
          || clauses.put(clause, site.text(start, end)) != null) {
        return false;
      }
      at = site.kind(end) == Token.SEMICOLON ? end + 1 : end;
    }
    return true;
  }

  private static boolean startsClause(Site site, int at, @Nullable Clause current) {
    // In an effect, `to` goes on with a `send`.
    return Clause.of(site.text(at)) != null
        && (site.tokens.startsLine(at)
            || (site.kind(at).isKeyword() && !(current == Clause.DO && site.kind(at) == Token.TO)));
  }
}

package org.kparcheck.language.advice.syntax;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Words;

/**
 * Inserts, deletes, replaces and moves single tokens at and before an error. It never deletes a
 * name, a value or a comment.
 */
final class SmallEdits {
  /** How many tokens before the error are tried. */
  private static final int REACH = 3;

  /** What is inserted, or put in the place of another token; the likeliest first. */
  private static final List<String> SIGNS =
      List.of(
          ")", "]", "}", ":", "=", ",", ":>", "::", ".", ":>>", ":=", "..", "(", "[", "{", ">",
          ";");

  private static final Set<String> CLOSERS = Set.of(")", "]");

  /** Tokens without which a text may well parse, but says something else. */
  private static final Set<Token> MEANINGFUL =
      EnumSet.of(
          Token.TILDE,
          Token.NOT,
          Token.HASH,
          Token.DOC,
          Token.ABOUT,
          Token.EXPOSE,
          Token.TRUE,
          Token.FALSE,
          Token.NULL,
          Token.PERCENT,
          Token.IF,
          Token.ELSE,
          Token.REF,
          Token.OBJECTIVE,
          Token.AMPERSAND,
          Token.MINUS,
          Token.IMPORT);

  private static final List<String> LINKING =
      List.of(
          "to", "then", "first", "from", "def", "and", "connect", "accept", "by", "of", "for", "in",
          "if", "do", "else", "via", "about", "at", "as");

  private static final List<String> STARTING =
      List.of(
          "attribute",
          "part",
          "action",
          "state",
          "constraint",
          "requirement",
          "item",
          "port",
          "ref",
          "perform",
          "assign",
          "bind",
          "transition",
          "flow",
          "connection",
          "require",
          "assert",
          "end",
          "case",
          "occurrence",
          "package",
          "feature",
          "class",
          "step",
          "connector");

  private final Site site;
  private final Consumer<Rewrite> rewrites;

  private SmallEdits(Site site, Consumer<Rewrite> rewrites) {
    this.site = site;
    this.rewrites = rewrites;
  }

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    SmallEdits edits = new SmallEdits(site, rewrites);
    for (int at = site.error; at >= site.first; at--) {
      if (at == site.first || at > site.error - REACH) {
        edits.at(at, 3 * Math.min(site.error - at, REACH));
      }
    }
  }

  private void at(int at, int distance) {
    move(at, distance);
    otherBrackets(at, distance);
    boolean isRepeated = site.isWord(at) && site.text(at).equals(site.text(at - 1));
    boolean isSign = isSign(at) && !MEANINGFUL.contains(site.kind(at));
    boolean isKeyword =
        site.kind(at).isKeyword()
            && !MEANINGFUL.contains(site.kind(at))
            && !site.vocabulary.declares(site.text(at));
    if (isSign || isKeyword || isRepeated) {
      String gap =
          site.isGlued(at) && site.isGlued(at + 1) && !isSign(at - 1) && !isSign(at + 1) ? " " : "";
      replace(at, at + 1, gap, (isRepeated ? 0 : isSign ? 3 : 12) + distance);
    }
    // Any word is a member once a sign follows it, but seldom the one that was meant.
    int bareName =
        at == site.first + 1 && site.kind(site.first) == Token.NAME && site.body != Body.METADATA
            ? 20
            : 0;
    for (String sign : SIGNS) {
      int rarity = sign.equals(";") ? 22 : CLOSERS.contains(sign) ? 0 : 4;
      insert(at, sign, rarity + bareName + distance);
      if (isSign || isForeign(at)) {
        replace(at, at + 1, sign, (isSign ? 6 : 16) + bareName + distance);
      }
    }
    for (String keyword :
        at == site.first ? STARTING : Stream.concat(LINKING.stream(), STARTING.stream()).toList()) {
      if (Words.isReserved(keyword, site.language())) {
        insert(at, keyword, 5 + distance);
        boolean isAlike =
            isKeyword
                && !keyword.equals("and")
                && LINKING.contains(keyword) == LINKING.contains(site.text(at))
                && (LINKING.contains(keyword) || Vocabulary.precedesName(site.kind(at)));
        boolean fits =
            at == site.first || LINKING.contains(keyword) != site.kind(at - 1).isKeyword();
        if (isSign || isAlike || (isForeign(at) && fits)) {
          replace(at, at + 1, padded(at, keyword), (isSign ? 10 : 4) + distance);
        }
      }
    }
  }

  /** Swaps a token with the next, or moves a keyword to the front of its member. */
  private void move(int at, int distance) {
    String text = site.text(at);
    if (site.kind(at) == Token.NOT) {
      return;
    }
    if (!site.isDelimiter(at) && !site.isDelimiter(at + 1) && !site.tokens.startsLine(at + 1)) {
      boolean areKeywords = site.kind(at).isKeyword() && site.kind(at + 1).isKeyword();
      replace(at, at + 2, site.text(at + 1) + " " + text, (areKeywords ? 0 : 6) + distance);
    }
    if (site.kind(at).isKeyword() && at > site.first + 1) {
      replace(site.first, at + 1, text + " " + site.text(site.first, at), 6 + distance);
    }
  }

  /** A word that names nothing in the project may be another language's keyword. */
  private boolean isForeign(int at) {
    String text = site.text(at);
    return site.kind(at) == Token.NAME
        && Character.isLowerCase(text.charAt(0))
        && site.isWord(at + 1)
        && !site.tokens.startsLine(at + 1)
        && !Vocabulary.precedesName(site.kind(at - 1))
        && !site.vocabulary.declares(text)
        && !site.vocabulary.isType(text);
  }

  private boolean isSign(int at) {
    return switch (site.kind(at)) {
      case NAME, INTEGER, REAL, STRING, COMMENT_TEXT, INVALID, END_OF_FILE -> false;
      default -> !site.kind(at).isKeyword();
    };
  }

  private void otherBrackets(int open, int distance) {
    Token kind = site.kind(open);
    int close =
        kind == Token.OPEN_PAREN || kind == Token.OPEN_BRACKET || kind == Token.OPEN_BRACE
            ? site.tokens.closing(open)
            : site.tokens.size();
    if (close < site.tokens.size()) {
      String inside = site.tokens.source().text(site.tokens.end(open), site.tokens.start(close));
      for (String pair : List.of("()", "[]", "{}", "  ")) {
        replace(open, close + 1, pair.charAt(0) + inside + pair.charAt(1), 2 + distance);
      }
    }
  }

  private String padded(int at, String word) {
    return (site.isGlued(at) ? " " : "")
        + word
        + (site.isGlued(at + 1) && !site.isDelimiter(at + 1) ? " " : "");
  }

  private void insert(int before, String text, int extraCost) {
    boolean closes = ")];,".contains(text);
    int at = closes ? site.tokens.end(before - 1) : site.tokens.start(before);
    offer(at, at, closes ? text : (site.isGlued(before) ? " " : "") + text + " ", extraCost);
  }

  private void replace(int from, int to, String text, int extraCost) {
    offer(site.tokens.start(from), site.tokens.end(to - 1), text, extraCost);
  }

  private void offer(int start, int end, String text, int extraCost) {
    rewrites.accept(
        new Rewrite(
            start,
            end,
            text,
            Confidence.BLIND,
            Confidence.BLIND.cost + extraCost,
            Rewrite.NO_REASON,
            null));
  }
}

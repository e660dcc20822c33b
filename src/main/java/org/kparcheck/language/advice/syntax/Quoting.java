package org.kparcheck.language.advice.syntax;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Name;

/** Puts quotes around a name that is a keyword, or that is more than one token. */
final class Quoting {
  private static final int MAX_TOKENS = 12;

  /** More tokens than this, with keywords or signs among them, are rather a faulty clause. */
  private static final int MAX_DOUBTFUL = 3;

  private Quoting() {}

  static String spell(String name, Language language) {
    return Name.isBasic(name) && !Words.isReserved(name, language) ? name : quote(name);
  }

  static String quote(String name) {
    return "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    for (int at = Math.max(site.first, site.error - 2); at <= site.error; at++) {
      if (site.kind(at).isKeyword() && site.kind(at) != Token.DEF && Name.isBasic(site.text(at))) {
        keyword(site, at, rewrites);
      }
    }
    for (int from = Math.max(site.first, site.error - MAX_TOKENS / 2); from <= site.error; from++) {
      if (mayStartName(site, from)) {
        severalTokens(site, from, rewrites);
      }
    }
  }

  private static void keyword(Site site, int at, Consumer<Rewrite> rewrites) {
    String word = site.text(at);
    boolean isDeclaration = Vocabulary.precedesName(site.kind(at - 1)) && followsName(site, at + 1);
    Confidence confidence;
    if (isDeclaration && site.recovered && at == site.error) {
      // `end package;` closes a body in other languages.
      confidence =
          site.kind(at - 1) == Token.END && site.kind(at + 1) == Token.SEMICOLON
              ? Confidence.POSSIBLE
              : Confidence.CERTAIN;
    } else if (site.body == Body.ENUMERATION
        && at == site.first
        && site.kind(at + 1) == Token.SEMICOLON) {
      confidence = Confidence.SAFE;
    } else if (NameUses.isUsedAsName(site.tokens, at)) {
      confidence = site.vocabulary.declares(word) ? Confidence.SAFE : Confidence.POSSIBLE;
    } else if (followsName(site, at + 1) && at > site.first) {
      confidence = isDeclaration ? Confidence.LIKELY : Confidence.POSSIBLE;
    } else if (site.vocabulary.declares(word) || site.kind(at + 1) == Token.COLON) {
      confidence = Confidence.UNLIKELY;
    } else {
      return;
    }
    rewrites.accept(rewrite(site, at, at + 1, confidence));
  }

  private static boolean mayStartName(Site site, int from) {
    boolean followsName =
        site.kind(from - 1) == Token.NAME || (site.isGlued(from) && isInName(site.kind(from - 1)));
    return (from == site.first || !followsName)
        && (site.isWord(from)
            || site.kind(from) == Token.INTEGER
            || site.kind(from) == Token.REAL
            || site.kind(from) == Token.STRAY
            || site.kind(from) == Token.PERCENT);
  }

  private static void severalTokens(Site site, int from, Consumer<Rewrite> rewrites) {
    for (int to = from + 1; to <= from + MAX_TOKENS && continuesName(site, from, to - 1); to++) {
      boolean endsName =
          followsName(site, to)
              || site.kind(to).isKeyword()
              || site.kind(to) == Token.CLOSE_BRACKET;
      String text = site.text(from, to);
      if (!endsName || to <= site.error || Name.isBasic(text) || text.contains("//")) {
        continue;
      }
      boolean isGlued = IntStream.range(from + 1, to).allMatch(site::isGlued);
      Confidence confidence =
          site.vocabulary.declares(text)
              ? Confidence.SAFE
              : isGlued ? ofGlued(site, from, to) : ofSpaced(site, from, to);
      if (confidence != null) {
        rewrites.accept(rewrite(site, from, to, confidence));
      }
    }
  }

  private static boolean continuesName(Site site, int from, int at) {
    return isInName(site.kind(at))
        && !site.text(at).startsWith("'")
        && (at == from || !site.tokens.startsLine(at));
  }

  /** For the likes of `steam-wand`, `2nd` and `°C`. */
  private static @Nullable Confidence ofGlued(Site site, int from, int to) {
    String text = site.text(from, to);
    boolean startsOddly = site.kind(from) == Token.STRAY;
    if (isDeclaration(site, from)) {
      return site.isWord(to - 1) && !text.contains(".") && !startsOddly
          ? Confidence.SAFE
          : Confidence.LIKELY;
    }
    if (startsOddly && site.kind(from - 1) == Token.OPEN_BRACKET) {
      return Confidence.LIKELY;
    }
    if (site.kind(from - 1) == Token.SCOPE) {
      return Confidence.UNLIKELY;
    }
    if (site.kind(from) != Token.NAME || from == site.first) {
      return null;
    }
    return text.contains("-") ? Confidence.UNLIKELY : Confidence.BLIND;
  }

  /** For the likes of `Drip Tray` and `date of birth`. */
  private static @Nullable Confidence ofSpaced(Site site, int from, int to) {
    boolean isPlain = IntStream.range(from + 1, to).allMatch(at -> site.kind(at) == Token.NAME);
    boolean isShort =
        site.kind(from) == Token.NAME
            && site.isWord(to - 1)
            && to - from <= MAX_DOUBTFUL
            && !site.text(from, to).contains(".");
    if (!isPlain && !isShort) {
      return null;
    }
    if (isDeclaration(site, from)) {
      return isPlain && !site.kind(from).isKeyword() ? Confidence.POSSIBLE : Confidence.UNLIKELY;
    }
    return site.kind(from) == Token.NAME && from > site.first ? Confidence.BLIND : null;
  }

  private static boolean isDeclaration(Site site, int name) {
    Token before = site.kind(name - 1);
    return before == Token.LESS
        || before == Token.GREATER
        || Vocabulary.precedesName(before)
        || (name == site.first && site.body == Body.ENUMERATION);
  }

  private static boolean isInName(Token token) {
    return switch (token) {
      case NAME, INTEGER, REAL, MINUS, DOT, SLASH, AMPERSAND, PLUS, PERCENT, STRAY, DOLLAR -> true;
      default -> token.isKeyword();
    };
  }

  private static boolean followsName(Site site, int index) {
    return switch (site.kind(index)) {
      case COLON,
          SPECIALIZES_SIGN,
          REDEFINES_SIGN,
          REFERENCES_SIGN,
          SCOPE,
          OPEN_BRACKET,
          EQUALS,
          ASSIGN_SIGN,
          COMMA,
          GREATER,
          SPECIALIZES,
          SUBSETS,
          REDEFINES ->
          true;
      default -> site.endsDeclaration(index);
    };
  }

  private static Rewrite rewrite(Site site, int from, int to, Confidence confidence) {
    String name = site.text(from, to);
    String reason =
        "quote it as `" + quote(name) + "` wherever it is a name, or choose another name";
    return new Rewrite(
        site.tokens.start(from),
        site.tokens.end(to - 1),
        quote(name),
        confidence,
        confidence.cost,
        reason,
        name);
  }
}

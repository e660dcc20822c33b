package org.kparcheck.language.advice.syntax;

import java.util.function.IntPredicate;
import org.kparcheck.language.parse.MemberStarts;
import org.kparcheck.language.parse.Token;

/** The words of a habit's pattern that stand for a stretch of tokens. */
enum Placeholder {
  NAME,
  /** A name that starts in lower case, as those of usages do. */
  LOWER,
  /** A name that the project does not declare. */
  UNKNOWN,
  /** A name or a keyword. */
  WORD,
  /** A qualified name or a feature chain. */
  PATH,
  /** A path that starts with a capital letter. */
  UPPER,
  /** A path that is known to name a type. */
  TYPE,
  STRING,
  /** A name in single quotes. */
  QUOTED,
  NUMBER,
  /** A number, a string, {@code true} or {@code false}. */
  LITERAL,
  COMMENT,
  /**
   * Names joined by {@code /}, {@code *} and powers, on the line of the token before, and not
   * declared in the project.
   */
  UNIT,
  /** As few tokens as will do, with balanced brackets, within one declaration. */
  EXPR,
  /** The rest of the line. */
  LINE;

  private static final int LONGEST = 80;

  /** Tries the tokens before which a match from the given one could end, until one is accepted. */
  boolean match(Site site, int from, IntPredicate accept) {
    if (this == EXPR) {
      return expression(site, from, accept);
    }
    int end = end(site, from);
    return end > from && accept.test(end);
  }

  private int end(Site site, int from) {
    Token kind = site.kind(from);
    String text = site.text(from);
    return switch (this) {
      case NAME -> one(from, kind == Token.NAME);
      case LOWER -> one(from, kind == Token.NAME && Character.isLowerCase(text.charAt(0)));
      case UNKNOWN ->
          one(from, kind == Token.NAME && !site.vocabulary.declares(Vocabulary.unquoted(text)));
      case WORD -> one(from, site.isWord(from));
      case PATH -> path(site, from);
      case UPPER ->
          kind == Token.NAME && Character.isUpperCase(text.charAt(0)) ? path(site, from) : from;
      case TYPE -> type(site, from);
      case STRING -> one(from, kind == Token.STRING && text.startsWith("\""));
      case QUOTED -> one(from, kind == Token.NAME && text.startsWith("'"));
      case NUMBER -> number(site, from);
      case LITERAL ->
          kind == Token.STRING || kind == Token.TRUE || kind == Token.FALSE
              ? from + 1
              : number(site, from);
      case COMMENT -> one(from, kind == Token.COMMENT_TEXT);
      case UNIT -> unit(site, from);
      case LINE -> line(site, from);
      case EXPR -> throw new IllegalStateException("an expression has no one end");
    };
  }

  private static int one(int from, boolean matches) {
    return matches ? from + 1 : from;
  }

  private static boolean isSeparator(Token token) {
    return token == Token.SCOPE || token == Token.DOT;
  }

  private static int path(Site site, int from) {
    boolean isKeywordAsName =
        site.kind(from).isKeyword()
            && !site.isWord(from + 1)
            && site.vocabulary.declares(site.text(from));
    if ((site.kind(from) != Token.NAME && !isKeywordAsName)
        || (isSeparator(site.kind(from - 1)) && site.isGlued(from))) {
      return from;
    }
    int end = from + 1;
    while (isSeparator(site.kind(end))
        && site.isWord(end + 1)
        && !site.tokens.startsLine(end + 1)) {
      end += 2;
    }
    return end;
  }

  private static int type(Site site, int from) {
    int end = path(site, from);
    boolean isQualified = end > from + 1 && site.kind(end - 2) == Token.SCOPE;
    return isQualified
            || (end > from && site.vocabulary.isType(Vocabulary.unquoted(site.text(end - 1))))
        ? end
        : from;
  }

  private static int number(Site site, int from) {
    if (site.kind(from) == Token.INTEGER
        && site.kind(from + 1) == Token.DOT
        && isDigits(site, from + 2)) {
      return from + 3;
    }
    return one(from, isDigits(site, from) && site.kind(from - 1) != Token.DOT);
  }

  private static boolean isDigits(Site site, int index) {
    return site.kind(index) == Token.INTEGER || site.kind(index) == Token.REAL;
  }

  private static int unit(Site site, int from) {
    boolean isOther = site.tokens.startsLine(from) || site.vocabulary.declares(site.text(from));
    int end = isOther ? from : path(site, from);
    while (end > from && site.isGlued(end) && site.isGlued(end + 1)) {
      Token operator = site.kind(end);
      int exponent = site.kind(end + 1) == Token.MINUS ? end + 2 : end + 1;
      if ((operator == Token.SLASH || operator == Token.STAR) && site.kind(end + 1) == Token.NAME) {
        end += 2;
      } else if ((operator == Token.CARET || operator == Token.POWER) && isDigits(site, exponent)) {
        end = exponent + 1;
      } else {
        break;
      }
    }
    return end;
  }

  private static int line(Site site, int from) {
    int end = from;
    while (!site.isDelimiter(end) && !site.tokens.startsLine(end)) {
      end++;
    }
    return end;
  }

  private static boolean expression(Site site, int from, IntPredicate accept) {
    int depth = 0;
    for (int at = from; at < from + LONGEST && !site.isDelimiter(at); at++) {
      Token kind = site.kind(at);
      if (kind == Token.OPEN_PAREN || kind == Token.OPEN_BRACKET) {
        depth++;
      } else if (kind == Token.CLOSE_PAREN || kind == Token.CLOSE_BRACKET) {
        depth--;
      }
      if (depth < 0 || (site.tokens.startsLine(at) && MemberStarts.always(kind))) {
        return false;
      }
      if (depth == 0 && accept.test(at + 1)) {
        return true;
      }
    }
    return false;
  }
}

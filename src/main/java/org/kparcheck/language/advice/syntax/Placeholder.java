package org.kparcheck.language.advice.syntax;

import java.util.Set;
import java.util.function.IntPredicate;
import org.kparcheck.language.parse.MemberStarts;
import org.kparcheck.language.parse.Token;

/** The words of a habit's pattern that stand for a stretch of tokens. */
enum Placeholder {
  NAME,
  /** A name that starts in lower case, as those of usages do. */
  LOWER,
  /** A name or a keyword. */
  WORD,
  /** A qualified name or a feature chain. */
  PATH,
  /** A path of two or more names. */
  CHAIN,
  /** A path that starts with a capital letter. */
  UPPER,
  /** A path that is known to name a type. */
  TYPE,
  STRING,
  /** A name in single quotes. */
  QUOTED,
  NUMBER,
  /** A number that is no divisor or exponent, so that a unit after it is that of the whole. */
  AMOUNT,
  /** What the brackets of a multiplicity hold. */
  BOUNDS,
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
  /** The same, but no list, assignment or conditional expression. */
  CONDITION,
  /** A condition that compares. It does not start with {@code not}, which binds more tightly. */
  COMPARISON,
  /** A condition with no operator that is weaker than {@code +}. */
  OPERAND;

  private static final Set<Token> COMPARING = Vocabulary.tokens("< <= > >= == !=");
  private static final Set<Token> AFTER_CONDITION = Vocabulary.tokens("? : , = := => if then else");
  private static final Set<Token> LOGICAL = Vocabulary.tokens("and or xor implies not | &");
  private static final Set<Token> BEFORE_PART = Vocabulary.tokens("/ ^ **");
  private static final int LONGEST = 80;

  /** Tries the tokens before which a match from the given one could end, until one is accepted. */
  boolean match(Site site, int from, IntPredicate accept) {
    if (compareTo(EXPR) >= 0) {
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
      case WORD -> one(from, site.isWord(from));
      case PATH -> path(site, from);
      case CHAIN -> path(site, from) > from + 1 ? path(site, from) : from;
      case UPPER ->
          kind == Token.NAME && Character.isUpperCase(text.charAt(0)) ? path(site, from) : from;
      case TYPE -> type(site, from);
      case STRING -> one(from, kind == Token.STRING && text.startsWith("\""));
      case QUOTED -> one(from, kind == Token.NAME && text.startsWith("'"));
      case NUMBER -> number(site, from);
      case AMOUNT ->
          BEFORE_PART.contains(site.kind(from - (site.kind(from - 1) == Token.MINUS ? 2 : 1)))
              ? from
              : number(site, from);
      case BOUNDS ->
          site.kind(from + 1) == Token.RANGE
              ? from + 3
              : one(from, kind == Token.INTEGER || kind == Token.STAR);
      case LITERAL ->
          kind == Token.STRING || kind == Token.TRUE || kind == Token.FALSE
              ? from + 1
              : number(site, from);
      case COMMENT -> one(from, kind == Token.COMMENT_TEXT);
      case UNIT -> unit(site, from);
      default -> throw new IllegalStateException("an expression has no one end");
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
    while (end > from) {
      Token operator = site.kind(end);
      int exponent = site.kind(end + 1) == Token.MINUS ? end + 2 : end + 1;
      if ((operator == Token.SLASH || operator == Token.STAR)
          && site.kind(end + 1) == Token.NAME
          && site.isGlued(end + 1)) {
        end += 2;
      } else if ((operator == Token.CARET || operator == Token.POWER) && isDigits(site, exponent)) {
        end = exponent + 1;
      } else if (site.text(end).matches("[²³]")) {
        end++;
      } else {
        break;
      }
    }
    return end;
  }

  private boolean expression(Site site, int from, IntPredicate accept) {
    int depth = 0;
    boolean compares = false;
    for (int at = from; at < from + LONGEST && !site.isDelimiter(at); at++) {
      Token kind = site.kind(at);
      if ((depth == 0 && excludes(kind, at == from))
          || (site.tokens.startsLine(at) && MemberStarts.always(kind))) {
        return false;
      } else if (kind == Token.OPEN_PAREN || kind == Token.OPEN_BRACKET) {
        depth++;
      } else if ((kind == Token.CLOSE_PAREN || kind == Token.CLOSE_BRACKET) && --depth < 0) {
        return false;
      }
      compares |= COMPARING.contains(kind);
      if (depth == 0 && (compares || this != COMPARISON) && accept.test(at + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean excludes(Token kind, boolean isFirst) {
    return (this != EXPR
            && (AFTER_CONDITION.contains(kind) || (isFirst && kind == Token.OPEN_BRACKET)))
        || (this == COMPARISON && isFirst && (kind == Token.NOT || kind == Token.STRAY))
        || (this == OPERAND && (COMPARING.contains(kind) || LOGICAL.contains(kind)));
  }
}

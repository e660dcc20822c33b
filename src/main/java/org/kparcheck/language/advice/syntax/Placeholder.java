package org.kparcheck.language.advice.syntax;

import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.MemberStarts;
import org.kparcheck.language.parse.Token;

/**
 * The words of a pattern that stand for a place or for tokens. {@code habits.txt} explains each.
 */
enum Placeholder {
  START,
  END,
  ERROR,
  EOL,
  SAMELINE,
  GLUED,
  SPACED,
  MANY,
  UNCOUNTED,
  THINGS,
  UNTYPED,
  DECLARATION,

  NAME,
  LOWER,
  WORD,
  PATH,
  CHAIN,
  UPPER,
  TYPE,
  STRING,
  QUOTED,
  NUMBER,
  AMOUNT,
  BOUNDS,
  RANGE,
  LITERAL,
  COMMENT,
  UNIT,

  EXPR,
  CONDITION,
  COMPARISON,
  OPERAND;

  private static final Set<Token> COMPARING = Vocabulary.tokens("< <= > >= == !=");
  private static final Set<Token> AFTER_CONDITION =
      Vocabulary.tokens("? : , = := => if then else do");
  private static final Set<Token> LOGICAL = Vocabulary.tokens("and or xor implies not | &");
  private static final Set<Token> IN_PATH = Vocabulary.tokens(":: .");
  private static final Pattern REST_OF_UNIT =
      Pattern.compile("(?: ?[/*][A-Za-z]++| ?(?:\\^|\\*\\*) ?-?\\d++|[²³])*+");
  private static final String SUFFIXED = "(?s).*\\b(Real|Integer|Natural) *= *[\\d.]+[LFd]";
  private static final int LONGEST = 80;

  /** Null for a label that stands for itself. */
  static @Nullable Placeholder of(String label) {
    String name = Map.of("^", "START", "$", "END", "▸", "ERROR").getOrDefault(label, label);
    String bare = name.replaceFirst("[234]$", "");
    return Stream.of(values()).filter(one -> one.name().equals(bare)).findFirst().orElse(null);
  }

  /** Tries the tokens before which a match from the given one could end, until one is accepted. */
  boolean match(Site site, int from, IntPredicate accept) {
    if (compareTo(NAME) < 0) {
      return holds(site, from) && accept.test(from);
    } else if (compareTo(EXPR) >= 0) {
      return expression(site, from, accept);
    }
    int end = end(site, from);
    return end > from && accept.test(end);
  }

  private boolean holds(Site site, int at) {
    return switch (this) {
      case START ->
          at == site.first
              || site.tokens.memberStart(at) == at
              || (at < site.first && site.tokens.startsLine(at));
      case END -> site.endsDeclaration(at);
      case ERROR -> at == site.error;
      case EOL, SAMELINE -> site.endsLine(at) == (this == EOL);
      case GLUED, SPACED -> site.isGlued(at) == (this == GLUED);
      case MANY -> site.allowsMany(at);
      case UNTYPED -> site.kind(at) != Token.COLON;
      case THINGS -> !site.vocabulary.isScalar(site.text(at - 1));
      case UNCOUNTED -> !site.text(site.tokens.memberStart(at), at).contains("[");
      default -> site.kind(at).isKeyword() && MemberStarts.maybe(site.kind(at));
    };
  }

  /** The token after the match, or 0 where there is none. */
  private int end(Site site, int from) {
    Token kind = site.kind(from);
    String text = site.text(from);
    int one = from + 1;
    int path = path(site, from);
    int beforeSign = from - (site.kind(from - 1) == Token.MINUS ? 2 : 1);
    return switch (this) {
      case NAME -> kind == Token.NAME ? one : 0;
      case LOWER -> kind == Token.NAME && Character.isLowerCase(text.charAt(0)) ? one : 0;
      case WORD -> site.isWord(from) ? one : 0;
      case PATH -> path;
      case CHAIN -> path > one ? path : 0;
      case UPPER -> kind == Token.NAME && Character.isUpperCase(text.charAt(0)) ? path : 0;
      case TYPE ->
          site.kind(path - 2) == Token.SCOPE || site.vocabulary.isType(site.text(path - 1))
              ? path
              : 0;
      case STRING -> text.startsWith("\"") && kind == Token.STRING ? one : 0;
      case QUOTED -> text.startsWith("'") && kind == Token.NAME ? one : 0;
      case NUMBER -> number(site, from);
      case AMOUNT -> site.text(beforeSign).matches("/|\\^|\\*\\*") ? 0 : number(site, from);
      case BOUNDS -> site.kind(one) == Token.RANGE ? from + 3 : text.matches("\\d+|\\*") ? one : 0;
      case RANGE -> site.kind(one) == Token.RANGE ? from + 3 : kind == Token.STAR ? one : 0;
      case LITERAL -> kind == Token.STRING || text.matches("true|false") ? one : number(site, from);
      case COMMENT -> kind == Token.COMMENT_TEXT ? one : 0;
      default ->
          path == 0 || site.tokens.startsLine(from) || site.vocabulary.declares(text)
              ? 0
              : unit(site, path);
    };
  }

  private static int path(Site site, int from) {
    boolean isKeywordAsName =
        site.kind(from).isKeyword()
            && !site.isWord(from + 1)
            && site.vocabulary.declares(site.text(from));
    if ((site.kind(from) != Token.NAME && !isKeywordAsName)
        || (IN_PATH.contains(site.kind(from - 1)) && site.isGlued(from))) {
      return 0;
    }
    int end = from + 1;
    while (IN_PATH.contains(site.kind(end))
        && site.isWord(end + 1)
        && !site.tokens.startsLine(end + 1)) {
      end += 2;
    }
    return end;
  }

  private static int number(Site site, int from) {
    if (!site.isNumber(from) || site.kind(from - 1) == Token.DOT) {
      return 0;
    }
    return site.kind(from + 1) == Token.DOT && site.isNumber(from + 2) ? from + 3 : from + 1;
  }

  private static int unit(Site site, int afterName) {
    int start = site.tokens.end(afterName - 1);
    Matcher rest =
        REST_OF_UNIT.matcher(site.tokens.source().text(start, site.tokens.end(afterName + 20)));
    int end =
        rest.lookingAt() ? site.tokens.indexAt(start + Edits.length(rest.group())) : afterName;
    return site.text(site.first, end).matches(SUFFIXED) ? 0 : end;
  }

  private boolean expression(Site site, int from, IntPredicate accept) {
    int depth = 0;
    boolean compares = this != COMPARISON;
    for (int at = from; at < from + LONGEST && !site.isDelimiter(at) && depth >= 0; at++) {
      Token kind = site.kind(at);
      if ((depth == 0 && excludes(kind, at == from))
          || (site.tokens.startsLine(at) && MemberStarts.always(kind))) {
        return false;
      }
      depth += kind == Token.OPEN_PAREN || kind == Token.OPEN_BRACKET ? 1 : 0;
      depth -= kind == Token.CLOSE_PAREN || kind == Token.CLOSE_BRACKET ? 1 : 0;
      compares |= COMPARING.contains(kind);
      if (depth == 0 && compares && accept.test(at + 1)) {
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

package org.kparcheck.language.advice.syntax;

import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.Token;

/** Rewrites the values of an enumeration, however they are separated, as members with {@code ;}. */
final class EnumLiterals {
  private static final String REASON = "each value of an `enum def` ends with `;`: write %s";
  private static final Set<String> INTRODUCERS = Set.of("enum", "literal", "value", "case", "-");

  /** Puts the whole list just ahead of a repair that ends only its first value. */
  private static final int HEAD_START = 6;

  /**
   * One value, as tokens: an introducer from {@code first}, the name from {@code name}, a literal
   * that it is given from {@code literal}, and the separator, if any, at {@code end}.
   */
  private record Value(int first, int name, int literal, int end) {}

  private final Site site;
  private final boolean hasCommas;
  private final StringBuilder text = new StringBuilder();
  private Confidence confidence = Confidence.CERTAIN;
  private boolean isNeeded;
  private boolean hasKeyword;

  private EnumLiterals(Site site) {
    this.site = site;
    this.hasCommas =
        IntStream.range(site.first, site.tokens.declarationEnd(site.first))
            .anyMatch(at -> site.kind(at) == Token.COMMA);
  }

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    int open = site.first - 1;
    while (open >= 0
        && site.kind(open) != Token.OPEN_BRACE
        && site.kind(open) != Token.CLOSE_BRACE) {
      open--;
    }
    boolean lacksDef =
        site.kind(open) == Token.OPEN_BRACE
            && site.kind(open - 1) == Token.NAME
            && site.kind(open - 2) == Token.ENUM;
    EnumLiterals list = new EnumLiterals(site);
    if (lacksDef && site.body == Body.DEFINITION) {
      list.text.append("def ").append(site.text(open - 1, open + 1));
      list.isNeeded = true;
      list.doubt(Confidence.SAFE);
      list.rewrite(open - 1, open + 1, rewrites);
    } else if (site.body == Body.ENUMERATION) {
      list.rewrite(site.first, site.first, rewrites);
    } else if (site.body == Body.UNKNOWN
        && site.kind(site.error) == Token.COMMA
        && site.error == site.first + 1) {
      // The header is wrong as well, and has a fix of its own.
      list.doubt(Confidence.LIKELY);
      list.rewrite(site.first, site.first, rewrites);
    }
  }

  private void rewrite(int from, int firstValue, Consumer<Rewrite> rewrites) {
    int at = firstValue;
    for (Value value = valueAt(at); value != null; value = valueAt(at)) {
      text.append(at > from ? gapBefore(at) : "");
      append(value);
      at = isSeparator(value.end()) ? value.end() + 1 : value.end();
      while (site.kind(at) == Token.COMMENT_TEXT) {
        text.append(gapBefore(at)).append(site.text(at++));
      }
    }
    if (isNeeded && at > firstValue && at >= site.error) {
      rewrites.accept(
          new Rewrite(
              site.tokens.start(from),
              site.tokens.end(at - 1),
              text.toString(),
              confidence,
              confidence.cost - HEAD_START,
              REASON,
              null));
    }
  }

  private void append(Value value) {
    // `enum a, b` declares both in the same way.
    hasKeyword =
        value.name() > value.first() || (hasKeyword && site.kind(value.first() - 1) == Token.COMMA);
    boolean isInParentheses = site.kind(value.literal()) == Token.OPEN_PAREN;
    boolean isForeign =
        isInParentheses
            || site.kind(value.name()) == Token.STRING
            || (value.name() > value.first() && site.kind(value.first()) != Token.ENUM);
    boolean hasBlank =
        IntStream.range(value.name() + 1, value.literal()).anyMatch(at -> !site.isGlued(at));
    isNeeded |= isForeign || site.kind(value.end()) != Token.SEMICOLON;
    if (isForeign || hasBlank || !endsValue(value.end())) {
      doubt(Confidence.LIKELY);
    } else if (value.end() > value.name() + 1) {
      doubt(Confidence.SAFE);
    }
    text.append(hasKeyword ? "enum " : "").append(spelling(value));
    if (isInParentheses) {
      text.append(" = ").append(site.text(value.literal() + 1));
    } else if (value.end() > value.literal()) {
      text.append(gapBefore(value.literal())).append(site.text(value.literal(), value.end()));
    }
    text.append(';');
  }

  private void doubt(Confidence most) {
    confidence = most.compareTo(confidence) > 0 ? most : confidence;
  }

  private @Nullable Value valueAt(int first) {
    int name =
        INTRODUCERS.contains(site.text(first))
                && startsName(first + 1)
                && !site.tokens.startsLine(first + 1)
            ? first + 1
            : first;
    if (!startsName(name)) {
      return null;
    }
    int literal = name + 1;
    while (continuesName(literal)) {
      literal++;
    }
    int end = literal;
    if (site.kind(literal) == Token.OPEN_PAREN && site.kind(literal + 2) == Token.CLOSE_PAREN) {
      end += 3;
    } else if (site.kind(literal) == Token.EQUALS) {
      do {
        end++;
      } while (!endsValue(end) && !site.isDelimiter(end) && site.kind(end) != Token.OPEN_PAREN);
    }
    return endsValue(end) || startsName(end) ? new Value(first, name, literal, end) : null;
  }

  private boolean startsName(int at) {
    Token kind = site.kind(at);
    boolean isKeywordAsName =
        kind.isKeyword()
            && kind != Token.DOC
            && (isSeparator(at + 1) || site.endsLine(at + 1) || site.kind(at + 1) == Token.EQUALS);
    return kind == Token.NAME || kind == Token.STRING || kind == Token.INTEGER || isKeywordAsName;
  }

  /** Where commas separate the values, a blank does not. */
  private boolean continuesName(int at) {
    Token kind = site.kind(at);
    boolean isWord = site.isWord(at) || kind == Token.INTEGER;
    return site.isGlued(at)
        ? isWord
            || kind == Token.MINUS
            || kind == Token.DOT
            || kind == Token.SLASH
            || kind == Token.PLUS
        : isWord && hasCommas && !site.tokens.startsLine(at);
  }

  private boolean isSeparator(int at) {
    return site.kind(at) == Token.COMMA
        || site.kind(at) == Token.SEMICOLON
        || site.kind(at) == Token.BAR;
  }

  private boolean endsValue(int at) {
    return isSeparator(at)
        || site.kind(at) == Token.COMMENT_TEXT
        || (site.endsLine(at) && site.kind(at) != Token.OPEN_BRACE);
  }

  private String spelling(Value value) {
    String name = site.text(value.name(), value.literal());
    if (site.kind(value.name()) == Token.STRING) {
      return Quoting.spell(name.substring(1, name.length() - 1), site.language());
    }
    return name.startsWith("'") ? name : Quoting.spell(name, site.language());
  }

  private String gapBefore(int at) {
    String gap = site.tokens.source().text(site.tokens.end(at - 1), site.tokens.start(at));
    return gap.isEmpty() && site.kind(at - 1) != Token.OPEN_BRACE && site.kind(at) != Token.EQUALS
        ? " "
        : gap;
  }
}

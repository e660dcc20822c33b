package org.kparcheck.language.repair;

import java.util.Set;
import java.util.function.Consumer;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.Token;

/** Rewrites the values of an enumeration, however they are separated, as members with {@code ;}. */
final class EnumLiterals {
  private static final String REASON = "each value of an `enum def` ends with `;`: write %s";
  private static final Set<String> INTRODUCERS = Set.of("literal", "value", "case", "-");

  private EnumLiterals() {}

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
    if (lacksDef && site.body == Body.DEFINITION) {
      rewrite(site, open - 1, open + 1, "def " + site.text(open - 1, open + 1), rewrites);
    } else if (site.body == Body.ENUMERATION) {
      rewrite(site, site.first, site.first, "", rewrites);
    } else if (site.body == Body.UNKNOWN
        && site.kind(site.error) == Token.COMMA
        && site.error == site.first + 1) {
      // The header is wrong as well, and has a fix of its own.
      rewrite(site, site.first, site.first, "", rewrites);
    }
  }

  private static void rewrite(
      Site site, int from, int firstValue, String header, Consumer<Rewrite> rewrites) {
    StringBuilder text = new StringBuilder(header);
    boolean isEvident = site.body != Body.UNKNOWN;
    boolean isNeeded = !header.isEmpty();
    int at = firstValue;
    while (true) {
      int name =
          site.kind(at) == Token.ENUM
                  || (INTRODUCERS.contains(site.text(at))
                      && isValue(site, at + 1)
                      && !site.tokens.startsLine(at + 1))
              ? at + 1
              : at;
      int end = endOfValue(site, name);
      int next = end < 0 ? -1 : isSeparator(site.kind(end)) ? end + 1 : end;
      boolean isSpaced =
          next == end && end > 0 && !site.endsLine(end) && site.kind(end) != Token.COMMENT_TEXT;
      if (end < 0 || (isSpaced && !isValue(site, end))) {
        break;
      }
      isEvident &=
          !isSpaced
              && site.isWord(name)
              && (name == at || site.kind(at) == Token.ENUM)
              && site.kind(name + 1) != Token.OPEN_PAREN;
      isNeeded |=
          site.kind(end) != Token.SEMICOLON
              || !site.isWord(name)
              || (name > at && site.kind(at) != Token.ENUM)
              || site.kind(name + 1) == Token.OPEN_PAREN;
      text.append(at > from ? gapBefore(site, at) : "").append(name > at ? "enum " : "");
      text.append(spelling(site, name)).append(value(site, name + 1, end)).append(';');
      at = next;
      while (site.kind(at) == Token.COMMENT_TEXT) {
        text.append(gapBefore(site, at)).append(site.text(at++));
      }
    }
    if (isNeeded && at > firstValue && at >= site.error) {
      Confidence confidence =
          !isEvident ? Confidence.LIKELY : header.isEmpty() ? Confidence.CERTAIN : Confidence.SAFE;
      // Just ahead of a repair that ends only the first value.
      rewrites.accept(
          new Rewrite(
              site.tokens.start(from),
              site.tokens.end(at - 1),
              text.toString(),
              confidence,
              confidence.cost - 6,
              REASON,
              null));
    }
  }

  private static String gapBefore(Site site, int index) {
    String gap = site.tokens.source().text(site.tokens.end(index - 1), site.tokens.start(index));
    return gap.isEmpty() && site.kind(index - 1) != Token.OPEN_BRACE ? " " : gap;
  }

  private static boolean isSeparator(Token token) {
    return token == Token.COMMA || token == Token.SEMICOLON || token == Token.BAR;
  }

  private static boolean isValue(Site site, int index) {
    boolean isKeywordAsName =
        site.kind(index).isKeyword()
            && (isSeparator(site.kind(index + 1))
                || site.endsLine(index + 1)
                || site.kind(index + 1) == Token.EQUALS);
    return site.kind(index) == Token.NAME
        || site.kind(index) == Token.STRING
        || (isKeywordAsName && site.kind(index) != Token.DOC);
  }

  /** The token after a name and the literal that it may be given; negative where none starts. */
  private static int endOfValue(Site site, int name) {
    if (!isValue(site, name) || site.kind(name + 1) == Token.OPEN_BRACE) {
      return -1;
    }
    if (site.kind(name + 1) == Token.OPEN_PAREN) {
      return site.kind(name + 3) == Token.CLOSE_PAREN ? name + 4 : -1;
    }
    int end = name + 1;
    if (site.kind(end) == Token.EQUALS) {
      end++;
      while (!isSeparator(site.kind(end))
          && !site.isDelimiter(end)
          && !site.tokens.startsLine(end)
          && site.kind(end) != Token.COMMENT_TEXT
          && site.kind(end) != Token.OPEN_PAREN) {
        end++;
      }
    }
    return end;
  }

  private static String spelling(Site site, int name) {
    String text = site.text(name);
    if (site.kind(name) == Token.STRING) {
      return Quoting.spell(text.substring(1, text.length() - 1), site.language());
    }
    return site.kind(name).isKeyword() ? Quoting.quote(text) : text;
  }

  private static String value(Site site, int from, int to) {
    if (from == to) {
      return "";
    }
    return site.kind(from) == Token.OPEN_PAREN
        ? " = " + site.text(from + 1)
        : gapBefore(site, from) + site.text(from, to);
  }
}

package org.kparcheck.language.advice.syntax;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.Token;

/** Rewrites the values of an enumeration, however they are separated, as members with {@code ;}. */
final class EnumLiterals {
  private static final String REASON = "each value of an `enum def` ends with `;`: write %s";
  private static final Set<String> INTRODUCERS = Set.of("enum", "literal", "value", "case");
  private static final Set<Token> SEPARATORS = Vocabulary.tokens(", ; |");
  private static final Set<Token> IN_NAME = Vocabulary.tokens("- / +");

  private final Site site;
  private final boolean hasSeparators;
  private final StringBuilder text = new StringBuilder();
  private Confidence confidence = Confidence.CERTAIN;
  private boolean isNeeded;
  private boolean hasKeyword;

  private EnumLiterals(Site site, int open) {
    this.site = site;
    hasSeparators =
        IntStream.rangeClosed(open + 1, site.tokens.declarationEnd(site.first))
            .anyMatch(at -> SEPARATORS.contains(site.kind(at)));
  }

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    int open = site.first - 1;
    while (open >= 0
        && site.kind(open) != Token.OPEN_BRACE
        && site.kind(open) != Token.CLOSE_BRACE) {
      open--;
    }
    EnumLiterals list = new EnumLiterals(site, open);
    if (site.body == Body.DEFINITION
        && site.kind(open) == Token.OPEN_BRACE
        && site.kind(open - 1) == Token.NAME
        && site.kind(open - 2) == Token.ENUM) {
      list.text.append("def ").append(site.text(open - 1, open + 1));
      list.doubt(Confidence.SAFE);
      list.rewrite(open - 1, open + 1, rewrites);
    } else if (site.body == Body.ENUMERATION) {
      list.rewrite(site.first, site.first, rewrites);
    }
  }

  private void rewrite(int from, int firstValue, Consumer<Rewrite> rewrites) {
    int at = firstValue;
    for (int next = value(at, at > from); next > at; next = value(at, true)) {
      for (at = next; site.kind(at) == Token.COMMENT_TEXT; at++) {
        text.append(gapBefore(at)).append(site.text(at));
      }
    }
    if (isNeeded && at >= site.error) {
      rewrites.accept(site.replace(from, at, text.toString(), confidence, REASON));
    }
  }

  /** Appends the value that starts here, if one does, and gives the token after its separator. */
  private int value(int first, boolean hasGap) {
    boolean isIntroduced =
        INTRODUCERS.contains(site.text(first))
            && startsName(first + 1)
            && !site.tokens.startsLine(first + 1);
    int name = isIntroduced ? first + 1 : first;
    int afterName = name + 1;
    while (site.isGlued(afterName)
        && (site.isWord(afterName)
            || site.kind(afterName) == Token.INTEGER
            || IN_NAME.contains(site.kind(afterName)))) {
      afterName++;
    }
    int end = afterName;
    while (site.kind(afterName) == Token.EQUALS
        && !endsValue(end)
        && !site.isDelimiter(end)
        && site.kind(end) != Token.OPEN_PAREN) {
      end++;
    }
    // Where commas or semicolons separate the values, a blank does not.
    boolean isSpaced = startsName(end) && !hasSeparators;
    if (!startsName(name) || !(endsValue(end) || isSpaced)) {
      return first;
    }
    // `enum a, b` declares both in the same way.
    hasKeyword = isIntroduced || (hasKeyword && site.kind(first - 1) == Token.COMMA);
    boolean isForeign =
        site.kind(name) == Token.STRING || (isIntroduced && site.kind(first) != Token.ENUM);
    isNeeded |= isForeign || site.kind(end) != Token.SEMICOLON;
    doubt(
        isForeign || !endsValue(end)
            ? Confidence.LIKELY
            : end > name + 1 ? Confidence.SAFE : confidence);
    String written = site.text(name, afterName);
    String spelt =
        written.startsWith("'")
            ? written
            : Quoting.spell(written.replace("\"", ""), site.language());
    text.append(hasGap ? gapBefore(first) : "").append(hasKeyword ? "enum " : "").append(spelt);
    text.append(end > afterName ? gapBefore(afterName) + site.text(afterName, end) : "")
        .append(';');
    return SEPARATORS.contains(site.kind(end)) ? end + 1 : end;
  }

  private void doubt(Confidence most) {
    confidence = Collections.max(List.of(confidence, most));
  }

  private boolean startsName(int at) {
    Token kind = site.kind(at);
    boolean isKeywordAsName =
        kind.isKeyword()
            && kind != Token.DOC
            && (endsValue(at + 1) || site.kind(at + 1) == Token.EQUALS);
    return kind == Token.NAME || kind == Token.STRING || kind == Token.INTEGER || isKeywordAsName;
  }

  private boolean endsValue(int at) {
    return SEPARATORS.contains(site.kind(at))
        || site.kind(at) == Token.COMMENT_TEXT
        || (site.endsLine(at) && site.kind(at) != Token.OPEN_BRACE);
  }

  private String gapBefore(int at) {
    String gap = site.tokens.source().text(site.tokens.end(at - 1), site.tokens.start(at));
    return gap.isEmpty() && site.kind(at - 1) != Token.OPEN_BRACE && site.kind(at) != Token.EQUALS
        ? " "
        : gap;
  }
}

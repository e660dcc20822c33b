package org.kparcheck.language.advice.syntax;

import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.tree.Name;

/**
 * Puts quotes around a name that is a keyword, or that is more than one token. Quotes make any text
 * a name, so it must stand where a name is declared, or spell one that is.
 */
final class Quoting {
  private static final int MAX_TOKENS = 12;
  private static final Set<Token> IN_NAME = Vocabulary.tokens("- . / & + %");
  private static final Set<Token> AFTER_NAME =
      Vocabulary.tokens(": :> :>> ::> :: [ ] = := , > specializes subsets redefines");

  /** Keywords that follow a name, and so are more likely misplaced than a name themselves. */
  private static final Set<Token> CLAUSES =
      Vocabulary.tokens("def ordered nonunique redefines subsets specializes");

  private static final String MODIFIER =
      "def|ordered|(non)?unique|redefines|subsets|individual|variant|readonly|optional|static|final";

  /** `steam-wand`, `2nd`, `R-1.2`; not `a.b`, which is a path. */
  private static final Pattern EVIDENT = Pattern.compile("\\w+(-\\w+)+|\\d\\w*[A-Za-z]\\w*");

  private static final Pattern GLUED = Pattern.compile("[^.\\s]*|[^.\\s]*\\d(\\.\\d+)+\\w*");

  /** Words of which the first and the last start in the same case. */
  private static final Pattern SPACED =
      Pattern.compile("[A-Z]\\w+( \\w+)* [A-Z\\d]\\w*|[a-z]\\w+( \\w+)* [a-z]\\w+");

  private Quoting() {}

  static String quote(String name) {
    return "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    for (int from = Math.max(site.first, site.error - MAX_TOKENS / 2); from <= site.error; from++) {
      for (int to = from + 1; to <= from + MAX_TOKENS && continuesName(site, from, to - 1); to++) {
        String name = site.text(from, to);
        Confidence confidence =
            to == from + 1 && Name.isBasic(name) ? ofKeyword(site, from) : ofTokens(site, from, to);
        if (confidence != null) {
          String reason =
              "quote it as `" + quote(name) + "` wherever it is a name, or choose another name";
          int start = site.tokens.start(from);
          int end = site.tokens.end(to - 1);
          rewrites.accept(new Rewrite(start, end, quote(name), confidence, reason, name));
        }
      }
    }
  }

  private static @Nullable Confidence ofKeyword(Site site, int at) {
    Token before = site.kind(at - 1);
    // `end package;` closes a body in other languages.
    if (!site.kind(at).isKeyword()
        || at < site.error - 2
        || site.kind(at) == site.kind(at + 1)
        || (site.kind(at) == before && site.kind(at + 1) != Token.COLON)
        || CLAUSES.contains(site.kind(at))
        || (before == Token.CONSTRAINT && site.text(at).matches("require|assume|assert"))
        || (before == Token.END && site.kind(at + 1) != Token.COLON)) {
      return null;
    } else if (Vocabulary.precedesName(before) && at > site.first && endsName(site, at + 1)) {
      // In `part def part;` the name is more likely lost than a keyword.
      boolean isEvident =
          site.recovered && at == site.error && site.kind(at) != site.kind(site.first);
      return isEvident ? Confidence.CERTAIN : Confidence.LIKELY;
    } else if (site.body == Body.ENUMERATION && at == site.first && endsName(site, at + 1)) {
      return Confidence.SAFE;
    } else if (site.vocabulary.declares(site.text(at))) {
      boolean isUse = site.text(at - 1, at + 2).matches("(?s).*\\b\\s*=|then \\w+;");
      isUse |= NameUses.isUsedAsName(site.tokens, at);
      return isUse ? Confidence.SAFE : Confidence.POSSIBLE;
    }
    boolean isType = before == Token.SPECIALIZES_SIGN || before == Token.COLON;
    return NameUses.isUsedAsName(site.tokens, at) && !isType ? Confidence.POSSIBLE : null;
  }

  private static @Nullable Confidence ofTokens(Site site, int from, int to) {
    String text = site.text(from, to);
    Token before = site.kind(from - 1);
    if (to <= site.error
        || text.contains("//")
        || !(endsName(site, to) || site.kind(to).isKeyword())) {
      return null;
    } else if (site.vocabulary.declares(text)) {
      return Confidence.SAFE;
    } else if (before == Token.OPEN_BRACKET && site.kind(from) == Token.STRAY) {
      return Confidence.POSSIBLE; // A unit of the library, such as `°C`.
    }
    boolean isShortName = before == Token.LESS && site.kind(to) == Token.GREATER;
    boolean isDeclared =
        from > site.first
            ? isShortName
                || Vocabulary.precedesName(before)
                || (before == Token.GREATER && site.kind(from - 3) == Token.LESS)
            : site.body == Body.ENUMERATION;
    if (!isDeclared || !text.matches("\\w.*")) {
      return null;
    } else if (EVIDENT.matcher(text).matches()) {
      return Confidence.SAFE;
    } else if (GLUED.matcher(text).matches()) {
      return Confidence.LIKELY;
    }
    boolean isOneName =
        SPACED.matcher(text).matches() && endsName(site, to) && belongTogether(site, from, to);
    return isOneName ? Confidence.POSSIBLE : null;
  }

  /** Whether the project has the same words elsewhere too, or else has none of them. */
  private static boolean belongTogether(Site site, int from, int to) {
    if (site.nameUses.quote(site.text(from, to)).size() > 1) {
      return true;
    }
    boolean isOneName =
        site.kind(to) == Token.COLON || Character.isUpperCase(site.text(from).charAt(0));
    return isOneName
        && site.kind(to - 1) == Token.NAME
        && !site.text(from).matches(MODIFIER)
        && site.kind(from) != site.kind(from - 1)
        && IntStream.range(from, to)
            .allMatch(
                at ->
                    site.kind(at) == Token.NAME
                        ? site.vocabulary.count(site.text(at)) == 1
                            && !site.vocabulary.isScalar(site.text(at))
                        : at == from || site.kind(at) == Token.OF);
  }

  private static boolean continuesName(Site site, int from, int at) {
    Token kind = site.kind(at);
    boolean isPart =
        site.isWord(at) || site.isNumber(at) || kind == Token.STRAY || IN_NAME.contains(kind);
    return isPart && !site.text(at).startsWith("'") && (at == from || !site.tokens.startsLine(at));
  }

  private static boolean endsName(Site site, int index) {
    return AFTER_NAME.contains(site.kind(index)) || site.endsDeclaration(index);
  }
}

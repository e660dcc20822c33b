package org.kparcheck.language.advice.syntax;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.Token;

/** Ends a declaration that lacks its semicolon at the end of a line. */
final class Semicolons {
  private static final Set<Token> LAST_KEYWORDS =
      Vocabulary.tokens("ordered nonunique true false null entry decide fork join merge terminate");

  /** The line may as well lack a `{`, be a clause of the one before, or close a body. */
  private static final Set<Token> DOUBTFUL_STARTS =
      Vocabulary.tokens("package @ subsets redefines end");

  private Semicolons() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    int last = site.error - 1;
    if (last >= site.first
        && site.endsLine(
            site.kind(site.error) == Token.COMMENT_TEXT && !site.endsLine(site.error)
                ? site.error + 1
                : site.error)
        && !site.isDelimiter(last)
        && site.kind(last) != Token.COMMENT_TEXT
        && (!site.kind(last).isKeyword() || LAST_KEYWORDS.contains(site.kind(last)))) {
      Confidence confidence = confidence(site);
      int at = site.tokens.end(last);
      if (confidence != null) {
        rewrites.accept(new Rewrite(at, at, ";", confidence, "end it with `;`"));
      }
    }
  }

  private static @Nullable Confidence confidence(Site site) {
    Token first = site.kind(site.first);
    boolean isShort = site.error <= site.first + 2;
    boolean isIndented =
        site.tokens.indentation(site.error).length() > site.tokens.indentation(site.first).length();
    // `part engine` and `Engine;` on the next line would become two members.
    boolean precedesBareName =
        site.kind(site.error) == Token.NAME && site.isDelimiter(site.error + 1);
    if (site.body == Body.ENUMERATION || site.body == Body.METADATA) {
      return Confidence.CERTAIN;
    } else if (!first.isKeyword()
        && first != Token.REDEFINES_SIGN
        && first != Token.AT_SIGN
        && !(first == Token.HASH && site.kind(site.first + 2).isKeyword())) {
      // A line without a keyword may as well be prose, or a condition with `=` for `==`.
      return site.kind(site.first + 1) == Token.COLON
          ? Confidence.SAFE
          : site.error > site.first + 1 ? Confidence.POSSIBLE : null;
    } else if ((isIndented || precedesBareName)
        && site.kind(site.error) == Token.NAME
        && site.body != Body.CALCULATION) {
      return null;
    }
    return isIndented || (isShort && DOUBTFUL_STARTS.contains(first))
        ? Confidence.POSSIBLE
        : Confidence.CERTAIN;
  }
}

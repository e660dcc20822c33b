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
  private static final Set<Token> DOUBTFUL = Vocabulary.tokens("package @ subsets redefines end");

  private Semicolons() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    Token last = site.kind(site.error - 1);
    boolean isAtComment = site.kind(site.error) == Token.COMMENT_TEXT;
    boolean endsLine = site.endsLine(site.error) || (isAtComment && site.endsLine(site.error + 1));
    boolean mayEnd = last.isKeyword() ? LAST_KEYWORDS.contains(last) : last != Token.COMMENT_TEXT;
    Confidence confidence = site.error > site.first && endsLine && mayEnd ? confidence(site) : null;
    // `a // 2;` is a division in Python.
    boolean divides = site.text(site.error - 1, site.error + 1).matches("(?s)\\S+ *// *\\w+;.*");
    if (confidence != null && !last.endsDeclaration() && !divides) {
      int at = site.tokens.end(site.error - 1);
      rewrites.accept(new Rewrite(at, at, ";", confidence, "end it with `;`"));
    }
  }

  private static @Nullable Confidence confidence(Site site) {
    int length = site.error - site.first;
    Token first =
        site.kind(site.first + (site.kind(site.first) == Token.HASH && length > 2 ? 2 : 0));
    boolean isIndented =
        site.tokens.indentation(site.error).length() > site.tokens.indentation(site.first).length();
    if (site.body == Body.ENUMERATION || site.body == Body.METADATA) {
      return Confidence.CERTAIN;
    } else if (first == Token.NAME && site.kind(site.first + 1) == Token.COLON) {
      return Confidence.SAFE;
    } else if (!first.isKeyword() && first != Token.REDEFINES_SIGN && first != Token.AT_SIGN) {
      // A line without a keyword may as well be prose, or a condition with `=` for `==`.
      return length > 2 ? Confidence.POSSIBLE : null;
    } else if (site.kind(site.error) == Token.NAME
        && site.body != Body.CALCULATION
        && (isIndented || site.isDelimiter(site.error + 1))) {
      return null; // `part engine` and `Engine;` on the next line are one member.
    }
    boolean isDoubtful = isIndented || (length <= 2 && DOUBTFUL.contains(first));
    return isDoubtful ? Confidence.POSSIBLE : Confidence.CERTAIN;
  }
}

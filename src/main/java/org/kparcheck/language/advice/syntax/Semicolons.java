package org.kparcheck.language.advice.syntax;

import java.util.function.Consumer;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.MemberStarts;
import org.kparcheck.language.parse.Token;

/** Ends a declaration that lacks its semicolon. */
final class Semicolons {
  private Semicolons() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    int last = site.error - 1;
    if (last < site.first || site.isDelimiter(last)) {
      return;
    }
    int at = site.tokens.end(last);
    if (site.endsLine(site.error)) {
      rewrites.accept(new Rewrite(at, at, ";", confidence(site), "end it with `;`"));
    } else if (MemberStarts.always(site.kind(site.error))
        && !site.kind(last).isKeyword()
        && site.kind(site.first).isKeyword()) {
      rewrites.accept(new Rewrite(at, at, ";", Confidence.POSSIBLE, "end it with `;`"));
    }
  }

  private static Confidence confidence(Site site) {
    Token first = site.kind(site.first);
    Token last = site.kind(site.error - 1);
    if (last.isKeyword() && !endsDeclaration(last)) {
      return Confidence.UNLIKELY;
    }
    boolean isIndented =
        site.tokens.indentation(site.error).length() > site.tokens.indentation(site.first).length();
    // UML writes `{subsets b}` after a property.
    boolean isBareClause =
        (first == Token.SUBSETS || first == Token.REDEFINES) && site.error == site.first + 2;
    if (isIndented
        || isBareClause
        || last == Token.COMMENT_TEXT
        || first == Token.PACKAGE
        || first == Token.AT_SIGN) {
      return Confidence.POSSIBLE;
    }
    if (first.isKeyword()
        || first == Token.REDEFINES_SIGN
        || site.body == Body.ENUMERATION
        || site.body == Body.METADATA) {
      return Confidence.CERTAIN;
    }
    // A line without a keyword may as well be prose, or a condition with `=` for `==`.
    return site.kind(site.first + 1) == Token.COLON ? Confidence.SAFE : Confidence.POSSIBLE;
  }

  private static boolean endsDeclaration(Token keyword) {
    return switch (keyword) {
      case ORDERED, NONUNIQUE, TRUE, FALSE, NULL, ENTRY -> true;
      default -> false;
    };
  }
}

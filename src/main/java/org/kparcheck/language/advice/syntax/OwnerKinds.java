package org.kparcheck.language.advice.syntax;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.tree.Language;

/** Changes the kind of a declaration to one whose body allows a member that is out of place. */
final class OwnerKinds {
  private static final Map<Token, List<String>> OWNERS =
      Map.of(
          Token.SUBJECT, List.of("requirement", "use case", "analysis", "verification"),
          Token.REQUIRE, List.of("requirement"),
          Token.ASSUME, List.of("requirement"),
          Token.STAKEHOLDER, List.of("requirement", "concern"),
          Token.ACTOR, List.of("use case"),
          Token.OBJECTIVE, List.of("use case", "analysis", "verification"),
          Token.RETURN, List.of("calc"),
          Token.RENDER, List.of("view"));

  private OwnerKinds() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    int open = site.first - 1;
    for (int depth = 0; open >= 0 && (depth > 0 || site.kind(open) != Token.OPEN_BRACE); open--) {
      depth +=
          site.kind(open) == Token.CLOSE_BRACE ? 1 : site.kind(open) == Token.OPEN_BRACE ? -1 : 0;
    }
    if (open < 0 || site.language() != Language.SYSML) {
      return;
    }
    int keyword = site.tokens.memberStart(open);
    while (site.kind(keyword).isVisibility() || site.kind(keyword) == Token.ABSTRACT) {
      keyword++;
    }
    if (site.body == Body.METADATA && site.kind(keyword) == Token.METADATA && keyword + 2 == open) {
      rewrites.accept(
          site.replace(
              keyword,
              keyword + 1,
              "metadata def",
              Confidence.LIKELY,
              "only a definition of metadata declares features: write %s"));
    } else if (site.error == site.first
        && site.kind(keyword).isKeyword()
        && site.kind(keyword) != Token.PACKAGE) {
      for (String kind : OWNERS.getOrDefault(site.kind(site.error), List.of())) {
        rewrites.accept(
            site.replace(
                keyword,
                keyword + 1,
                kind,
                Confidence.POSSIBLE,
                "this member needs another kind of body: write %s"));
      }
    }
  }
}

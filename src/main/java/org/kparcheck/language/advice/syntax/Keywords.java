package org.kparcheck.language.advice.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Name;
import org.kparcheck.text.EditDistance;

/** Corrects a keyword that is misspelt, in capitals, or joined to the next. */
final class Keywords {
  /** A shorter word is too near to too many others for a correction to be safe. */
  private static final int DISTINCTIVE_LENGTH = 6;

  private static final List<Token> ALL =
      Arrays.stream(Token.values()).filter(Token::isKeyword).toList();

  private Keywords() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    for (int at = site.first; at <= site.error; at++) {
      if (site.kind(at) == Token.NAME && (at == site.first || at >= site.error - 2)) {
        offer(site, at, rewrites);
      }
    }
  }

  private static void offer(Site site, int at, Consumer<Rewrite> rewrites) {
    String word = site.text(at);
    // A name that stands after a keyword counts as declared, also where it is a misspelt keyword.
    boolean mayBeKeyword = !Vocabulary.precedesName(site.kind(at - 1)) || site.isWord(at + 1);
    if (!Name.isBasic(word)
        || !mayBeKeyword
        || (at == site.first && site.vocabulary.isType(word))) {
      return;
    }
    String lower = word.toLowerCase(Locale.ROOT);
    if (EditDistance.distance(word, "definition", 2) <= 2) {
      rewrites.accept(
          site.replace(at, at + 1, "def", Confidence.LIKELY, "write `def` for `" + word + "`"));
    }
    // `verifies`, `performs` and their like.
    String stem = lower.endsWith("ies") ? lower.substring(0, lower.length() - 3) + "y" : lower;
    int tolerance = Math.max(EditDistance.tolerance(word), word.length() > 2 ? 1 : 0);
    for (Token keyword : ALL) {
      if (!keyword.isReservedIn(site.language())) {
        continue;
      }
      int distance =
          stem.equals(keyword.text()) && !stem.equals(lower)
              ? 1
              : EditDistance.distance(word, keyword.text(), tolerance);
      String rest =
          lower.startsWith(keyword.text())
              ? lower.substring(keyword.text().length()).replaceFirst("^_", "")
              : "";
      if (distance <= tolerance) {
        boolean isEvident = distance == 0 || (distance == 1 && word.length() >= DISTINCTIVE_LENGTH);
        Confidence confidence =
            isEvident ? Confidence.SAFE : distance == 1 ? Confidence.LIKELY : Confidence.POSSIBLE;
        rewrites.accept(
            site.replace(
                at,
                at + 1,
                keyword.text(),
                confidence,
                "write `" + keyword.text() + "` for `" + word + "`"));
      }
      if (rest.equals("def")
          || rest.equals("definition")
          || Words.isReserved(rest, site.language())) {
        String two = keyword.text() + " " + (rest.equals("definition") ? "def" : rest);
        rewrites.accept(
            site.replace(
                at, at + 1, two, Confidence.LIKELY, "write `" + two + "` for `" + word + "`"));
      }
    }
  }
}

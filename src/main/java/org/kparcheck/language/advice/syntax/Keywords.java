package org.kparcheck.language.advice.syntax;

import java.util.Locale;
import java.util.function.Consumer;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.tree.Name;
import org.kparcheck.text.EditDistance;

/** Corrects a keyword that is misspelt, in capitals, or joined to the next. */
final class Keywords {
  /** A shorter word is too near to too many others for a correction to be safe. */
  private static final int DISTINCTIVE_LENGTH = 6;

  /** From this length on, a word may have two mistakes. */
  private static final int LONG = 9;

  private Keywords() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    for (int at = site.first; at <= site.error; at++) {
      String word = site.text(at);
      // A name after a keyword is the declared one, unless a further name follows it.
      boolean isCandidate =
          at == site.first
              ? !site.isDelimiter(at + 1)
              : at >= site.error - 2
                  && (!Vocabulary.precedesName(site.kind(at - 1)) || site.isWord(at + 1));
      boolean isType = site.vocabulary.isType(word) || site.kind(at - 1) == Token.COLON;
      if (site.kind(at) == Token.NAME && Name.isBasic(word) && isCandidate && !isType) {
        for (Token keyword : Token.values()) {
          if (keyword.isReservedIn(site.language())) {
            offer(site, at, keyword.text(), rewrites);
          }
        }
      }
    }
  }

  private static void offer(Site site, int at, String keyword, Consumer<Rewrite> rewrites) {
    String word = site.text(at);
    String lower = word.toLowerCase(Locale.ROOT);
    String rest =
        lower.startsWith(keyword) ? lower.substring(keyword.length()).replace("_", "") : "";
    int tolerance = word.length() >= LONG ? 2 : word.length() > 2 ? 1 : 0;
    // `verifies`, `performs` and their like.
    boolean isInflected = rest.equals("s") || lower.equals(keyword.replaceFirst("y$", "ies"));
    int distance = EditDistance.distance(lower, keyword, tolerance);
    String meant = keyword;
    Confidence confidence;
    if (distance == 0) {
      confidence = Confidence.SAFE;
    } else if (isInflected) {
      confidence = Confidence.LIKELY;
    } else if (rest.equals("def") || (keyword + rest).equals("usecase")) {
      meant = keyword + " " + rest;
      confidence = Confidence.LIKELY;
    } else if (distance > tolerance
        || (lower.charAt(0) != keyword.charAt(0) && !lower.contains(keyword.substring(2)))
        || lower.length() > keyword.length() + 1) {
      // A prefix makes another word, as in `deallocate` and `unordered`.
      return;
    } else if (word.length() < DISTINCTIVE_LENGTH) {
      confidence = Confidence.POSSIBLE;
    } else {
      confidence = distance == 1 ? Confidence.SAFE : Confidence.LIKELY;
    }
    rewrites.accept(
        site.replace(at, at + 1, meant, confidence, "write `" + meant + "` for `" + word + "`"));
  }
}

package org.kparcheck.rules;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges whether bytes that were read as Windows-1252 make the text of a Western language. */
final class WesternText {
  private static final String LETTER = "[A-Za-zÀ-ÖØ-öø-ÿŒœ]";

  /**
   * What other code pages turn into: odd signs, signs inside words, runs of accents, and words with
   * no ASCII.
   */
  private static final Pattern GARBLED =
      Pattern.compile(
          String.join(
              "|",
              "[ƒ†‡ˆ˜‹›ŠšŽžŸ¤¦¨¬¯¸ÐðÞþÝý]",
              LETTER + "[^\\p{ASCII}\\p{L}’´–—·×\\u00A0\\u00AD]+" + LETTER,
              "[a-zß-öø-ÿ][À-ÖÙ-Þ]",
              "[À-ÖØ-öø-ÿ]{4}",
              "(?<![^\\p{Punct}\\s])(?=\\P{ASCII}{0,3}[À-ÖØ-öø-ÿ])[^\\p{ASCII}«»“”„’]{2,}+(?!\\w)"));

  private static final Pattern ODD_WORD = Pattern.compile("\\w{0,20}\\P{ASCII}[\\p{L}\\d]{0,20}");

  private WesternText() {}

  static boolean isPlausible(String text) {
    return !GARBLED.matcher(text).find();
  }

  /** The first word outside ASCII, by which the author can tell whether the guess is right. */
  static String sample(String text) {
    Matcher word = ODD_WORD.matcher(text);
    return word.find() ? word.group() : "";
  }
}

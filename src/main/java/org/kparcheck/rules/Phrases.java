package org.kparcheck.rules;

import java.util.List;

/** Turns of phrase that the rules' messages share. */
public final class Phrases {
  private static final int NAMES_SHOWN = 3;
  private static final int LONGEST_QUOTE = 120;

  private Phrases() {}

  /** The text in backticks, cut short where it is very long. */
  public static String quote(String text) {
    if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) {
      return "`" + text + "`";
    }
    return "`" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...`";
  }

  /** The first few names, quoted: "`a`, `b`, `c` and 51 more". */
  public static String firstFew(List<String> names) {
    int shown = Math.min(names.size(), NAMES_SHOWN);
    int more = names.size() - shown;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < shown; i++) {
      if (i > 0) {
        text.append(i == shown - 1 && more == 0 ? " and " : ", ");
      }
      text.append(quote(names.get(i)));
    }
    return more == 0 ? text.toString() : text + " and " + more + " more";
  }
}

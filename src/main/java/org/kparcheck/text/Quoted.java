package org.kparcheck.text;

import java.util.ArrayList;
import java.util.List;

/** Quotes an author's value inside a message, clipped since a value may be megabytes long. */
public final class Quoted {
  /** How many names a message lists. */
  public static final int FEW = 3;

  private static final int MAX_LENGTH = 120;

  private Quoted() {}

  public static String of(String value) {
    return "\"" + clip(value) + "\"";
  }

  public static String clip(String value) {
    if (value.length() <= MAX_LENGTH) {
      return value;
    }
    boolean splitsPair = Character.isLowSurrogate(value.charAt(MAX_LENGTH));
    return value.substring(0, splitsPair ? MAX_LENGTH - 1 : MAX_LENGTH) + "...";
  }

  /** The text in backticks, clipped. */
  public static String code(String text) {
    return "`" + clip(text) + "`";
  }

  /** The first few names in backticks: "`a`, `b`, `c` and 51 more". */
  public static String firstFew(List<String> names) {
    List<String> parts = new ArrayList<>(names.stream().limit(FEW).map(Quoted::code).toList());
    if (names.size() > FEW) {
      parts.add(names.size() - FEW + " more");
    }
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }
}

package org.kparcheck.text;

/** Quotes an author's value inside a message, clipped since a value may be megabytes long. */
public final class Quoted {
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
}

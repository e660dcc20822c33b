package org.kparcheck.metadata.value;

/** Character classes that, unlike {@link Character}'s, end at ASCII. */
public final class Ascii {
  private Ascii() {}

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  public static boolean isAlphanumeric(int c) {
    return isDigit(c) || isLetter(c);
  }

  static boolean isHex(int c) {
    return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
  }

  /** Whether the text is one or more digits. */
  public static boolean isNumber(String text) {
    return !text.isEmpty() && text.chars().allMatch(Ascii::isDigit);
  }

  /** Whether the text is one or more hexadecimal digits. */
  public static boolean isHexNumber(String text) {
    return !text.isEmpty() && text.chars().allMatch(Ascii::isHex);
  }
}

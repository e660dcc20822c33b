package org.kparcheck.metadata.value;

/** RFC 3339 date and time, with the client's liberties: a space for T, and U+2212 for minus. */
public final class Timestamp {
  private static final int SECONDS_END = 19;

  private Timestamp() {}

  public static boolean isValid(String text) {
    if (text.length() <= SECONDS_END
        || !isDate(text)
        || "Tt ".indexOf(text.charAt(10)) < 0
        || !isHourAndMinute(text, 11)
        || text.charAt(16) != ':'
        || !inRange(text, 17, 0, 60)) {
      return false;
    }
    int at = SECONDS_END;
    if (text.charAt(at) == '.') {
      do {
        at++;
      } while (at < text.length() && Ascii.isDigit(text.charAt(at)));
      if (at == SECONDS_END + 1) {
        return false;
      }
    }
    String offset = text.substring(at);
    return offset.equals("Z")
        || offset.equals("z")
        || (offset.length() == 6
            && "+-\u2212".indexOf(offset.charAt(0)) >= 0
            && isHourAndMinute(offset, 1));
  }

  /** Whether the text starts with a real YYYY-MM-DD. */
  public static boolean isDate(String text) {
    if (text.length() < 10
        || !Ascii.isNumber(text.substring(0, 4))
        || text.charAt(4) != '-'
        || !inRange(text, 5, 1, 12)
        || text.charAt(7) != '-') {
      return false;
    }
    int year = Integer.parseInt(text, 0, 4, 10);
    boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    int days =
        switch (Integer.parseInt(text, 5, 7, 10)) {
          case 2 -> leap ? 29 : 28;
          case 4, 6, 9, 11 -> 30;
          default -> 31;
        };
    return inRange(text, 8, 1, days);
  }

  private static boolean isHourAndMinute(String text, int at) {
    return inRange(text, at, 0, 23) && text.charAt(at + 2) == ':' && inRange(text, at + 3, 0, 59);
  }

  /** Whether two digits stand at that offset, with a value in the range. */
  public static boolean inRange(String text, int at, int least, int most) {
    if (!Ascii.isDigit(text.charAt(at)) || !Ascii.isDigit(text.charAt(at + 1))) {
      return false;
    }
    int value = Integer.parseInt(text, at, at + 2, 10);
    return value >= least && value <= most;
  }
}

package org.kparcheck.report;

/** Keeps text from an archive from acting on whatever shows a report. */
public final class Escape {
  private Escape() {}

  /**
   * The text on one line, with every control, bidirectional or invisible character spelt out. The
   * result is also legal in XML.
   */
  public static String line(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '\n') {
        safe.append("\\n");
      } else if (c == '\r') {
        safe.append("\\r");
      } else if (c == '\t') {
        safe.append("\\t");
      } else if (isUnsafe(c) || (c == '[' && opensCommand(text, i - 1))) {
        safe.append("\\u{").append(Integer.toHexString(c)).append('}');
      } else {
        safe.appendCodePoint(c);
      }
    }
    return safe.toString();
  }

  /** "##[" and "##vso[" start a command anywhere in a line of a GitHub or Azure log. */
  private static boolean opensCommand(String text, int bracket) {
    return text.startsWith("##", bracket - 2) || text.startsWith("##vso", bracket - 5);
  }

  /** Fixed ranges, not Java's Unicode tables, so that every JDK writes the same report. */
  static boolean isUnsafe(int c) {
    if (c < 0x7F) {
      return c < 0x20;
    }
    return c <= 0x9F
        || c == 0xAD
        || c == 0x61C
        || (c >= 0x200B && c <= 0x200F)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2060 && c <= 0x206F)
        || (c >= 0xD800 && c <= 0xDFFF)
        || c == 0xFEFF
        || (c >= 0xFFF9 && c <= 0xFFFB)
        || c == 0xFFFE
        || c == 0xFFFF
        || (c >= 0xE0000 && c <= 0xE007F);
  }
}

package org.kparcheck.language.model;

import org.jspecify.annotations.Nullable;

/** One segment of a qualified name or feature chain. */
public final class Name {
  private final String text;
  private final int start;
  private final int end;
  private final boolean followsDot;
  private @Nullable Name next;

  public Name(String text, int start, int end, boolean followsDot) {
    this.text = text;
    this.start = start;
    this.end = end;
    this.followsDot = followsDot;
  }

  public String text() {
    return text;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Whether this segment starts the next link of a feature chain. */
  public boolean followsDot() {
    return followsDot;
  }

  public @Nullable Name next() {
    return next;
  }

  public void setNext(@Nullable Name next) {
    this.next = next;
  }

  /** Whether the text has the form of a name that needs no quotes, keywords aside. */
  public static boolean isBasic(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
      if (!letter && (i == 0 || c < '0' || c > '9')) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** A name as the notation writes it. */
  public static String spell(String text) {
    return isBasic(text) ? text : "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  /** A name as a message shows it: in backticks, and cut short where it is very long. */
  public static String quote(String text) {
    int shown = 120;
    if (text.length() <= shown || text.codePointCount(0, text.length()) <= shown) {
      return "`" + spell(text) + "`";
    }
    return "`" + spell(text.substring(0, text.offsetByCodePoints(0, shown))) + "...`";
  }
}

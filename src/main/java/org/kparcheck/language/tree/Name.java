package org.kparcheck.language.tree;

import org.jspecify.annotations.Nullable;

/** One segment of a qualified name or feature chain. */
public final class Name {
  private static final int LONGEST_SHOWN = 120;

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

  /** A name as the notation writes it, cut short where it is too long for a message. */
  public static String spell(String text) {
    String shown = text;
    if (text.length() > LONGEST_SHOWN) {
      int end = LONGEST_SHOWN - (Character.isLowSurrogate(text.charAt(LONGEST_SHOWN)) ? 1 : 0);
      shown = text.substring(0, end) + "...";
    }
    return isBasic(shown) ? shown : "'" + shown.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  /** The same in backticks. */
  public static String quote(String text) {
    return "`" + spell(text) + "`";
  }
}

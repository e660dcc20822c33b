package org.kparcheck.metadata.value;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kparcheck.text.Quoted;

/** The two halves of a Sysand project id: ASCII letters and digits, with single separators. */
public enum Identifier {
  PUBLISHER("- "),
  NAME("-. ");

  private static final int MIN_LENGTH = 3;
  private static final int MAX_LENGTH = 50;

  private final String separators;

  Identifier(String separators) {
    this.separators = separators;
  }

  /** The form used in ids and index paths. */
  public static String normalize(String text) {
    return text.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  public boolean isValid(String text) {
    return problem(text) == null;
  }

  /** Why the index refuses the text, to read on from "it"; null where it is valid. */
  public @Nullable String problem(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Ascii.isAlphanumeric(c)) {
        continue;
      }
      if (separators.indexOf(c) < 0) {
        int stray = text.codePointAt(i);
        boolean visible = (stray > ' ' && stray < 0x7F) || Character.isLetterOrDigit(stray);
        return visible
            ? "contains " + Quoted.of(Character.toString(stray))
            : String.format(Locale.ROOT, "contains U+%04X", stray);
      } else if (i == 0 || i == text.length() - 1) {
        return (i == 0 ? "starts" : "ends") + " with " + Quoted.of(String.valueOf(c));
      } else if (!Ascii.isAlphanumeric(text.charAt(i - 1))) {
        return "has two separators together";
      }
    }
    if (text.length() < MIN_LENGTH) {
      return "is shorter than " + MIN_LENGTH + " characters";
    }
    return text.length() > MAX_LENGTH ? "is longer than " + MAX_LENGTH + " characters" : null;
  }

  /** The nearest valid spelling, if there is one. */
  public @Nullable String respell(String text) {
    String start = text.substring(0, Math.min(text.length(), 10 * MAX_LENGTH));
    String plain = Normalizer.normalize(start.replace("\u00DF", "ss"), Normalizer.Form.NFKD);
    StringBuilder spelling = new StringBuilder();
    char separator = 0;
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (Ascii.isAlphanumeric(c)) {
        boolean separate = separator != 0 && spelling.length() > 0;
        if (spelling.length() + (separate ? 2 : 1) > MAX_LENGTH) {
          break;
        }
        spelling.append(separate ? String.valueOf(separator) : "").append(c);
        separator = 0;
      } else if (separator == 0 && Character.getType(c) != Character.NON_SPACING_MARK) {
        separator = separators.indexOf(c) >= 0 ? c : '-';
      }
    }
    return spelling.length() < MIN_LENGTH ? null : spelling.toString();
  }
}

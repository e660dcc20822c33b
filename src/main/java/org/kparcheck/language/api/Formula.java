package org.kparcheck.language.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Source;

/**
 * An expression without its layout and the spelling of its names.
 *
 * @param shape the operators and literals in prefix order, with {@code $} for each name
 * @param names what those names stand for
 * @param written the expression, for a message; null where it is implied
 */
record Formula(
    String shape, List<ApiElement> names, @Nullable Source source, @Nullable Expression written) {
  private static final int LONGEST_SHOWN = 60;

  static Formula literal(String text) {
    return new Formula(text, List.of(), null, null);
  }

  /** The text on one line, cut short. */
  String text() {
    if (source == null || written == null) {
      return shape;
    }
    int end = Math.min(written.end(), written.start() + 8 * LONGEST_SHOWN);
    String text = source.text(written.start(), end).replaceAll("\\s+", " ");
    return text.codePointCount(0, text.length()) <= LONGEST_SHOWN && end == written.end()
        ? text
        : text.substring(
                0,
                text.offsetByCodePoints(
                    0, Math.min(LONGEST_SHOWN, text.codePointCount(0, text.length()))))
            + "...";
  }
}

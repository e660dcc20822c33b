package org.kparcheck.language.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Source;
import org.kparcheck.text.Quoted;

/**
 * An expression without its layout and the spelling of its names.
 *
 * @param shape the operators and literals in prefix order, with {@code $} for each name
 * @param names what those names stand for
 * @param written the expression, for a message; null where it is implied
 */
record Formula(
    String shape, List<ApiElement> names, @Nullable Source source, @Nullable Expression written) {
  static Formula literal(String text) {
    return new Formula(text, List.of(), null, null);
  }

  /** The text on one line, cut short. */
  String text() {
    if (source == null || written == null) {
      return shape;
    }
    return Quoted.clip(source.text(written.start(), written.end()).replaceAll("\\s+", " "));
  }
}

package org.kparcheck.language.parse;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** Parses a few members by themselves, so that trying a repair does not cost a whole file. */
public final class Fragment {
  private Fragment() {}

  /**
   * The first error of a text that stands where a member stood. The text may close the body around
   * it and may leave bodies open. Null if it has no error.
   */
  public static @Nullable SyntaxError firstError(Source text, MemberContext place, Words words) {
    Root root = new Root(text);
    SyntaxErrors errors = new SyntaxErrors(root, SyntaxErrors.Mode.FIRST);
    Cursor in = new Cursor(root, words, errors);
    try {
      new Parser(in).bodies.fragment(root, place);
    } catch (SyntaxErrors.Abandoned atFirstError) {
      // It is among the errors.
    }
    // The lexer runs ahead of the parser, so the errors are not in the order of the text.
    return errors.errors().stream().min(Comparator.comparingInt(SyntaxError::reached)).orElse(null);
  }
}

package org.kparcheck.language.syntax;

import java.util.List;
import org.kparcheck.language.model.Problem;
import org.kparcheck.language.model.Root;
import org.kparcheck.language.model.Source;
/** A file's tree, whole or as far as it could be recovered, and its syntax errors. */
public record ParsedFile(Root root, List<Problem> problems) {
  /** Parses a source in the notation of its extension. */
  public static ParsedFile parse(Source source, Words words) {
    Root root = new Root(source);
    SyntaxErrors errors = new SyntaxErrors(root);
    Cursor in = new Cursor(source, words, errors);
    try {
      in.open();
      new Parser(in).bodies.file(root);
    } catch (SyntaxErrors.Abandoned limitPassed) {
      // The limit is among the problems, and the root is marked as damaged.
    }
    return new ParsedFile(root, errors.problems());
  }
}

package org.kparcheck.language.parse;

import java.util.List;
import java.util.Set;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** A file's tree, whole or as far as it could be recovered, its syntax errors and directives. */
public record ParsedFile(Root root, List<Problem> problems, List<Directive> directives) {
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
    return new ParsedFile(root, errors.problems(), in.directives());
  }

  /** Whether the file was not read to its end. */
  public boolean passedLimit() {
    return !problems.isEmpty()
        && problems.get(problems.size() - 1).category() == Problem.Category.LIMIT;
  }

  /** The name that this text stands for between single quotes. */
  public static String decodeName(String written) {
    return Lexer.unescape(written);
  }

  /** Adds every name that a source spells, whatever its grammar. */
  public static void addNames(Source source, Set<String> names) {
    Lexer lexer = new Lexer(source, new Words(), SyntaxErrors.ignored(source));
    for (Token token = lexer.next(); token != Token.END_OF_FILE; token = lexer.next()) {
      if (token == Token.NAME || token.isKeyword()) {
        names.add(lexer.text());
      }
    }
  }
}

package org.kparcheck.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/**
 * A file's tree, whole or as far as it could be recovered, and what else the parser found.
 *
 * @param warnings forms that the published grammar and the reference implementation disagree on
 * @param limit the limit that kept the file from being read to its end
 */
public record ParsedFile(
    Root root,
    List<SyntaxError> errors,
    List<Problem> warnings,
    @Nullable Problem limit,
    List<Directive> directives) {
  private static final int PIECE_BYTES = 256 << 10;

  /** Parses a source in the notation of its extension, on several threads if it is large. */
  public static ParsedFile parse(Source source, Words words, int threads) {
    ParsedFile parsed =
        source.utf8().length < 8 * PIECE_BYTES
            ? null
            : PiecewiseParse.tryParse(source, PIECE_BYTES, threads);
    return parsed != null ? parsed : parse(source, words);
  }

  /** Parses a source in the notation of its extension. */
  public static ParsedFile parse(Source source, Words words) {
    Root root = new Root(source);
    SyntaxErrors errors = new SyntaxErrors(root, SyntaxErrors.Mode.ALL);
    Cursor in = new Cursor(root, words, errors);
    try {
      new Parser(in).bodies.file(root);
    } catch (SyntaxErrors.Abandoned limitPassed) {
      // The limit is recorded, and the root is marked as damaged.
    }
    root.seal();
    return new ParsedFile(
        root, errors.errors(), errors.warnings(), errors.passedLimit(), in.directives());
  }

  /** The syntax errors, and last the limit if one was passed. */
  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    errors.forEach(error -> problems.add(error.problem()));
    if (limit != null) {
      problems.add(limit);
    }
    return problems;
  }

  /** Whether the file was not read to its end. */
  public boolean passedLimit() {
    return limit != null;
  }

  /** The name that this text stands for between single quotes. */
  public static String decodeName(String written) {
    return Lexer.unescape(written);
  }

  /** Adds every name that a source spells, whatever its grammar. */
  public static void addNames(Source source, Set<String> names) {
    addNames(source, names, Set.of());
  }

  /** The same without names that stand only as a type or a supertype, and so declare nothing. */
  public static void addDeclarableNames(Source source, Set<String> names) {
    addNames(source, names, Set.of(Token.COLON, Token.SPECIALIZES_SIGN, Token.REDEFINES_SIGN));
  }

  private static void addNames(Source source, Set<String> names, Set<Token> notAfter) {
    Lexer lexer = new Lexer(source, new Words(), SyntaxErrors.ignored(source));
    Token previous = Token.END_OF_FILE;
    for (Token token = lexer.next(); token != Token.END_OF_FILE; token = lexer.next()) {
      if ((token == Token.NAME || token.isKeyword()) && !notAfter.contains(previous)) {
        names.add(lexer.text());
      }
      previous = token;
    }
  }
}

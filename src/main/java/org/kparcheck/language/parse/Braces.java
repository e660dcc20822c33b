package org.kparcheck.language.parse;

import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Source;

/**
 * Guesses where a brace was lost, from the file's balance and its indentation. Used on errors only.
 */
final class Braces {
  // Deeper lines count as equal, so that a line of blanks is not measured over and over.
  private static final int MAX_INDENT = 400;

  private final Source source;
  private boolean counted;
  private int surplusCloses;
  private int firstMisaligned = -1;

  Braces(Source source) {
    this.source = source;
  }

  /** For a fragment, whose braces say nothing about the file's. */
  void assumeBalanced() {
    counted = true;
  }

  /** Whether the declaration's opening brace is missing before the current token. */
  boolean takeMissingOpen(int declaration, Cursor in) {
    count();
    boolean looksLikeBody =
        in.at(Token.CLOSE_BRACE)
            ? indent(in.start()) == indent(declaration)
            : in.startsLine() && continues(declaration, in.start());
    if (surplusCloses > 0 && looksLikeBody) {
      surplusCloses--;
      return true;
    }
    return false;
  }

  /** Whether the declaration's closing brace is missing before the current token. */
  boolean lacksClose(int declaration, int token) {
    count();
    return surplusCloses < 0
        && source.line(token) > source.line(declaration)
        && indent(token) <= indent(declaration);
  }

  /** Whether the token's line is indented as if it went on with the declaration. */
  boolean continues(int declaration, int token) {
    return indent(token) > indent(declaration);
  }

  /**
   * The first opening brace whose closing one stands further left than its line, else the given.
   */
  int likelyUnclosed(int otherwise) {
    count();
    return firstMisaligned >= 0 ? firstMisaligned : otherwise;
  }

  private void count() {
    if (counted) {
      return;
    }
    counted = true;
    Lexer lexer = new Lexer(source, new Words(), SyntaxErrors.ignored(source));
    int[] open = new int[ModelLimits.NESTING];
    int[] openIndent = new int[ModelLimits.NESTING];
    int depth = 0;
    int lineIndent = 0;
    int line = 0;
    for (Token token = lexer.next(); token != Token.END_OF_FILE; token = lexer.next()) {
      if (token != Token.OPEN_BRACE && token != Token.CLOSE_BRACE) {
        continue;
      }
      if (source.line(lexer.start()) != line) {
        line = source.line(lexer.start());
        lineIndent = indent(lexer.start());
      }
      int level = token == Token.OPEN_BRACE ? depth++ : --depth;
      if (level < 0 || level >= open.length) {
        continue;
      }
      if (token == Token.OPEN_BRACE) {
        open[level] = lexer.start();
        openIndent[level] = lineIndent;
      } else if (firstMisaligned < 0 && lineIndent < openIndent[level]) {
        firstMisaligned = open[level];
      }
    }
    surplusCloses = -depth;
  }

  private int indent(int offset) {
    byte[] bytes = source.utf8();
    int width = 0;
    for (int at = source.lineStart(offset);
        at < offset && width < MAX_INDENT && (bytes[at] == ' ' || bytes[at] == '\t');
        at++) {
      width += bytes[at] == '\t' ? 4 : 1;
    }
    return width;
  }
}

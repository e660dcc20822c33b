package org.kparcheck.language.parse;

import java.util.Arrays;
import org.kparcheck.language.tree.Source;

/**
 * All tokens of a source with their offsets, for writing fixes. Notes and white space are not among
 * them. An index outside the list stands for the start or the end of the file, where the kind is
 * {@link Token#END_OF_FILE}, so that callers need no bounds checks.
 */
public final class Tokens {
  /** Keeps a line of blanks from being measured over and over. */
  private static final int MAX_INDENT = 400;

  private final Source source;
  private Token[] kinds = new Token[64];
  private int[] starts = new int[64];
  private int[] ends = new int[64];
  private int size;

  private Tokens(Source source) {
    this.source = source;
  }

  /** Reads the whole source, so keep the result where several fixes need it. */
  public static Tokens of(Source source) {
    return of(source, new Words());
  }

  public static Tokens of(Source source, Words words) {
    Tokens tokens = new Tokens(source);
    Lexer lexer = new Lexer(source, words, SyntaxErrors.ignored(source));
    for (Token token = lexer.next(); token != Token.END_OF_FILE; token = lexer.next()) {
      tokens.add(token, lexer.start(), lexer.end());
    }
    return tokens;
  }

  private void add(Token kind, int start, int end) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, size * 2);
      starts = Arrays.copyOf(starts, size * 2);
      ends = Arrays.copyOf(ends, size * 2);
    }
    kinds[size] = kind;
    starts[size] = start;
    ends[size++] = end;
  }

  public Source source() {
    return source;
  }

  public int size() {
    return size;
  }

  public Token kind(int index) {
    return index < 0 || index >= size ? Token.END_OF_FILE : kinds[index];
  }

  public int start(int index) {
    return index < 0 ? 0 : index >= size ? source.utf8().length : starts[index];
  }

  public int end(int index) {
    return index < 0 ? 0 : index >= size ? source.utf8().length : ends[index];
  }

  /** The token as it is written, with its quotes if it has any. */
  public String text(int index) {
    return source.text(start(index), end(index));
  }

  /** The token that holds an offset, or else the next one. */
  public int indexAt(int offset) {
    int found = Arrays.binarySearch(ends, 0, size, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The first token of the member whose declaration holds a token: its visibility or keyword. */
  public int memberStart(int index) {
    int first = index;
    while (!kind(first - 1).endsDeclaration() && kind(first - 1) != Token.COMMENT_TEXT) {
      first--;
    }
    return first;
  }

  /** The first semicolon or brace from a token on, or the end of the file. */
  public int declarationEnd(int index) {
    int last = index;
    while (!kind(last).endsDeclaration()) {
      last++;
    }
    return last;
  }

  /** The semicolon or closing brace that ends the member whose declaration holds a token. */
  public int memberEnd(int index) {
    int last = declarationEnd(index);
    return switch (kind(last)) {
      case OPEN_BRACE -> closing(last);
      case SEMICOLON -> last;
      default -> last - 1;
    };
  }

  /** The partner of an opening brace, bracket or parenthesis, or the end of the file. */
  public int closing(int open) {
    return closing(open, size);
  }

  /** The same, looking only at the tokens before a limit. */
  public int closing(int open, int limit) {
    Token close =
        switch (kind(open)) {
          case OPEN_BRACE -> Token.CLOSE_BRACE;
          case OPEN_BRACKET -> Token.CLOSE_BRACKET;
          case OPEN_PAREN -> Token.CLOSE_PAREN;
          default -> throw new IllegalArgumentException("opens nothing: " + kind(open));
        };
    int depth = 0;
    for (int at = open; at < Math.min(limit, size); at++) {
      if (kinds[at] == kinds[open]) {
        depth++;
      } else if (kinds[at] == close && --depth == 0) {
        return at;
      }
    }
    return size;
  }

  /** Whether a token is the first on its line. */
  public boolean startsLine(int index) {
    return index == 0 || source.lineStart(start(index)) >= end(index - 1);
  }

  /** The blanks with which the line of a token starts. */
  public String indentation(int index) {
    byte[] bytes = source.utf8();
    int from = source.lineStart(start(index));
    int to = from;
    while (to < Math.min(bytes.length, from + MAX_INDENT)
        && (bytes[to] == ' ' || bytes[to] == '\t')) {
      to++;
    }
    return source.text(from, to);
  }
}

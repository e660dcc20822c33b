package org.kparcheck.language.parse;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.kparcheck.language.tree.HeapWatch;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.TextSpan;
import org.kparcheck.language.tree.TokenMap;

/**
 * The parser's place among the tokens. It holds only those that were looked ahead at, so a file
 * costs no memory for its tokens.
 */
final class Cursor {
  /** No rule looks further ahead than this. */
  static final int MAX_LOOKAHEAD = 4096;

  private static final int TOKENS_BETWEEN_HEAP_CHECKS = 1 << 14;

  private static final TextSpan NO_GAP = new TextSpan(Integer.MAX_VALUE, Integer.MAX_VALUE);

  private final Source source;
  private final Lexer lexer;
  private final SyntaxErrors errors;
  private final TokenMap seen;

  // A ring of the tokens from the current one on.
  private Token[] tokens = new Token[16];
  private String[] texts = new String[16];
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int head;
  private int buffered;
  private int tokensRead;

  private Iterator<TextSpan> gaps = Collections.emptyIterator();
  private TextSpan gap = NO_GAP;

  private Token token = Token.END_OF_FILE;
  private Token previous = Token.END_OF_FILE;
  private String previousText = "";
  private int previousStart;
  private int previousEnd;

  Cursor(Root root, Words words, SyntaxErrors errors) {
    this.source = root.source();
    this.seen = root.tokens();
    this.lexer = new Lexer(source, words, errors);
    this.errors = errors;
  }

  /** Starts at an offset and leaves out the gaps, each of which must begin where a token ends. */
  void restrict(int start, List<TextSpan> leftOut) {
    lexer.moveTo(start);
    gaps = leftOut.iterator();
    gap = gaps.next();
  }

  boolean skippedAllGaps() {
    return gap.start() == NO_GAP.start();
  }

  /** Reads the first token. */
  void open() {
    token = peek(0);
  }

  Source source() {
    return source;
  }

  SyntaxErrors errors() {
    return errors;
  }

  List<Directive> directives() {
    return lexer.directives();
  }

  Token token() {
    return token;
  }

  boolean at(Token wanted) {
    return token == wanted;
  }

  /** The name or keyword that the current token spells. */
  String text() {
    return texts[head];
  }

  /** Whether the current token is a word that the grammar uses without reserving it. */
  boolean atWord(String word) {
    return token == Token.NAME && texts[head].equals(word) && source.utf8()[start()] != '\'';
  }

  int start() {
    return starts[head];
  }

  int end() {
    return ends[head];
  }

  Token previous() {
    return previous;
  }

  String previousText() {
    return previousText;
  }

  int previousStart() {
    return previousStart;
  }

  int previousEnd() {
    return previousEnd;
  }

  Token peek(int ahead) {
    if (ahead >= MAX_LOOKAHEAD) {
      return Token.END_OF_FILE;
    }
    while (buffered <= ahead) {
      if (buffered == tokens.length) {
        grow();
      }
      int slot = (head + buffered) & (tokens.length - 1);
      tokens[slot] = lexer.end() < gap.start() ? lexer.next() : nextAfterGaps();
      texts[slot] = lexer.text();
      starts[slot] = lexer.start();
      ends[slot] = lexer.end();
      buffered++;
    }
    return tokens[(head + ahead) & (tokens.length - 1)];
  }

  void advance() {
    if (token == Token.END_OF_FILE) {
      return;
    }
    if (tokensRead++ % TOKENS_BETWEEN_HEAP_CHECKS == 0) {
      HeapWatch.check();
    }
    previous = token;
    previousText = texts[head];
    previousStart = starts[head];
    previousEnd = ends[head];
    seen.add(previousStart, previousEnd, previous.isKeyword());
    head = (head + 1) & (tokens.length - 1);
    buffered--;
    token = peek(0);
  }

  boolean accept(Token wanted) {
    if (token != wanted) {
      return false;
    }
    advance();
    return true;
  }

  void expect(Token wanted) {
    if (!accept(wanted)) {
      throw expected(wanted.describe());
    }
  }

  /** Reports that something else belongs here; the caller throws the result. */
  SyntaxErrors.Mismatch expected(String what) {
    SyntaxHints.reportExpected(this, what);
    return new SyntaxErrors.Mismatch();
  }

  /** The same where a name belongs. */
  SyntaxErrors.Mismatch expectedName() {
    SyntaxHints.reportExpectedName(this);
    return new SyntaxErrors.Mismatch();
  }

  /** Warns about the current token. */
  void warn(ReferenceGap gap) {
    errors.warn(start(), end(), gap);
  }

  /** Reports a fault at the current token; the caller throws the result. */
  SyntaxErrors.Mismatch fail(String message, String help) {
    errors.fatal(start(), end(), message, help);
    return new SyntaxErrors.Mismatch();
  }

  /** Whether the current token is the first on its line. */
  boolean startsLine() {
    byte[] bytes = source.utf8();
    for (int at = previousEnd; at < start(); at++) {
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        return true;
      }
    }
    return false;
  }

  /** The look-ahead just past a qualified name or feature chain; unchanged where none starts. */
  int pastChain(int from) {
    int at = peek(from) == Token.DOLLAR && peek(from + 1) == Token.SCOPE ? from + 2 : from;
    if (peek(at) != Token.NAME) {
      return from;
    }
    while (peek(at + 1) == Token.SCOPE || peek(at + 1) == Token.DOT) {
      int next = peek(at + 2) == Token.DOLLAR && peek(at + 3) == Token.SCOPE ? at + 4 : at + 2;
      if (peek(next) != Token.NAME) {
        break;
      }
      at = next;
    }
    return at + 1;
  }

  /** The look-ahead just past a multiplicity; unchanged where none starts. */
  int pastMultiplicity(int from) {
    if (peek(from) != Token.OPEN_BRACKET) {
      return from;
    }
    for (int at = from + 1; !peek(at).endsDeclaration(); at++) {
      if (peek(at) == Token.CLOSE_BRACKET) {
        return at + 1;
      }
    }
    return from;
  }

  private Token nextAfterGaps() {
    while (lexer.end() == gap.start()) {
      lexer.moveTo(gap.end());
      gap = gaps.hasNext() ? gaps.next() : NO_GAP;
    }
    if (lexer.end() > gap.start()) {
      throw new SyntaxErrors.Abandoned();
    }
    return lexer.next();
  }

  private void grow() {
    int size = tokens.length;
    tokens = Arrays.copyOf(tokens, size * 2);
    texts = Arrays.copyOf(texts, size * 2);
    starts = Arrays.copyOf(starts, size * 2);
    ends = Arrays.copyOf(ends, size * 2);
    // The entries that had wrapped round now follow the others.
    System.arraycopy(tokens, 0, tokens, size, head);
    System.arraycopy(texts, 0, texts, size, head);
    System.arraycopy(starts, 0, starts, size, head);
    System.arraycopy(ends, 0, ends, size, head);
  }
}

package org.kparcheck.language.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the parser saw each token of a file, in three bits for each byte of text. Notes and white
 * space are not tokens; the text of a comment is one.
 */
public final class TokenMap {
  // The three bit sets are interleaved, so that adding a token touches one cache line.
  private static final int FIRST_BYTE = 0;
  private static final int LAST_BYTE = 1;
  private static final int KEYWORD = 2;
  private static final int SETS = 3;

  private final Source source;
  private final long[] bits;

  /** Not 0 only in the map of a piece of a file, which is filled but never read. */
  private final int firstWord;

  TokenMap(Source source, TextSpan part) {
    this.source = source;
    this.firstWord = SETS * (part.start() >> 6);
    this.bits = new long[SETS * ((part.end() >> 6) + 1) - firstWord];
  }

  void addAll(TokenMap piece) {
    for (int i = 0; i < piece.bits.length; i++) {
      bits[piece.firstWord + i] |= piece.bits[i];
    }
  }

  /** Records a token that is not empty. Only the parser calls this. */
  public void add(int start, int end, boolean isKeyword) {
    int word = SETS * (start >> 6) - firstWord;
    bits[word + FIRST_BYTE] |= 1L << start;
    bits[SETS * ((end - 1) >> 6) - firstWord + LAST_BYTE] |= 1L << (end - 1);
    if (isKeyword) {
      bits[word + KEYWORD] |= 1L << start;
    }
  }

  /** The first token that starts at or after an offset. */
  public @Nullable TextSpan after(int offset) {
    int start = next(FIRST_BYTE, offset);
    return start < 0 ? null : new TextSpan(start, next(LAST_BYTE, start) + 1);
  }

  /** The last token that ends at or before an offset. */
  public @Nullable TextSpan before(int offset) {
    int last = previous(LAST_BYTE, offset - 1);
    return last < 0 ? null : new TextSpan(previous(FIRST_BYTE, last), last + 1);
  }

  /** The tokens that start within a span. */
  public List<TextSpan> in(TextSpan span) {
    List<TextSpan> tokens = new ArrayList<>();
    for (TextSpan token = after(span.start());
        token != null && token.start() < span.end();
        token = after(token.end())) {
      tokens.add(token);
    }
    return tokens;
  }

  /** Whether a token is a word that the file's notation reserves. */
  public boolean isKeyword(TextSpan token) {
    return (bits[SETS * (token.start() >> 6) + KEYWORD] & (1L << token.start())) != 0;
  }

  /** Whether there is a token, and it is written exactly so. */
  public boolean is(@Nullable TextSpan token, String text) {
    return token != null
        && token.end() - token.start() == text.length()
        && source.text(token).equals(text);
  }

  private int next(int set, int from) {
    long mask = -1L << from;
    for (int word = from >> 6; SETS * word < bits.length; word++, mask = -1L) {
      long found = bits[SETS * word + set] & mask;
      if (found != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(found);
      }
    }
    return -1;
  }

  private int previous(int set, int from) {
    long mask = -1L >>> ~from;
    for (int word = from >> 6; word >= 0; word--, mask = -1L) {
      long found = bits[SETS * word + set] & mask;
      if (found != 0) {
        return word * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(found);
      }
    }
    return -1;
  }
}

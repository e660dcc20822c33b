package org.kparcheck.metadata.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.kparcheck.text.LineMap;
import org.kparcheck.text.Place;

/**
 * A JSON text and the positions of its keys and values, in document order. Two numbers a token keep
 * the largest allowed file within tens of megabytes, where a tree of objects would need hundreds.
 */
final class JsonText {
  private static final int BLOCK = 256;

  final String text;
  private final byte[] utf8;
  private final int[] starts;
  private final int[] followers;
  private int count;

  // Filled when first needed, which in a passing run is never.
  private @Nullable LineMap lines;
  private int[] bytesBeforeBlock = {};

  /** Takes valid UTF-8. */
  JsonText(byte[] utf8) {
    this.utf8 = utf8;
    text = new String(utf8, UTF_8);
    int most = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ',' || c == ':' || c == '[' || c == '{') {
        most++;
      }
    }
    starts = new int[most];
    followers = new int[most];
  }

  void clear() {
    count = 0;
  }

  int add(int offset) {
    starts[count] = offset;
    followers[count] = count + 1;
    return count++;
  }

  /** Ends an object or array after the tokens added so far. */
  void close(int token) {
    followers[token] = count;
  }

  /** The first token that is not inside this one. */
  int follower(int token) {
    return followers[token];
  }

  char firstChar(int token) {
    return text.charAt(starts[token]);
  }

  /** A scalar as it is written; only the bracket of an object or array. */
  String literal(int token) {
    return text.substring(starts[token], end(token));
  }

  int start(int token) {
    return starts[token];
  }

  /** The end of a scalar; for an object or array, that of its opening bracket. */
  int end(int token) {
    int at = starts[token];
    char first = text.charAt(at++);
    if (first == '"') {
      while (text.charAt(at) != '"') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return at + 1;
    }
    if (first != '{' && first != '[') {
      while (at < text.length() && continuesLiteral(text.charAt(at))) {
        at++;
      }
    }
    return at;
  }

  private static boolean continuesLiteral(char c) {
    return c < 0x80 && (Character.isLetterOrDigit(c) || "+-.".indexOf(c) >= 0);
  }

  /** The value of a string token, whose escapes the parser has checked. */
  String string(int token) {
    String raw = text.substring(starts[token] + 1, end(token) - 1);
    if (raw.indexOf('\\') < 0) {
      return raw;
    }
    StringBuilder value = new StringBuilder(raw.length());
    int at = 0;
    while (at < raw.length()) {
      char c = raw.charAt(at++);
      if (c == '\\') {
        c = raw.charAt(at++);
        if (c == 'u') {
          c = (char) Integer.parseInt(raw, at, at + 4, 16);
          at += 4;
        } else if ("bfnrt".indexOf(c) >= 0) {
          c = "\b\f\n\r\t".charAt("bfnrt".indexOf(c));
        }
      }
      value.append(c);
    }
    return value.toString();
  }

  Place place(int token) {
    return place(starts[token], end(token));
  }

  synchronized Place place(int start, int end) {
    if (lines == null) {
      lines = new LineMap(utf8);
    }
    int from = byteOffset(start);
    int column = lines.column(from);
    return new Place(lines.line(from), column, Math.max(1, lines.column(byteOffset(end)) - column));
  }

  /** Counted by blocks, since a large file may have thousands of findings. */
  synchronized int byteOffset(int offset) {
    if (bytesBeforeBlock.length == 0) {
      bytesBeforeBlock = new int[text.length() / BLOCK + 1];
      for (int i = 1; i < bytesBeforeBlock.length; i++) {
        bytesBeforeBlock[i] = bytesBeforeBlock[i - 1] + utf8Length((i - 1) * BLOCK, i * BLOCK);
      }
    }
    return bytesBeforeBlock[offset / BLOCK] + utf8Length(offset - offset % BLOCK, offset);
  }

  private int utf8Length(int from, int to) {
    int length = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      length += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
    }
    return length;
  }
}

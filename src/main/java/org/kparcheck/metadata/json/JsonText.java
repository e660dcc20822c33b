package org.kparcheck.metadata.json;

import java.util.Arrays;
import org.kparcheck.metadata.value.Ascii;
import org.kparcheck.text.Place;

/**
 * A JSON text and the positions of its keys and values, in document order. Two numbers a token keep
 * the largest allowed file within tens of megabytes, where a tree of objects would need hundreds.
 */
final class JsonText {
  final String text;
  private final int[] starts;
  private final int[] followers;
  private int count;

  // Filled on the first call of place(); a passing run never needs them.
  private int[] lineStarts = {};
  private int[] pairEnds = {};

  JsonText(String text) {
    this.text = text;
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

  private int end(int token) {
    int at = starts[token];
    char first = text.charAt(at++);
    if (first == '"') {
      while (text.charAt(at) != '"') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return at + 1;
    }
    if (first != '{' && first != '[') {
      while (at < text.length() && (Ascii.isAlphanumeric(text.charAt(at)) || isSign(at))) {
        at++;
      }
    }
    return at;
  }

  private boolean isSign(int at) {
    return "+-.".indexOf(text.charAt(at)) >= 0;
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
    if (lineStarts.length == 0) {
      findLines();
    }
    int line = countUpTo(lineStarts, start);
    return new Place(
        line, codePoints(lineStarts[line - 1], start) + 1, Math.max(1, codePoints(start, end)));
  }

  // A search rather than a count, since a whole file may be one line with thousands of faults.
  private int codePoints(int from, int to) {
    return to - from - (countUpTo(pairEnds, to) - countUpTo(pairEnds, from));
  }

  private static int countUpTo(int[] sorted, int value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private void findLines() {
    int lines = 1;
    int pairs = 0;
    for (int i = 0; i < text.length(); i++) {
      lines += endsLine(i) ? 1 : 0;
      pairs += Character.isLowSurrogate(text.charAt(i)) ? 1 : 0;
    }
    lineStarts = new int[lines];
    pairEnds = new int[pairs];
    for (int i = text.length() - 1; i >= 0; i--) {
      if (endsLine(i)) {
        lineStarts[--lines] = i + 1;
      } else if (Character.isLowSurrogate(text.charAt(i))) {
        pairEnds[--pairs] = i + 1;
      }
    }
  }

  private boolean endsLine(int at) {
    char c = text.charAt(at);
    return c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1));
  }
}

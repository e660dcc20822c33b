package org.kparcheck.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.kparcheck.finding.Location;
import org.kparcheck.text.LineMap;

/**
 * The text that a finding marks, and the statement around it: what lies between the nearest
 * semicolons, braces and comments on its line. Stored baselines depend on these exact rules.
 */
record MarkedStatement(String marked, String statement) {
  static final MarkedStatement NONE = new MarkedStatement("", "");

  /** The bytes, other than white space, that are kept on each side of the mark's start. */
  private static final int REACH = 100;

  static MarkedStatement of(byte[] utf8, LineMap lines, Location at) {
    int start = lines.offset(at.line(), Math.max(1, at.column()));
    int end = lines.offset(at.line(), Math.max(1, at.column()) + at.length());
    int lineStart = lines.lineStart(at.line());
    int lineEnd = lines.lineEnd(at.line());
    int from = start;
    for (int kept = 0; from > lineStart && !endsBefore(utf8, from); from--) {
      if (kept >= REACH && !continuesCharacter(utf8[from])) {
        break;
      }
      kept += isSpace(utf8[from - 1]) ? 0 : 1;
    }
    int to = start;
    for (int kept = 0; to < lineEnd && !endsAt(utf8, to); to++) {
      if (kept >= REACH && !continuesCharacter(utf8[to])) {
        break;
      }
      kept += isSpace(utf8[to]) ? 0 : 1;
    }
    // A mark on a semicolon, a brace or a comment keeps its first character.
    int markEnd = Math.min(end, Math.max(to, Math.min(start + 1, lineEnd)));
    return new MarkedStatement(text(utf8, start, markEnd), text(utf8, from, to));
  }

  private static boolean endsBefore(byte[] utf8, int offset) {
    return isDelimiter(utf8[offset - 1])
        || (utf8[offset - 1] == '/' && offset > 1 && utf8[offset - 2] == '*');
  }

  private static boolean endsAt(byte[] utf8, int offset) {
    boolean slash = utf8[offset] == '/' && offset + 1 < utf8.length;
    return isDelimiter(utf8[offset])
        || (slash && (utf8[offset + 1] == '/' || utf8[offset + 1] == '*'));
  }

  private static boolean isDelimiter(byte b) {
    return b == ';' || b == '{' || b == '}';
  }

  private static boolean isSpace(byte b) {
    return b >= 0 && b <= ' ';
  }

  private static boolean continuesCharacter(byte b) {
    return (b & 0xC0) == 0x80;
  }

  /** With one space for each run of white space, and none at the ends. */
  private static String text(byte[] utf8, int from, int to) {
    byte[] kept = new byte[to - from];
    int length = 0;
    for (int i = from; i < to; i++) {
      if (!isSpace(utf8[i])) {
        if (length > 0 && isSpace(utf8[i - 1])) {
          kept[length++] = ' ';
        }
        kept[length++] = utf8[i];
      }
    }
    return new String(kept, 0, length, UTF_8);
  }
}

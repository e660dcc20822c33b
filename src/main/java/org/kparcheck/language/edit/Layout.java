package org.kparcheck.language.edit;

import org.kparcheck.language.tree.Source;

/** The blanks, notes and line ends around an offset. */
final class Layout {
  /** Keeps a very long run of blanks from being measured for each of many fixes. */
  private static final int MOST_BLANKS = 400;

  private Layout() {}

  /** Where the blanks that start at an offset end. */
  static int pastBlanks(Source source, int offset) {
    byte[] bytes = source.utf8();
    int at = offset;
    while (at < Math.min(bytes.length, offset + MOST_BLANKS) && isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  /** Where the blanks that end at an offset start. */
  static int beforeBlanks(Source source, int offset) {
    int at = offset;
    while (at > Math.max(0, offset - MOST_BLANKS) && isBlank(source.utf8()[at - 1])) {
      at--;
    }
    return at;
  }

  static boolean startsLine(Source source, int offset) {
    return beforeBlanks(source, offset) == source.lineStart(offset);
  }

  /** The blanks with which the line of an offset starts. */
  static String indentation(Source source, int offset) {
    int start = source.lineStart(offset);
    return source.text(start, pastBlanks(source, start));
  }

  /** The end of the line, if only blanks and a one-line note follow the offset; otherwise -1. */
  static int lineEndAfter(Source source, int offset) {
    int end = source.lines().lineEnd(source.line(offset));
    int next = pastBlanks(source, offset);
    String rest = source.text(Math.min(next, end), Math.min(next + 3, end));
    return rest.isEmpty() || (rest.startsWith("//") && !rest.equals("//*")) ? end : -1;
  }

  /** The start of the line after that of an offset, or the end of the file. */
  static int nextLine(Source source, int offset) {
    int line = source.line(offset);
    return line < source.lines().lineCount()
        ? source.lines().lineStart(line + 1)
        : source.utf8().length;
  }

  private static boolean isBlank(byte character) {
    return character == ' ' || character == '\t';
  }
}

package org.kparcheck.language.library;

import java.nio.charset.StandardCharsets;

/**
 * The bytes of one package's table. Most are only ever skipped, so they are not decoded at once.
 */
final class TableText {
  private final byte[] bytes;

  TableText(byte[] bytes) {
    this.bytes = bytes;
  }

  byte at(int offset) {
    return bytes[offset];
  }

  String text(int start, int end) {
    return new String(bytes, start, end - start, StandardCharsets.UTF_8);
  }

  /** The offset of the separator, or of the tab or line end that comes before it. */
  int find(char separator, int from) {
    byte[] text = bytes;
    int at = from;
    while (text[at] != separator && text[at] != '\t' && text[at] != '\n') {
      at++;
    }
    return at;
  }

  /** The start of the next line at the depth, or -1 where one that is less deep comes first. */
  int nextLine(int from, int depth) {
    byte[] text = bytes;
    int at = from;
    while (true) {
      while (text[at] != '\n') {
        at++;
      }
      int line = ++at;
      while (at < text.length && text[at] == TableFormat.INDENT) {
        at++;
      }
      if (at - line <= depth) {
        return at - line == depth && at < text.length ? line : -1;
      }
    }
  }
}

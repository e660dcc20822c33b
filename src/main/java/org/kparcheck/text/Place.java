package org.kparcheck.text;

/** A stretch of one line. Lines and columns start at 1; columns and length count code points. */
public record Place(int line, int column, int length) {
  /** The character at that offset of a UTF-8 text. A line ends at LF, CRLF or a lone CR. */
  public static Place inUtf8(byte[] text, int offset) {
    int line = 1;
    int column = 1;
    for (int i = 0; i < offset; i++) {
      if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.length || text[i + 1] != '\n'))) {
        line++;
        column = 1;
      } else if ((text[i] & 0xC0) != 0x80) {
        column++;
      }
    }
    return new Place(line, column, 1);
  }
}

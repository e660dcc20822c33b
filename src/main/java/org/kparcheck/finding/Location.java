package org.kparcheck.finding;

/**
 * A file, or a stretch of one line in it. A line ends at LF, CRLF or a lone CR. Columns and lengths
 * count Unicode code points; a tab is one, and a byte order mark none.
 *
 * @param file the entry's name
 * @param line from 1, or 0 for the file as a whole
 * @param column from 1, or 0 where there is no line
 * @param length the code points at fault, or 0 where only the start is known
 */
public record Location(String file, int line, int column, int length) {
  /** A file as a whole. */
  public static Location of(String file) {
    return new Location(file, 0, 0, 0);
  }
}

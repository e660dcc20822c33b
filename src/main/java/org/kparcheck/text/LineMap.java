package org.kparcheck.text;

import java.util.Arrays;

/**
 * Maps the byte offsets of a UTF-8 text to lines and columns, and back. A line ends at LF, CRLF or
 * a lone CR. Lines and columns start at 1, and columns count code points. Immutable.
 */
public final class LineMap {
  /** A whole file may be one line with thousands of findings, so columns are counted by blocks. */
  private static final int BLOCK = 256;

  /** In bytes. Nested expressions could each span a whole file. */
  private static final int LONGEST_PLACE = 4096;

  private final byte[] utf8;
  private final int[] lineStarts;

  /** How many bytes before each block continue a code point rather than start one. */
  private final int[] continuationsBeforeBlock;

  /** Does not copy the text. */
  public LineMap(byte[] utf8) {
    this.utf8 = utf8;
    continuationsBeforeBlock = new int[utf8.length / BLOCK + 2];
    int[] starts = new int[64];
    int lines = 1;
    for (int i = 0; i < utf8.length; i++) {
      byte b = utf8[i];
      if (b > '\r') {
        continue;
      }
      if (b < 0 && !startsCodePoint(i)) {
        continuationsBeforeBlock[i / BLOCK + 1]++;
      } else if (b == '\n' || (b == '\r' && (i + 1 == utf8.length || utf8[i + 1] != '\n'))) {
        if (lines == starts.length) {
          starts = Arrays.copyOf(starts, lines * 2);
        }
        starts[lines++] = i + 1;
      }
    }
    lineStarts = Arrays.copyOf(starts, lines);
    for (int block = 1; block < continuationsBeforeBlock.length; block++) {
      continuationsBeforeBlock[block] += continuationsBeforeBlock[block - 1];
    }
  }

  public int lineCount() {
    return lineStarts.length;
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int offset) {
    return codePointsBefore(offset) - codePointsBefore(lineStart(line(offset))) + 1;
  }

  /** The offset of a line's first byte. */
  public int lineStart(int line) {
    return lineStarts[line - 1];
  }

  /** The offset of a line's terminator, or of the end of the text. */
  public int lineEnd(int line) {
    if (line == lineStarts.length) {
      return utf8.length;
    }
    int end = lineStarts[line] - 1;
    return utf8[end] == '\n' && end > lineStart(line) && utf8[end - 1] == '\r' ? end - 1 : end;
  }

  /** The offset of a column, or of the line's end where the line is shorter. */
  public int offset(int line, int column) {
    int wanted = codePointsBefore(lineStart(line)) + column - 1;
    int low = lineStart(line);
    int high = lineEnd(line);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (codePointsBefore(middle + 1) > wanted) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The stretch between two offsets, as far as the first one's line goes; at least 1 long. */
  public Place place(int start, int end) {
    int line = line(start);
    int stop = Math.max(start, Math.min(Math.min(end, start + LONGEST_PLACE), lineEnd(line)));
    int length = codePointsBefore(stop) - codePointsBefore(start);
    return new Place(line, column(start), Math.max(1, length));
  }

  private int codePointsBefore(int offset) {
    int block = offset / BLOCK;
    // A block of ASCII needs no counting.
    if (continuationsBeforeBlock[block + 1] == continuationsBeforeBlock[block]) {
      return offset - continuationsBeforeBlock[block];
    }
    int count = offset - offset % BLOCK - continuationsBeforeBlock[block];
    for (int i = offset - offset % BLOCK; i < offset; i++) {
      count += startsCodePoint(i) ? 1 : 0;
    }
    return count;
  }

  private boolean startsCodePoint(int offset) {
    return (utf8[offset] & 0xC0) != 0x80;
  }
}

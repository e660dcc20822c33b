package org.kparcheck.language.model;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A model file. Places in it are byte offsets, turned into lines only for a finding. */
public final class Source {
  /** In bytes. Nested expressions could each span a whole file. */
  private static final int LONGEST_MARK = 4096;

  private final String path;
  private final byte[] utf8;
  private int @Nullable [] lineStarts;
  private int lastOffset;
  private int lastColumn = 1;

  /** Takes valid UTF-8 without a byte-order mark, and does not copy it. */
  public Source(String path, byte[] utf8) {
    this.path = path;
    this.utf8 = utf8;
  }

  public String path() {
    return path;
  }

  public byte[] utf8() {
    return utf8;
  }

  public Language language() {
    return Language.of(path);
  }

  public String text(int start, int end) {
    return new String(utf8, start, end - start, StandardCharsets.UTF_8);
  }

  /** The line of an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which the line of an offset starts. */
  public int lineStart(int offset) {
    return lineStarts()[line(offset) - 1];
  }

  /** The column of an offset, in code points from 1. */
  public int column(int offset) {
    int from = lineStart(offset);
    // Findings come close together along a line, which may be the whole file.
    if (lastOffset - offset > offset - from || lineStart(lastOffset) != from) {
      lastOffset = from;
      lastColumn = 1;
    }
    lastColumn += codePoints(lastOffset, offset) - codePoints(offset, lastOffset);
    lastOffset = offset;
    return lastColumn;
  }

  /**
   * The code points between two offsets, as far as the first one's line goes and within reason; at
   * least 1.
   */
  public int lengthOnLine(int start, int end) {
    int stop = start;
    while (stop < end && stop - start < LONGEST_MARK && utf8[stop] != '\n' && utf8[stop] != '\r') {
      stop++;
    }
    return Math.max(1, codePoints(start, stop));
  }

  private int codePoints(int start, int end) {
    int count = 0;
    for (int at = start; at < end; at++) {
      count += (utf8[at] & 0xC0) == 0x80 ? 0 : 1;
    }
    return count;
  }

  private int[] lineStarts() {
    if (lineStarts == null) {
      int[] starts = new int[64];
      int count = 1;
      for (int i = 0; i < utf8.length; i++) {
        if (utf8[i] == '\n' || (utf8[i] == '\r' && (i + 1 == utf8.length || utf8[i + 1] != '\n'))) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
          }
          starts[count++] = i + 1;
        }
      }
      lineStarts = Arrays.copyOf(starts, count);
    }
    return lineStarts;
  }
}

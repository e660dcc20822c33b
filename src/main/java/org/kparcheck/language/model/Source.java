package org.kparcheck.language.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import java.nio.charset.StandardCharsets;
/** A model file. Places in it are byte offsets, turned into lines only for a finding. */
public final class Source {
  private final String path;
  private final byte[] utf8;
  private int @Nullable [] lineStarts;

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

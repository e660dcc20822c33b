package org.kparcheck.language.tree;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.kparcheck.text.LineMap;

/** A model file. Places in it are byte offsets, turned into lines only for a finding. */
public final class Source {
  private final String path;
  private final byte[] utf8;
  private @Nullable LineMap lines;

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

  public String text(int from, int to) {
    return new String(utf8, from, to - from, StandardCharsets.UTF_8);
  }

  public String text(TextSpan span) {
    return text(span.start(), span.end());
  }

  /** The line of an offset, from 1. */
  public int line(int offset) {
    return lines().line(offset);
  }

  /** The offset at which the line of an offset starts. */
  public int lineStart(int offset) {
    return lines().lineStart(line(offset));
  }

  /** The column of an offset, in code points from 1. */
  public int column(int offset) {
    return lines().column(offset);
  }

  public synchronized LineMap lines() {
    if (lines == null) {
      lines = new LineMap(utf8);
    }
    return lines;
  }
}

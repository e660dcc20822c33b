package org.kparcheck.language.tree;

/** The bytes of a source from {@code start} up to, but not including, {@code end}. */
public record TextSpan(int start, int end) {
  public boolean isEmpty() {
    return start == end;
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  /** From the start of this span to the end of a later one. */
  public TextSpan through(TextSpan last) {
    return new TextSpan(start, last.end);
  }
}

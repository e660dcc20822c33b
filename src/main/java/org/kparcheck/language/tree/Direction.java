package org.kparcheck.language.tree;

/** The direction of a feature. */
public enum Direction {
  NONE,
  IN,
  OUT,
  INOUT;

  public Direction conjugated() {
    return this == IN ? OUT : this == OUT ? IN : this;
  }

  public boolean isInput() {
    return this == IN || this == INOUT;
  }
}

package org.kparcheck.language.tree;

import java.util.Locale;

/** The visibility of a membership or an import, from the widest to the narrowest. */
public enum Visibility {
  PUBLIC,
  PROTECTED,
  PRIVATE;

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether this is at least as visible as {@code reach}. */
  public boolean within(Visibility reach) {
    return this == PUBLIC || this == reach || reach == PRIVATE;
  }
}

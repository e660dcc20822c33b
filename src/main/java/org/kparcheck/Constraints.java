package org.kparcheck;

import org.jspecify.annotations.Nullable;

/** The specification's constraints, whose names may be explained and ignored like rule ids. */
final class Constraints {
  private Constraints() {}

  /** What the constraint of that name demands, or null where none of that name is checked. */
  static @Nullable String explain(String name) {
    return null;
  }
}

package org.kparcheck.check;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.constraints.Constraint;
import org.kparcheck.language.constraints.ConstraintCheck;

/** The specification's constraints, whose names may be explained and ignored like rule ids. */
final class Constraints {
  private Constraints() {}

  /** What the constraint of that name demands, or null where there is none of that name. */
  static @Nullable String explain(String name) {
    for (Constraint constraint : ConstraintCheck.catalogue()) {
      if (constraint.name().equals(name)) {
        return constraint.explanation();
      }
    }
    return null;
  }
}

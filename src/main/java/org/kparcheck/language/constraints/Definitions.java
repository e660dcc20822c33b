package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.constraints.Constraint.Status;

/** The constraints that one {@link Clause} defines, in the order defined. */
final class Definitions {
  private final String specification;
  private final List<Constraint> all = new ArrayList<>();

  Definitions(String specification) {
    this.specification = specification;
  }

  Constraint error(String name, String clause, String demand) {
    return add(name, clause, Status.ERROR, demand);
  }

  Constraint warning(String name, String clause, String demand) {
    return add(name, clause, Status.WARNING, demand);
  }

  void impossible(String name, String clause, String reason) {
    add(name, clause, Status.IMPOSSIBLE, reason);
  }

  List<Constraint> all() {
    return all;
  }

  private Constraint add(String name, String clause, Status status, String text) {
    Constraint constraint = new Constraint(name, specification + " " + clause, status, text);
    all.add(constraint);
    return constraint;
  }
}

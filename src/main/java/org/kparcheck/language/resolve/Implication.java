package org.kparcheck.language.resolve;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Role;

/**
 * One row of {@link ImpliedTable}: an element of a kind specializes a library element, where the
 * row's conditions hold.
 *
 * @param role the membership that the element must have, if it matters
 * @param owners the kinds of which its owning type must be one, if it matters
 */
record Implication(
    Kind kind,
    ImplicationCondition when,
    @Nullable Role role,
    Kind[] owners,
    boolean redefines,
    String target) {

  static Implication ofKind(Kind kind, String target) {
    return new Implication(kind, ImplicationCondition.ALWAYS, null, new Kind[0], false, target);
  }

  Implication when(ImplicationCondition condition) {
    return new Implication(kind, condition, role, owners, redefines, target);
  }

  Implication as(Role membership) {
    return new Implication(kind, when, membership, owners, redefines, target);
  }

  Implication in(Kind definition, Kind usage) {
    return new Implication(kind, when, role, new Kind[] {definition, usage}, redefines, target);
  }

  Implication redefining() {
    return new Implication(kind, when, role, owners, true, target);
  }

  /** Whether the row is for an element of a kind, in a role, with an owning type of a kind. */
  boolean fits(Kind element, Role membership, Kind owner) {
    return element.is(kind)
        && (role == null || role == membership)
        && (owners.length == 0 || owner.is(owners[0]) || owner.is(owners[1]));
  }
}

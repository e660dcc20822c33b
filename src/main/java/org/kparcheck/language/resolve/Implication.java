package org.kparcheck.language.resolve;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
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

  boolean appliesTo(Model model, Element element, Generals generals) {
    if (role != null && element.role() != role) {
      return false;
    }
    if (owners.length > 0) {
      Element owner = element.owningType();
      if (owner == null || !(owner.is(owners[0]) || owner.is(owners[1]))) {
        return false;
      }
    }
    return when == ImplicationCondition.ALWAYS || when.holds(model, element, generals);
  }
}

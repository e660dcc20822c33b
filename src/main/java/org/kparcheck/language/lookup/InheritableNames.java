package org.kparcheck.language.lookup;

import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.solver.Solver;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.NodeMap;

/**
 * Tells that a type inherits no member of a name. Nearly every search passes such types on its way
 * outwards, and each has dozens of supertypes in the library.
 */
final class InheritableNames {
  private final OwnedMembers owned;
  private final Semantics semantics;
  private final Solver solver;
  private final StepBudget budget;
  private final NodeMap<Element, BloomFilter> passedOn = new NodeMap<>();

  InheritableNames(OwnedMembers owned, Semantics semantics, Solver solver, StepBudget budget) {
    this.owned = owned;
    this.semantics = semantics;
    this.solver = solver;
    this.budget = budget;
  }

  void forgetFiles() {
    passedOn.forgetFiles();
  }

  boolean mayInherit(Element type, String name) {
    Supertypes supertypes = semantics.supertypes(type);
    budget.spend(supertypes.size());
    for (int i = 0; i < supertypes.size(); i++) {
      if (mayPassOn(supertypes.type(i), name)) {
        return true;
      }
    }
    return false;
  }

  boolean mayPassOn(Element type, String name) {
    BloomFilter names = passedOn.get(type);
    return (names != null ? names : collect(type)).mayHold(name);
  }

  private BloomFilter collect(Element type) {
    int mark = solver.mark();
    BloomFilter names = new BloomFilter();
    Element[] supertypes = semantics.selfAndSupertypes(type);
    budget.spend(supertypes.length);
    int needed = addInherited(type, names) ? 1 : supertypes.length;
    for (int i = 0; i < needed; i++) {
      owned.index(supertypes[i]).addInheritableNamesTo(names);
    }
    if (solver.isSettledSince(mark)) {
      passedOn.put(type, names);
    }
    return names;
  }

  /**
   * Adds what the direct supertypes pass on, which avoids a walk over all supertypes. False unless
   * that is known for each of them.
   */
  private boolean addInherited(Element type, BloomFilter names) {
    Supertypes direct = semantics.supertypes(type);
    for (int i = 0; i < direct.size(); i++) {
      Element supertype = direct.type(i);
      BloomFilter known = passedOn.get(supertype);
      if (known == null
          && supertype instanceof LibraryElement
          && !(type instanceof LibraryElement)) {
        known = collect(supertype);
      }
      if (known == null) {
        return false;
      }
      names.addAll(known);
    }
    return true;
  }
}

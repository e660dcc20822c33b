package org.kparcheck.language.lookup;

import org.kparcheck.language.solver.Budget;
import org.kparcheck.language.solver.Solver;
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
  private final Budget budget;
  private final NodeMap<Element, BloomFilter> passedOn = new NodeMap<>();

  InheritableNames(OwnedMembers owned, Semantics semantics, Solver solver, Budget budget) {
    this.owned = owned;
    this.semantics = semantics;
    this.solver = solver;
    this.budget = budget;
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
    for (Element supertype : supertypes) {
      owned.index(supertype).addInheritableNamesTo(names);
    }
    if (solver.isSettledSince(mark)) {
      passedOn.put(type, names);
    }
    return names;
  }
}

package org.kparcheck.language.lookup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.solver.Solver;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Visibility;

/** Tells which of the namespaces that a recursive import enters could have a name. */
final class NestedNamespaces {
  /** Indexing this many bytes of models costs about as much as scanning one type. */
  private static final int BYTES_PER_SCAN = 100;

  private final ModelFiles files;
  private final OwnedMembers owned;
  private final Semantics semantics;
  private final Solver solver;
  private final StepBudget budget;
  private final Map<Element, Index> indexes = new HashMap<>();
  private long scansLeft;

  NestedNamespaces(
      ModelFiles files, OwnedMembers owned, Semantics semantics, Solver solver, StepBudget budget) {
    this.files = files;
    scansLeft = files.indexesEagerly() ? 0 : files.bytes() / BYTES_PER_SCAN;
    this.owned = owned;
    this.semantics = semantics;
    this.solver = solver;
    this.budget = budget;
  }

  void forgetFiles() {
    indexes.clear();
  }

  /** The first answer of a search in a namespace and those inside it, in the order written. */
  @Nullable Element first(
      Element outermost, String name, Function<Element, @Nullable Element> search) {
    Index index = indexes.computeIfAbsent(outermost, Index::new);
    List<Integer> owners = index.owners.getOrDefault(name, List.of());
    int size = index.namespaces.size();
    int firstInheritor = owners.contains(0) ? 0 : index.firstInheritor(name);
    int nextOwner = 0;
    for (int at = 0; at < size; at++) {
      budget.spend(1);
      while (nextOwner < owners.size() && owners.get(nextOwner) < at) {
        nextOwner++;
      }
      at =
          Math.min(
              nextOwner < owners.size() ? owners.get(nextOwner) : size,
              Math.min(
                  next(index.importers, at, size),
                  next(index.specializers, Math.max(at, firstInheritor), size)));
      Element found = at < size ? search.apply(index.namespaces.get(at)) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static int next(BitSet positions, int from, int size) {
    int next = positions.nextSetBit(from);
    return next < 0 ? size : next;
  }

  /** The namespaces by position. Solving it finds out which of them inherit which names. */
  private final class Index extends Solver.Lazy {
    final List<Element> namespaces = new ArrayList<>();
    final Map<String, List<Integer>> owners = new HashMap<>();
    final BitSet importers = new BitSet();
    final BitSet specializers = new BitSet();
    private final Map<String, Integer> firstInheritors = new HashMap<>();
    private int firstToInheritImports;

    Index(Element outermost) {
      add(outermost);
    }

    private void add(Element namespace) {
      int position = namespaces.size();
      namespaces.add(namespace);
      MemberIndex index = owned.index(namespace);
      budget.spend(4 + index.names().size());
      for (String name : index.names()) {
        owners.computeIfAbsent(name, absent -> new ArrayList<>(1)).add(position);
      }
      importers.set(position, !index.imports().isEmpty());
      specializers.set(position, namespace.is(Kind.TYPE) && namespace.declaresSupertype());
      for (Element member : namespace.members()) {
        if (member.is(Kind.NAMESPACE)
            && member.visibility() == Visibility.PUBLIC
            && !member.has(Flag.IMPLICIT)) {
          add(member);
        }
      }
    }

    /** No namespace before this position inherits the name. */
    int firstInheritor(String name) {
      if (specializers.isEmpty()) {
        return namespaces.size();
      }
      // The nested types' own names may come through this import, and each then scans the others.
      if (!isSettled() && scansLeft <= 0 && !files.declaredNames().mayBeInherited(name)) {
        return namespaces.size();
      }
      if (solver.solve(this) && isSettled()) {
        return Math.min(
            firstToInheritImports, firstInheritors.getOrDefault(name, namespaces.size()));
      }
      scansLeft -= specializers.cardinality();
      return 0;
    }

    @Override
    protected boolean compute() {
      firstInheritors.clear();
      firstToInheritImports = namespaces.size();
      Set<Element> seen = new HashSet<>();
      specializers.stream().forEach(position -> addSupertypes(position, seen));
      return false;
    }

    private void addSupertypes(int position, Set<Element> seen) {
      Deque<Element> pending = new ArrayDeque<>(List.of(namespaces.get(position)));
      while (!pending.isEmpty()) {
        Supertypes supertypes = semantics.supertypes(pending.remove());
        budget.spend(4 + supertypes.declared());
        for (int i = 0; i < supertypes.declared(); i++) {
          if (seen.add(supertypes.type(i))) {
            pending.add(supertypes.type(i));
            MemberIndex index = owned.index(supertypes.type(i));
            budget.spend(index.names().size());
            index.names().forEach(name -> firstInheritors.putIfAbsent(name, position));
            if (index.hasImports(Visibility.PUBLIC)) {
              firstToInheritImports = Math.min(firstToInheritImports, position);
            }
          }
        }
      }
    }
  }
}

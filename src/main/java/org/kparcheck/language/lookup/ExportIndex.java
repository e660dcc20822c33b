package org.kparcheck.language.lookup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Visibility;

/**
 * Tells that a package cannot bring a name, without following its public imports for each one.
 * Without it, packages that all import one another are searched anew for each name. It uses only
 * resolved imports.
 */
final class ExportIndex {
  /** Ordinary models stay below this, and never build the index. */
  private static final int QUESTIONS_BEFORE_INDEXING = 50_000;

  /** A namespace, and those whose members it imports publicly. */
  private record Vertex(int number, List<Element> imported) {}

  private final OwnedMembers owned;
  private final Semantics semantics;
  private final StepBudget budget;
  private final Map<Element, Vertex> vertices = new HashMap<>();

  /** The numbers of the namespaces that may own a member of each name, or import just that one. */
  private final Map<String, List<Integer>> holders = new HashMap<>();

  /** The namespaces that could bring any name, as by inheritance or a recursive import. */
  private final BitSet open = new BitSet();

  private final Map<Element, BitSet> reached = new HashMap<>();
  private int questionsToLetPass;

  ExportIndex(ModelFiles files, OwnedMembers owned, Semantics semantics, StepBudget budget) {
    this.owned = owned;
    this.semantics = semantics;
    this.budget = budget;
    questionsToLetPass = files.indexesEagerly() ? 0 : QUESTIONS_BEFORE_INDEXING;
  }

  void forgetFiles() {
    vertices.clear();
    holders.clear();
    open.clear();
    reached.clear();
  }

  /** False only where the namespace has no public member of the name. */
  boolean mayBring(Element namespace, String name) {
    if (!owned.index(namespace).hasImports(Visibility.PUBLIC)) {
      return true;
    }
    BitSet numbers = reached.get(namespace);
    if (numbers == null && questionsToLetPass > 0) {
      questionsToLetPass--;
    } else if (numbers == null) {
      numbers = reach(namespace);
    }
    if (numbers == null || numbers.intersects(open)) {
      return true;
    }
    for (int holder : holders.getOrDefault(name, List.of())) {
      budget.spend(1);
      if (numbers.get(holder)) {
        return true;
      }
    }
    return false;
  }

  /** A namespace and all that its public imports lead to; null while one is not resolved. */
  private @Nullable BitSet reach(Element start) {
    BitSet numbers = new BitSet();
    Deque<Element> pending = new ArrayDeque<>(List.of(start));
    int work = 0;
    while (!pending.isEmpty()) {
      Element namespace = pending.remove();
      Vertex vertex = vertices.containsKey(namespace) ? vertices.get(namespace) : add(namespace);
      work++;
      if (vertex == null) {
        // Trying again at once would cost more than the searches that it saves.
        questionsToLetPass = 32 * (work + owned.index(namespace).imports().size());
        return null;
      }
      // Reusing a known set avoids walking a dense web of imports once for each package.
      BitSet known = reached.get(namespace);
      if (known != null) {
        numbers.or(known);
      } else if (!numbers.get(vertex.number)) {
        numbers.set(vertex.number);
        pending.addAll(vertex.imported);
      }
    }
    budget.spend(work);
    reached.put(start, numbers);
    return numbers;
  }

  private @Nullable Vertex add(Element namespace) {
    MemberIndex index = owned.index(namespace);
    List<Element> imported = new ArrayList<>();
    boolean isOpen = namespace.is(Kind.TYPE);
    for (Element anImport : index.imports()) {
      if (anImport.visibility() != Visibility.PUBLIC) {
        continue;
      }
      Reference reference = anImport.reference(Link.NAMESPACE_IMPORT);
      boolean inLibrary = anImport instanceof LibraryElement;
      isOpen |=
          anImport.has(Flag.RECURSIVE)
              || anImport.has(Flag.IMPORT_ALL)
              || (inLibrary && reference == null);
      if (reference != null) {
        if (!inLibrary && !semantics.isSettled(reference)) {
          return null;
        }
        Optional.ofNullable(semantics.target(anImport, reference)).ifPresent(imported::add);
      }
    }
    Vertex vertex = new Vertex(vertices.size(), imported);
    vertices.put(namespace, vertex);
    open.set(vertex.number, isOpen);
    for (Set<String> names : List.of(index.names(), index.importedNames())) {
      for (String name : names) {
        holders.computeIfAbsent(name, absent -> new ArrayList<>(1)).add(vertex.number);
      }
    }
    return vertex;
  }
}

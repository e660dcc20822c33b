package org.kparcheck.language.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Visibility;

/**
 * Tells that a package cannot bring a name, without following its public imports for each one. In a
 * web of 1,000 packages, following them took 10 s. It goes only by imports that are resolved.
 */
final class Exports {
  /** Ordinary models never ask so often, and are spared the index. */
  private static final int QUESTIONS_BEFORE_INDEXING = 50_000;

  /** A namespace, and those whose members it imports publicly. */
  private record Node(int number, List<Element> imported) {}

  private final Model model;
  private final Map<Element, Node> nodes = new HashMap<>();

  /** The numbers of the nodes that own a member of each name, or import just that member. */
  private final Map<String, List<Integer>> holders = new HashMap<>();

  /** The nodes that could bring any name, as by inheritance or a recursive import. */
  private final BitSet open = new BitSet();

  private final Map<Element, BitSet> reached = new HashMap<>();
  private int questionsToLetPass = QUESTIONS_BEFORE_INDEXING;

  Exports(Model model) {
    this.model = model;
  }

  /** False only where a quick search of the namespace's public members would find nothing. */
  boolean mayBring(Element namespace, String name) {
    if (!MemberIndex.of(namespace).passesImportsOn()) {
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
      model.solver.spend(1);
      if (numbers.get(holder)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A namespace and all that its public imports lead to; null while one of them is not resolved.
   */
  private @Nullable BitSet reach(Element start) {
    BitSet numbers = new BitSet();
    Deque<Element> pending = new ArrayDeque<>(List.of(start));
    int work = 0;
    while (!pending.isEmpty()) {
      Element namespace = pending.remove();
      Node node = nodes.containsKey(namespace) ? nodes.get(namespace) : add(namespace);
      work++;
      if (node == null) {
        // Trying again at once would cost more than the searches that it spares.
        questionsToLetPass = 32 * (work + MemberIndex.of(namespace).imports().size());
        return null;
      }
      if (!numbers.get(node.number)) {
        numbers.set(node.number);
        pending.addAll(node.imported);
      }
    }
    model.solver.spend(work);
    reached.put(start, numbers);
    return numbers;
  }

  private @Nullable Node add(Element namespace) {
    MemberIndex index = MemberIndex.of(namespace);
    List<Element> imported = new ArrayList<>();
    List<String> names = new ArrayList<>();
    boolean isOpen = namespace.is(Kind.TYPE);
    for (Element anImport : index.imports()) {
      if (anImport.visibility() != Visibility.PUBLIC || anImport.references().isEmpty()) {
        continue;
      }
      Reference reference = anImport.references().get(0);
      if (!model.references.isSettled(reference)) {
        return null;
      }
      Element target = model.references.target(anImport, reference);
      isOpen |= anImport.has(Flag.RECURSIVE) || anImport.has(Flag.IMPORT_ALL);
      if (target != null && reference.link() == Link.MEMBERSHIP_IMPORT) {
        isOpen |= !target.isNamed();
        names.addAll(Arrays.asList(target.name(), target.shortName()));
      } else if (target != null) {
        imported.add(target);
      }
    }
    Node node = new Node(nodes.size(), imported);
    nodes.put(namespace, node);
    open.set(node.number, isOpen);
    names.addAll(index.names());
    for (String name : names) {
      holders.computeIfAbsent(name, absent -> new ArrayList<>(1)).add(node.number);
    }
    return node;
  }
}

package org.kparcheck.language.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map from elements, or from references, to what is derived from them: an array for each tree.
 */
public final class NodeMap<K extends Node, V> {
  // Open addressing: this is read at nearly every step of name resolution.
  private @Nullable Tree[] trees = new Tree[8];
  private @Nullable Object[][] values = new Object[8][];
  private int size;
  private final Map<K, V> loose = new HashMap<>();

  @SuppressWarnings("unchecked") // Only put stores anything.
  public @Nullable V get(K node) {
    Tree tree = node.tree;
    if (tree == null) {
      return loose.get(node);
    }
    int slot = tree.serial & (trees.length - 1);
    if (trees[slot] != tree) {
      slot = slot(tree);
    }
    @Nullable Object[] array = values[slot];
    return array != null && node.number < array.length ? (V) array[node.number] : null;
  }

  public void put(K node, V value) {
    Tree tree = node.tree;
    if (tree == null) {
      loose.put(node, value);
      return;
    }
    int slot = slot(tree);
    if (trees[slot] == null) {
      trees[slot] = tree;
      values[slot] = new Object[node.countIn(tree)];
      size++;
    } else if (node.number >= values[slot].length) {
      // The library's tree grows as its packages are read.
      values[slot] = Arrays.copyOf(values[slot], 2 * node.countIn(tree));
    }
    values[slot][node.number] = value;
    if (2 * size > trees.length) {
      grow();
    }
  }

  /** Removes the entries of all nodes but those of the built-in library. */
  public void forgetFiles() {
    loose.clear();
    @Nullable Tree[] oldTrees = trees;
    @Nullable Object[][] oldValues = values;
    trees = new Tree[oldTrees.length];
    values = new Object[oldTrees.length][];
    size = 0;
    for (int i = 0; i < oldTrees.length; i++) {
      Tree tree = oldTrees[i];
      if (tree != null && tree.first.root == null) {
        add(tree, oldValues[i]);
        size++;
      }
    }
  }

  private void add(Tree tree, @Nullable Object[] array) {
    int slot = slot(tree);
    trees[slot] = tree;
    values[slot] = array;
  }

  private int slot(Tree tree) {
    int mask = trees.length - 1;
    int slot = tree.serial & mask;
    while (trees[slot] != tree && trees[slot] != null) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    @Nullable Tree[] oldTrees = trees;
    @Nullable Object[][] oldValues = values;
    trees = new Tree[oldTrees.length * 4];
    values = new Object[trees.length][];
    for (int i = 0; i < oldTrees.length; i++) {
      Tree tree = oldTrees[i];
      if (tree != null) {
        add(tree, oldValues[i]);
      }
    }
  }
}

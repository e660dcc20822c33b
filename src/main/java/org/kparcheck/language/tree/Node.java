package org.kparcheck.language.tree;

import org.jspecify.annotations.Nullable;

/**
 * An element or a reference. It has a number within its {@link Tree}, so that a {@link NodeMap} can
 * keep what is derived from it in an array, and the node itself never changes.
 */
public abstract class Node {
  // Threads may race for it, which at worst gives two nodes the same hash code.
  private static int lastLooseNumber;

  /** Null for a node that is derived rather than declared, such as a feature chain. */
  @Nullable Tree tree;

  int number;

  Node() {}

  /** How many nodes of this class the tree has. */
  abstract int countIn(Tree tree);

  /** Identity hashing is slow under C1. */
  @Override
  public final int hashCode() {
    if (tree == null && number == 0) {
      number = ++lastLooseNumber | Integer.MIN_VALUE;
    }
    return number + (tree == null ? 0 : tree.serial);
  }

  final void requireOpen() {
    if (tree != null && tree.first.isSealed) {
      throw new IllegalStateException("a tree does not change after parsing");
    }
  }
}

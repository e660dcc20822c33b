package org.kparcheck.language.tree;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A group of nodes that are numbered together: the built-in library, or a stretch of one file. A
 * large file has many, so that a {@link NodeMap} needs no array for the whole of it.
 */
public final class Tree {
  private static final int ELEMENTS_IN_A_FILES_TREE = 1024;
  private static final AtomicInteger SERIALS = new AtomicInteger();

  /** Scrambled, to serve as a hash code. */
  final int serial = Integer.reverse(SERIALS.incrementAndGet() * 0x9E3779B9);

  /** The first tree of the same parse. Only its {@code last}, seal and root are used. */
  final Tree first;

  private Tree last = this;
  boolean isSealed;
  @Nullable Root root;

  int elements;
  int references;

  public Tree() {
    first = this;
  }

  private Tree(Tree first) {
    this.first = first;
  }

  /** The tree that takes the next element of the same parse. */
  Tree open() {
    if (first.last.elements >= ELEMENTS_IN_A_FILES_TREE) {
      first.last = new Tree(first);
    }
    return first.last;
  }
}

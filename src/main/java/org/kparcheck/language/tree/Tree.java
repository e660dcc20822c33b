package org.kparcheck.language.tree;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What the nodes of one file, or of the built-in library, have in common. */
public final class Tree {
  private static final AtomicInteger SERIALS = new AtomicInteger();

  /** Scrambled, to serve as a hash code. */
  final int serial = Integer.reverse(SERIALS.incrementAndGet() * 0x9E3779B9);

  int elements;
  int references;
  boolean isSealed;
  @Nullable Root root;
}

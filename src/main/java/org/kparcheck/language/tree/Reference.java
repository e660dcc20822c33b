package org.kparcheck.language.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A use of an element: a qualified name, a feature chain, or an element that its place implies. */
public final class Reference extends Node {
  /** The segment that stands for the global namespace; no name in a model can equal it. */
  public static final String GLOBAL = "\uD800$";

  private static final Link[] LINKS = Link.values();

  /** An ordinal, which makes the object a fifth smaller. */
  private final byte link;

  private final @Nullable Name first;
  private final @Nullable Element fixed;
  private boolean conjugated;

  public Reference(Link link, Name first) {
    this.link = (byte) link.ordinal();
    this.first = first;
    this.fixed = null;
  }

  /** A reference that needs no name, such as to the action before a {@code then}. */
  public Reference(Link link, Element fixed) {
    this.link = (byte) link.ordinal();
    this.first = null;
    this.fixed = fixed;
  }

  public Link link() {
    return LINKS[link];
  }

  public @Nullable Name first() {
    return first;
  }

  public @Nullable Name last() {
    Name name = first;
    while (name != null && name.next() != null) {
      name = name.next();
    }
    return name;
  }

  /** The names as they are written, without a leading {@code ~}; null where none is written. */
  public @Nullable TextSpan span() {
    Name last = last();
    return first == null || last == null ? null : new TextSpan(first.start(), last.end());
  }

  public @Nullable Element fixed() {
    return fixed;
  }

  /** Whether this is {@code ~Port}. */
  public boolean isConjugated() {
    return conjugated;
  }

  public void setConjugated() {
    requireOpen();
    conjugated = true;
  }

  public boolean isChain() {
    for (Name name = first; name != null; name = name.next()) {
      if (name.followsDot() && name != first) {
        return true;
      }
    }
    return false;
  }

  void join(@Nullable Tree holders) {
    if (holders != null && tree == null) {
      tree = holders;
      number = holders.references++;
    }
  }

  @Override
  int countIn(Tree tree) {
    return tree.references;
  }

  /** The same names, standing for something else. */
  public Reference as(Link other) {
    return first != null
        ? new Reference(other, first)
        : new Reference(other, Objects.requireNonNull(fixed));
  }
}

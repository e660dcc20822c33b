package org.kparcheck.language.resolve;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/** One search for a name, and what it met on the way. */
final class Query {
  final String name;
  final Kind wanted;

  /** The feature whose own declaration is being resolved, where it must not find itself. */
  final @Nullable Element excluded;

  /** Whether to try the slow ways too, and to note why the name is not found. */
  final boolean thorough;

  /** The conditions of the filtered imports through which the search is passing. */
  List<Element> filters = List.of();

  /** The namespaces whose imports were searched, so that circular imports end. */
  @Nullable Set<Element> visited;

  /** Whether the name stands by itself, rather than for a member of something. */
  boolean isOutward;

  /**
   * The weightiest and outermost reason to think that the name is among members that are unknown.
   */
  @Nullable Doubt doubt;

  @Nullable Element wrongKind;
  @Nullable Element invisible;
  @Nullable Element redefinedBy;

  /** Another element that the imports bring under the name that was found. */
  @Nullable Element rival;

  Query(String name, Kind wanted, @Nullable Element excluded, boolean thorough) {
    this.name = name;
    this.wanted = wanted;
    this.excluded = excluded;
    this.thorough = thorough;
  }

  void doubt(@Nullable Doubt reason) {
    if (reason != null
        && (doubt == null || reason.weight().compareTo(doubt.weight()) >= 0)
        && !(isOutward && reason.weight() == Doubt.Weight.VALUE)) {
      doubt = reason;
    }
  }
}

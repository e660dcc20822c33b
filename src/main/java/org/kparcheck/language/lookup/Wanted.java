package org.kparcheck.language.lookup;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/**
 * What a search is for.
 *
 * @param excluded the feature whose redefinition is being resolved, which must not find itself
 * @param condition a further demand on the element, such as an import's filter
 * @param member the name of a member that the condition demands, so that an index can skip those
 *     that lack it
 */
record Wanted(
    String name,
    Kind kind,
    @Nullable Element excluded,
    @Nullable Predicate<Element> condition,
    @Nullable String member) {

  Wanted(String name, Kind kind, @Nullable Element excluded) {
    this(name, kind, excluded, null, null);
  }

  Wanted and(Predicate<Element> more) {
    return new Wanted(name, kind, excluded, condition == null ? more : condition.and(more), member);
  }

  Wanted withMember(String next, Predicate<Element> hasIt) {
    return new Wanted(name, kind, excluded, hasIt, next);
  }
}

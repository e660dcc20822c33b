package org.kparcheck.language.lookup;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/**
 * What a search is for.
 *
 * @param excluded the feature whose redefinition is being resolved, which must not find itself
 * @param condition a further condition on the element, such as an import's filter
 * @param member the name of a member that the condition demands, so that an index can skip those
 *     that lack it
 * @param triesNamesakes whether an import of a top-level package also stands for the other packages
 *     of that name
 */
record Wanted(
    String name,
    Kind kind,
    @Nullable Element excluded,
    @Nullable Predicate<Element> condition,
    @Nullable String member,
    boolean triesNamesakes) {

  Wanted(String name, Kind kind, @Nullable Element excluded) {
    this(name, kind, excluded, null, null, false);
  }

  Wanted and(Predicate<Element> more) {
    Predicate<Element> both = condition == null ? more : condition.and(more);
    return new Wanted(name, kind, excluded, both, member, triesNamesakes);
  }

  Wanted withMember(String next, Predicate<Element> hasIt) {
    return new Wanted(name, kind, excluded, hasIt, next, triesNamesakes);
  }

  Wanted tryingNamesakes() {
    return new Wanted(name, kind, excluded, condition, member, true);
  }
}

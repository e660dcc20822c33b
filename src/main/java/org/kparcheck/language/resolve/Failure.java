package org.kparcheck.language.resolve;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Name;

/**
 * Why a reference names nothing.
 *
 * @param name the segment that was not found
 * @param scope the namespace in which the search began; none for the global one
 */
record Failure(Name name, Place place, @Nullable Element scope, Query query) {
  /** What kind of search it was. */
  enum Place {
    /** A first segment, sought from the scope outwards. */
    OUTWARD,
    /** A segment after {@code ::}. */
    MEMBER,
    /** A name after a dot, or of an argument. */
    FEATURE,
    /** The name that a feature redefines. */
    INHERITED,
    /** The target of {@code ~}, which is no port definition. */
    CONJUGATED
  }
}

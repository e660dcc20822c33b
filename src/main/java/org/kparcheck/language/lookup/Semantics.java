package org.kparcheck.language.lookup;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;

/**
 * What a look-up must know beyond the tree. Each of these rests on other names in turn, and gives a
 * partial answer while one of those is being resolved.
 */
public interface Semantics {
  /** What a reference in an element's declaration names, if anything. */
  @Nullable Element target(Element holder, Reference reference);

  /** Whether asking for a reference's target would start no search. */
  boolean isSettled(Reference reference);

  Supertypes supertypes(Element type);

  /** The type, then its direct and indirect supertypes. */
  Element[] selfAndSupertypes(Element type);

  /** The type's own feature that redefines an inherited one, and so hides or replaces it. */
  @Nullable Element redefiner(Element type, Element inherited);

  /** Whether a feature redefines the other, directly or indirectly. */
  boolean redefines(Element feature, Element other);

  /** Whether it is the element's effective name or effective short name. */
  boolean hasName(Element element, String name);

  /** Whether a filter lets an element through. */
  boolean passes(Element element, Element filter);

  /** The element behind a member, which is the member itself unless that is an alias. */
  default @Nullable Element aliased(Element member) {
    Reference alias = member.kind() == Kind.MEMBERSHIP ? member.reference(Link.ALIAS) : null;
    return alias == null ? member : target(member, alias);
  }
}

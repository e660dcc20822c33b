package org.kparcheck.language.tree;

/** What a {@link Reference} stands for, and so what kind of element it must name. */
public enum Link {
  SPECIALIZATION(Kind.TYPE),
  SUBCLASSIFICATION(Kind.CLASSIFIER),
  TYPING(Kind.TYPE),
  SUBSETTING(Kind.FEATURE),
  REDEFINITION(Kind.FEATURE),
  REFERENCE_SUBSETTING(Kind.FEATURE),
  CROSS_SUBSETTING(Kind.FEATURE),
  CONJUGATION(Kind.TYPE),
  CHAINING(Kind.FEATURE),
  DISJOINING(Kind.TYPE),
  UNIONING(Kind.TYPE),
  INTERSECTING(Kind.TYPE),
  DIFFERENCING(Kind.TYPE),
  INVERTING(Kind.FEATURE),
  FEATURING(Kind.TYPE),
  /** The target of an alias. */
  ALIAS(Kind.ELEMENT),
  MEMBERSHIP_IMPORT(Kind.ELEMENT),
  NAMESPACE_IMPORT(Kind.NAMESPACE),
  /** An element that a comment or metadata is {@code about}. */
  ANNOTATION(Kind.ELEMENT),
  /** The node after {@code first}, the source of a transition, or what an assignment sets. */
  REFERENT(Kind.FEATURE),
  /** The base type of semantic metadata, as the library table records it. */
  BASE_TYPE(Kind.TYPE),
  /** A type named in an expression, or by a relationship that is declared on its own. */
  TYPE(Kind.TYPE),
  CLASSIFIER(Kind.CLASSIFIER),
  FEATURE(Kind.FEATURE),
  ELEMENT(Kind.ELEMENT);

  /** Links may share a bit. */
  final short bit = (short) (1 << (ordinal() % Short.SIZE));

  private final Kind target;

  Link(Kind target) {
    this.target = target;
  }

  public Kind target() {
    return target;
  }

  /** Whether the owner inherits from the target (KerML 8.3.3.1.10, {@code supertypes}). */
  public boolean inherits() {
    return compareTo(CHAINING) <= 0;
  }

  /** Whether the name is sought among the declared type's own members first (KerML 8.2.3.5.2). */
  public boolean startsInsideDeclaration() {
    return compareTo(DISJOINING) >= 0 && compareTo(FEATURING) <= 0;
  }

  public boolean isSubsetting() {
    return compareTo(SUBSETTING) >= 0 && compareTo(CROSS_SUBSETTING) <= 0;
  }
}

package org.kparcheck.language.tree;

/** A Boolean property of an element. */
public enum Flag {
  ABSTRACT,
  VARIATION,
  SUFFICIENT,
  DERIVED,
  /** Written {@code composite} in KerML. For a usage, see {@link Element#isComposite}. */
  COMPOSITE,
  /** Written {@code ref} in SysML. */
  REFERENCE,
  PORTION,
  /** Written {@code var} or {@code const} in KerML. */
  VARIABLE,
  CONSTANT,
  END,
  ORDERED,
  NONUNIQUE,
  INDIVIDUAL,
  SNAPSHOT,
  TIMESLICE,
  PARALLEL,
  NEGATED,
  STANDARD,
  IMPORT_ALL,
  RECURSIVE,
  MESSAGE,
  HAS_VALUE,
  DEFAULT_VALUE,
  INITIAL_VALUE,
  /** The notation stands for this element without declaring it, as for a connector's ends. */
  IMPLICIT;

  final int bit = Math.toIntExact(1L << ordinal());
}

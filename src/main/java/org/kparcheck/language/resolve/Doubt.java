package org.kparcheck.language.resolve;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Reference;

/**
 * Why a namespace may have members that are not known, so that a name which is not found in it may
 * be no fault of its own.
 *
 * @param cause the reference that failed, where one did
 */
record Doubt(Weight weight, @Nullable Reference cause) {
  /** How much is unknown, from the least to the most. */
  enum Weight {
    /** The type that a feature would have taken from its value. */
    VALUE,
    /** What a redefinition by position or metadata would have implied. */
    IMPLIED,
    /** One supertype, alias or imported member. */
    ELEMENT,
    /** All that an import would have brought. */
    NAMESPACE,
    /** Declarations that a syntax error hid. */
    FILE
  }

  static final Doubt VALUE = new Doubt(Weight.VALUE, null);
  static final Doubt IMPLIED = new Doubt(Weight.IMPLIED, null);
  static final Doubt DAMAGED_FILE = new Doubt(Weight.FILE, null);
}

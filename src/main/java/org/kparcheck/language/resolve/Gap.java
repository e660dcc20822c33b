package org.kparcheck.language.resolve;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Reference;

/**
 * Why a namespace may have members that are not known, so that a name which is not found in it may
 * be no fault of its own.
 *
 * @param holder the element whose declaration or value has an unresolved name, where one has
 * @param cause that name, unless it is somewhere in the holder's value
 */
public record Gap(Weight weight, @Nullable Element holder, @Nullable Reference cause) {
  /** How much is unknown, from the least to the most. */
  public enum Weight {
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

  static final Gap IMPLIED = new Gap(Weight.IMPLIED, null, null);
  public static final Gap DAMAGED_FILE = new Gap(Weight.FILE, null, null);
}

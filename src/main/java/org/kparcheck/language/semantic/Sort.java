package org.kparcheck.language.semantic;

/** The broad kinds of value that the {@link Typer} tells apart. */
public enum Sort {
  /** Fits everything. */
  UNKNOWN,
  BOOLEAN,
  STRING,
  /** A number without a unit. */
  NUMBER,
  QUANTITY,
  /** A unit, a scale or a coordinate frame. */
  UNIT,
  /** A literal of an enumeration whose literals stand for no other values. */
  ENUMERATION,
  /** A value of one of the model's own data types that is none of the above. */
  DATA,
  /** A part, an item, an action or the like. */
  OCCURRENCE;

  public boolean isNumeric() {
    return this == NUMBER || this == QUANTITY;
  }
}

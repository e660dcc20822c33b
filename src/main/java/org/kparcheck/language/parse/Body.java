package org.kparcheck.language.parse;

import org.kparcheck.language.tree.Kind;

/** The kinds of body, which differ in the members that they allow. */
public enum Body {
  PACKAGE("a package"),
  RELATIONSHIP("the body of a relationship"),
  METADATA("the body of metadata"),
  NAMESPACE("a namespace"),
  TYPE("the body of a type"),
  FUNCTION("the body of a function or expression"),
  DEFINITION("the body of this definition or usage"),
  ENUMERATION("the body of an enumeration"),
  INTERFACE("the body of an interface"),
  ACTION("the body of an action"),
  STATE("the body of a state"),
  CALCULATION("the body of a calculation or constraint"),
  REQUIREMENT("the body of a requirement"),
  /** The grammar gives it a calculation's members, while as a concern it has a requirement's. */
  FRAMED("the body of a framed concern"),
  CASE("the body of a case"),
  VIEW_DEFINITION("the body of a view definition"),
  VIEW("the body of a view"),
  /** The body of a declaration that could not be read: anything is allowed in it. */
  UNKNOWN("this body");

  private final String description;

  Body(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  boolean holdsFeatures() {
    return compareTo(TYPE) >= 0;
  }

  boolean holdsActionNodes() {
    return this == ACTION || (holdsResult() && this != FUNCTION);
  }

  boolean holdsResult() {
    return this == FUNCTION
        || this == CALCULATION
        || this == FRAMED
        || this == CASE
        || this == UNKNOWN;
  }

  /** In the reference implementation `;` is an expression body, and so can be a result. */
  boolean endsWithEmptyResult() {
    return this == CALCULATION || this == CASE;
  }

  boolean is(Body wanted) {
    return this == wanted || this == UNKNOWN || (this == FRAMED && wanted == REQUIREMENT);
  }

  /** The body of a SysML definition or usage. */
  static Body ofSysml(Kind kind) {
    if (kind.is(Kind.CASE_DEFINITION) || kind.is(Kind.CASE_USAGE)) {
      return CASE;
    }
    if (kind.is(Kind.REQUIREMENT_DEFINITION) || kind.is(Kind.REQUIREMENT_USAGE)) {
      return REQUIREMENT;
    }
    if (kind.is(Kind.FUNCTION) || kind.is(Kind.EXPRESSION)) {
      return CALCULATION;
    }
    if (kind.is(Kind.STATE_DEFINITION) || kind.is(Kind.STATE_USAGE)) {
      return STATE;
    }
    if (kind == Kind.ACTION_DEFINITION || (kind.is(Kind.ACTION_USAGE) && !kind.is(Kind.FLOW))) {
      return ACTION;
    }
    return switch (kind) {
      case ENUMERATION_DEFINITION -> ENUMERATION;
      case INTERFACE_DEFINITION, INTERFACE_USAGE -> INTERFACE;
      case VIEW_DEFINITION -> VIEW_DEFINITION;
      case VIEW_USAGE -> VIEW;
      default -> DEFINITION;
    };
  }
}

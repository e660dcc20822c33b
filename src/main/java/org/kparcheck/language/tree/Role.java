package org.kparcheck.language.tree;

/** The kind of membership through which an element belongs to its owner. */
public enum Role {
  /** A plain owning membership: the element is not a feature of its owner. */
  MEMBER(false),
  VARIANT(false),
  FILTER(false),
  FEATURE(true),
  /** A parameter that the notation of an action node, a transition or a message stands for. */
  PARAMETER(true),
  RETURN(true),
  RESULT_EXPRESSION(true),
  SUBJECT(true),
  ACTOR(true),
  STAKEHOLDER(true),
  OBJECTIVE(true),
  ASSUMED(true),
  REQUIRED(true),
  FRAMED(true),
  VERIFIED(true),
  RENDERING(true),
  ENTRY(true),
  DO(true),
  EXIT(true),
  TRIGGER(true),
  GUARD(true),
  EFFECT(true),
  LOOP_VARIABLE(true);

  private final boolean featureMembership;

  Role(boolean featureMembership) {
    this.featureMembership = featureMembership;
  }

  public boolean isFeatureMembership() {
    return featureMembership;
  }

  public boolean isRequirementConstraint() {
    return this == ASSUMED || this == REQUIRED || this == FRAMED || this == VERIFIED;
  }
}

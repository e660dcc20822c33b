package org.kparcheck.language.constraints;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.kparcheck.language.semantic.Conformance;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/** SysML 8.3.18: states and transitions. */
final class StateClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("SysML");
  private static final Constraint DEFINITION_PARALLEL =
      DEFINED.error(
          "validateStateDefinitionParallelSubactions",
          "8.3.18.5",
          "A parallel state definition has no transitions between its states.");
  private static final Constraint DEFINITION_KIND =
      DEFINED.error(
          "validateStateDefinitionStateSubactionKind",
          "8.3.18.5",
          "A state definition has at most one `entry`, one `do` and one `exit` action.");
  private static final Constraint USAGE_PARALLEL =
      DEFINED.error(
          "validateStateUsageParallelSubactions",
          "8.3.18.6",
          "A parallel state has no transitions between its states.");
  private static final Constraint USAGE_KIND =
      DEFINED.error(
          "validateStateUsageStateSubactionKind",
          "8.3.18.6",
          "A state has at most one `entry`, one `do` and one `exit` action.");
  private static final Constraint GUARD =
      DEFINED.warning(
          "validateTransitionFeatureMembershipGuardExpression",
          "8.3.18.8",
          "The guard of a transition is Boolean.");
  private static final Constraint TARGET =
      DEFINED.error(
          "validateTransitionUsageSuccession",
          "8.3.18.9",
          "A transition leads from a state or an action to another.");
  private static final Constraint TRIGGER =
      DEFINED.error(
          "validateTransitionUsageTriggerActions",
          "8.3.18.9",
          "Only a transition out of a state has a trigger.");

  static {
    DEFINED.impossible(
        "validateStateSubactionMembershipOwningType",
        "8.3.18.4",
        "Only the body of a state allows `entry`, `do` and `exit`; elsewhere they are a syntax error.");
    DEFINED.impossible(
        "validateTransitionFeatureMembershipEffectAction",
        "8.3.18.8",
        "What follows `do` is always an action.");
    DEFINED.impossible(
        "validateTransitionFeatureMembershipOwningType",
        "8.3.18.8",
        "Only a transition has a trigger, a guard or an effect.");
    DEFINED.impossible(
        "validateTransitionFeatureMembershipTriggerAction",
        "8.3.18.8",
        "What follows `accept` is always an accept action.");
    DEFINED.impossible(
        "validateTransitionUsageParameters",
        "8.3.18.9",
        "The notation of a transition supplies its parameters.");
  }

  StateClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.ACTION_USAGE)
        || kind == Kind.SUCCESSION_AS_USAGE
        || kind == Kind.STATE_DEFINITION;
  }

  @Override
  void check(Element element) {
    Element owner = Objects.requireNonNull(element.owner());
    if (isEither(element, Kind.STATE_DEFINITION, Kind.STATE_USAGE)) {
      subactions(element);
    }
    if (owner.has(Flag.PARALLEL)
        && (element.is(Kind.TRANSITION_USAGE) || element.is(Kind.SUCCESSION_AS_USAGE))) {
      report(
          owner.is(Kind.USAGE) ? USAGE_PARALLEL : DEFINITION_PARALLEL,
          at(element),
          "the states of " + enclosing(owner) + " are parallel, so they cannot follow one another",
          "remove `parallel`, or move the transition into one of the states");
    }
    if (element.is(Kind.TRANSITION_USAGE)) {
      transition(element);
    }
  }

  private void subactions(Element state) {
    Set<Role> seen = EnumSet.noneOf(Role.class);
    for (Element member : state.members()) {
      Role role = member.role();
      if ((role == Role.ENTRY || role == Role.DO || role == Role.EXIT) && !seen.add(role)) {
        report(
            state.is(Kind.USAGE) ? USAGE_KIND : DEFINITION_KIND,
            at(member),
            enclosing(state)
                + " has more than one `"
                + role.name().toLowerCase(Locale.ROOT)
                + "` action",
            "put their steps into one action");
      }
    }
  }

  private void transition(Element transition) {
    Element source = model.target(transition, Link.REFERENT);
    Element trigger = transition.member(Role.TRIGGER);
    if (source != null && trigger != null && !featureTarget(source).is(Kind.STATE_USAGE)) {
      report(
          TRIGGER,
          at(trigger),
          "only a transition out of a state can have a trigger, but " + isA(featureTarget(source)),
          "start the transition at a state, or remove `accept`");
      markMisdeclared(transition);
    } else if (source != null && !featureTarget(source).is(Kind.ACTION_USAGE)) {
      report(
          TARGET,
          at(transition, transition.reference(Link.REFERENT)),
          "a transition or guarded succession starts at a state or an action, but "
              + isA(featureTarget(source)),
          "start it at a state or an action");
      markMisdeclared(transition);
    }
    Element guard = transition.member(Role.GUARD);
    Expression condition = guard == null ? null : guard.value();
    if (guard != null
        && condition != null
        && resultTypes.isBoolean(guard, condition) == Conformance.BROKEN) {
      report(
          GUARD,
          at(guard, condition),
          "the guard of a transition should be Boolean",
          "compare the value, or type it by `Boolean`");
    }
    for (Element member : transition.members()) {
      if (member.has(Flag.IMPLICIT) && member.is(Kind.SUCCESSION)) {
        transitionTarget(member.members().get(1));
      }
    }
  }

  private void transitionTarget(Element end) {
    Reference reference = end.reference(Link.REFERENCE_SUBSETTING);
    Element target = reference == null ? null : target(end, reference);
    if (target != null && !featureTarget(target).is(Kind.ACTION_USAGE)) {
      report(
          TARGET,
          at(end, reference),
          "a transition leads to a state or an action, but " + isA(featureTarget(target)),
          "name a state or an action after `then`");
    }
  }
}

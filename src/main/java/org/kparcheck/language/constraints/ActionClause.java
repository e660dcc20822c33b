package org.kparcheck.language.constraints;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.Conformance;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;

/** SysML 8.3.17: actions, other than control nodes. */
final class ActionClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("SysML");
  private static final Constraint ASSIGNED =
      DEFINED.error(
          "validateAssignmentActionUsage",
          "8.3.17.5",
          "Only a feature that can vary in time is assigned to.");
  private static final Constraint AFTER =
      DEFINED.error(
          "validateTriggerInvocationExpressionAfterArgument",
          "8.3.17.17",
          "`after` is given a duration.");
  private static final Constraint AT =
      DEFINED.error(
          "validateTriggerInvocationExpressionAtArgument",
          "8.3.17.17",
          "`at` is given an instant of time.");
  private static final Constraint WHEN =
      DEFINED.error(
          "validateTriggerInvocationExpressionWhenArgument",
          "8.3.17.17",
          "`when` is given a Boolean condition.");

  private static final Constraint PAYLOAD =
      DEFINED.error(
          "validateSendActionUsagePayloadArgument_",
          "8.2.2.17.4",
          "A `send` in a state's `entry`, `do` or `exit`, or in a transition, says what it sends.");

  static {
    String parameters = "The notation of the node supplies its parameters.";
    DEFINED.impossible("validateAcceptActionUsageParameters", "8.3.17.2", parameters);
    DEFINED.impossible(
        "validateAssignmentActionUsageReferent",
        "8.3.17.5",
        "The name before `:=` resolves only to a feature; any other is `model/unresolved`.");
    DEFINED.impossible(
        "validateForLoopActionUsageLoopVariable",
        "8.3.17.9",
        "The grammar makes the variable a reference usage, and puts it first.");
    DEFINED.impossible(
        "validateForLoopActionUsageParameters",
        "8.3.17.9",
        "A loop has no body of its own in which to declare a third.");
    DEFINED.impossible("validateIfActionUsageParameters", "8.3.17.10", parameters);
    DEFINED.impossible("validateSendActionParameters", "8.3.17.15", parameters);
    DEFINED.impossible("validateWhileLoopActionUsage", "8.3.17.19", parameters);
  }

  /** What a kind of trigger needs for its argument. */
  private record Demand(Constraint constraint, String argument, String type, String help) {}

  private static final Map<String, Demand> DEMANDS =
      Map.of(
          "when",
              new Demand(
                  WHEN,
                  "a Boolean condition",
                  "ScalarValues::Boolean",
                  "compare the value, or type it by `Boolean`"),
          "after",
              new Demand(
                  AFTER,
                  "a duration",
                  "ISQ::DurationValue",
                  "give it a unit of time, as in `5 [SI::s]`, or type it by `ISQ::DurationValue`"),
          "at",
              new Demand(
                  AT,
                  "an instant of time",
                  "Time::TimeInstantValue",
                  "type the value by `Time::TimeInstantValue`, or use `after` for a duration"));

  ActionClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind == Kind.ASSIGNMENT_ACTION_USAGE
        || kind == Kind.SEND_ACTION_USAGE
        || kind == Kind.ACCEPT_ACTION_USAGE;
  }

  @Override
  void check(Element action) {
    switch (action.kind()) {
      case ASSIGNMENT_ACTION_USAGE -> assignment(action);
      case SEND_ACTION_USAGE -> send(action);
      default -> trigger(Objects.requireNonNull(action.member(Role.PARAMETER)));
    }
  }

  /** Only a send that is a step of an action can be given its payload by a flow or a binding. */
  private void send(Element send) {
    Role role = send.role();
    if (role != Role.ENTRY && role != Role.DO && role != Role.EXIT && role != Role.EFFECT) {
      return;
    }
    Element payload = model.firstFeature(send, Selection.PARAMETERS);
    if (payload == null || (payload.value() == null && !payload.has(Flag.HAS_VALUE))) {
      report(
          PAYLOAD,
          at(send),
          "this `send` has nothing to send",
          "write what is sent right after `send`, as in `send new Signal() to receiver`");
    }
  }

  private void assignment(Element assignment) {
    Element parameter = Objects.requireNonNull(assignment.member(Role.PARAMETER));
    Expression computed = parameter.value();
    Element referent =
        computed == null
            ? model.target(assignment, Link.REFERENT)
            : model.target(parameter, computed);
    Element feature = referent == null ? null : featureTarget(referent);
    Element owner = feature == null ? null : feature.owningType();
    if (feature != null
        && !featuring.isVariable(feature)
        && (owner == null || model.isComplete(owner))) {
      report(
          ASSIGNED,
          at(assignment, assignment.reference(Link.REFERENT)),
          name(feature) + " cannot vary in time, so it cannot be assigned to",
          "assign to an attribute or reference of a part, an action or another occurrence");
    }
  }

  private void trigger(Element payload) {
    Expression trigger = payload.value();
    if (trigger == null || trigger.form() != Expression.Form.TRIGGER) {
      return;
    }
    Expression argument = trigger.operand(0);
    Demand demand = Objects.requireNonNull(DEMANDS.get(trigger.text()));
    Span place = at(payload, argument);
    Conformance verdict = meets(trigger.text(), payload, argument);
    if (verdict == Conformance.BROKEN) {
      report(
          demand.constraint(),
          place,
          "`" + trigger.text() + "` needs " + demand.argument(),
          demand.help(),
          otherTrigger(payload, trigger));
    } else if (verdict == Conformance.NOT_PORTABLE) {
      String type = demand.type();
      reportNotPortable(
          demand.constraint(),
          place,
          "the value after `" + trigger.text() + "` is not of the type `" + type + "`",
          "invoke a constraint or calculation with `()`; write any other value as `(...) as "
              + type
              + "`");
    }
  }

  private @Nullable Fault otherTrigger(Element payload, Expression trigger) {
    for (String keyword : List.of("after", "at", "when")) {
      if (meets(keyword, payload, trigger.operand(0)) == Conformance.MET) {
        return new Fault.OtherTrigger(payload, trigger, keyword);
      }
    }
    return null;
  }

  private Conformance meets(String keyword, Element payload, Expression argument) {
    return switch (keyword) {
      case "when" -> resultTypes.isBoolean(payload, argument);
      case "after" -> resultTypes.isDuration(payload, argument);
      default -> resultTypes.isInstant(payload, argument);
    };
  }
}

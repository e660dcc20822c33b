package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.Featuring;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Spans;

/** KerML 8.3.4.5 and 8.3.4.9: connectors and flows. */
final class ConnectorClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint BINDING_IS_BINARY =
      DEFINED.error(
          "validateBindingConnectorIsBinary",
          "8.3.4.5.1",
          "A binding relates exactly two features.");
  private static final Constraint BINARY =
      DEFINED.error(
          "validateConnectorBinarySpecialization",
          "8.3.4.5.3",
          "A connector with more than two ends is not of a binary association.");
  private static final Constraint RELATED_FEATURES =
      DEFINED.error(
          "validateConnectorRelatedFeatures",
          "8.3.4.5.3",
          "A connector that is not abstract relates at least two features.");
  private static final Constraint BINDING_TYPES =
      DEFINED.warning(
          "validateBindingConnectorTypeConformance_",
          "7.4.6.3",
          "The two sides of a binding have types that can share a value.");
  private static final Constraint FLOW_END_OWNER =
      DEFINED.error(
          "validateFlowEndSubsetting_",
          "8.2.5.9.2",
          "Each end of a flow names a feature of something, as in `tank.fuelOut`.");

  static {
    DEFINED.impossible(
        "validateFlowPayloadFeature",
        "8.3.4.9.2",
        "A flow has one `of` clause, and nothing else declares a payload.");
    DEFINED.impossible(
        "validateFlowEndIsEnd",
        "8.3.4.9.3",
        "Only `from` and `to` make flow ends, and they make end features.");
    DEFINED.impossible(
        "validateFlowEndNestedFeature",
        "8.3.4.9.3",
        "The grammar gives a flow end exactly one feature.");
    DEFINED.impossible(
        "validateFlowEndOwningType", "8.3.4.9.3", "Only a flow has `from` and `to`.");
  }

  private final ConnectorReachClause reach;

  ConnectorClause(ClauseContext context, ConnectorReachClause reach) {
    super(context, DEFINED);
    this.reach = reach;
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.CONNECTOR);
  }

  @Override
  void check(Element connector) {
    List<Element> ends = ends(connector);
    List<Element> related = new ArrayList<>(2);
    for (Element end : ends) {
      if (!model.isComplete(end)) {
        return;
      }
      model.spend(1 + end.references().size() / 4);
      Element feature = model.target(end, Link.REFERENCE_SUBSETTING);
      if (feature != null) {
        related.add(feature);
      } else if (end.is(Kind.FLOW_END) && end.owner() == connector) {
        flowEndWithoutOwner(connector, end);
        return;
      }
    }
    if (related.size() < 2
        && !connector.isAbstract()
        && !(connector.is(Kind.FLOW_USAGE) && Selection.ENDS.ownedBy(connector).isEmpty())) {
      reportUnconnected(connector, related.size());
      markMisdeclared(connector);
    } else if (connector.is(Kind.BINDING_CONNECTOR)) {
      binding(connector, related);
    } else if (related.size() < 2 && connector.has(Flag.MESSAGE)) {
      messageWithEnds(connector);
    } else if (connector.is(Kind.FLOW) && !related.isEmpty()) {
      flowFromPerformed(connector, ends.get(0), related.get(0));
    }
    if (ends.size() > 2
        && !connector.is(Kind.BINDING_CONNECTOR)
        && model.specializes(connector, "Links::BinaryLink")) {
      Element third = ends.get(2);
      report(
          BINARY,
          at(third.owner() == connector ? third : connector),
          name(connector) + " has " + ends.size() + " ends, but its definition is binary",
          "keep two ends, or use a definition that has as many");
    }
    if (related.size() == ends.size()) {
      reach.check(connector, ends, related);
    }
  }

  @FollowsReference(Deviation.MESSAGE_WITH_ENDS)
  private void messageWithEnds(Element message) {
    if (!Selection.ENDS.ownedBy(message).isEmpty() && Spans.of(message).find("abstract") == null) {
      reportNotPortable(
          RELATED_FEATURES.asWarning(),
          at(message),
          name(message) + " declares ends that do not refer to two features",
          "let each end refer to a feature with `::>`, as in `end :>> source ::> sender;`; a value after `=` relates nothing");
    }
  }

  @FollowsReference(Deviation.FLOW_FROM_PERFORMED_ACTION)
  private void flowFromPerformed(Element flow, Element end, Element source) {
    if (source.kind() != Kind.PERFORM_ACTION_USAGE
        || source.isNamed()
        || source.root() != flow.root()
        || source.start() > flow.start()
        || end.owner() != flow
        || !end.is(Kind.FLOW_END)
        || !(model.target(source, Link.REFERENCE_SUBSETTING) instanceof FeatureChain chain)) {
      return;
    }
    Element performer = Featuring.head(chain);
    Element output = model.target(end.members().get(0), Link.REDEFINITION);
    if (performer.owningType() != null
        && !performer.is(Kind.ITEM_USAGE)
        && output != null
        && output.direction() != Direction.NONE
        && output.owner() != source) {
      reportNotPortable(
          SubsettingClause.DIRECTION.asWarning(),
          at(end),
          "this flow starts at "
              + name(source)
              + ", which is performed through "
              + name(performer)
              + ", a usage that is no part or item",
          "give the performed action a name of its own, as in `perform action step ::> performer.step;`");
    }
  }

  /** An inherited end does not count where an own one stands for the same source or target. */
  private List<Element> ends(Element connector) {
    List<Element> ends = model.features(connector, Selection.ENDS);
    if (ends.size() <= 2) {
      return ends;
    }
    Set<Element> redefined = new HashSet<>();
    Selection.ENDS.ownedBy(connector).forEach(end -> redefined.addAll(model.allRedefined(end)));
    return ends.stream()
        .filter(
            end ->
                end.owner() == connector
                    || Collections.disjoint(redefined, model.allRedefined(end)))
        .toList();
  }

  private void flowEndWithoutOwner(Element flow, Element end) {
    Element feature = end.members().get(0);
    Element named = model.target(feature, Link.REDEFINITION);
    if (named == null || !model.isComplete(feature)) {
      return;
    }
    if (named.root() == end.root() && !featuring.canAccess(feature, named)) {
      // The redefinition is reported.
      return;
    }
    // An abstract flow need not relate anything, and a usage that owns the feature can stand in.
    Element owner = named.owningType();
    if (!(flow.isAbstract() && owner != null && owner.is(Kind.FEATURE))) {
      report(
          FLOW_END_OWNER,
          at(end),
          "this end of the flow does not say whose feature it is",
          named.isParameter() && owner == flow.owner()
              ? name(named)
                  + " is a parameter of "
                  + enclosing(Objects.requireNonNull(owner))
                  + " itself: write a `bind` in place of the flow, as in `bind step.input = input;`"
              : "name the owner and its feature with a dot, as in `tank.fuelOut`",
          new Fault.IncompleteFlowEnd(
              end, named, ends(flow).get(0) == end ? Direction.OUT : Direction.IN));
      markMisdeclared(flow);
    }
  }

  private void reportUnconnected(Element connector, int related) {
    if (connector.has(Flag.IMPLICIT) || (connector.is(Kind.SUCCESSION_AS_USAGE) && related == 1)) {
      report(
          RELATED_FEATURES,
          at(connector),
          "nothing comes before this `then`",
          "start with `first start;`, or remove `then`",
          new Fault.NothingBeforeThen(connector));
    } else {
      report(
          RELATED_FEATURES,
          at(connector),
          name(connector)
              + " connects "
              + (related == 0 ? "nothing" : "only one feature")
              + ", but must connect at least two",
          "say what it connects, as in `connect a to b`, or make it `abstract`",
          new Fault.Unconnected(connector));
    }
  }

  private void binding(Element binding, List<Element> related) {
    if (related.size() != 2) {
      report(
          BINDING_IS_BINARY,
          at(binding),
          name(binding) + " must bind exactly two features",
          "write it as `a = b`");
    } else if (!resultTypes.overlap(related.get(0), related.get(1))) {
      report(
          BINDING_TYPES,
          at(binding),
          name(related.get(0))
              + " and "
              + name(related.get(1))
              + " are bound, but their types have nothing in common",
          "give one a type that specializes the other's");
    }
  }
}

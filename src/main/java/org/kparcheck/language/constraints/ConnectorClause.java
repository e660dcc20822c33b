package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;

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
  private static final Constraint TYPE_FEATURING =
      DEFINED.error(
          "checkConnectorTypeFeaturing",
          "8.3.4.5.3",
          "A connector relates only features that are within its reach." + ACROSS_FILES);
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

  ConnectorClause(Context context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.CONNECTOR);
  }

  @Override
  void check(Element connector) {
    List<Element> ends = model.features.of(connector, Selection.ENDS);
    List<Element> related = new ArrayList<>(2);
    for (Element end : ends) {
      if (!model.inheritance.isComplete(end)) {
        return;
      }
      Element feature = relatedFeature(end);
      if (feature != null) {
        related.add(feature);
      } else if (end.is(Kind.FLOW_END) && end.owner() == connector) {
        if (model.inheritance.isComplete(end.members().get(0))) {
          report(
              FLOW_END_OWNER,
              end,
              "this end of the flow does not say whose feature it is",
              "name the owner and its feature with a dot, as in `tank.fuelOut`");
        }
        return;
      }
    }
    if (related.size() < 2
        && !connector.isAbstract()
        && !(connector.is(Kind.FLOW) && Selection.ENDS.ownedBy(connector).isEmpty())) {
      reportUnconnected(connector, related.size());
    } else if (connector.is(Kind.BINDING_CONNECTOR)) {
      binding(connector, related);
    }
    if (ends.size() > 2 && model.inheritance.specializes(connector, "Links::BinaryLink")) {
      Element third = ends.get(2);
      report(
          BINARY,
          third.owner() == connector ? third : connector,
          name(connector) + " has " + ends.size() + " ends, but its definition is binary",
          "keep two ends, or use a definition that has as many");
    }
    if (related.size() == ends.size()) {
      reach(connector, ends, related);
    }
  }

  /**
   * What an end refers to. A flow's end may leave that to the owner of the feature that it names.
   */
  private @Nullable Element relatedFeature(Element end) {
    model.spend(1 + end.references().size() / 4);
    Element referenced = model.references.target(end, Link.REFERENCE_SUBSETTING);
    if (referenced != null || !end.is(Kind.FLOW_END) || end.members().isEmpty()) {
      return referenced;
    }
    Element redefined = model.references.target(end.members().get(0), Link.REDEFINITION);
    Element owner = redefined == null ? null : redefined.owningType();
    return owner != null && owner.is(Kind.FEATURE) ? owner : null;
  }

  private void reportUnconnected(Element connector, int related) {
    if (connector.has(Flag.IMPLICIT) || (connector.is(Kind.SUCCESSION_AS_USAGE) && related == 1)) {
      report(
          RELATED_FEATURES,
          connector,
          "nothing comes before this `then`",
          "start with `first start;`, or remove `then`");
    } else {
      report(
          RELATED_FEATURES,
          connector,
          name(connector)
              + " connects "
              + (related == 0 ? "nothing" : "only one feature")
              + ", but needs at least two",
          "say what it connects, as in `connect a to b`, or make it `abstract`");
    }
  }

  private void binding(Element binding, List<Element> related) {
    if (related.size() != 2) {
      report(
          BINDING_IS_BINARY,
          binding,
          name(binding) + " must bind exactly two features",
          "write it as `a = b`");
    } else if (!resultTypes.overlap(related.get(0), related.get(1))) {
      report(
          BINDING_TYPES,
          binding,
          name(related.get(0))
              + " and "
              + name(related.get(1))
              + " are bound, but their types have nothing in common",
          "give one a type that specializes the other's");
    }
  }

  private void reach(Element connector, List<Element> ends, List<Element> related) {
    List<Element> own = featuring.featuringTypes(connector);
    boolean allInReach = true;
    for (int i = 0; i < ends.size() && !own.isEmpty(); i++) {
      Element end = ends.get(i);
      Element feature = related.get(i);
      if (end.owner() == connector && !featuring.canAccess(connector, feature)) {
        allInReach = false;
        report(
            byPlace(TYPE_FEATURING, end, feature),
            end,
            end.reference(Link.REFERENCE_SUBSETTING),
            outOfReach(feature),
            USE_DOTS);
      }
    }
    if (allInReach && !ends.isEmpty() && ends.get(0).owner() == connector) {
      context(connector, own, related);
    }
  }

  private void context(Element connector, List<Element> own, List<Element> related) {
    // A transition may lead out of the state that it stands in.
    boolean ofTransition = connector.has(Flag.IMPLICIT) && connector.is(Kind.SUCCESSION);
    if (own.isEmpty() || ofTransition) {
      if (!haveCommonContext(own, related)) {
        report(
            TYPE_FEATURING,
            connector,
            "no one type has all of " + names(related) + " as its features",
            "move "
                + name(connector)
                + " into the type that holds them all, and reach them with dots, as in `a.b`");
      }
      return;
    }
    for (int i = 0; i < related.size(); i++) {
      Element feature = related.get(i);
      if (!isFeatureOfAny(feature, own)) {
        report(
            byPlace(TYPE_FEATURING, connector, feature),
            connector,
            name(feature)
                + " lies outside "
                + names(own)
                + ", where "
                + name(connector)
                + " stands",
            "move "
                + name(connector)
                + " out to "
                + names(featuring.featuringTypes(feature))
                + ", and reach what is nested with dots, as in `a.b`");
        return;
      }
    }
  }

  private boolean isFeatureOfAny(Element feature, List<Element> types) {
    for (int i = 0; i < types.size(); i++) {
      if (featuring.isNestedWithin(feature, types.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** A connector that belongs to no type is featured by one that its features share. */
  private boolean haveCommonContext(List<Element> own, List<Element> related) {
    if (!own.isEmpty() && featuresAll(own.get(0), related)) {
      return true;
    }
    Set<Element> innermost = new LinkedHashSet<>(own);
    for (Element feature : own.isEmpty() ? related : List.<Element>of()) {
      innermost.addAll(featuring.featuringTypes(feature));
    }
    for (Element type : featuring.around(new ArrayList<>(innermost))) {
      if (featuresAll(type, related)) {
        return true;
      }
    }
    return innermost.isEmpty();
  }

  private boolean featuresAll(Element type, List<Element> features) {
    for (Element feature : features) {
      if (!featuring.isNestedWithin(feature, type)) {
        return false;
      }
    }
    return true;
  }
}

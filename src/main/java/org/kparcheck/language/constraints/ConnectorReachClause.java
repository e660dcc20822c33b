package org.kparcheck.language.constraints;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.semantic.Featuring;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;

/** KerML 8.3.4.5.3: which features a connector can relate from where it stands. */
final class ConnectorReachClause extends Clause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint TYPE_FEATURING =
      DEFINED.error(
          "checkConnectorTypeFeaturing",
          "8.3.4.5.3",
          "A connector relates only features that are within its reach." + LENIENT_REACH);

  ConnectorReachClause(ClauseContext context) {
    super(context, DEFINED);
  }

  /** Takes the ends, and the feature that each of them refers to. */
  void check(Element connector, List<Element> ends, List<Element> related) {
    if (ends.isEmpty() || ends.get(0).owner() != connector) {
      return;
    }
    List<Element> own = featuring.featuringTypes(connector);
    if (own.isEmpty()) {
      inPackage(connector, ends, related);
      return;
    }
    boolean allInReach = true;
    for (int i = 0; i < ends.size(); i++) {
      Element end = ends.get(i);
      Element feature = related.get(i);
      if (end.owner() != connector || featuring.canAccess(connector, feature)) {
        continue;
      }
      allInReach = false;
      if (!isHeldByMembership(end)) {
        reportEnd(TYPE_FEATURING, end, feature);
      } else if (!isFeatureOfAny(feature, own)) {
        reportEnd(TYPE_FEATURING.asWarning(), end, feature);
      }
    }
    if (allInReach) {
      inType(connector, own, related);
    }
  }

  /**
   * The source of a transition, and what a lone {@code first} names. No subsetting leads to it, so
   * it need not be within reach (SysML 8.2.2.18.3).
   */
  @FollowsReference(Deviation.TRANSITION_SOURCE_REACH)
  private static boolean isHeldByMembership(Element end) {
    Reference reference = end.reference(Link.REFERENCE_SUBSETTING);
    Element passedOnBy = reference == null ? null : reference.fixed();
    return passedOnBy != null
        && passedOnBy.reference(Link.REFERENT) != null
        && !passedOnBy.is(Kind.ASSIGNMENT_ACTION_USAGE);
  }

  private void reportEnd(Constraint constraint, Element end, Element feature) {
    Reference written = end.reference(Link.REFERENCE_SUBSETTING);
    reportOutOfReach(constraint, at(end, written), written, feature);
  }

  /** A connector that belongs to no type is featured by one that has all that it relates. */
  @FollowsReference(Deviation.CONNECTOR_IN_PACKAGE)
  private void inPackage(Element connector, List<Element> ends, List<Element> related) {
    Set<Element> types = new LinkedHashSet<>();
    for (Element feature : related) {
      if (!Featuring.head(feature).isStandard()) {
        types.addAll(featuring.featuringTypes(feature));
      }
    }
    if (types.isEmpty()) {
      return;
    }
    if (!haveCommonContext(List.copyOf(types), related)) {
      reportNoCommonContext(connector, related);
      return;
    }
    boolean isShared =
        related.stream().noneMatch(feature -> featuring.featuringTypes(feature).isEmpty())
            && types.stream()
                .anyMatch(
                    type ->
                        related.stream()
                            .allMatch(feature -> featuring.isFeaturedWithin(feature, type)));
    boolean takesTheirType =
        connector.is(Kind.CONNECTION_USAGE)
            || !(connector.is(Kind.USAGE) || connector.is(Kind.FLOW));
    if (isShared && !takesTheirType) {
      reportNotPortable(
          TYPE_FEATURING,
          at(connector),
          name(connector)
              + " stands outside "
              + names(List.copyOf(types))
              + ", whose features it relates",
          "move it in there");
    }
    for (int i = 0; !isShared && i < ends.size(); i++) {
      Element feature = related.get(i);
      if (ends.get(i).owner() == connector && !featuring.canAccess(connector, feature)) {
        reportEnd(TYPE_FEATURING, ends.get(i), feature);
      }
    }
  }

  @FollowsReference(Deviation.TRANSITION_STAYS_INSIDE)
  private void inType(Element connector, List<Element> own, List<Element> related) {
    Element outside =
        related.stream().filter(feature -> !isFeatureOfAny(feature, own)).findFirst().orElse(null);
    if (outside == null) {
      variability(connector, related);
      return;
    }
    Element transition =
        connector.has(Flag.IMPLICIT) && connector.is(Kind.SUCCESSION) ? connector.owner() : null;
    if (transition != null && !haveCommonContext(own, related)) {
      reportNoCommonContext(connector, related);
      return;
    }
    String moved = name(transition == null ? connector : transition);
    boolean namesItsOwner = own.contains(Featuring.head(outside));
    String message =
        namesItsOwner
            ? moved
                + " stands inside "
                + other(Featuring.head(outside))
                + ", so it cannot relate "
                + name(outside)
            : name(outside) + " lies outside " + names(own) + ", where " + moved + " stands";
    String help =
        "move "
            + moved
            + " out to "
            + names(featuring.featuringTypes(outside))
            + ", and reach what is nested with dots, as in `a.b`";

    if (transition == null) {
      report(onReach(TYPE_FEATURING, connector, outside), at(connector), message, help);
    } else {
      // SysML 8.4.14.3 says only that a transition's owner "typically" features its succession.
      reportNotPortable(onReach(TYPE_FEATURING, connector, outside), at(connector), message, help);
    }
  }

  /** The snapshots of its owner feature a variable connection, but not an action or a portion. */
  @FollowsReference(Deviation.CONNECTION_VARIES)
  private void variability(Element connector, List<Element> related) {
    if (!connector.is(Kind.CONNECTION_USAGE)) {
      return;
    }
    for (Element feature : related) {
      Element first = Featuring.head(feature);
      if (first.is(Kind.USAGE)
          && first.owningType() != null
          && !first.isStandard()
          && !featuring.isVariable(first)
          && featuring.isVariable(connector)) {
        reportNotPortable(
            TYPE_FEATURING.asWarning(),
            at(connector),
            name(connector)
                + " can vary in time, but "
                + other(first)
                + ", which it relates, cannot",
            first.has(Flag.PORTION)
                ? "move it into "
                    + other(first)
                    + ", or relate the two with a succession or a binding"
                : "declare "
                    + other(first)
                    + " with `ref` or `perform`, or relate the two with a flow, a succession or a binding");
        return;
      }
    }
  }

  private void reportNoCommonContext(Element connector, List<Element> related) {
    String types =
        names(
            related.stream()
                .flatMap(feature -> featuring.featuringTypes(feature).stream())
                .distinct()
                .toList());
    report(
        TYPE_FEATURING,
        at(connector),
        "the ends of " + name(connector) + " belong to types that have nothing in common: " + types,
        "declare a usage of each beside it, and name the ends with dots, as in `pump.outlet`",
        new Fault.EndsOfUnrelatedTypes(connector),
        types + " have nothing in common");
  }

  private boolean isFeatureOfAny(Element feature, List<Element> types) {
    return types.stream().anyMatch(type -> featuring.isNestedWithin(feature, type));
  }

  private boolean haveCommonContext(List<Element> innermost, List<Element> related) {
    return featuring.around(innermost).stream().anyMatch(type -> featuresAll(type, related));
  }

  private boolean featuresAll(Element type, List<Element> features) {
    return features.stream().allMatch(feature -> featuring.isNestedWithin(feature, type));
  }
}

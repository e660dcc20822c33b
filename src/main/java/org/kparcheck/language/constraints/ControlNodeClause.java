package org.kparcheck.language.constraints;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.value.Bounds;

/** SysML 8.3.17.6 to 8.3.17.13: decision, merge, fork and join nodes. */
final class ControlNodeClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("SysML");
  private static final Constraint INCOMING =
      DEFINED.warning(
          "validateControlNodeIncomingSuccessions",
          "8.3.17.6",
          "A succession into a control node has the target multiplicity 1.");
  private static final Constraint COMPOSITE =
      DEFINED.warning(
          "validateControlNodeIsComposite",
          "8.3.17.6",
          "A control node is composite, so it has no direction and is no end.");
  private static final Constraint OUTGOING =
      DEFINED.warning(
          "validateControlNodeOutgoingSuccessions",
          "8.3.17.6",
          "A succession out of a control node has the source multiplicity 1.");
  private static final Constraint DECISION_IN =
      DEFINED.warning(
          "validateDecisionNodeIncomingSuccessions",
          "8.3.17.7",
          "At most one succession leads into a decision.");
  private static final Constraint DECISION_OUT =
      DEFINED.warning(
          "validateDecisionNodeOutgoingSuccessions",
          "8.3.17.7",
          "A succession out of a decision has the target multiplicity 0..1.");
  private static final Constraint FORK_IN =
      DEFINED.warning(
          "validateForkNodeIncomingSuccessions",
          "8.3.17.8",
          "At most one succession leads into a fork.");
  private static final Constraint JOIN_OUT =
      DEFINED.warning(
          "validateJoinNodeOutgoingSuccessions",
          "8.3.17.11",
          "At most one succession leads out of a join.");
  private static final Constraint MERGE_IN =
      DEFINED.warning(
          "validateMergeNodeIncomingSuccessions",
          "8.3.17.13",
          "A succession into a merge has the source multiplicity 0..1.");
  private static final Constraint MERGE_OUT =
      DEFINED.warning(
          "validateMergeNodeOutgoingSuccessions",
          "8.3.17.13",
          "At most one succession leads out of a merge.");
  private static final Constraint OWNER =
      DEFINED.error(
          "validateControlNodeOwningType", "8.3.17.6", "A control node stands in an action.");

  /** A node as the successions of one namespace use it. */
  private record Use(@Nullable Element namespace, Element node) {}

  private final Set<Use> entered = new HashSet<>();
  private final Set<Use> left = new HashSet<>();

  ControlNodeClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.CONTROL_NODE) || kind == Kind.SUCCESSION_AS_USAGE;
  }

  @Override
  void check(Element element) {
    if (!element.is(Kind.CONTROL_NODE)) {
      succession(element);
    } else if (!isEither(element.owningType(), Kind.ACTION_DEFINITION, Kind.ACTION_USAGE)) {
      report(
          OWNER,
          at(element),
          the(element.kind().noun(), element) + " must stand in an action",
          "move it into an action");
    } else if (!element.isComposite()) {
      report(
          COMPOSITE,
          at(element),
          the("control node", element) + " cannot be a parameter or an end",
          "remove the keyword before it");
    }
  }

  private void succession(Element succession) {
    List<Element> ends = Selection.ENDS.ownedBy(succession);
    if (ends.size() != 2) {
      return;
    }
    Element source = node(ends.get(0));
    Element target = node(ends.get(1));
    if (source != null) {
      bounds(OUTGOING, ends.get(0), 1, source);
      if (source.is(Kind.DECISION_NODE)) {
        bounds(DECISION_OUT, ends.get(1), 0, source);
      } else if (!source.is(Kind.FORK_NODE)
          && !left.add(new Use(namespaceOf(succession), source))) {
        report(
            source.is(Kind.JOIN_NODE) ? JOIN_OUT : MERGE_OUT,
            at(succession),
            "more than one succession leads out of " + other(source),
            "lead it into a `fork` or a `decide` first");
      }
    }
    if (target != null) {
      bounds(INCOMING, ends.get(1), 1, target);
      if (target.is(Kind.MERGE_NODE)) {
        bounds(MERGE_IN, ends.get(0), 0, target);
      } else if (!target.is(Kind.JOIN_NODE)
          && !entered.add(new Use(namespaceOf(succession), target))) {
        report(
            target.is(Kind.FORK_NODE) ? FORK_IN : DECISION_IN,
            at(succession),
            "more than one succession leads into " + other(target),
            "bring them together in a `merge` or a `join` first");
      }
    }
  }

  private static @Nullable Element namespaceOf(Element succession) {
    Element owner = succession.owner();
    return owner != null && owner.is(Kind.TRANSITION_USAGE) ? owner.owner() : owner;
  }

  private @Nullable Element node(Element end) {
    Element feature = model.target(end, Link.REFERENCE_SUBSETTING);
    return feature != null && feature.is(Kind.CONTROL_NODE) ? feature : null;
  }

  /** Bounds that are not written are those that the node implies. */
  private void bounds(Constraint constraint, Element end, int lower, Element node) {
    Element cross = model.ownedCrossFeature(end);
    Bounds bounds = constants.bounds(cross == null ? end : cross);
    if (bounds != null && !bounds.are(lower, 1)) {
      report(
          constraint,
          at(end),
          "at "
              + other(node)
              + ", this end of the succession must be "
              + new Bounds(lower, 1).text()
              + ", not "
              + bounds.text(),
          "remove the multiplicity");
    }
  }
}

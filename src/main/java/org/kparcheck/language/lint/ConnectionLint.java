package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.lint.Attachment.Relation;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;

/** Flows and connections that their ends cannot carry. Each connector gets one finding at most. */
final class ConnectionLint extends Lint {
  ConnectionLint(LintContext context) {
    super(RuleId.LINT_CONNECTION, Severity.WARNING, context);
  }

  @Override
  void element(Element connector) {
    if (connector.is(Kind.CONNECTOR)
        && (connector.is(Kind.FLOW) || !connector.is(Kind.SUCCESSION))
        && model.isComplete(connector)) {
      report(check(connector));
    }
  }

  private @Nullable LintFault check(Element connector) {
    List<ConnectorEnd> ends = new ArrayList<>();
    for (Element declared : Ends.of(connector)) {
      ConnectorEnd end = ConnectorEnd.of(model, declared);
      if (end == null) {
        return null;
      }
      ends.add(end);
    }
    boolean isBinary = ends.size() == 2;
    Relation relation =
        isBinary
            ? Attachment.of(model, connector, ends.get(0).path())
                .to(Attachment.of(model, connector, ends.get(1).path()))
            : Relation.UNKNOWN;
    if (connector.is(Kind.FLOW)) {
      return isBinary
          ? new FlowCheck(context, ends.get(0), ends.get(1), relation).check(connector)
          : null;
    }
    if (connector.is(Kind.BINDING_CONNECTOR)
        && relation != Relation.FIRST_OUTSIDE
        && relation != Relation.SECOND_OUTSIDE) {
      // Between peers, authors write `bind` both for one and the same port and for `connect`.
      return null;
    }
    for (ConnectorEnd end : ends) {
      LintFault fault = checkType(end, relation);
      if (fault != null) {
        return fault;
      }
    }
    return isBinary && !connector.is(Kind.ALLOCATION_USAGE)
        ? new PortCheck(context, ends.get(0), ends.get(1), relation).check()
        : null;
  }

  /**
   * Holds what an end refers to against its own type, and the end of the connector's definition.
   */
  private @Nullable LintFault checkType(ConnectorEnd end, Relation relation) {
    Generals generals = model.generals(end.end());
    for (int i = 0; i < generals.size(); i++) {
      Element declared = generals.type(i);
      boolean isRedefined =
          generals.link(i) == Link.REDEFINITION && !isRenamed(end.end(), declared);
      if (declared.isStandard() || !(isRedefined || generals.link(i) == Link.TYPING)) {
        continue;
      }
      ExpressionType wanted = typer.wanted(declared);
      ExpressionType given = typer.wanted(end.feature());
      if (!context.compatibility.fits(wanted, given)
          || (isRedefined && relation == Relation.PEERS && isMirrored(declared, end))) {
        return new LintFault(
            end.place(),
            (isRedefined ? describe(declared) : "this end")
                + " is "
                + wording.of(wanted)
                + ", but "
                + model.describe(end.feature())
                + " is "
                + wording.of(given),
            "connect a feature of that type, in the order of the definition's ends");
      }
    }
    return null;
  }

  private String describe(Element end) {
    Element definition = end.owner();
    return (end.isNamed() ? "the end " + model.describe(end) : "this end")
        + (definition == null ? "" : " of " + model.describe(definition));
  }

  /** Whether the port has the opposite directions of those that the definition's end has. */
  private boolean isMirrored(Element declared, ConnectorEnd end) {
    return !end.isInsideConjugate()
        && PortCheck.directed(model, declared).stream()
            .anyMatch(
                feature -> {
                  Direction wanted = model.featuring().directionIn(declared, feature);
                  return wanted != Direction.INOUT
                      && model.featuring().directionIn(end.feature(), feature)
                          == wanted.conjugated();
                });
  }

  /** Whether an end is named after one end of the definition, and stands in another's place. */
  private boolean isRenamed(Element end, Element redefined) {
    String name = model.name(end);
    Element definition = redefined.owningType();
    return name != null
        && definition != null
        && !model.hasName(redefined, name)
        && model.member(definition, name, Kind.FEATURE) != null;
  }
}

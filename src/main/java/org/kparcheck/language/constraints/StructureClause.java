package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;

/** SysML 8.3.9 to 8.3.16: occurrences, ports, connections, interfaces and flows. */
final class StructureClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("SysML");
  private static final Constraint ONE_INDIVIDUAL =
      DEFINED.error(
          "validateOccurrenceUsageIndividualDefinition",
          "8.3.9.4",
          "An occurrence has at most one individual definition.");
  private static final Constraint INDIVIDUAL =
      DEFINED.error(
          "validateOccurrenceUsageIndividualUsage",
          "8.3.9.4",
          "An individual usage is typed by an individual definition.");
  private static final Constraint PORTION =
      DEFINED.error(
          "validateOccurrenceUsagePortionKind",
          "8.3.9.4",
          "A snapshot or time slice stands in an occurrence.");
  private static final Constraint PORT_DEFINITION_USAGES =
      DEFINED.error(
          "validatePortDefinitionOwnedUsagesNotComposite",
          "8.3.12.5",
          "The usages in a port definition, other than ports, are not composite.");
  private static final Constraint PORT_USAGE_USAGES =
      DEFINED.error(
          "validatePortUsageNestedUsagesNotComposite",
          "8.3.12.6",
          "The usages in a port, other than ports, are not composite.");
  private static final Constraint FLOW_ENDS =
      DEFINED.error(
          "validateFlowDefinitionFlowEnds", "8.3.16.2", "A flow definition has at most two ends.");

  static {
    String implied = "The conjugated definition is implied by `port def`, and cannot be written.";
    DEFINED.impossible(
        "validateEventOccurrenceUsageIsReference",
        "8.3.9.2",
        "The notation makes an event referential.");
    DEFINED.impossible(
        "validateOccurrenceUsageIsPortion",
        "8.3.9.4",
        "`snapshot` and `timeslice` make a portion.");
    DEFINED.impossible(
        "validateConjugatedPortDefinitionConjugatedPortDefinitionIsEmpty", "8.3.12.2", implied);
    DEFINED.impossible(
        "validateConjugatedPortDefinitionOriginalPortDefinition", "8.3.12.2", implied);
    DEFINED.impossible("validatePortDefinitionConjugatedPortDefinition", "8.3.12.5", implied);
    DEFINED.impossible(
        "validatePortUsageIsReference",
        "8.3.12.6",
        "A port outside a port is referential without `ref`.");
    DEFINED.impossible(
        "validateConnectionDefinitionIsSufficient", "8.3.13.3", "`connection def` implies it.");
  }

  StructureClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.USAGE) || kind == Kind.FLOW_DEFINITION;
  }

  @Override
  void check(Element element) {
    if (element.is(Kind.FLOW_DEFINITION)) {
      List<Element> ends = model.features(element, Selection.ENDS);
      if (ends.size() > 2) {
        report(
            FLOW_ENDS,
            at(ends.get(2).owner() == element ? ends.get(2) : element),
            name(element)
                + " has "
                + ends.size()
                + " ends, but a flow has only a source and a target",
            "keep two ends");
      }
      return;
    }
    Element owner = element.owningType();
    if (element.is(Kind.OCCURRENCE_USAGE)) {
      occurrence(element, owner);
    }
    if (owner == null || element.is(Kind.PORT_USAGE)) {
      return;
    }
    if (element.isComposite() && isEither(owner, Kind.PORT_DEFINITION, Kind.PORT_USAGE)) {
      report(
          owner.is(Kind.USAGE) ? PORT_USAGE_USAGES : PORT_DEFINITION_USAGES,
          at(element),
          name(element)
              + " is composite, but "
              + enclosing(owner)
              + " is a port, whose only parts are other ports",
          "put `ref` or a direction before it",
          new Fault.MissingPrefix(element, "ref"));
    }
  }

  private void occurrence(Element usage, @Nullable Element owner) {

    if (usage.has(Flag.PORTION)
        && !isEither(owner, Kind.OCCURRENCE_DEFINITION, Kind.OCCURRENCE_USAGE)) {
      report(
          PORTION,
          at(usage),
          the(usage.has(Flag.SNAPSHOT) ? "snapshot" : "time slice", usage)
              + " must stand in an occurrence",
          "move it into the occurrence, item or part that it is a portion of");
    }
    List<Element> individuals = new ArrayList<>();
    for (Element type : model.types(usage)) {
      if (type.has(Flag.INDIVIDUAL) && type.is(Kind.DEFINITION)) {
        individuals.add(type);
      }
    }
    if (individuals.size() > 1) {
      report(
          ONE_INDIVIDUAL,
          at(usage),
          name(usage) + " is more than one individual: " + names(individuals),
          "keep one individual definition");
    } else if (individuals.isEmpty() && usage.has(Flag.INDIVIDUAL)) {
      report(
          INDIVIDUAL,
          at(usage),
          the("individual", usage) + " has no individual definition",
          "type it by an `individual def`, or remove `individual`");
    }
  }
}

package org.kparcheck.language.constraints;

import java.util.Map;
import java.util.Objects;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;

/** SysML 8.3.9 to 8.3.25: a usage such as {@code perform x} refers to a usage of its own kind. */
final class ReferenceClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("SysML");
  private static final Constraint EVENT =
      DEFINED.error(
          "validateEventOccurrenceUsageReference", "8.3.9.2", "An event refers to an occurrence.");
  private static final Constraint PERFORMED =
      DEFINED.error(
          "validatePerformActionUsageReference", "8.3.17.14", "`perform` refers to an action.");
  private static final Constraint EXHIBITED =
      DEFINED.error(
          "validateExhibitStateUsageReference", "8.3.18.2", "`exhibit` refers to a state.");
  private static final Constraint ASSERTED =
      DEFINED.error(
          "validateAssertConstraintUsageReference", "8.3.20.2", "`assert` refers to a constraint.");
  private static final Constraint SATISFIED =
      DEFINED.error(
          "validateSatisfyRequirementUsageReference",
          "8.3.21.10",
          "`satisfy` refers to a requirement.");
  private static final Constraint INCLUDED =
      DEFINED.error(
          "validateIncludeUseCaseUsageReference", "8.3.25.2", "`include` refers to a use case.");

  private record Rule(Constraint constraint, String keyword, Kind referenced) {}

  private static final Map<Kind, Rule> RULES =
      Map.of(
          Kind.EVENT_OCCURRENCE_USAGE, new Rule(EVENT, "event", Kind.OCCURRENCE_USAGE),
          Kind.PERFORM_ACTION_USAGE, new Rule(PERFORMED, "perform", Kind.ACTION_USAGE),
          Kind.EXHIBIT_STATE_USAGE, new Rule(EXHIBITED, "exhibit", Kind.STATE_USAGE),
          Kind.ASSERT_CONSTRAINT_USAGE, new Rule(ASSERTED, "assert", Kind.CONSTRAINT_USAGE),
          Kind.SATISFY_REQUIREMENT_USAGE, new Rule(SATISFIED, "satisfy", Kind.REQUIREMENT_USAGE),
          Kind.INCLUDE_USE_CASE_USAGE, new Rule(INCLUDED, "include", Kind.USE_CASE_USAGE));

  ReferenceClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return RULES.containsKey(kind);
  }

  @Override
  void check(Element usage) {
    Rule rule = Objects.requireNonNull(RULES.get(usage.kind()));
    Reference reference = usage.reference(Link.REFERENCE_SUBSETTING);
    Element referenced = reference == null ? null : target(usage, reference);
    if (referenced == null || featureTarget(referenced).is(rule.referenced())) {
      return;
    }
    Element target = featureTarget(referenced);
    String wanted = rule.referenced().aNoun();
    report(
        rule.constraint(),
        at(usage, reference),
        subject(usage, rule) + " needs " + wanted + ", but " + isA(target),
        "refer to " + wanted + ", or declare " + name(target) + " as one",
        new Fault.RefersToOtherKind(usage, target));
    markMisdeclared(usage);
  }

  private static String subject(Element usage, Rule rule) {
    return switch (usage.role()) {
      case ENTRY -> "`entry`";
      case DO, EFFECT -> "`do`";
      case EXIT -> "`exit`";
      case PARAMETER -> "a message";
      default -> "`" + rule.keyword() + "`";
    };
  }
}

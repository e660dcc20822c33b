package org.kparcheck.language.constraints;

import java.util.Objects;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Role;

/** SysML 8.3.20 to 8.3.25: constraints, requirements and cases. */
final class RequirementClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("SysML");
  private static final Constraint ACTOR_OWNER =
      DEFINED.error(
          "validateActorMembershipOwningType",
          "8.3.21.2",
          "An actor stands in a requirement or a case.");
  private static final Constraint CONSTRAINT_OWNER =
      DEFINED.error(
          "validateRequirementConstraintMembershipOwningType",
          "8.3.21.7",
          "`assume`, `require` and `frame` stand in a requirement.");
  private static final Constraint REQUIREMENT_DEFINITION_SUBJECT =
      DEFINED.error(
          "validateRequirementDefinitionOnlyOneSubject",
          "8.3.21.8",
          "A requirement definition has at most one subject.");
  private static final Constraint REQUIREMENT_DEFINITION_POSITION =
      DEFINED.error(
          "validateRequirementDefinitionSubjectParameterPosition",
          "8.3.21.8",
          "The subject of a requirement definition is its first input.");
  private static final Constraint REQUIREMENT_USAGE_SUBJECT =
      DEFINED.error(
          "validateRequirementUsageOnlyOneSubject",
          "8.3.21.9",
          "A requirement has at most one subject.");
  private static final Constraint REQUIREMENT_USAGE_POSITION =
      DEFINED.error(
          "validateRequirementUsageSubjectParameterPosition",
          "8.3.21.9",
          "The subject of a requirement is its first input.");
  private static final Constraint SUBJECT_OWNER =
      DEFINED.error(
          "validateSubjectMembershipOwningType",
          "8.3.21.11",
          "A subject stands in a requirement or a case.");
  private static final Constraint STAKEHOLDER_OWNER =
      DEFINED.error(
          "validateStakeholderMembershipOwningType",
          "8.3.21.12",
          "A stakeholder stands in a requirement.");
  private static final Constraint CASE_DEFINITION_OBJECTIVE =
      DEFINED.error(
          "validateCaseDefinitionOnlyOneObjective",
          "8.3.22.2",
          "A case definition has at most one objective.");
  private static final Constraint CASE_DEFINITION_SUBJECT =
      DEFINED.error(
          "validateCaseDefinitionOnlyOneSubject",
          "8.3.22.2",
          "A case definition has at most one subject.");
  private static final Constraint CASE_DEFINITION_POSITION =
      DEFINED.error(
          "validateCaseDefinitionSubjectParameterPosition",
          "8.3.22.2",
          "The subject of a case definition is its first input.");
  private static final Constraint CASE_USAGE_OBJECTIVE =
      DEFINED.error(
          "validateCaseUsageOnlyOneObjective", "8.3.22.3", "A case has at most one objective.");
  private static final Constraint CASE_USAGE_SUBJECT =
      DEFINED.error(
          "validateCaseUsageOnlyOneSubject", "8.3.22.3", "A case has at most one subject.");
  private static final Constraint CASE_USAGE_POSITION =
      DEFINED.error(
          "validateCaseUsageSubjectParameterPosition",
          "8.3.22.3",
          "The subject of a case is its first input.");
  private static final Constraint VERIFY_OWNER =
      DEFINED.error(
          "validateRequirementVerificationMembershipOwningType",
          "8.3.24.2",
          "`verify` stands in the objective of a verification case.");

  static {
    String composite = "No prefix that would make it referential can be written.";
    DEFINED.impossible(
        "validateFramedConcernMembershipConstraintKind", "8.3.21.5", "`frame` sets the kind.");
    DEFINED.impossible("validateRequirementConstraintMembershipIsComposite", "8.3.21.7", composite);
    DEFINED.impossible("validateObjectiveMembershipIsComposite", "8.3.22.4", composite);
    DEFINED.impossible(
        "validateObjectiveMembershipOwningType",
        "8.3.22.4",
        "Only the body of a case allows `objective`; elsewhere it is a syntax error.");
    DEFINED.impossible(
        "validateRequirementVerificationMembershipKind", "8.3.24.2", "`verify` sets the kind.");
  }

  RequirementClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.USAGE)
        || kind.is(Kind.REQUIREMENT_DEFINITION)
        || kind.is(Kind.CASE_DEFINITION);
  }

  @Override
  void check(Element element) {
    placement(element);
    boolean isUsage = element.is(Kind.USAGE);
    if (isRequirement(element)) {
      subject(
          element,
          isUsage ? REQUIREMENT_USAGE_SUBJECT : REQUIREMENT_DEFINITION_SUBJECT,
          isUsage ? REQUIREMENT_USAGE_POSITION : REQUIREMENT_DEFINITION_POSITION);
    } else if (isCase(element)) {
      subject(
          element,
          isUsage ? CASE_USAGE_SUBJECT : CASE_DEFINITION_SUBJECT,
          isUsage ? CASE_USAGE_POSITION : CASE_DEFINITION_POSITION);
      atMostOne(
          isUsage ? CASE_USAGE_OBJECTIVE : CASE_DEFINITION_OBJECTIVE,
          element,
          Selection.OBJECTIVE,
          "objective");
    }
  }

  /** The body after {@code require name} is a requirement's in form, though its owner is none. */
  private void placement(Element member) {
    Element owner = Objects.requireNonNull(member.owner());
    Constraint broken =
        switch (member.role()) {
          case SUBJECT -> isRequirement(owner) || isCase(owner) ? null : SUBJECT_OWNER;
          case ACTOR -> isRequirement(owner) || isCase(owner) ? null : ACTOR_OWNER;
          case STAKEHOLDER -> isRequirement(owner) ? null : STAKEHOLDER_OWNER;
          case ASSUMED, REQUIRED, FRAMED -> isRequirement(owner) ? null : CONSTRAINT_OWNER;
          default -> null;
        };
    if (broken != null) {
      report(
          broken,
          at(member),
          name(member) + " must stand in a requirement, not in " + owner.kind().aNoun(),
          "move it out to the requirement, or nest a `requirement` in place of `require`");
    }
    if (member.role() == Role.VERIFIED
        && !(owner.role() == Role.OBJECTIVE
            && isEither(
                owner.owner(), Kind.VERIFICATION_CASE_DEFINITION, Kind.VERIFICATION_CASE_USAGE))) {
      report(
          VERIFY_OWNER,
          at(member),
          "`verify` must stand in the objective of a verification case",
          "move it into `objective { ... }` of a `verification`, or write `require`");
    }
  }

  private void subject(Element type, Constraint onlyOne, Constraint position) {
    atMostOne(onlyOne, type, Selection.SUBJECT, "subject");
    for (Element parameter : model.features(type, Selection.PARAMETERS)) {
      if (!parameter.direction().isInput()) {
        continue;
      }
      if (parameter.role() != Role.SUBJECT) {
        Element subject = type.member(Role.SUBJECT);
        report(
            position,
            at(subject != null ? subject : type),
            "the subject must be the first parameter of "
                + (subject != null ? enclosing(type) : name(type))
                + ", but "
                + other(parameter)
                + " comes first",
            subject != null
                ? "move `subject` before the actors, stakeholders and `in` parameters"
                : "declare `subject;` before the actors, stakeholders and `in` parameters",
            new Fault.SubjectNotFirst(type, subject));
      }
      return;
    }
  }

  private static boolean isRequirement(Element element) {
    return isEither(element, Kind.REQUIREMENT_DEFINITION, Kind.REQUIREMENT_USAGE);
  }

  private static boolean isCase(Element element) {
    return isEither(element, Kind.CASE_DEFINITION, Kind.CASE_USAGE);
  }
}

package org.kparcheck.language.resolve;

import static org.kparcheck.language.model.Kind.ACCEPT_ACTION_USAGE;
import static org.kparcheck.language.model.Kind.ACTION_DEFINITION;
import static org.kparcheck.language.model.Kind.ACTION_USAGE;
import static org.kparcheck.language.model.Kind.ALLOCATION_DEFINITION;
import static org.kparcheck.language.model.Kind.ALLOCATION_USAGE;
import static org.kparcheck.language.model.Kind.ANALYSIS_CASE_DEFINITION;
import static org.kparcheck.language.model.Kind.ANALYSIS_CASE_USAGE;
import static org.kparcheck.language.model.Kind.ASSERT_CONSTRAINT_USAGE;
import static org.kparcheck.language.model.Kind.ASSIGNMENT_ACTION_USAGE;
import static org.kparcheck.language.model.Kind.ASSOCIATION;
import static org.kparcheck.language.model.Kind.ASSOCIATION_STRUCTURE;
import static org.kparcheck.language.model.Kind.ATTRIBUTE_USAGE;
import static org.kparcheck.language.model.Kind.BEHAVIOR;
import static org.kparcheck.language.model.Kind.BINDING_CONNECTOR;
import static org.kparcheck.language.model.Kind.BOOLEAN_EXPRESSION;
import static org.kparcheck.language.model.Kind.CALCULATION_DEFINITION;
import static org.kparcheck.language.model.Kind.CALCULATION_USAGE;
import static org.kparcheck.language.model.Kind.CASE_DEFINITION;
import static org.kparcheck.language.model.Kind.CASE_USAGE;
import static org.kparcheck.language.model.Kind.CLASS;
import static org.kparcheck.language.model.Kind.CONCERN_DEFINITION;
import static org.kparcheck.language.model.Kind.CONCERN_USAGE;
import static org.kparcheck.language.model.Kind.CONNECTION_DEFINITION;
import static org.kparcheck.language.model.Kind.CONNECTION_USAGE;
import static org.kparcheck.language.model.Kind.CONNECTOR;
import static org.kparcheck.language.model.Kind.CONSTRAINT_DEFINITION;
import static org.kparcheck.language.model.Kind.CONSTRAINT_USAGE;
import static org.kparcheck.language.model.Kind.CONTROL_NODE;
import static org.kparcheck.language.model.Kind.DATA_TYPE;
import static org.kparcheck.language.model.Kind.DECISION_NODE;
import static org.kparcheck.language.model.Kind.EVENT_OCCURRENCE_USAGE;
import static org.kparcheck.language.model.Kind.EXHIBIT_STATE_USAGE;
import static org.kparcheck.language.model.Kind.EXPRESSION;
import static org.kparcheck.language.model.Kind.FEATURE;
import static org.kparcheck.language.model.Kind.FLOW;
import static org.kparcheck.language.model.Kind.FLOW_DEFINITION;
import static org.kparcheck.language.model.Kind.FLOW_USAGE;
import static org.kparcheck.language.model.Kind.FORK_NODE;
import static org.kparcheck.language.model.Kind.FOR_LOOP_ACTION_USAGE;
import static org.kparcheck.language.model.Kind.FUNCTION;
import static org.kparcheck.language.model.Kind.IF_ACTION_USAGE;
import static org.kparcheck.language.model.Kind.INCLUDE_USE_CASE_USAGE;
import static org.kparcheck.language.model.Kind.INTERFACE_DEFINITION;
import static org.kparcheck.language.model.Kind.INTERFACE_USAGE;
import static org.kparcheck.language.model.Kind.INVARIANT;
import static org.kparcheck.language.model.Kind.ITEM_DEFINITION;
import static org.kparcheck.language.model.Kind.ITEM_USAGE;
import static org.kparcheck.language.model.Kind.JOIN_NODE;
import static org.kparcheck.language.model.Kind.MERGE_NODE;
import static org.kparcheck.language.model.Kind.METACLASS;
import static org.kparcheck.language.model.Kind.METADATA_DEFINITION;
import static org.kparcheck.language.model.Kind.METADATA_FEATURE;
import static org.kparcheck.language.model.Kind.METADATA_USAGE;
import static org.kparcheck.language.model.Kind.MULTIPLICITY;
import static org.kparcheck.language.model.Kind.OCCURRENCE_DEFINITION;
import static org.kparcheck.language.model.Kind.OCCURRENCE_USAGE;
import static org.kparcheck.language.model.Kind.PART_DEFINITION;
import static org.kparcheck.language.model.Kind.PART_USAGE;
import static org.kparcheck.language.model.Kind.PAYLOAD_FEATURE;
import static org.kparcheck.language.model.Kind.PERFORM_ACTION_USAGE;
import static org.kparcheck.language.model.Kind.PORT_DEFINITION;
import static org.kparcheck.language.model.Kind.PORT_USAGE;
import static org.kparcheck.language.model.Kind.PREDICATE;
import static org.kparcheck.language.model.Kind.REFERENCE_USAGE;
import static org.kparcheck.language.model.Kind.RENDERING_DEFINITION;
import static org.kparcheck.language.model.Kind.RENDERING_USAGE;
import static org.kparcheck.language.model.Kind.REQUIREMENT_DEFINITION;
import static org.kparcheck.language.model.Kind.REQUIREMENT_USAGE;
import static org.kparcheck.language.model.Kind.SATISFY_REQUIREMENT_USAGE;
import static org.kparcheck.language.model.Kind.SEND_ACTION_USAGE;
import static org.kparcheck.language.model.Kind.STATE_DEFINITION;
import static org.kparcheck.language.model.Kind.STATE_USAGE;
import static org.kparcheck.language.model.Kind.STEP;
import static org.kparcheck.language.model.Kind.STRUCTURE;
import static org.kparcheck.language.model.Kind.SUCCESSION;
import static org.kparcheck.language.model.Kind.SUCCESSION_FLOW;
import static org.kparcheck.language.model.Kind.SUCCESSION_FLOW_USAGE;
import static org.kparcheck.language.model.Kind.TERMINATE_ACTION_USAGE;
import static org.kparcheck.language.model.Kind.TRANSITION_USAGE;
import static org.kparcheck.language.model.Kind.TYPE;
import static org.kparcheck.language.model.Kind.USE_CASE_DEFINITION;
import static org.kparcheck.language.model.Kind.USE_CASE_USAGE;
import static org.kparcheck.language.model.Kind.VERIFICATION_CASE_DEFINITION;
import static org.kparcheck.language.model.Kind.VERIFICATION_CASE_USAGE;
import static org.kparcheck.language.model.Kind.VIEWPOINT_DEFINITION;
import static org.kparcheck.language.model.Kind.VIEWPOINT_USAGE;
import static org.kparcheck.language.model.Kind.VIEW_DEFINITION;
import static org.kparcheck.language.model.Kind.VIEW_USAGE;
import static org.kparcheck.language.model.Kind.WHILE_LOOP_ACTION_USAGE;
import static org.kparcheck.language.resolve.Circumstance.BINARY;
import static org.kparcheck.language.resolve.Circumstance.BINARY_OBJECT_LINK;
import static org.kparcheck.language.resolve.Circumstance.COMPOSITE;
import static org.kparcheck.language.resolve.Circumstance.COMPOSITE_IN_OCCURRENCE;
import static org.kparcheck.language.resolve.Circumstance.COMPOSITE_IN_STRUCTURE;
import static org.kparcheck.language.resolve.Circumstance.END_OF_LINK;
import static org.kparcheck.language.resolve.Circumstance.EXCLUSIVE_SUBSTATE;
import static org.kparcheck.language.resolve.Circumstance.FLOW_SOURCE_FEATURE;
import static org.kparcheck.language.resolve.Circumstance.FLOW_TARGET_FEATURE;
import static org.kparcheck.language.resolve.Circumstance.FROM_ACTION;
import static org.kparcheck.language.resolve.Circumstance.FROM_STATE;
import static org.kparcheck.language.resolve.Circumstance.HAS_ELSE;
import static org.kparcheck.language.resolve.Circumstance.HAS_ENDS;
import static org.kparcheck.language.resolve.Circumstance.INDIVIDUAL;
import static org.kparcheck.language.resolve.Circumstance.NEGATED;
import static org.kparcheck.language.resolve.Circumstance.NOT_NEGATED;
import static org.kparcheck.language.resolve.Circumstance.NOT_TRIGGER;
import static org.kparcheck.language.resolve.Circumstance.NO_ELSE;
import static org.kparcheck.language.resolve.Circumstance.OBJECT_LINK;
import static org.kparcheck.language.resolve.Circumstance.PORTION_OF_OCCURRENCE;
import static org.kparcheck.language.resolve.Circumstance.SNAPSHOT;
import static org.kparcheck.language.resolve.Circumstance.SUBACTION;
import static org.kparcheck.language.resolve.Circumstance.SUBOBJECT;
import static org.kparcheck.language.resolve.Circumstance.SUBOCCURRENCE;
import static org.kparcheck.language.resolve.Circumstance.SUBSTATE;
import static org.kparcheck.language.resolve.Circumstance.TIMESLICE;
import static org.kparcheck.language.resolve.Circumstance.TYPED_BY_CLASS;
import static org.kparcheck.language.resolve.Circumstance.TYPED_BY_DATA_TYPE;
import static org.kparcheck.language.resolve.Circumstance.TYPED_BY_STRUCTURE;
import static org.kparcheck.language.resolve.Implication.of;

import java.util.List;
import org.kparcheck.language.model.Role;

/**
 * The library elements that each kind of element specializes: the {@code check…Specialization} and
 * {@code check…Redefinition} constraints, from the general to the specific. Where a constraint
 * spells a name otherwise than the library does, the library's spelling stands here.
 */
final class ImpliedTable {
  static final List<Implication> ROWS =
      List.of(
          // KerML 8.3.3: types and features
          of(TYPE, "Base::Anything"),
          of(FEATURE, "Base::things"),
          of(FEATURE, "Base::dataValues").when(TYPED_BY_DATA_TYPE),
          of(FEATURE, "Occurrences::occurrences").when(TYPED_BY_CLASS),
          of(FEATURE, "Objects::objects").when(TYPED_BY_STRUCTURE),
          of(FEATURE, "Occurrences::Occurrence::portions").when(PORTION_OF_OCCURRENCE),
          of(FEATURE, "Occurrences::Occurrence::suboccurrences").when(SUBOCCURRENCE),
          of(FEATURE, "Objects::Object::subobjects").when(SUBOBJECT),
          of(FEATURE, "Links::Link::participant").when(END_OF_LINK),
          of(FEATURE, "Transfers::Transfer::source::sourceOutput")
              .when(FLOW_SOURCE_FEATURE)
              .redefining(),
          of(FEATURE, "Transfers::Transfer::target::targetInput")
              .when(FLOW_TARGET_FEATURE)
              .redefining(),
          of(MULTIPLICITY, "Base::naturals"),
          // KerML 8.3.4.1 to 8.3.4.5: classifiers, associations and connectors
          of(DATA_TYPE, "Base::DataValue"),
          of(CLASS, "Occurrences::Occurrence"),
          of(STRUCTURE, "Objects::Object"),
          of(ASSOCIATION, "Links::Link"),
          of(ASSOCIATION, "Links::BinaryLink").when(BINARY),
          of(ASSOCIATION_STRUCTURE, "Objects::LinkObject"),
          of(ASSOCIATION_STRUCTURE, "Objects::BinaryLinkObject").when(BINARY),
          of(CONNECTOR, "Links::links"),
          of(CONNECTOR, "Links::binaryLinks").when(BINARY),
          of(CONNECTOR, "Objects::linkObjects").when(OBJECT_LINK),
          of(CONNECTOR, "Objects::binaryLinkObjects").when(BINARY_OBJECT_LINK),
          of(BINDING_CONNECTOR, "Links::selfLinks"),
          of(SUCCESSION, "Occurrences::happensBeforeLinks"),
          // KerML 8.3.4.6 to 8.3.4.12: behaviors, functions, flows and metadata
          of(BEHAVIOR, "Performances::Performance"),
          of(STEP, "Performances::performances"),
          of(STEP, "Performances::Performance::enclosedPerformances").in(BEHAVIOR, STEP),
          of(STEP, "Performances::Performance::subperformances").when(COMPOSITE).in(BEHAVIOR, STEP),
          of(STEP, "Objects::Object::ownedPerformances").when(COMPOSITE_IN_STRUCTURE),
          of(FUNCTION, "Performances::Evaluation"),
          of(PREDICATE, "Performances::BooleanEvaluation"),
          of(EXPRESSION, "Performances::evaluations"),
          of(BOOLEAN_EXPRESSION, "Performances::booleanEvaluations"),
          of(INVARIANT, "Performances::trueEvaluations").when(NOT_NEGATED),
          of(INVARIANT, "Performances::falseEvaluations").when(NEGATED),
          of(FLOW, "Transfers::transfers"),
          of(FLOW, "Transfers::flowTransfers").when(HAS_ENDS),
          of(SUCCESSION_FLOW, "Transfers::flowTransfersBefore"),
          of(PAYLOAD_FEATURE, "Transfers::Transfer::payload").redefining(),
          of(METACLASS, "Metaobjects::Metaobject"),
          of(METADATA_FEATURE, "Metaobjects::metaobjects"),
          // SysML 8.3.7 to 8.3.12: attributes, occurrences, items, parts and ports
          of(ATTRIBUTE_USAGE, "Base::dataValues"),
          of(OCCURRENCE_DEFINITION, "Occurrences::Life").when(INDIVIDUAL),
          of(OCCURRENCE_USAGE, "Occurrences::occurrences"),
          of(OCCURRENCE_USAGE, "Occurrences::Occurrence::suboccurrences")
              .when(COMPOSITE_IN_OCCURRENCE),
          of(OCCURRENCE_USAGE, "Occurrences::Occurrence::snapshots").when(SNAPSHOT),
          of(OCCURRENCE_USAGE, "Occurrences::Occurrence::timeSlices").when(TIMESLICE),
          of(EVENT_OCCURRENCE_USAGE, "Occurrences::Occurrence::timeEnclosedOccurrences")
              .in(OCCURRENCE_DEFINITION, OCCURRENCE_USAGE),
          of(ITEM_DEFINITION, "Items::Item"),
          of(ITEM_USAGE, "Items::items"),
          of(ITEM_USAGE, "Items::Item::subitems").when(COMPOSITE).in(ITEM_DEFINITION, ITEM_USAGE),
          of(PART_DEFINITION, "Parts::Part"),
          of(PART_USAGE, "Parts::parts"),
          of(PART_USAGE, "Items::Item::subparts").when(COMPOSITE).in(ITEM_DEFINITION, ITEM_USAGE),
          of(PART_USAGE, "Requirements::RequirementCheck::actors")
              .as(Role.ACTOR)
              .in(REQUIREMENT_DEFINITION, REQUIREMENT_USAGE),
          of(PART_USAGE, "Cases::Case::actors").as(Role.ACTOR).in(CASE_DEFINITION, CASE_USAGE),
          of(PART_USAGE, "Requirements::RequirementCheck::stakeholders").as(Role.STAKEHOLDER),
          of(PORT_DEFINITION, "Ports::Port"),
          of(PORT_USAGE, "Ports::ports"),
          of(PORT_USAGE, "Parts::Part::ownedPorts").in(PART_DEFINITION, PART_USAGE),
          of(PORT_USAGE, "Ports::Port::subports").when(COMPOSITE).in(PORT_DEFINITION, PORT_USAGE),
          // SysML 8.3.13 to 8.3.15: connections, interfaces and allocations
          of(CONNECTION_DEFINITION, "Connections::Connection"),
          of(CONNECTION_DEFINITION, "Connections::BinaryConnection").when(BINARY),
          of(CONNECTION_USAGE, "Connections::connections"),
          of(CONNECTION_USAGE, "Connections::binaryConnections").when(BINARY),
          of(INTERFACE_DEFINITION, "Interfaces::Interface"),
          of(INTERFACE_DEFINITION, "Interfaces::BinaryInterface").when(BINARY),
          of(INTERFACE_USAGE, "Interfaces::interfaces"),
          of(INTERFACE_USAGE, "Interfaces::binaryInterfaces").when(BINARY),
          of(ALLOCATION_DEFINITION, "Allocations::Allocation"),
          of(ALLOCATION_USAGE, "Allocations::allocations"),
          // SysML 8.3.17: actions
          of(ACTION_DEFINITION, "Actions::Action"),
          of(ACTION_USAGE, "Actions::actions"),
          of(ACTION_USAGE, "Actions::Action::subactions")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          of(ACTION_USAGE, "Parts::Part::ownedActions")
              .when(COMPOSITE)
              .in(PART_DEFINITION, PART_USAGE),
          of(ACTION_USAGE, "States::StateAction::entryAction").as(Role.ENTRY).redefining(),
          of(ACTION_USAGE, "States::StateAction::doAction").as(Role.DO).redefining(),
          of(ACTION_USAGE, "States::StateAction::exitAction").as(Role.EXIT).redefining(),
          of(ACTION_USAGE, "Actions::TransitionAction::effect").as(Role.EFFECT).redefining(),
          of(ACCEPT_ACTION_USAGE, "Actions::acceptActions").when(NOT_TRIGGER),
          of(ACCEPT_ACTION_USAGE, "Actions::Action::acceptSubactions")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          of(ACCEPT_ACTION_USAGE, "Actions::TransitionAction::accepter")
              .as(Role.TRIGGER)
              .redefining(),
          of(SEND_ACTION_USAGE, "Actions::sendActions"),
          of(SEND_ACTION_USAGE, "Actions::Action::sendSubactions")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          of(ASSIGNMENT_ACTION_USAGE, "Actions::assignmentActions"),
          of(ASSIGNMENT_ACTION_USAGE, "Actions::Action::assignments")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          of(TERMINATE_ACTION_USAGE, "Actions::terminateActions"),
          of(TERMINATE_ACTION_USAGE, "Actions::Action::terminateSubactions")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          of(CONTROL_NODE, "Actions::Action::controls"),
          of(DECISION_NODE, "Actions::Action::decisions"),
          of(FORK_NODE, "Actions::Action::forks"),
          of(JOIN_NODE, "Actions::Action::joins"),
          of(MERGE_NODE, "Actions::Action::merges"),
          of(IF_ACTION_USAGE, "Actions::ifThenActions").when(NO_ELSE),
          of(IF_ACTION_USAGE, "Actions::Action::ifSubactions")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          of(IF_ACTION_USAGE, "Actions::ifThenElseActions").when(HAS_ELSE),
          of(WHILE_LOOP_ACTION_USAGE, "Actions::whileLoopActions"),
          of(WHILE_LOOP_ACTION_USAGE, "Actions::Action::whileLoops")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          of(FOR_LOOP_ACTION_USAGE, "Actions::forLoopActions"),
          of(FOR_LOOP_ACTION_USAGE, "Actions::Action::forLoops")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          of(REFERENCE_USAGE, "Actions::ForLoopAction::var").as(Role.LOOP_VARIABLE).redefining(),
          of(PERFORM_ACTION_USAGE, "Parts::Part::performedActions").in(PART_DEFINITION, PART_USAGE),
          // SysML 8.3.16: flows, which are actions
          of(FLOW_DEFINITION, "Flows::MessageAction"),
          of(FLOW_DEFINITION, "Flows::Message").when(BINARY),
          of(FLOW_USAGE, "Flows::messages"),
          of(FLOW_USAGE, "Flows::flows").when(HAS_ENDS),
          of(SUCCESSION_FLOW_USAGE, "Flows::successionFlows"),
          // SysML 8.3.18: states
          of(STATE_DEFINITION, "States::StateAction"),
          of(STATE_USAGE, "States::stateActions"),
          of(STATE_USAGE, "States::StateAction::substates")
              .when(SUBSTATE)
              .in(STATE_DEFINITION, STATE_USAGE),
          of(STATE_USAGE, "States::StateAction::exclusiveStates")
              .when(EXCLUSIVE_SUBSTATE)
              .in(STATE_DEFINITION, STATE_USAGE),
          of(STATE_USAGE, "Parts::Part::ownedStates")
              .when(COMPOSITE)
              .in(PART_DEFINITION, PART_USAGE),
          of(EXHIBIT_STATE_USAGE, "Parts::Part::exhibitedStates").in(PART_DEFINITION, PART_USAGE),
          of(TRANSITION_USAGE, "Actions::transitionActions"),
          of(TRANSITION_USAGE, "Actions::Action::decisionTransitions")
              .when(FROM_ACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          of(TRANSITION_USAGE, "States::StateAction::stateTransitions")
              .when(FROM_STATE)
              .in(STATE_DEFINITION, STATE_USAGE),
          // SysML 8.3.19 to 8.3.21: calculations, constraints and requirements
          of(CALCULATION_DEFINITION, "Calculations::Calculation"),
          of(CALCULATION_USAGE, "Calculations::calculations"),
          of(CALCULATION_USAGE, "Calculations::Calculation::subcalculations")
              .when(COMPOSITE)
              .in(CALCULATION_DEFINITION, CALCULATION_USAGE),
          of(CONSTRAINT_DEFINITION, "Constraints::ConstraintCheck"),
          of(CONSTRAINT_USAGE, "Constraints::constraintChecks"),
          of(CONSTRAINT_USAGE, "Items::Item::checkedConstraints")
              .when(COMPOSITE)
              .in(ITEM_DEFINITION, ITEM_USAGE),
          of(CONSTRAINT_USAGE, "Requirements::RequirementCheck::assumptions").as(Role.ASSUMED),
          of(CONSTRAINT_USAGE, "Requirements::RequirementCheck::constraints").as(Role.REQUIRED),
          of(ASSERT_CONSTRAINT_USAGE, "Constraints::assertedConstraintChecks").when(NOT_NEGATED),
          of(ASSERT_CONSTRAINT_USAGE, "Constraints::negatedConstraintChecks").when(NEGATED),
          of(REQUIREMENT_DEFINITION, "Requirements::RequirementCheck"),
          of(REQUIREMENT_USAGE, "Requirements::requirementChecks"),
          of(REQUIREMENT_USAGE, "Requirements::RequirementCheck::subrequirements")
              .when(COMPOSITE)
              .in(REQUIREMENT_DEFINITION, REQUIREMENT_USAGE),
          of(
                  REQUIREMENT_USAGE,
                  "VerificationCases::VerificationCase::obj::requirementVerifications")
              .as(Role.VERIFIED),
          of(SATISFY_REQUIREMENT_USAGE, "Requirements::satisfiedRequirementChecks")
              .when(NOT_NEGATED),
          of(SATISFY_REQUIREMENT_USAGE, "Requirements::notSatisfiedRequirementChecks")
              .when(NEGATED),
          of(CONCERN_DEFINITION, "Requirements::ConcernCheck"),
          of(CONCERN_USAGE, "Requirements::concernChecks"),
          of(CONCERN_USAGE, "Requirements::RequirementCheck::concerns").as(Role.FRAMED),
          // SysML 8.3.22 to 8.3.25: cases
          of(CASE_DEFINITION, "Cases::Case"),
          of(CASE_USAGE, "Cases::cases"),
          of(CASE_USAGE, "Cases::Case::subcases").when(COMPOSITE).in(CASE_DEFINITION, CASE_USAGE),
          of(ANALYSIS_CASE_DEFINITION, "AnalysisCases::AnalysisCase"),
          of(ANALYSIS_CASE_USAGE, "AnalysisCases::analysisCases"),
          of(ANALYSIS_CASE_USAGE, "AnalysisCases::AnalysisCase::subAnalysisCases")
              .when(COMPOSITE)
              .in(ANALYSIS_CASE_DEFINITION, ANALYSIS_CASE_USAGE),
          of(VERIFICATION_CASE_DEFINITION, "VerificationCases::VerificationCase"),
          of(VERIFICATION_CASE_USAGE, "VerificationCases::verificationCases"),
          of(VERIFICATION_CASE_USAGE, "VerificationCases::VerificationCase::subVerificationCases")
              .when(COMPOSITE)
              .in(VERIFICATION_CASE_DEFINITION, VERIFICATION_CASE_USAGE),
          of(USE_CASE_DEFINITION, "UseCases::UseCase"),
          of(USE_CASE_USAGE, "UseCases::useCases"),
          of(USE_CASE_USAGE, "UseCases::UseCase::subUseCases")
              .when(COMPOSITE)
              .in(USE_CASE_DEFINITION, USE_CASE_USAGE),
          of(INCLUDE_USE_CASE_USAGE, "UseCases::UseCase::includedUseCases")
              .in(USE_CASE_DEFINITION, USE_CASE_USAGE),
          // SysML 8.3.26 and 8.3.27: views and metadata
          of(RENDERING_DEFINITION, "Views::Rendering"),
          of(RENDERING_USAGE, "Views::renderings"),
          of(RENDERING_USAGE, "Views::Rendering::subrenderings")
              .in(RENDERING_DEFINITION, RENDERING_USAGE),
          of(RENDERING_USAGE, "Views::View::viewRendering").as(Role.RENDERING).redefining(),
          of(VIEW_DEFINITION, "Views::View"),
          of(VIEW_USAGE, "Views::views"),
          of(VIEW_USAGE, "Views::View::subviews").in(VIEW_DEFINITION, VIEW_USAGE),
          of(VIEWPOINT_DEFINITION, "Views::ViewpointCheck"),
          of(VIEWPOINT_USAGE, "Views::viewpointChecks"),
          of(VIEWPOINT_USAGE, "Views::View::viewpointSatisfactions")
              .when(COMPOSITE)
              .in(VIEW_DEFINITION, VIEW_USAGE),
          of(METADATA_DEFINITION, "Metadata::MetadataItem"),
          of(METADATA_USAGE, "Metadata::metadataItems"));

  private ImpliedTable() {}
}

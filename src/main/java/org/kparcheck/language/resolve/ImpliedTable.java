package org.kparcheck.language.resolve;

import static org.kparcheck.language.resolve.Implication.ofKind;
import static org.kparcheck.language.resolve.ImplicationCondition.BINARY;
import static org.kparcheck.language.resolve.ImplicationCondition.BINARY_OBJECT_LINK;
import static org.kparcheck.language.resolve.ImplicationCondition.COMPOSITE;
import static org.kparcheck.language.resolve.ImplicationCondition.COMPOSITE_IN_OCCURRENCE;
import static org.kparcheck.language.resolve.ImplicationCondition.COMPOSITE_IN_STRUCTURE;
import static org.kparcheck.language.resolve.ImplicationCondition.END_OF_LINK;
import static org.kparcheck.language.resolve.ImplicationCondition.EXCLUSIVE_SUBSTATE;
import static org.kparcheck.language.resolve.ImplicationCondition.FLOW_SOURCE_FEATURE;
import static org.kparcheck.language.resolve.ImplicationCondition.FLOW_TARGET_FEATURE;
import static org.kparcheck.language.resolve.ImplicationCondition.FROM_ACTION;
import static org.kparcheck.language.resolve.ImplicationCondition.FROM_STATE;
import static org.kparcheck.language.resolve.ImplicationCondition.HAS_ELSE;
import static org.kparcheck.language.resolve.ImplicationCondition.HAS_ENDS;
import static org.kparcheck.language.resolve.ImplicationCondition.INDIVIDUAL;
import static org.kparcheck.language.resolve.ImplicationCondition.NEGATED;
import static org.kparcheck.language.resolve.ImplicationCondition.NOT_NEGATED;
import static org.kparcheck.language.resolve.ImplicationCondition.NOT_TRIGGER;
import static org.kparcheck.language.resolve.ImplicationCondition.NO_ELSE;
import static org.kparcheck.language.resolve.ImplicationCondition.OBJECT_LINK;
import static org.kparcheck.language.resolve.ImplicationCondition.PORTION_OF_OCCURRENCE;
import static org.kparcheck.language.resolve.ImplicationCondition.SNAPSHOT;
import static org.kparcheck.language.resolve.ImplicationCondition.SUBACTION;
import static org.kparcheck.language.resolve.ImplicationCondition.SUBOBJECT;
import static org.kparcheck.language.resolve.ImplicationCondition.SUBOCCURRENCE;
import static org.kparcheck.language.resolve.ImplicationCondition.SUBSTATE;
import static org.kparcheck.language.resolve.ImplicationCondition.TIMESLICE;
import static org.kparcheck.language.resolve.ImplicationCondition.TYPED_BY_CLASS;
import static org.kparcheck.language.resolve.ImplicationCondition.TYPED_BY_DATA_TYPE;
import static org.kparcheck.language.resolve.ImplicationCondition.TYPED_BY_STRUCTURE;
import static org.kparcheck.language.tree.Kind.ACCEPT_ACTION_USAGE;
import static org.kparcheck.language.tree.Kind.ACTION_DEFINITION;
import static org.kparcheck.language.tree.Kind.ACTION_USAGE;
import static org.kparcheck.language.tree.Kind.ALLOCATION_DEFINITION;
import static org.kparcheck.language.tree.Kind.ALLOCATION_USAGE;
import static org.kparcheck.language.tree.Kind.ANALYSIS_CASE_DEFINITION;
import static org.kparcheck.language.tree.Kind.ANALYSIS_CASE_USAGE;
import static org.kparcheck.language.tree.Kind.ASSERT_CONSTRAINT_USAGE;
import static org.kparcheck.language.tree.Kind.ASSIGNMENT_ACTION_USAGE;
import static org.kparcheck.language.tree.Kind.ASSOCIATION;
import static org.kparcheck.language.tree.Kind.ASSOCIATION_STRUCTURE;
import static org.kparcheck.language.tree.Kind.ATTRIBUTE_USAGE;
import static org.kparcheck.language.tree.Kind.BEHAVIOR;
import static org.kparcheck.language.tree.Kind.BINDING_CONNECTOR;
import static org.kparcheck.language.tree.Kind.BOOLEAN_EXPRESSION;
import static org.kparcheck.language.tree.Kind.CALCULATION_DEFINITION;
import static org.kparcheck.language.tree.Kind.CALCULATION_USAGE;
import static org.kparcheck.language.tree.Kind.CASE_DEFINITION;
import static org.kparcheck.language.tree.Kind.CASE_USAGE;
import static org.kparcheck.language.tree.Kind.CLASS;
import static org.kparcheck.language.tree.Kind.CONCERN_DEFINITION;
import static org.kparcheck.language.tree.Kind.CONCERN_USAGE;
import static org.kparcheck.language.tree.Kind.CONNECTION_DEFINITION;
import static org.kparcheck.language.tree.Kind.CONNECTION_USAGE;
import static org.kparcheck.language.tree.Kind.CONNECTOR;
import static org.kparcheck.language.tree.Kind.CONSTRAINT_DEFINITION;
import static org.kparcheck.language.tree.Kind.CONSTRAINT_USAGE;
import static org.kparcheck.language.tree.Kind.CONTROL_NODE;
import static org.kparcheck.language.tree.Kind.DATA_TYPE;
import static org.kparcheck.language.tree.Kind.DECISION_NODE;
import static org.kparcheck.language.tree.Kind.EVENT_OCCURRENCE_USAGE;
import static org.kparcheck.language.tree.Kind.EXHIBIT_STATE_USAGE;
import static org.kparcheck.language.tree.Kind.EXPRESSION;
import static org.kparcheck.language.tree.Kind.FEATURE;
import static org.kparcheck.language.tree.Kind.FLOW;
import static org.kparcheck.language.tree.Kind.FLOW_DEFINITION;
import static org.kparcheck.language.tree.Kind.FLOW_USAGE;
import static org.kparcheck.language.tree.Kind.FORK_NODE;
import static org.kparcheck.language.tree.Kind.FOR_LOOP_ACTION_USAGE;
import static org.kparcheck.language.tree.Kind.FUNCTION;
import static org.kparcheck.language.tree.Kind.IF_ACTION_USAGE;
import static org.kparcheck.language.tree.Kind.INCLUDE_USE_CASE_USAGE;
import static org.kparcheck.language.tree.Kind.INTERFACE_DEFINITION;
import static org.kparcheck.language.tree.Kind.INTERFACE_USAGE;
import static org.kparcheck.language.tree.Kind.INVARIANT;
import static org.kparcheck.language.tree.Kind.ITEM_DEFINITION;
import static org.kparcheck.language.tree.Kind.ITEM_USAGE;
import static org.kparcheck.language.tree.Kind.JOIN_NODE;
import static org.kparcheck.language.tree.Kind.MERGE_NODE;
import static org.kparcheck.language.tree.Kind.METACLASS;
import static org.kparcheck.language.tree.Kind.METADATA_DEFINITION;
import static org.kparcheck.language.tree.Kind.METADATA_FEATURE;
import static org.kparcheck.language.tree.Kind.METADATA_USAGE;
import static org.kparcheck.language.tree.Kind.MULTIPLICITY;
import static org.kparcheck.language.tree.Kind.OCCURRENCE_DEFINITION;
import static org.kparcheck.language.tree.Kind.OCCURRENCE_USAGE;
import static org.kparcheck.language.tree.Kind.PART_DEFINITION;
import static org.kparcheck.language.tree.Kind.PART_USAGE;
import static org.kparcheck.language.tree.Kind.PAYLOAD_FEATURE;
import static org.kparcheck.language.tree.Kind.PERFORM_ACTION_USAGE;
import static org.kparcheck.language.tree.Kind.PORT_DEFINITION;
import static org.kparcheck.language.tree.Kind.PORT_USAGE;
import static org.kparcheck.language.tree.Kind.PREDICATE;
import static org.kparcheck.language.tree.Kind.REFERENCE_USAGE;
import static org.kparcheck.language.tree.Kind.RENDERING_DEFINITION;
import static org.kparcheck.language.tree.Kind.RENDERING_USAGE;
import static org.kparcheck.language.tree.Kind.REQUIREMENT_DEFINITION;
import static org.kparcheck.language.tree.Kind.REQUIREMENT_USAGE;
import static org.kparcheck.language.tree.Kind.SATISFY_REQUIREMENT_USAGE;
import static org.kparcheck.language.tree.Kind.SEND_ACTION_USAGE;
import static org.kparcheck.language.tree.Kind.STATE_DEFINITION;
import static org.kparcheck.language.tree.Kind.STATE_USAGE;
import static org.kparcheck.language.tree.Kind.STEP;
import static org.kparcheck.language.tree.Kind.STRUCTURE;
import static org.kparcheck.language.tree.Kind.SUCCESSION;
import static org.kparcheck.language.tree.Kind.SUCCESSION_FLOW;
import static org.kparcheck.language.tree.Kind.SUCCESSION_FLOW_USAGE;
import static org.kparcheck.language.tree.Kind.TERMINATE_ACTION_USAGE;
import static org.kparcheck.language.tree.Kind.TRANSITION_USAGE;
import static org.kparcheck.language.tree.Kind.TYPE;
import static org.kparcheck.language.tree.Kind.USE_CASE_DEFINITION;
import static org.kparcheck.language.tree.Kind.USE_CASE_USAGE;
import static org.kparcheck.language.tree.Kind.VERIFICATION_CASE_DEFINITION;
import static org.kparcheck.language.tree.Kind.VERIFICATION_CASE_USAGE;
import static org.kparcheck.language.tree.Kind.VIEWPOINT_DEFINITION;
import static org.kparcheck.language.tree.Kind.VIEWPOINT_USAGE;
import static org.kparcheck.language.tree.Kind.VIEW_DEFINITION;
import static org.kparcheck.language.tree.Kind.VIEW_USAGE;
import static org.kparcheck.language.tree.Kind.WHILE_LOOP_ACTION_USAGE;

import java.util.List;
import org.kparcheck.language.tree.Role;

/**
 * The library elements that each kind of element specializes: the {@code check…Specialization} and
 * {@code check…Redefinition} constraints, from the general to the specific. Where a constraint
 * spells a name otherwise than the library does, the library's spelling stands here.
 */
final class ImpliedTable {
  static final List<Implication> ROWS =
      List.of(
          // KerML 8.3.3: types and features
          ofKind(TYPE, "Base::Anything"),
          ofKind(FEATURE, "Base::things"),
          ofKind(FEATURE, "Base::dataValues").when(TYPED_BY_DATA_TYPE),
          ofKind(FEATURE, "Occurrences::occurrences").when(TYPED_BY_CLASS),
          ofKind(FEATURE, "Objects::objects").when(TYPED_BY_STRUCTURE),
          ofKind(FEATURE, "Occurrences::Occurrence::portions").when(PORTION_OF_OCCURRENCE),
          ofKind(FEATURE, "Occurrences::Occurrence::suboccurrences").when(SUBOCCURRENCE),
          ofKind(FEATURE, "Objects::Object::subobjects").when(SUBOBJECT),
          ofKind(FEATURE, "Links::Link::participant").when(END_OF_LINK),
          ofKind(FEATURE, "Transfers::Transfer::source::sourceOutput")
              .when(FLOW_SOURCE_FEATURE)
              .redefining(),
          ofKind(FEATURE, "Transfers::Transfer::target::targetInput")
              .when(FLOW_TARGET_FEATURE)
              .redefining(),
          ofKind(MULTIPLICITY, "Base::naturals"),
          // KerML 8.3.4.1 to 8.3.4.5: classifiers, associations and connectors
          ofKind(DATA_TYPE, "Base::DataValue"),
          ofKind(CLASS, "Occurrences::Occurrence"),
          ofKind(STRUCTURE, "Objects::Object"),
          ofKind(ASSOCIATION, "Links::Link"),
          ofKind(ASSOCIATION, "Links::BinaryLink").when(BINARY),
          ofKind(ASSOCIATION_STRUCTURE, "Objects::LinkObject"),
          ofKind(ASSOCIATION_STRUCTURE, "Objects::BinaryLinkObject").when(BINARY),
          ofKind(CONNECTOR, "Links::links"),
          ofKind(CONNECTOR, "Links::binaryLinks").when(BINARY),
          ofKind(CONNECTOR, "Objects::linkObjects").when(OBJECT_LINK),
          ofKind(CONNECTOR, "Objects::binaryLinkObjects").when(BINARY_OBJECT_LINK),
          ofKind(BINDING_CONNECTOR, "Links::selfLinks"),
          ofKind(SUCCESSION, "Occurrences::happensBeforeLinks"),
          // KerML 8.3.4.6 to 8.3.4.12: behaviors, functions, flows and metadata
          ofKind(BEHAVIOR, "Performances::Performance"),
          ofKind(STEP, "Performances::performances"),
          ofKind(STEP, "Performances::Performance::enclosedPerformances").in(BEHAVIOR, STEP),
          ofKind(STEP, "Performances::Performance::subperformances")
              .when(COMPOSITE)
              .in(BEHAVIOR, STEP),
          ofKind(STEP, "Objects::Object::ownedPerformances").when(COMPOSITE_IN_STRUCTURE),
          ofKind(FUNCTION, "Performances::Evaluation"),
          ofKind(PREDICATE, "Performances::BooleanEvaluation"),
          ofKind(EXPRESSION, "Performances::evaluations"),
          ofKind(BOOLEAN_EXPRESSION, "Performances::booleanEvaluations"),
          ofKind(INVARIANT, "Performances::trueEvaluations").when(NOT_NEGATED),
          ofKind(INVARIANT, "Performances::falseEvaluations").when(NEGATED),
          ofKind(FLOW, "Transfers::transfers"),
          ofKind(FLOW, "Transfers::flowTransfers").when(HAS_ENDS),
          ofKind(SUCCESSION_FLOW, "Transfers::flowTransfersBefore"),
          ofKind(PAYLOAD_FEATURE, "Transfers::Transfer::payload").redefining(),
          ofKind(METACLASS, "Metaobjects::Metaobject"),
          ofKind(METADATA_FEATURE, "Metaobjects::metaobjects"),
          // SysML 8.3.7 to 8.3.12: attributes, occurrences, items, parts and ports
          ofKind(ATTRIBUTE_USAGE, "Base::dataValues"),
          ofKind(OCCURRENCE_DEFINITION, "Occurrences::Life").when(INDIVIDUAL),
          ofKind(OCCURRENCE_USAGE, "Occurrences::occurrences"),
          ofKind(OCCURRENCE_USAGE, "Occurrences::Occurrence::suboccurrences")
              .when(COMPOSITE_IN_OCCURRENCE),
          ofKind(OCCURRENCE_USAGE, "Occurrences::Occurrence::snapshots").when(SNAPSHOT),
          ofKind(OCCURRENCE_USAGE, "Occurrences::Occurrence::timeSlices").when(TIMESLICE),
          ofKind(EVENT_OCCURRENCE_USAGE, "Occurrences::Occurrence::timeEnclosedOccurrences")
              .in(OCCURRENCE_DEFINITION, OCCURRENCE_USAGE),
          ofKind(ITEM_DEFINITION, "Items::Item"),
          ofKind(ITEM_USAGE, "Items::items"),
          ofKind(ITEM_USAGE, "Items::Item::subitems")
              .when(COMPOSITE)
              .in(ITEM_DEFINITION, ITEM_USAGE),
          ofKind(PART_DEFINITION, "Parts::Part"),
          ofKind(PART_USAGE, "Parts::parts"),
          ofKind(PART_USAGE, "Items::Item::subparts")
              .when(COMPOSITE)
              .in(ITEM_DEFINITION, ITEM_USAGE),
          ofKind(PART_USAGE, "Requirements::RequirementCheck::actors")
              .as(Role.ACTOR)
              .in(REQUIREMENT_DEFINITION, REQUIREMENT_USAGE),
          ofKind(PART_USAGE, "Cases::Case::actors").as(Role.ACTOR).in(CASE_DEFINITION, CASE_USAGE),
          ofKind(PART_USAGE, "Requirements::RequirementCheck::stakeholders").as(Role.STAKEHOLDER),
          ofKind(PORT_DEFINITION, "Ports::Port"),
          ofKind(PORT_USAGE, "Ports::ports"),
          ofKind(PORT_USAGE, "Parts::Part::ownedPorts").in(PART_DEFINITION, PART_USAGE),
          ofKind(PORT_USAGE, "Ports::Port::subports")
              .when(COMPOSITE)
              .in(PORT_DEFINITION, PORT_USAGE),
          // SysML 8.3.13 to 8.3.15: connections, interfaces and allocations
          ofKind(CONNECTION_DEFINITION, "Connections::Connection"),
          ofKind(CONNECTION_DEFINITION, "Connections::BinaryConnection").when(BINARY),
          ofKind(CONNECTION_USAGE, "Connections::connections"),
          ofKind(CONNECTION_USAGE, "Connections::binaryConnections").when(BINARY),
          ofKind(INTERFACE_DEFINITION, "Interfaces::Interface"),
          ofKind(INTERFACE_DEFINITION, "Interfaces::BinaryInterface").when(BINARY),
          ofKind(INTERFACE_USAGE, "Interfaces::interfaces"),
          ofKind(INTERFACE_USAGE, "Interfaces::binaryInterfaces").when(BINARY),
          ofKind(ALLOCATION_DEFINITION, "Allocations::Allocation"),
          ofKind(ALLOCATION_USAGE, "Allocations::allocations"),
          // SysML 8.3.17: actions
          ofKind(ACTION_DEFINITION, "Actions::Action"),
          ofKind(ACTION_USAGE, "Actions::actions"),
          ofKind(ACTION_USAGE, "Actions::Action::subactions")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          ofKind(ACTION_USAGE, "Parts::Part::ownedActions")
              .when(COMPOSITE)
              .in(PART_DEFINITION, PART_USAGE),
          ofKind(ACTION_USAGE, "States::StateAction::entryAction").as(Role.ENTRY).redefining(),
          ofKind(ACTION_USAGE, "States::StateAction::doAction").as(Role.DO).redefining(),
          ofKind(ACTION_USAGE, "States::StateAction::exitAction").as(Role.EXIT).redefining(),
          ofKind(ACTION_USAGE, "Actions::TransitionAction::effect").as(Role.EFFECT).redefining(),
          ofKind(ACCEPT_ACTION_USAGE, "Actions::acceptActions").when(NOT_TRIGGER),
          ofKind(ACCEPT_ACTION_USAGE, "Actions::Action::acceptSubactions")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          ofKind(ACCEPT_ACTION_USAGE, "Actions::TransitionAction::accepter")
              .as(Role.TRIGGER)
              .redefining(),
          ofKind(SEND_ACTION_USAGE, "Actions::sendActions"),
          ofKind(SEND_ACTION_USAGE, "Actions::Action::sendSubactions")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          ofKind(ASSIGNMENT_ACTION_USAGE, "Actions::assignmentActions"),
          ofKind(ASSIGNMENT_ACTION_USAGE, "Actions::Action::assignments")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          ofKind(TERMINATE_ACTION_USAGE, "Actions::terminateActions"),
          ofKind(TERMINATE_ACTION_USAGE, "Actions::Action::terminateSubactions")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          ofKind(CONTROL_NODE, "Actions::Action::controls"),
          ofKind(DECISION_NODE, "Actions::Action::decisions"),
          ofKind(FORK_NODE, "Actions::Action::forks"),
          ofKind(JOIN_NODE, "Actions::Action::joins"),
          ofKind(MERGE_NODE, "Actions::Action::merges"),
          ofKind(IF_ACTION_USAGE, "Actions::ifThenActions").when(NO_ELSE),
          ofKind(IF_ACTION_USAGE, "Actions::Action::ifSubactions")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          ofKind(IF_ACTION_USAGE, "Actions::ifThenElseActions").when(HAS_ELSE),
          ofKind(WHILE_LOOP_ACTION_USAGE, "Actions::whileLoopActions"),
          ofKind(WHILE_LOOP_ACTION_USAGE, "Actions::Action::whileLoops")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          ofKind(FOR_LOOP_ACTION_USAGE, "Actions::forLoopActions"),
          ofKind(FOR_LOOP_ACTION_USAGE, "Actions::Action::forLoops")
              .when(SUBACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          ofKind(REFERENCE_USAGE, "Actions::ForLoopAction::var")
              .as(Role.LOOP_VARIABLE)
              .redefining(),
          ofKind(PERFORM_ACTION_USAGE, "Parts::Part::performedActions")
              .in(PART_DEFINITION, PART_USAGE),
          // SysML 8.3.16: flows, which are actions
          ofKind(FLOW_DEFINITION, "Flows::MessageAction"),
          ofKind(FLOW_DEFINITION, "Flows::Message").when(BINARY),
          ofKind(FLOW_USAGE, "Flows::messages"),
          ofKind(FLOW_USAGE, "Flows::flows").when(HAS_ENDS),
          ofKind(SUCCESSION_FLOW_USAGE, "Flows::successionFlows"),
          // SysML 8.3.18: states
          ofKind(STATE_DEFINITION, "States::StateAction"),
          ofKind(STATE_USAGE, "States::stateActions"),
          ofKind(STATE_USAGE, "States::StateAction::substates")
              .when(SUBSTATE)
              .in(STATE_DEFINITION, STATE_USAGE),
          ofKind(STATE_USAGE, "States::StateAction::exclusiveStates")
              .when(EXCLUSIVE_SUBSTATE)
              .in(STATE_DEFINITION, STATE_USAGE),
          ofKind(STATE_USAGE, "Parts::Part::ownedStates")
              .when(COMPOSITE)
              .in(PART_DEFINITION, PART_USAGE),
          ofKind(EXHIBIT_STATE_USAGE, "Parts::Part::exhibitedStates")
              .in(PART_DEFINITION, PART_USAGE),
          ofKind(TRANSITION_USAGE, "Actions::transitionActions"),
          ofKind(TRANSITION_USAGE, "Actions::Action::decisionTransitions")
              .when(FROM_ACTION)
              .in(ACTION_DEFINITION, ACTION_USAGE),
          ofKind(TRANSITION_USAGE, "States::StateAction::stateTransitions")
              .when(FROM_STATE)
              .in(STATE_DEFINITION, STATE_USAGE),
          // SysML 8.3.19 to 8.3.21: calculations, constraints and requirements
          ofKind(CALCULATION_DEFINITION, "Calculations::Calculation"),
          ofKind(CALCULATION_USAGE, "Calculations::calculations"),
          ofKind(CALCULATION_USAGE, "Calculations::Calculation::subcalculations")
              .when(COMPOSITE)
              .in(CALCULATION_DEFINITION, CALCULATION_USAGE),
          ofKind(CONSTRAINT_DEFINITION, "Constraints::ConstraintCheck"),
          ofKind(CONSTRAINT_USAGE, "Constraints::constraintChecks"),
          ofKind(CONSTRAINT_USAGE, "Items::Item::checkedConstraints")
              .when(COMPOSITE)
              .in(ITEM_DEFINITION, ITEM_USAGE),
          ofKind(CONSTRAINT_USAGE, "Requirements::RequirementCheck::assumptions").as(Role.ASSUMED),
          ofKind(CONSTRAINT_USAGE, "Requirements::RequirementCheck::constraints").as(Role.REQUIRED),
          ofKind(ASSERT_CONSTRAINT_USAGE, "Constraints::assertedConstraintChecks")
              .when(NOT_NEGATED),
          ofKind(ASSERT_CONSTRAINT_USAGE, "Constraints::negatedConstraintChecks").when(NEGATED),
          ofKind(REQUIREMENT_DEFINITION, "Requirements::RequirementCheck"),
          ofKind(REQUIREMENT_USAGE, "Requirements::requirementChecks"),
          ofKind(REQUIREMENT_USAGE, "Requirements::RequirementCheck::subrequirements")
              .when(COMPOSITE)
              .in(REQUIREMENT_DEFINITION, REQUIREMENT_USAGE),
          ofKind(
                  REQUIREMENT_USAGE,
                  "VerificationCases::VerificationCase::obj::requirementVerifications")
              .as(Role.VERIFIED),
          ofKind(SATISFY_REQUIREMENT_USAGE, "Requirements::satisfiedRequirementChecks")
              .when(NOT_NEGATED),
          ofKind(SATISFY_REQUIREMENT_USAGE, "Requirements::notSatisfiedRequirementChecks")
              .when(NEGATED),
          ofKind(CONCERN_DEFINITION, "Requirements::ConcernCheck"),
          ofKind(CONCERN_USAGE, "Requirements::concernChecks"),
          ofKind(CONCERN_USAGE, "Requirements::RequirementCheck::concerns").as(Role.FRAMED),
          // SysML 8.3.22 to 8.3.25: cases
          ofKind(CASE_DEFINITION, "Cases::Case"),
          ofKind(CASE_USAGE, "Cases::cases"),
          ofKind(CASE_USAGE, "Cases::Case::subcases")
              .when(COMPOSITE)
              .in(CASE_DEFINITION, CASE_USAGE),
          ofKind(ANALYSIS_CASE_DEFINITION, "AnalysisCases::AnalysisCase"),
          ofKind(ANALYSIS_CASE_USAGE, "AnalysisCases::analysisCases"),
          ofKind(ANALYSIS_CASE_USAGE, "AnalysisCases::AnalysisCase::subAnalysisCases")
              .when(COMPOSITE)
              .in(ANALYSIS_CASE_DEFINITION, ANALYSIS_CASE_USAGE),
          ofKind(VERIFICATION_CASE_DEFINITION, "VerificationCases::VerificationCase"),
          ofKind(VERIFICATION_CASE_USAGE, "VerificationCases::verificationCases"),
          ofKind(
                  VERIFICATION_CASE_USAGE,
                  "VerificationCases::VerificationCase::subVerificationCases")
              .when(COMPOSITE)
              .in(VERIFICATION_CASE_DEFINITION, VERIFICATION_CASE_USAGE),
          ofKind(USE_CASE_DEFINITION, "UseCases::UseCase"),
          ofKind(USE_CASE_USAGE, "UseCases::useCases"),
          ofKind(USE_CASE_USAGE, "UseCases::UseCase::subUseCases")
              .when(COMPOSITE)
              .in(USE_CASE_DEFINITION, USE_CASE_USAGE),
          ofKind(INCLUDE_USE_CASE_USAGE, "UseCases::UseCase::includedUseCases")
              .in(USE_CASE_DEFINITION, USE_CASE_USAGE),
          // SysML 8.3.26 and 8.3.27: views and metadata
          ofKind(RENDERING_DEFINITION, "Views::Rendering"),
          ofKind(RENDERING_USAGE, "Views::renderings"),
          ofKind(RENDERING_USAGE, "Views::Rendering::subrenderings")
              .in(RENDERING_DEFINITION, RENDERING_USAGE),
          ofKind(RENDERING_USAGE, "Views::View::viewRendering").as(Role.RENDERING).redefining(),
          ofKind(VIEW_DEFINITION, "Views::View"),
          ofKind(VIEW_USAGE, "Views::views"),
          ofKind(VIEW_USAGE, "Views::View::subviews").in(VIEW_DEFINITION, VIEW_USAGE),
          ofKind(VIEWPOINT_DEFINITION, "Views::ViewpointCheck"),
          ofKind(VIEWPOINT_USAGE, "Views::viewpointChecks"),
          ofKind(VIEWPOINT_USAGE, "Views::View::viewpointSatisfactions")
              .when(COMPOSITE)
              .in(VIEW_DEFINITION, VIEW_USAGE),
          ofKind(METADATA_DEFINITION, "Metadata::MetadataItem"),
          ofKind(METADATA_USAGE, "Metadata::metadataItems"));

  private ImpliedTable() {}
}

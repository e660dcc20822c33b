package org.kparcheck.language.parse;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Kind;

/** The definition and the usage that each SysML keyword declares. */
final class SysmlKeywords {
  private SysmlKeywords() {}

  static @Nullable Kind definition(Token token) {
    return switch (token) {
      case ATTRIBUTE -> Kind.ATTRIBUTE_DEFINITION;
      case ENUM -> Kind.ENUMERATION_DEFINITION;
      case OCCURRENCE -> Kind.OCCURRENCE_DEFINITION;
      case ITEM -> Kind.ITEM_DEFINITION;
      case PART -> Kind.PART_DEFINITION;
      case PORT -> Kind.PORT_DEFINITION;
      case CONNECTION -> Kind.CONNECTION_DEFINITION;
      case INTERFACE -> Kind.INTERFACE_DEFINITION;
      case ALLOCATION -> Kind.ALLOCATION_DEFINITION;
      case FLOW -> Kind.FLOW_DEFINITION;
      case ACTION -> Kind.ACTION_DEFINITION;
      case STATE -> Kind.STATE_DEFINITION;
      case CALC -> Kind.CALCULATION_DEFINITION;
      case CONSTRAINT -> Kind.CONSTRAINT_DEFINITION;
      case REQUIREMENT -> Kind.REQUIREMENT_DEFINITION;
      case CONCERN -> Kind.CONCERN_DEFINITION;
      case CASE -> Kind.CASE_DEFINITION;
      case ANALYSIS -> Kind.ANALYSIS_CASE_DEFINITION;
      case VERIFICATION -> Kind.VERIFICATION_CASE_DEFINITION;
      case USE -> Kind.USE_CASE_DEFINITION;
      case VIEW -> Kind.VIEW_DEFINITION;
      case VIEWPOINT -> Kind.VIEWPOINT_DEFINITION;
      case RENDERING -> Kind.RENDERING_DEFINITION;
      case METADATA -> Kind.METADATA_DEFINITION;
      default -> null;
    };
  }

  static @Nullable Kind usage(Token token) {
    return switch (token) {
      case ATTRIBUTE -> Kind.ATTRIBUTE_USAGE;
      case ENUM -> Kind.ENUMERATION_USAGE;
      case OCCURRENCE -> Kind.OCCURRENCE_USAGE;
      case EVENT -> Kind.EVENT_OCCURRENCE_USAGE;
      case ITEM -> Kind.ITEM_USAGE;
      case PART -> Kind.PART_USAGE;
      case PORT -> Kind.PORT_USAGE;
      case CONNECTION, CONNECT -> Kind.CONNECTION_USAGE;
      case BINDING, BIND -> Kind.BINDING_CONNECTOR_AS_USAGE;
      case SUCCESSION, FIRST -> Kind.SUCCESSION_AS_USAGE;
      case INTERFACE -> Kind.INTERFACE_USAGE;
      case ALLOCATION, ALLOCATE -> Kind.ALLOCATION_USAGE;
      case FLOW, MESSAGE -> Kind.FLOW_USAGE;
      case ACTION -> Kind.ACTION_USAGE;
      case PERFORM -> Kind.PERFORM_ACTION_USAGE;
      case STATE -> Kind.STATE_USAGE;
      case EXHIBIT -> Kind.EXHIBIT_STATE_USAGE;
      case CALC -> Kind.CALCULATION_USAGE;
      case CONSTRAINT -> Kind.CONSTRAINT_USAGE;
      case ASSERT -> Kind.ASSERT_CONSTRAINT_USAGE;
      case REQUIREMENT -> Kind.REQUIREMENT_USAGE;
      case SATISFY, NOT -> Kind.SATISFY_REQUIREMENT_USAGE;
      case CONCERN -> Kind.CONCERN_USAGE;
      case CASE -> Kind.CASE_USAGE;
      case ANALYSIS -> Kind.ANALYSIS_CASE_USAGE;
      case VERIFICATION -> Kind.VERIFICATION_CASE_USAGE;
      case USE -> Kind.USE_CASE_USAGE;
      case INCLUDE -> Kind.INCLUDE_USE_CASE_USAGE;
      case VIEW -> Kind.VIEW_USAGE;
      case VIEWPOINT -> Kind.VIEWPOINT_USAGE;
      case RENDERING -> Kind.RENDERING_USAGE;
      default -> null;
    };
  }

  static @Nullable Kind actionNode(Token token) {
    return switch (token) {
      case MERGE -> Kind.MERGE_NODE;
      case DECIDE -> Kind.DECISION_NODE;
      case JOIN -> Kind.JOIN_NODE;
      case FORK -> Kind.FORK_NODE;
      case ACCEPT -> Kind.ACCEPT_ACTION_USAGE;
      case SEND -> Kind.SEND_ACTION_USAGE;
      case ASSIGN -> Kind.ASSIGNMENT_ACTION_USAGE;
      case TERMINATE -> Kind.TERMINATE_ACTION_USAGE;
      case IF -> Kind.IF_ACTION_USAGE;
      case WHILE, LOOP -> Kind.WHILE_LOOP_ACTION_USAGE;
      case FOR -> Kind.FOR_LOOP_ACTION_USAGE;
      default -> null;
    };
  }
}

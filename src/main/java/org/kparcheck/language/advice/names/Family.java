package org.kparcheck.language.advice.names;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/** A kind of usage, the kind of definition that is meant to type it, and their keyword. */
record Family(Kind usage, Kind definition, String keyword) {
  /** The most special first. */
  private static final List<Family> ALL =
      List.of(
          new Family(Kind.METADATA_FEATURE, Kind.METACLASS, "metadata"),
          new Family(Kind.ENUMERATION_USAGE, Kind.ENUMERATION_DEFINITION, "enum"),
          new Family(Kind.ATTRIBUTE_USAGE, Kind.DATA_TYPE, "attribute"),
          new Family(Kind.PORT_USAGE, Kind.PORT_DEFINITION, "port"),
          new Family(Kind.FLOW_USAGE, Kind.INTERACTION, "flow"),
          new Family(Kind.INTERFACE_USAGE, Kind.INTERFACE_DEFINITION, "interface"),
          new Family(Kind.ALLOCATION_USAGE, Kind.ALLOCATION_DEFINITION, "allocation"),
          new Family(Kind.CONNECTION_USAGE, Kind.ASSOCIATION, "connection"),
          new Family(Kind.ANALYSIS_CASE_USAGE, Kind.ANALYSIS_CASE_DEFINITION, "analysis"),
          new Family(
              Kind.VERIFICATION_CASE_USAGE, Kind.VERIFICATION_CASE_DEFINITION, "verification"),
          new Family(Kind.USE_CASE_USAGE, Kind.USE_CASE_DEFINITION, "use case"),
          new Family(Kind.CASE_USAGE, Kind.CASE_DEFINITION, "case"),
          new Family(Kind.VIEWPOINT_USAGE, Kind.VIEWPOINT_DEFINITION, "viewpoint"),
          new Family(Kind.CONCERN_USAGE, Kind.CONCERN_DEFINITION, "concern"),
          new Family(Kind.REQUIREMENT_USAGE, Kind.REQUIREMENT_DEFINITION, "requirement"),
          new Family(Kind.CONSTRAINT_USAGE, Kind.PREDICATE, "constraint"),
          new Family(Kind.CALCULATION_USAGE, Kind.FUNCTION, "calc"),
          new Family(Kind.STATE_USAGE, Kind.STATE_DEFINITION, "state"),
          new Family(Kind.ACTION_USAGE, Kind.BEHAVIOR, "action"),
          new Family(Kind.RENDERING_USAGE, Kind.RENDERING_DEFINITION, "rendering"),
          new Family(Kind.VIEW_USAGE, Kind.VIEW_DEFINITION, "view"),
          new Family(Kind.PART_USAGE, Kind.PART_DEFINITION, "part"),
          new Family(Kind.ITEM_USAGE, Kind.STRUCTURE, "item"),
          new Family(Kind.OCCURRENCE_USAGE, Kind.CLASS, "occurrence"));

  /** None for a feature that may be of any kind, such as a {@code ref}. */
  static @Nullable Family of(Element element) {
    return ALL.stream()
        .filter(family -> element.is(family.usage) || element.is(family.definition))
        .findFirst()
        .orElse(null);
  }
}

package org.kparcheck.language.advice;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Role;

/** The keywords that declare a definition, with {@code def}, and a usage of it, without. */
public enum Keyword {
  // From the specific to the general, since the first that fits is taken.
  ENUM(Kind.ENUMERATION_DEFINITION, Kind.ENUMERATION_USAGE, Kind.ENUMERATION_DEFINITION),
  ATTRIBUTE(Kind.ATTRIBUTE_DEFINITION, Kind.ATTRIBUTE_USAGE, Kind.DATA_TYPE),
  METADATA(Kind.METADATA_DEFINITION, Kind.METADATA_USAGE, Kind.METACLASS),
  INTERFACE(Kind.INTERFACE_DEFINITION, Kind.INTERFACE_USAGE, Kind.INTERFACE_DEFINITION),
  ALLOCATION(Kind.ALLOCATION_DEFINITION, Kind.ALLOCATION_USAGE, Kind.ALLOCATION_DEFINITION),
  FLOW(Kind.FLOW_DEFINITION, Kind.FLOW_USAGE, Kind.INTERACTION),
  CONNECTION(Kind.CONNECTION_DEFINITION, Kind.CONNECTION_USAGE, Kind.ASSOCIATION),
  VIEW(Kind.VIEW_DEFINITION, Kind.VIEW_USAGE, Kind.VIEW_DEFINITION),
  RENDERING(Kind.RENDERING_DEFINITION, Kind.RENDERING_USAGE, Kind.RENDERING_DEFINITION),
  PART(Kind.PART_DEFINITION, Kind.PART_USAGE, Kind.PART_DEFINITION),
  PORT(Kind.PORT_DEFINITION, Kind.PORT_USAGE, Kind.PORT_DEFINITION),
  ITEM(Kind.ITEM_DEFINITION, Kind.ITEM_USAGE, Kind.STRUCTURE),
  VIEWPOINT(Kind.VIEWPOINT_DEFINITION, Kind.VIEWPOINT_USAGE, Kind.VIEWPOINT_DEFINITION),
  CONCERN(Kind.CONCERN_DEFINITION, Kind.CONCERN_USAGE, Kind.CONCERN_DEFINITION),
  REQUIREMENT(Kind.REQUIREMENT_DEFINITION, Kind.REQUIREMENT_USAGE, Kind.REQUIREMENT_DEFINITION),
  CONSTRAINT(Kind.CONSTRAINT_DEFINITION, Kind.CONSTRAINT_USAGE, Kind.PREDICATE),
  ANALYSIS(Kind.ANALYSIS_CASE_DEFINITION, Kind.ANALYSIS_CASE_USAGE, Kind.ANALYSIS_CASE_DEFINITION),
  VERIFICATION(
      Kind.VERIFICATION_CASE_DEFINITION,
      Kind.VERIFICATION_CASE_USAGE,
      Kind.VERIFICATION_CASE_DEFINITION),
  USE_CASE(Kind.USE_CASE_DEFINITION, Kind.USE_CASE_USAGE, Kind.USE_CASE_DEFINITION),
  CASE(Kind.CASE_DEFINITION, Kind.CASE_USAGE, Kind.CASE_DEFINITION),
  CALC(Kind.CALCULATION_DEFINITION, Kind.CALCULATION_USAGE, Kind.FUNCTION),
  STATE(Kind.STATE_DEFINITION, Kind.STATE_USAGE, Kind.STATE_DEFINITION),
  ACTION(Kind.ACTION_DEFINITION, Kind.ACTION_USAGE, Kind.BEHAVIOR),
  OCCURRENCE(Kind.OCCURRENCE_DEFINITION, Kind.OCCURRENCE_USAGE, Kind.CLASS);

  private final Kind definition;
  private final Kind usage;

  /** What a usage with this keyword is for, KerML's classifiers included. */
  private final Kind type;

  Keyword(Kind definition, Kind usage, Kind type) {
    this.definition = definition;
    this.usage = usage;
    this.type = type;
  }

  /** The keyword that declares exactly this kind, if one does. */
  public static @Nullable Keyword declaring(Kind kind) {
    return Arrays.stream(values())
        .filter(keyword -> keyword.definition == kind || keyword.usage == kind)
        .findFirst()
        .orElse(null);
  }

  /** The keyword for an element of this kind or a more special one; none for a {@code ref}. */
  public static @Nullable Keyword of(Element element) {
    return Arrays.stream(values())
        .filter(keyword -> element.is(keyword.usage) || element.is(keyword.type))
        .findFirst()
        .orElse(null);
  }

  public Kind usage() {
    return usage;
  }

  public Kind type() {
    return type;
  }

  /** The keyword for a usage or a specialization of a type. */
  public static @Nullable Keyword fitting(Element type) {
    return Arrays.stream(values()).filter(keyword -> keyword.fits(type)).findFirst().orElse(null);
  }

  public boolean fits(Element definition) {
    return definition.is(type);
  }

  /** Whether authors write this keyword for the other: both are structure, or both behavior. */
  public boolean isMistakenFor(Keyword other) {
    return this == ATTRIBUTE || isBehavior() == other.isBehavior();
  }

  private boolean isBehavior() {
    return usage.is(Kind.STEP) && !connects();
  }

  /** Whether what it declares needs ends. */
  public boolean connects() {
    return usage.is(Kind.CONNECTOR);
  }

  /** Whether a connector or a message has its {@code connect} or {@code from}. */
  public static boolean hasWrittenEnds(Element usage) {
    return usage.members().stream()
        .anyMatch(
            member ->
                member.has(Flag.IMPLICIT)
                    && (member.has(Flag.END) || member.role() == Role.PARAMETER));
  }

  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}

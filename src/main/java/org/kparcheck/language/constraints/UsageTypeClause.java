package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;

/**
 * The kinds of definition that may type each kind of usage. The specification states these as the
 * types and multiplicities of properties such as {@code portDefinition}, not as named constraints.
 */
final class UsageTypeClause extends ElementClause {
  /**
   * The types of a usage are all of one kind.
   *
   * @param isSingle whether it has only one type
   * @param uncounted the implied library type that does not count against that one, since a type
   *     from KerML does not specialize it
   */
  private record Rule(
      Kind usage,
      Kind definition,
      String wanted,
      boolean isSingle,
      @Nullable String uncounted,
      Constraint constraint) {
    Rule beside(String libraryType) {
      return new Rule(usage, definition, wanted, isSingle, libraryType, constraint);
    }
  }

  private static final Definitions DEFINED = new Definitions("SysML");

  /** The first that fits a usage holds for it. */
  private static final List<Rule> RULES =
      List.of(
          one(
              Kind.ENUMERATION_USAGE,
              Kind.ENUMERATION_DEFINITION,
              "8.3.8.3",
              "enumeration definition"),
          all(Kind.ATTRIBUTE_USAGE, Kind.DATA_TYPE, "8.3.7.3", "attribute definitions"),
          all(Kind.PORT_USAGE, Kind.PORT_DEFINITION, "8.3.12.6", "port definitions"),
          all(Kind.INTERFACE_USAGE, Kind.INTERFACE_DEFINITION, "8.3.14.3", "interface definitions"),
          all(
              Kind.ALLOCATION_USAGE,
              Kind.ALLOCATION_DEFINITION,
              "8.3.15.3",
              "allocation definitions"),
          all(Kind.CONNECTION_USAGE, Kind.ASSOCIATION, "8.3.13.4", "connection definitions"),
          all(Kind.FLOW_USAGE, Kind.INTERACTION, "8.3.16.3", "flow definitions"),
          one(
              Kind.ANALYSIS_CASE_USAGE,
              Kind.ANALYSIS_CASE_DEFINITION,
              "8.3.23.3",
              "analysis definition"),
          one(
              Kind.VERIFICATION_CASE_USAGE,
              Kind.VERIFICATION_CASE_DEFINITION,
              "8.3.24.4",
              "verification definition"),
          one(Kind.USE_CASE_USAGE, Kind.USE_CASE_DEFINITION, "8.3.25.4", "use case definition"),
          one(Kind.CASE_USAGE, Kind.CASE_DEFINITION, "8.3.22.3", "case definition"),
          one(Kind.CALCULATION_USAGE, Kind.FUNCTION, "8.3.19.3", "calculation definition")
              .beside("Calculations::Calculation"),
          all(Kind.STATE_USAGE, Kind.BEHAVIOR, "8.3.18.6", "state or action definitions"),
          all(Kind.ACTION_USAGE, Kind.BEHAVIOR, "8.3.17.4", "action definitions"),
          one(Kind.VIEWPOINT_USAGE, Kind.VIEWPOINT_DEFINITION, "8.3.26.9", "viewpoint definition"),
          one(Kind.CONCERN_USAGE, Kind.CONCERN_DEFINITION, "8.3.21.4", "concern definition"),
          one(
              Kind.REQUIREMENT_USAGE,
              Kind.REQUIREMENT_DEFINITION,
              "8.3.21.9",
              "requirement definition"),
          one(Kind.CONSTRAINT_USAGE, Kind.PREDICATE, "8.3.20.4", "constraint definition")
              .beside("Constraints::ConstraintCheck"),
          one(Kind.RENDERING_USAGE, Kind.RENDERING_DEFINITION, "8.3.26.6", "rendering definition"),
          one(Kind.VIEW_USAGE, Kind.VIEW_DEFINITION, "8.3.26.11", "view definition"),
          all(
              Kind.OCCURRENCE_USAGE,
              Kind.CLASS,
              "8.3.9.4",
              "occurrence definitions, such as those of items and parts"),
          all(Kind.USAGE, Kind.CLASSIFIER, "8.3.6.4", "definitions"));

  private static final Constraint PART_DEFINITION =
      DEFINED.warning(
          "validatePartUsagePartDefinition",
          "8.3.11.3",
          "A part that declares its types has a part definition among them.");

  UsageTypeClause(Context context) {
    super(context, DEFINED);
  }

  private static Rule all(Kind usage, Kind definition, String clause, String wanted) {
    return rule(usage, definition, clause, wanted, false);
  }

  private static Rule one(Kind usage, Kind definition, String clause, String wanted) {
    return rule(usage, definition, clause, "one " + wanted, true);
  }

  private static Rule rule(
      Kind usage, Kind definition, String clause, String wanted, boolean isSingle) {
    String name = "validate" + usage.metaclassName() + "Type_";
    return new Rule(
        usage,
        definition,
        wanted,
        isSingle,
        null,
        DEFINED.error(name, clause, "Each " + usage.noun() + " is typed by " + wanted + "."));
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.USAGE) && !kind.is(Kind.METADATA_USAGE);
  }

  @Override
  void check(Element usage) {
    Rule rule = ruleFor(usage);
    List<Element> types = model.inheritance.types(usage);
    for (int i = 0; i < types.size(); i++) {
      Element type = types.get(i);
      if (!type.is(rule.definition())) {
        reportKind(rule, usage, types);
        return;
      }
    }
    if (types.size() > 1
        && (rule.isSingle() || (usage.is(Kind.ATTRIBUTE_USAGE) && hasEnumeration(types)))) {
      List<Element> own = new ArrayList<>(types);
      String uncounted = rule.uncounted();
      if (uncounted != null) {
        own.remove(model.library(uncounted));
      }
      if (own.size() > 1) {
        report(
            rule.constraint(),
            usage,
            name(usage)
                + " is typed by "
                + names(own)
                + ", but "
                + (rule.isSingle() ? usage.kind().aNoun() : "an attribute of an enumeration")
                + " has only one definition",
            "keep one type; it must specialize those of what the usage subsets or redefines");
      }
    }
    if (usage.kind() == Kind.PART_USAGE) {
      partDefinition(usage, types);
    }
  }

  private static Rule ruleFor(Element usage) {
    int i = 0;
    while (!usage.is(RULES.get(i).usage())) {
      i++;
    }
    return RULES.get(i);
  }

  private static boolean hasEnumeration(List<Element> types) {
    for (Element type : types) {
      if (type.is(Kind.ENUMERATION_DEFINITION)) {
        return true;
      }
    }
    return false;
  }

  /** Blames a type that the author wrote where there is one, rather than one from the library. */
  private void reportKind(Rule rule, Element usage, List<Element> types) {
    Element wrong = null;
    for (Element type : types) {
      if (!type.is(rule.definition())
          && (wrong == null
              || (referenceTo(usage, wrong) == null && referenceTo(usage, type) != null))) {
        wrong = type;
      }
    }
    Reference written = referenceTo(usage, Objects.requireNonNull(wrong));
    String help;
    if (wrong.is(Kind.FEATURE)) {
      help = "write `:>` to subset a usage; `:` is for a definition";
    } else if (written != null) {
      help = "change the type, or the keyword of " + name(usage);
    } else if (usage.value() != null && usage.references().isEmpty()) {
      help = "it takes that type from its value; declare its type with `:`, or change the value";
    } else {
      help =
          "it takes that type from what it subsets, redefines or refers to; change that, or its own keyword";
    }
    // The name of an end that the notation stands for comes from the library, not from the author.
    Element owner = usage.owner();
    boolean isEnd = usage.has(Flag.IMPLICIT) && owner != null && owner.is(Kind.CONNECTOR);
    String subject = isEnd ? "this end is " + usage.kind().aNoun() : isA(usage);
    report(
        rule.constraint(),
        usage,
        subject
            + ", so it must be typed by "
            + rule.wanted()
            + ", but "
            + (written == null ? "its type " : "")
            + isA(wrong),
        help);
  }

  private void partDefinition(Element part, List<Element> types) {
    Reference typing = part.reference(Link.TYPING);
    if (typing == null) {
      return;
    }
    Element base = model.library("Parts::Part");
    for (Element type : types) {
      if (type.is(Kind.PART_DEFINITION) && (type != base || referenceTo(part, type) != null)) {
        return;
      }
    }
    report(
        PART_DEFINITION,
        part,
        typing,
        the("part", part)
            + " has no part definition: "
            + isA(Objects.requireNonNull(target(part, typing))),
        "type it by a part definition, or declare it with `item` or `occurrence`");
  }
}

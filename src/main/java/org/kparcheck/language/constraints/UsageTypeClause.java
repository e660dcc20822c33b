package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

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
          all(Kind.ATTRIBUTE_USAGE, Kind.DATA_TYPE, "8.3.7.3", "attribute definition"),
          all(Kind.PORT_USAGE, Kind.PORT_DEFINITION, "8.3.12.6", "port definition"),
          all(Kind.INTERFACE_USAGE, Kind.INTERFACE_DEFINITION, "8.3.14.3", "interface definition"),
          all(
              Kind.ALLOCATION_USAGE,
              Kind.ALLOCATION_DEFINITION,
              "8.3.15.3",
              "allocation definition"),
          all(Kind.CONNECTION_USAGE, Kind.ASSOCIATION, "8.3.13.4", "connection definition"),
          all(Kind.FLOW_USAGE, Kind.INTERACTION, "8.3.16.3", "flow definition"),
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
          all(Kind.STATE_USAGE, Kind.BEHAVIOR, "8.3.18.6", "state or action definition"),
          all(Kind.ACTION_USAGE, Kind.BEHAVIOR, "8.3.17.4", "action definition"),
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
              "item, part or other occurrence definition"),
          all(Kind.USAGE, Kind.CLASSIFIER, "8.3.6.4", "definition"));

  private static final Constraint PART_DEFINITION =
      DEFINED.warning(
          "validatePartUsagePartDefinition",
          "8.3.11.3",
          "A part that declares its types has a part definition among them.");

  private static final Constraint INTERFACE_DEFINITION_END =
      DEFINED.error(
          "validateInterfaceDefinitionEnd_",
          "8.3.14.2",
          "The ends of an interface definition are ports.");
  private static final Constraint INTERFACE_USAGE_END =
      DEFINED.error(
          "validateInterfaceUsageEnd_", "8.3.14.3", "The ends of an interface are ports.");

  UsageTypeClause(ClauseContext context) {
    super(context, DEFINED);
  }

  private static Rule all(Kind usage, Kind definition, String clause, String wanted) {
    return rule(usage, definition, clause, wanted, false);
  }

  private static Rule one(Kind usage, Kind definition, String clause, String wanted) {
    return rule(usage, definition, clause, wanted, true);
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
        DEFINED.error(
            name,
            clause,
            "Each "
                + usage.noun()
                + " is typed by "
                + (isSingle ? "one " + wanted : wanted + "s")
                + "."));
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.USAGE) && !kind.is(Kind.METADATA_USAGE);
  }

  @FollowsReference(Deviation.IMPLIED_TYPE_COUNTS)
  @Override
  void check(Element usage) {
    Element owner = usage.owningType();
    if (owner != null && owner.is(Kind.TRANSITION_USAGE) && usage.role() == Role.PARAMETER) {
      // It only repeats what the trigger accepts.
      return;
    }
    if (owner != null && isInterfaceEnd(usage) && !usage.is(Kind.PORT_USAGE)) {
      report(
          owner.is(Kind.USAGE) ? INTERFACE_USAGE_END : INTERFACE_DEFINITION_END,
          at(usage),
          "the ends of an interface must be ports, but " + isA(usage),
          "write `end port`, or make this a connection",
          new Fault.EndIsNoPort(usage, owner));
      markMisdeclared(usage);
      return;
    }
    Rule rule = ruleFor(usage);
    List<Element> types = model.types(usage);
    for (Element type : types) {
      if (!type.is(rule.definition())) {
        reportKind(rule, usage, types);
        markMisdeclared(usage);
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
            at(usage),
            name(usage)
                + " is typed by "
                + names(own)
                + ", but "
                + (rule.isSingle() ? usage.kind().aNoun() : "an attribute of an enumeration")
                + " has only one definition",
            "keep one type; it must specialize those of what the usage subsets or redefines");
        markMisdeclared(usage);
      } else {
        reportNotPortable(
            rule.constraint(),
            at(usage),
            name(usage)
                + " is typed by "
                + names(own)
                + ", which is not "
                + (usage.is(Kind.CALCULATION_USAGE)
                    ? "a calculation definition"
                    : "a constraint definition"),
            "declare it with the keyword that fits its type, or invoke that type in its body",
            new Fault.Mistyped(usage, own.get(0)));
      }
    }
    if (usage.kind() == Kind.PART_USAGE) {
      partDefinition(usage, types);
    }
  }

  /** This is wrong whatever the supertypes are, so it holds where some are unknown. */
  void checkTypedByItself(Element usage) {
    if (concerns(usage.kind()) && model.target(usage, Link.TYPING) == usage) {
      reportKind(ruleFor(usage), usage, List.of(usage));
    }
  }

  private static boolean isInterfaceEnd(Element usage) {
    return usage.has(Flag.END)
        && isEither(usage.owningType(), Kind.INTERFACE_DEFINITION, Kind.INTERFACE_USAGE);
  }

  private static Rule ruleFor(Element usage) {
    int i = 0;
    while (!usage.is(RULES.get(i).usage())) {
      i++;
    }
    return RULES.get(i);
  }

  private static boolean hasEnumeration(List<Element> types) {
    return types.stream().anyMatch(type -> type.is(Kind.ENUMERATION_DEFINITION));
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
    Element type = Objects.requireNonNull(wrong);
    Reference written = referenceTo(usage, type);
    Element owner = Objects.requireNonNull(usage.owner());
    Element referenced = model.target(usage, Link.REFERENCE_SUBSETTING);
    if (type.is(Kind.FEATURE)) {
      report(
          rule.constraint(),
          at(usage),
          name(type) + " is " + type.kind().aNoun() + ", but a type must be a definition",
          type == usage
              ? "the usage is typed by itself, since its name hides any definition of that name: rename the usage, or qualify the type"
              : usage.role() == Role.PARAMETER || usage.is(Kind.PAYLOAD_FEATURE)
                  ? "a type is wanted here: declare "
                      + name(type)
                      + " with `def`, or name its definition"
                  : "name a definition here; to subset a usage, write `:>`",
          new Fault.TypedByUsage(usage, type, written),
          name(type) + " is no definition");
    } else if (usage.is(Kind.ENUMERATION_USAGE)
        && usage.references().isEmpty()
        && usage.value() == null) {
      report(
          rule.constraint(),
          at(usage),
          isA(usage) + " without an enumeration definition",
          "type it by an `enum def`, or write `enum def` to declare one",
          new Fault.UntypedEnumeration(usage));
    } else if (usage.role() == Role.VARIANT
        && owner.is(Kind.ENUMERATION_DEFINITION)
        && usage.value() != null
        && written == null) {
      report(
          rule.constraint(),
          at(usage),
          name(usage)
              + " has a value of the type "
              + name(type)
              + ", which "
              + enclosing(owner)
              + " does not specialize",
          "make the enumeration specialize " + name(type) + " with `:>`, or remove the value",
          new Fault.LiteralsOfOtherType(owner));
    } else if (referenced != null
        && usage.reference(Link.TYPING) == null
        && !usage.has(Flag.END)
        && usage.role() != Role.FEATURE
        && usage.role() != Role.MEMBER) {
      report(
          rule.constraint(),
          at(usage),
          "this must refer to " + usage.kind().aNoun() + ", but " + isA(featureTarget(referenced)),
          "refer to "
              + usage.kind().aNoun()
              + ", or declare "
              + name(featureTarget(referenced))
              + " as one");
    } else if (isInterfaceEnd(usage) && (usage.has(Flag.IMPLICIT) || written != null)) {

      report(
          rule.constraint(),
          at(usage),
          "the ends of an interface must be ports, but "
              + isA(
                  referenced == null
                          || written != null
                          || featureTarget(referenced).is(Kind.PORT_USAGE)
                      ? type
                      : featureTarget(referenced)),
          "name ports or port definitions, or make this a connection",
          new Fault.EndIsNoPort(usage, owner));
    } else {
      report(
          rule.constraint(),
          at(usage),
          isA(usage)
              + ", so its type must be "
              + withArticle(rule.wanted())
              + ", but "
              + blamed(usage, type, written),
          help(usage, written),
          new Fault.Mistyped(usage, type));
    }
  }

  /** A library type that the author never wrote stands for the feature that brings it. */
  private String blamed(Element usage, Element type, @Nullable Reference written) {
    if (written != null) {
      return isA(type);
    }
    for (Reference reference : usage.references()) {
      Element general = reference.link().isSubsetting() ? target(usage, reference) : null;
      if (general != null && type.isStandard() && model.types(general).contains(type)) {
        return isA(featureTarget(general));
      }
    }
    return isA(type);
  }

  private String help(Element usage, @Nullable Reference written) {
    if (written != null) {
      return "change the type, or the keyword of " + name(usage);
    }
    return usage.value() != null && usage.references().isEmpty()
        ? "it takes that type from its value; declare its type with `:`, or change the value"
        : "it takes that type from what it subsets, redefines or refers to; change that, or its own keyword";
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
    Element written = Objects.requireNonNull(target(part, typing));
    // OMG's own libraries and examples type parts by item definitions such as `SpatialItem`.
    if (!written.isStandard()) {
      boolean hasKeyword = part.role() != Role.ACTOR && part.role() != Role.STAKEHOLDER;
      report(
          PART_DEFINITION,
          at(part, typing),
          the(hasKeyword ? "part" : part.role().name().toLowerCase(Locale.ROOT), part)
              + " has no part definition: "
              + isA(written),
          hasKeyword
              ? "type it by a part definition, or declare it with `item` or `occurrence`"
              : "declare " + name(written) + " with `part def`",
          null,
          name(written) + " is no part definition");
    }
  }
}

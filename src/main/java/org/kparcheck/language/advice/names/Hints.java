package org.kparcheck.language.advice.names;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Visibility;

/** The help for a name where no edit can be offered. */
final class Hints {
  private static final int MOST_LISTED = 6;

  private Hints() {}

  static String of(SuggestionContext context, Use use) {

    Element wrong = use.wrong();
    if (wrong != null) {
      return forWrongKind(use, wrong);
    }
    Element namespace = use.scope().namespace();
    return use.standsAlone() || namespace == null
        ? forUnknown(context, use)
        : forMember(context, use, namespace);
  }

  private static String forWrongKind(Use use, Element wrong) {
    if (use.reference().isConjugated()) {
      return "name a port definition after `~`";
    } else if (wrong.is(Kind.ENUMERATION_DEFINITION) && use.purpose() == Use.Purpose.VALUE) {
      return "name one of its literals, as in `" + Name.spell(use.text()) + "::name`";
    } else if (wrong.is(Kind.CLASSIFIER)) {
      return "declare %s that has it as its type, and refer to that"
          .formatted(use.source().language() == Language.SYSML ? "a usage" : "a feature");
    }
    return wrong.is(Kind.NAMESPACE) && !wrong.is(Kind.TYPE)
        ? "name one of its members, as in `" + Name.spell(use.text()) + "::Name`"
        : "name an element of the kind that is needed, or declare one";
  }

  private static String forUnknown(SuggestionContext context, Use use) {
    String name = Naming.spell(use.text(), use);
    String orImport = ", import it, or add the project that has it as a dependency";
    if (use.followers().stream().findFirst().filter(next -> !next.followsDot()).isPresent()) {
      return "declare it" + orImport;
    }
    List<Element> features = context.declarations().features(use.text());
    Family family = use.source().language() == Language.SYSML ? Family.of(use.holder()) : null;
    return switch (use.purpose()) {
      case UNIT ->
          "neither `SI` nor `USCustomaryUnits` has this unit; build it from theirs, as in `[m/s]`,"
              + " or declare it";
      case BOUND -> "write a number or `*`, or declare it as a whole number";
      case TYPE, SUPERTYPE ->
          family == null || !use.expressions().isEmpty()
              ? "declare it" + orImport
              : "declare it with `%s def %s;`%s".formatted(family.keyword(), name, orImport);
      case FEATURE, VALUE ->
          features.isEmpty()
              ? literals(context, use).orElse("declare it here or further out, or import it")
              : "declare it here, or reach the one in %s through a feature, as in `x.%s`"
                  .formatted(
                      context.model().describe(Objects.requireNonNull(features.get(0).owner())),
                      name);
      case ELEMENT -> "declare it, or add the project that has it as a dependency";
      default -> "declare it" + orImport;
    };
  }

  private static Optional<String> literals(SuggestionContext context, Use use) {
    return ExpectedType.of(context.model(), use).stream()
        .filter(type -> type.is(Kind.ENUMERATION_DEFINITION))
        .findFirst()
        .flatMap(
            type ->
                list(context, use, type.members())
                    .map(
                        names ->
                            "use a literal of " + context.model().describe(type) + ": " + names));
  }

  private static String forMember(SuggestionContext context, Use use, Element namespace) {
    if (use.scope().mode() == Scope.Mode.INHERITED && !namespace.is(Kind.FLOW_END)) {
      List<Element> inherited =
          context.featuresOf(namespace).stream().filter(one -> one.owner() != namespace).toList();
      return (namespace.is(Kind.METADATA_FEATURE)
              ? whereToDeclare(context, namespace)
              : "declare it in a supertype")
          + list(context, use, inherited).map(names -> ", or use one of " + names).orElse("");
    }
    List<Element> members =
        use.scope().mode() == Scope.Mode.MEMBER
            ? namespace.members()
            : context.featuresOf(namespace);
    if (namespace.isStandard() && namespace.is(Kind.PACKAGE)) {
      return "the standard library has no such member; declare it in your own package, and name that";
    }
    String declare =
        use.purpose() == Use.Purpose.PARAMETER
            ? "declare it there"
            : whereToDeclare(context, namespace);
    return declare
        + list(context, use, members)
            .map(names -> ", or use one of " + names)
            .orElse(", or check the name before it");
  }

  private static String whereToDeclare(SuggestionContext context, Element namespace) {
    SemanticModel model = context.model();
    if (!namespace.is(Kind.FEATURE) || namespace.is(Kind.FLOW_END)) {
      return namespace.isStandard() ? "use a type that has it" : "declare it there";
    }
    return model.types(namespace).stream()
        .filter(context.texts()::isEditable)
        .findFirst()
        .map(type -> "declare it in " + model.describe(type))
        .orElse(
            namespace.isStandard()
                ? "use a feature whose type has it"
                : "declare it in that feature or in its type");
  }

  private static Optional<String> list(SuggestionContext context, Use use, List<Element> members) {
    List<String> names =
        members.stream()
            .limit(100)
            .filter(member -> member.visibility() == Visibility.PUBLIC)
            .filter(member -> context.model().name(member) != null)
            .filter(member -> context.fit(use, member) == Fit.EXACT)
            .map(member -> Name.quote(context.nameOf(member)))
            .distinct()
            .limit(MOST_LISTED + 1)
            .toList();
    String listed = String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(names.size() > MOST_LISTED ? listed + ", ..." : listed);
  }
}

package org.kparcheck.language.advice.names;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.Keyword;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;
import org.kparcheck.text.Quoted;

/** The help for a name where no edit can be offered. */
final class Hints {
  private static final int MOST_LISTED = 6;

  private Hints() {}

  /** The help where a project is not declared, or the name's own import fails. */
  static @Nullable String knownCause(FailedName use) {
    SemanticModel model = use.model();
    Element around = use.holder().is(Kind.IMPORT) ? null : use.holder().owner();
    for (Element at = around; at != null; at = at.owner()) {
      for (Element anImport : model.importsFor(at, use.text())) {
        model.spend(1);
        Reference member = anImport.reference(Link.MEMBERSHIP_IMPORT);
        if (member != null
            && Objects.requireNonNull(member.last()).text().equals(use.text())
            && model.target(anImport, member) == null) {
          return "correct its import at " + Proposal.place(anImport);
        }
      }
    }
    return use.context().outside.adviceFor(use.text());
  }

  static String inSibling(String file) {
    return Quoted.code(file)
        + " declares it, but is not checked with this file; name both files or their folder, or"
        + " list the folder under `sets` in kpar-check.toml";
  }

  static String of(FailedName use) {
    Element wrong = use.wrong();
    Element namespace = use.scope().namespace();
    if (wrong != null) {
      return forWrongKind(use, wrong);
    }
    return use.standsAlone() || namespace == null ? forUnknown(use) : forMember(use, namespace);
  }

  /** How to declare what is missing. */
  static String declare(FailedName use) {
    Keyword keyword = use.source().language() == Language.SYSML ? Keyword.of(use.holder()) : null;
    boolean isType = use.purpose() == Purpose.TYPE || use.purpose() == Purpose.SUPERTYPE;
    return keyword != null && isType && use.isSimple() && use.expressions().isEmpty()
        ? "declare it with `%s def %s;`".formatted(keyword.text(), use.spell(use.text()))
        : "declare it";
  }

  private static String forWrongKind(FailedName use, Element wrong) {
    String name = use.spell(use.text());
    if (use.reference().isConjugated()) {
      return wrong.is(Kind.PORT_DEFINITION)
          ? "write `~" + use.spell(wrong) + "`"
          : "name a port definition after `~`";
    } else if (wrong.is(Kind.ENUMERATION_DEFINITION) && use.purpose() == Purpose.VALUE) {
      return "name one of its literals" + list(use, wrong.members(), ": ", "");
    } else if (wrong.is(Kind.CLASSIFIER)) {
      String feature = use.source().language() == Language.SYSML ? "a usage" : "a feature";
      return "name %s that has `%s` as its type; declare one if there is none"
          .formatted(feature, name);
    }
    return wrong.is(Kind.NAMESPACE) && !wrong.is(Kind.TYPE)
        ? "name one of its members, as in `" + name + "::Name`"
        : "name an element of the kind that is needed, or declare one";
  }

  private static String forUnknown(FailedName use) {
    if (use.holder().is(Kind.IMPORT)
        || use.followers().stream().limit(1).anyMatch(next -> !next.followsDot())) {
      String add =
          use.context().outside.isLooseModels()
              ? "add the file that declares it, or list its folder under `libraries` in kpar-check.toml"
              : "add the file or the dependency that declares it";
      return add
          + "; if a modelling tool supplies it, add `external = [\"%s\"]` to kpar-check.toml"
              .formatted(Quoted.clip(use.text()).replaceAll("[\"\\\\]", "\\\\$0"));
    }
    List<Element> features = use.index().features(use.text());
    return switch (use.purpose()) {
      case UNIT -> forUnit(use);
      case BOUND ->
          UnitFixes.isUnitAsBound(use)
              ? "brackets after a type hold a multiplicity; a unit follows a value, as in `= 2 [kg]`"
              : "write a number or `*`, or declare it as a whole number";
      case FEATURE, VALUE ->
          features.isEmpty()
              ? literals(use).orElse("declare it here or further out" + orImport(use))
              : "declare it here, or inherit or reach the one in "
                  + use.model().describe(Objects.requireNonNull(features.get(0).owner()));
      default -> declare(use) + orImport(use);
    };
  }

  private static String forUnit(FailedName use) {
    String other = UnitFixes.libraryName(use.text());
    String name = UnitFixes.unit(use, use.text()) != null ? use.text() : other;
    Element unit = UnitFixes.unit(use, name);
    if (UnitFixes.mayBeIndex(use)) {
      return "brackets hold a unit; write an index as in `values#(1)`";
    } else if (unit == null) {
      return "write a unit of this quantity from `SI` or `USCustomaryUnits`, build one from theirs as in `[m/s]`, or declare it";
    }
    String fullName = String.valueOf(unit.name()).replaceFirst(" \\(.*", "");
    String meaning =
        "`" + use.spell(name) + "`" + (fullName.equals(name) ? "" : " (" + fullName + ")");
    if (!UnitFixes.fitsQuantity(use, unit)) {
      return meaning + " is no unit of this quantity; write one that is";
    }
    String orOther = name.equals(other) ? "" : ", or write `" + use.spell(other) + "`";
    return "if you mean " + meaning + ", import that from the library" + orOther;
  }

  /** A dependency's new version may have lost a name that came through {@code ::*}. */
  private static String orImport(FailedName use) {
    for (Element at = use.holder().owner();
        at != null && use.context().afford(use.model().importsOf(at).size());
        at = at.owner()) {
      for (Element anImport : use.model().importsOf(at)) {
        Element imported = use.model().target(anImport, Link.NAMESPACE_IMPORT);
        Root file = imported == null ? null : imported.root();
        String origin = file == null ? null : use.context().outside.originOf(file);
        if (imported != null && origin != null) {
          return ", or import it; if it came from %s, that (%s) no longer has it"
              .formatted(use.model().describe(imported), origin);
        }
      }
    }
    return ", or import it from the file or the dependency that has it";
  }

  private static Optional<String> literals(FailedName use) {
    return ExpectedType.of(use).stream()
        .filter(type -> type.is(Kind.ENUMERATION_DEFINITION))
        .findFirst()
        .map(
            type ->
                "use a literal of "
                    + use.model().describe(type)
                    + list(use, type.members(), ": ", ""));
  }

  private static String forMember(FailedName use, Element namespace) {
    List<Element> types =
        namespace.is(Kind.METADATA_FEATURE) ? use.model().types(namespace) : List.of();
    List<Element> members =
        types.isEmpty() ? use.context().featuresOf(namespace) : types.get(0).members();
    if (use.scope().mode() == Scope.Mode.INHERITED && !namespace.is(Kind.FLOW_END)) {
      String declare =
          namespace.is(Kind.METADATA_FEATURE)
              ? whereToDeclare(use, namespace)
              : "declare it in a supertype, or here without redefining";
      return declare
          + list(
              use,
              members.stream().filter(one -> one.owner() != namespace).toList(),
              ", or use one of ",
              "");
    } else if (namespace.isStandard() && namespace.is(Kind.PACKAGE)) {
      return "the standard library has no such member; declare it in your own package, and name that";
    }
    Root file = namespace.root();
    String declare =
        file != null && use.context().outside.originOf(file) != null
            ? "depend on a version that has it"
            : whereToDeclare(use, namespace);
    members = use.scope().mode() == Scope.Mode.MEMBER ? namespace.members() : members;
    return declare + list(use, members, ", or use one of ", ", or check the name before it");
  }

  private static String whereToDeclare(FailedName use, Element namespace) {
    if (!namespace.is(Kind.FEATURE)
        || namespace.is(Kind.FLOW_END)
        || use.purpose() == Purpose.PARAMETER) {
      return namespace.isStandard() ? "use a type that has it" : "declare it there";
    }
    return use.model().types(namespace).stream()
        .filter(use.context()::isEditable)
        .findFirst()
        .map(type -> "declare it in " + use.model().describe(type))
        .orElse(
            namespace.isStandard() || namespace.is(Kind.METADATA_FEATURE)
                ? "use a type that has it"
                : "declare it in that feature or in its type");
  }

  /** The names of the members that would fit, after an introduction; otherwise the other text. */
  private static String list(
      FailedName use, List<Element> members, String introduction, String otherwise) {
    List<String> names =
        members.stream()
            .limit(100)
            .filter(
                member ->
                    member.visibility() == Visibility.PUBLIC && use.model().name(member) != null)
            .filter(member -> Fit.of(use, member) == Fit.EXACT)
            .map(member -> "`" + use.spell(member) + "`")
            .distinct()
            .toList();
    String listed = String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)));
    String lead = names.size() == 1 ? introduction.replace(" one of ", " ") : introduction;
    return names.isEmpty()
        ? otherwise
        : lead + listed + (names.size() > MOST_LISTED ? ", ..." : "");
  }
}

package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;

/**
 * Fixes for an element that is declared with the wrong keyword. Only the file of the finding is
 * changed, since another may belong to a dependency.
 */
final class KindFixes {
  /** KerML's keywords for the classifiers that a constraint tells apart. */
  private static final Map<Kind, String> KERML =
      Map.of(
          Kind.DATA_TYPE,
          "datatype",
          Kind.CLASS,
          "class",
          Kind.STRUCTURE,
          "struct",
          Kind.BEHAVIOR,
          "behavior",
          Kind.FUNCTION,
          "function",
          Kind.PREDICATE,
          "predicate",
          Kind.METACLASS,
          "metaclass");

  private final Model model;
  private final Declarations declarations;

  /** For each file, the kinds of the usages that name each type. */
  private final Map<Root, Map<Element, List<Kind>>> usesByFile = new HashMap<>();

  KindFixes(Model model, Declarations declarations) {
    this.model = model;
    this.declarations = declarations;
  }

  /** Either the usage or its definition has the wrong keyword; the likelier comes first. */
  List<Fix> mistyped(Element usage, Element type) {
    List<Fix> ofUsage = usageKeyword(usage, type);
    boolean isEditable =
        type.root() == usage.root() && model.references.target(usage, Link.TYPING) == type;
    Keyword wanted = Keyword.declaring(usage.kind());
    if (!isEditable || wanted == null || wanted == Keyword.ENUM) {
      return ofUsage;
    }
    List<Fix> ofDefinition = redeclare(type, wanted);
    return isDefinitionAtFault(usage, type, wanted)
        ? concat(ofDefinition, ofUsage)
        : concat(ofUsage, ofDefinition);
  }

  private List<Fix> usageKeyword(Element usage, Element type) {
    Keyword own = Keyword.declaring(usage.kind());
    Element redefined = model.references.target(usage, Link.REDEFINITION);
    Keyword fitting =
        redefined != null
                && usage.reference(Link.TYPING) == null
                && redefined.kind() != usage.kind()
                && Keyword.declaring(redefined.kind()) != null
            ? Keyword.declaring(redefined.kind())
            : Keyword.fitting(type);
    if (fitting == Keyword.ENUM) {
      fitting = Keyword.ATTRIBUTE;
    }
    if (own == null
        || fitting == null
        || fitting == own
        || fitting == Keyword.METADATA
        || !hasFreeKeyword(usage)) {
      return List.of();
    }
    Declaration declaration = declarations.of(usage);
    if (own.connects() || fitting.connects()) {
      // These two are written alike.
      boolean isAlike = own == Keyword.INTERFACE && fitting == Keyword.CONNECTION;
      return isAlike ? asConnection(usage) : List.of();
    }
    boolean needsRef =
        Clause.isEither(usage.owningType(), Kind.PORT_DEFINITION, Kind.PORT_USAGE)
            && fitting != Keyword.ATTRIBUTE
            && fitting != Keyword.PORT
            && usage.direction() == Direction.NONE
            && !usage.has(Flag.REFERENCE);
    String text = (needsRef ? "ref " : "") + fitting.text();
    return declaration
        .replace(own.text(), text)
        .guess("write `" + text + "` in place of `" + own.text() + "`");
  }

  /** After {@code require}, {@code objective} and their like, the grammar fixes the kind. */
  private static boolean hasFreeKeyword(Element usage) {
    return !usage.has(Flag.IMPLICIT)
        && switch (usage.role()) {
          case MEMBER, FEATURE, VARIANT, RETURN -> true;
          default -> false;
        };
  }

  private boolean isDefinitionAtFault(Element usage, Element definition, Keyword wanted) {
    String noun =
        wanted.text().substring(0, 1).toUpperCase(Locale.ROOT) + wanted.text().substring(1);
    boolean isNamedSo = Objects.requireNonNullElse(definition.name(), "").endsWith(noun);
    boolean hasDirections =
        wanted == Keyword.PORT
            && definition.is(Kind.STRUCTURE)
            && definition.members().stream().anyMatch(Element::isParameter);
    int uses =
        uses(Objects.requireNonNull(usage.root())).getOrDefault(definition, List.of()).size();
    return (isNamedSo || hasDirections || uses > 1) && typesOnly(definition, usage.kind());
  }

  /** Whether a definition types some usages in its file, and all are of one kind. */
  boolean typesOnly(Element definition, Kind usage) {
    List<Kind> uses = uses(Objects.requireNonNull(definition.root())).get(definition);
    return uses != null && uses.stream().allMatch(kind -> kind == usage);
  }

  private Map<Element, List<Kind>> uses(Root file) {
    return usesByFile.computeIfAbsent(
        file,
        root -> {
          Map<Element, List<Kind>> uses = new HashMap<>();
          collectUses(root, uses);
          return uses;
        });
  }

  private void collectUses(Element element, Map<Element, List<Kind>> uses) {
    Element type =
        element.is(Kind.USAGE) && Keyword.declaring(element.kind()) != null
            ? model.references.target(element, Link.TYPING)
            : null;
    if (type != null) {
      uses.computeIfAbsent(type, unused -> new ArrayList<>()).add(element.kind());
    }
    for (Element member : element.members()) {
      collectUses(member, uses);
    }
  }

  /**
   * {@code part b : a}, where {@code a} is a usage: it lacks its {@code def}, or is to be
   * subsetted.
   */
  List<Fix> typedByUsage(Element usage, Element type, @Nullable Reference written) {
    Name first = written == null ? null : written.first();
    if (first == null) {
      return List.of();
    }
    List<Fix> subset =
        usage.references().stream().filter(reference -> reference.link() == Link.TYPING).count() > 1
            ? List.of()
            : declarations
                .of(usage)
                .replaceBefore(first.start(), Map.of(":", ":>"))
                .guess("write `:>` to subset the usage; `:` is for a definition");
    String name = Objects.requireNonNullElse(type.name(), "");
    boolean isNamedAsDefinition = !name.isEmpty() && Character.isUpperCase(name.charAt(0));
    List<Fix> define = type.root() == usage.root() ? addDef(type, isNamedAsDefinition) : List.of();
    return isNamedAsDefinition || subset.isEmpty()
        ? concat(define, subset)
        : concat(subset, define);
  }

  private List<Fix> addDef(Element usage, boolean isNamedAsDefinition) {
    Keyword keyword = Keyword.declaring(usage.kind());
    boolean couldBeDefinition =
        hasFreeKeyword(usage)
            && usage.role() != Role.VARIANT
            && usage.role() != Role.RETURN
            && usage.value() == null
            && usage.multiplicity() == null
            && usage.direction() == Direction.NONE
            && !usage.has(Flag.REFERENCE)
            && !usage.has(Flag.END)
            && usage.members().stream()
                .noneMatch(member -> member.has(Flag.IMPLICIT) && member.has(Flag.END));
    if (keyword == null || !couldBeDefinition) {
      return List.of();
    }
    Declaration declaration = declarations.of(usage);
    Change change = declaration.replace(keyword.text(), keyword.text() + " def");
    if (usage.reference(Link.TYPING) != null) {
      change = change.and(declaration.replace(":", ":>"));
    }
    boolean isSafe =
        isNamedAsDefinition && usage.references().isEmpty() && usage.owningType() == null;
    return change.fix(
        "make " + model.names.describe(usage) + " a definition: write `" + keyword.text() + " def`",
        isSafe);
  }

  /** An end of an interface that is no port: it is to be one, or the interface a connection. */
  List<Fix> interfaceEnd(Element end, Element owner) {
    Keyword own = Keyword.declaring(end.kind());
    Element type = model.references.target(end, Link.TYPING);
    if (!end.is(Kind.PORT_USAGE) && (type == null || type.is(Kind.PORT_DEFINITION))) {
      return declarations
          .of(end)
          .replace(own == null ? "ref" : own.text(), "port")
          .guess("write `end port`");
    }
    List<Fix> asConnection =
        owner.reference(Link.TYPING) == null && !declarations.of(end).has("port")
            ? asConnection(owner)
            : List.of();
    if (type == null || type.root() != end.root()) {
      return asConnection;
    }
    List<Fix> asPort = redeclare(type, Keyword.PORT);
    return isDefinitionAtFault(end, type, Keyword.PORT) && !type.is(Kind.PART_DEFINITION)
        ? concat(asPort, asConnection)
        : concat(asConnection, asPort);
  }

  private List<Fix> asConnection(Element anInterface) {
    Declaration declaration = declarations.of(anInterface);
    boolean isShort =
        anInterface.is(Kind.USAGE)
            && !declaration.has("connect")
            && (declaration.has("to") || declaration.has("("));
    String keyword = isShort ? "connect" : "connection";
    return declaration
        .replace("interface", keyword)
        .guess("write `" + keyword + "` in place of `interface`, which is for ports");
  }

  /** A classifier takes the kind of what it specializes. */
  List<Fix> likeGeneral(Element classifier, Element general) {
    if (classifier.is(Kind.DEFINITION)) {
      Keyword fitting = Keyword.fitting(general);
      return fitting == null || fitting.connects()
          ? List.of()
          : redeclare(classifier, fitting == Keyword.ENUM ? Keyword.ATTRIBUTE : fitting);
    }
    return replaceKeyword(classifier, KERML.get(classifier.kind()), KERML.get(general.kind()), "");
  }

  /** Declares a definition or a usage with the keyword of another kind. */
  List<Fix> redeclare(Element element, Kind kind) {
    Keyword keyword = Keyword.declaring(kind);
    return keyword == null ? List.of() : redeclare(element, keyword);
  }

  private List<Fix> redeclare(Element element, Keyword wanted) {
    Keyword own = Keyword.declaring(element.kind());
    if (own == null || own == Keyword.ENUM || !hasFreeKeyword(element)) {
      return List.of();
    }
    return replaceKeyword(
        element, own.text(), wanted.text(), element.is(Kind.DEFINITION) ? " def" : "");
  }

  private List<Fix> replaceKeyword(
      Element element, @Nullable String own, @Nullable String wanted, String suffix) {
    return own == null || wanted == null || own.equals(wanted)
        ? List.of()
        : declarations
            .of(element)
            .replace(own, wanted)
            .guess(
                "declare "
                    + model.names.describe(element)
                    + " with `"
                    + wanted
                    + suffix
                    + "` in place of `"
                    + own
                    + suffix
                    + "`");
  }

  private static List<Fix> concat(List<Fix> better, List<Fix> worse) {
    return Stream.concat(better.stream(), worse.stream()).toList();
  }
}

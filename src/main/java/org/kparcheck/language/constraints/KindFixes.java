package org.kparcheck.language.constraints;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Source;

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

  private static final Map<Set<Form>, String> VALUE_TYPES =
      Map.of(
          Set.of(Form.INTEGER),
          "Integer",
          Set.of(Form.RATIONAL),
          "Real",
          Set.of(Form.STRING),
          "String",
          Set.of(Form.BOOLEAN),
          "Boolean");

  private final SemanticModel model;
  private final DeclarationTexts declarations;

  private final DefinitionEvidence evidence;

  KindFixes(SemanticModel model, DeclarationTexts declarations) {
    this.model = model;
    this.declarations = declarations;
    this.evidence = new DefinitionEvidence(model);
  }

  /** Either the usage or its definition has the wrong keyword; the likelier comes first. */
  List<Fix> mistyped(Element usage, Element type) {
    List<Fix> ofNotation = concat(keywordAsName(usage, type), payloadType(usage, type));
    if (!ofNotation.isEmpty()) {
      return ofNotation;
    }
    List<Fix> ofUsage = usageKeyword(usage, type);
    boolean isEditable = type.root() == usage.root() && model.target(usage, Link.TYPING) == type;
    Keyword wanted = Keyword.declaring(usage.kind());
    if (!isEditable || wanted == null || wanted == Keyword.ENUM) {
      return ofUsage;
    }
    List<Fix> ofDefinition = redeclare(type, wanted);
    return evidence.suggests(type, wanted)
        ? concat(ofDefinition, ofUsage)
        : concat(ofUsage, ofDefinition);
  }

  /** In {@code in state : Mode}, the keyword is meant as the name. */
  private List<Fix> keywordAsName(Element usage, Element type) {
    Keyword keyword = Keyword.declaring(usage.kind());
    if (keyword == null
        || keyword == Keyword.ATTRIBUTE
        || keyword == Keyword.USE_CASE
        || usage.isNamed()
        || !hasFreeKeyword(usage)
        || hasWrittenEnds(usage)) {
      return List.of();
    }
    boolean isOnlyTyped =
        usage.references().size() == 1 && model.target(usage, Link.TYPING) == type;
    boolean isOnlyValued = usage.references().isEmpty() && usage.value() != null;
    if (!(isOnlyTyped || isOnlyValued) || !(usage.isParameter() || type.is(Kind.DATA_TYPE))) {
      return List.of();
    }
    String word = usage.has(Flag.MESSAGE) ? "message" : keyword.text();
    boolean isAssignment =
        isOnlyValued
            && usage.has(Flag.INITIAL_VALUE)
            && !usage.isParameter()
            && Clause.isEither(usage.owner(), Kind.ACTION_DEFINITION, Kind.ACTION_USAGE);
    String text = (isAssignment ? "assign '" : "'") + word + "'";
    return declarations
        .of(usage)
        .replace(word, text)
        .guess("`" + word + "` is a keyword; to use it as a name, write `" + text + "`");
  }

  /** In {@code flow : Water from a.x to b.y}, the type is that of what flows. */
  private List<Fix> payloadType(Element usage, Element type) {
    Reference typing = usage.reference(Link.TYPING);
    Name first = typing == null ? null : typing.first();
    if (!usage.is(Kind.FLOW)
        || first == null
        || usage.isParameter()
        || (!hasWrittenEnds(usage) && isInPort(usage))
        || usage.references().size() != 1
        || usage.multiplicity() != null
        || type.is(Kind.ASSOCIATION)
        || type.is(Kind.BEHAVIOR)
        || usage.members().stream().anyMatch(member -> member.is(Kind.PAYLOAD_FEATURE))) {
      return List.of();
    }
    return declarations
        .of(usage)
        .replaceBefore(first.start(), Map.of(":", "of"))
        .fix(
            "write `of` before what flows; `:` is for a flow definition",
            hasWrittenEnds(usage) && Selection.ENDS.ownedBy(type).isEmpty());
  }

  private static boolean isInPort(Element usage) {
    return Clause.isEither(usage.owningType(), Kind.PORT_DEFINITION, Kind.PORT_USAGE);
  }

  /** The {@code connect} or {@code from} of a connector or a message. */
  private static boolean hasWrittenEnds(Element usage) {
    return usage.members().stream()
        .anyMatch(
            member ->
                member.has(Flag.IMPLICIT)
                    && (member.has(Flag.END) || member.role() == Role.PARAMETER));
  }

  /** An enumeration whose literals have numbers or strings for values specializes their type. */
  List<Fix> enumerationOfValues(Element enumeration) {
    Set<Form> forms = EnumSet.noneOf(Form.class);
    for (Element literal : enumeration.members()) {
      Expression value = literal.value();
      if (value != null) {
        forms.add(value.form());
      }
    }
    String type = VALUE_TYPES.get(forms);
    if (type == null || !enumeration.references().isEmpty()) {
      return List.of();
    }
    Element visible =
        model.target(
            enumeration,
            new Reference(
                Link.TYPE, new Name(type, enumeration.start(), enumeration.end(), false)));
    String specialization =
        ":> "
            + (visible != null && visible == model.library("ScalarValues::" + type)
                ? ""
                : "ScalarValues::")
            + type;
    return declarations
        .of(enumeration)
        .append(specialization)
        .guess("write `" + specialization + "` after " + model.describe(enumeration));
  }

  private List<Fix> usageKeyword(Element usage, Element type) {
    Keyword own = Keyword.declaring(usage.kind());
    Element redefined = model.target(usage, Link.REDEFINITION);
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
        || !hasFreeKeyword(usage)
        || (usage.has(Flag.END) && usage.reference(Link.TYPING) == null)) {
      return List.of();
    }
    Declaration declaration = declarations.of(usage);
    if ((own.connects() && (hasWrittenEnds(usage) || usage.has(Flag.MESSAGE)))
        || fitting.connects()) {
      // These two are written alike.
      boolean isAlike = own == Keyword.INTERFACE && fitting == Keyword.CONNECTION;
      return isAlike ? asConnection(usage) : List.of();
    }
    boolean needsRef =
        isInPort(usage)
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

  /**
   * {@code part b : a}, where {@code a} is a usage: it lacks its {@code def}, or is to be
   * subsetted.
   */
  List<Fix> typedByUsage(Element usage, Element type, @Nullable Reference written) {
    Name first = written == null ? null : written.first();
    if (first == null) {
      return List.of();
    }
    List<Fix> capitalized =
        first.next() == null ? capitalized(usage, first, type == usage) : List.of();
    if (!capitalized.isEmpty() || type == usage) {
      return capitalized;
    }
    List<Fix> subset =
        usage.references().stream().filter(reference -> reference.link() == Link.TYPING).count() > 1
            ? List.of()
            : declarations
                .of(usage)
                .replaceBefore(first.start(), Map.of(":", ":>"))
                .guess("write `:>` to subset the usage; `:` is for a definition");

    List<Fix> define = type.root() == usage.root() ? addDef(type) : List.of();
    return isNamedAsDefinition(type) || subset.isEmpty()
        ? concat(define, subset)
        : concat(subset, define);
  }

  /** {@code part lid : lid}, where a definition {@code Lid} is visible. */
  private List<Fix> capitalized(Element usage, Name type, boolean isSafe) {
    if (!Name.isBasic(type.text())) {
      return List.of();
    }
    String name = type.text().substring(0, 1).toUpperCase(Locale.ROOT) + type.text().substring(1);
    Element definition =
        model.target(
            usage, new Reference(Link.CLASSIFIER, new Name(name, type.start(), type.end(), false)));
    Source source = Objects.requireNonNull(usage.root()).source();
    return definition == null || name.equals(type.text())
        ? List.of()
        : Change.of(source, type.start(), type.end(), name)
            .fix("write `" + name + "`, which is the definition", isSafe);
  }

  /** Whether a usage in a file is treated there as the definition that it was meant to be. */
  boolean lacksDef(Element usage) {
    return isNamedAsDefinition(usage)
        && usage.root() != null
        && (usage.is(Kind.ENUMERATION_USAGE) || evidence.isUsedAsType(usage));
  }

  private static boolean isNamedAsDefinition(Element element) {
    String name = element.name();
    return name != null && !name.isEmpty() && Character.isUpperCase(name.charAt(0));
  }

  List<Fix> addDef(Element usage) {
    boolean isNamedAsDefinition = isNamedAsDefinition(usage);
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
            && !hasWrittenEnds(usage)
            && (isNamedAsDefinition
                || (usage.references().isEmpty() && usage.owningType() == null));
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
        "make " + model.describe(usage) + " a definition: write `" + keyword.text() + " def`",
        isSafe);
  }

  /** An end of an interface that is no port: it is to be one, or the interface a connection. */
  List<Fix> interfaceEnd(Element end, Element owner) {
    Keyword own = Keyword.declaring(end.kind());
    Element type = model.target(end, Link.TYPING);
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
    return evidence.looksLike(type, Keyword.PORT)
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

  /** An interface definition without ends that only ports use is a port definition. */
  List<Fix> withoutEnds(Element association) {
    return evidence.typesOnly(association, Keyword.PORT)
        ? redeclare(association, Keyword.PORT)
        : List.of();
  }

  /** A classifier takes the kind of what it specializes, or the other way round. */
  List<Fix> specialization(Element classifier, Element general) {
    List<Fix> ofSpecific = alike(classifier, general);
    if (general.root() != classifier.root()) {
      return ofSpecific;
    }
    List<Fix> ofGeneral = alike(general, classifier);
    return evidence.isUsedAsDeclared(classifier) && !evidence.isUsedAsDeclared(general)
        ? concat(ofGeneral, ofSpecific)
        : concat(ofSpecific, ofGeneral);
  }

  private List<Fix> alike(Element classifier, Element general) {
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
                    + model.describe(element)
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

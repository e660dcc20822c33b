package org.kparcheck.language.advice.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.DefKeyword;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Keyword;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.constraints.Fault;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.DeclarationEdits;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.lookup.Scope;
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
import org.kparcheck.language.tree.Spans;

/** Fixes for an element that is declared with the wrong keyword. */
final class KindFixes {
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
  private final DefinitionEvidence evidence;

  KindFixes(SemanticModel model, DefinitionEvidence evidence) {
    this.model = model;
    this.evidence = evidence;
  }

  List<Proposal> propose(Fault fault) {
    if (fault instanceof Fault.Mistyped mistyped) {
      return mistyped(mistyped.usage(), mistyped.type());
    } else if (fault instanceof Fault.TypedByUsage typed && typed.written() != null) {
      return typedByUsage(typed.usage(), typed.type(), typed.written().first());
    } else if (fault instanceof Fault.UntypedEnumeration untyped) {
      return addDef(untyped.usage());
    } else if (fault instanceof Fault.LiteralsOfOtherType literals) {
      return specializeValueType(literals.enumeration());
    } else if (fault instanceof Fault.EndIsNoPort end) {
      return interfaceEnd(end.end(), end.anInterface());
    } else if (fault instanceof Fault.SpecializesOtherKind other) {
      return specialization(other.classifier(), other.general());
    } else if (fault instanceof Fault.NoMetadataDefinition wrong) {
      return redeclare(wrong.type(), Keyword.METADATA, wrong.metadata());
    } else if (fault instanceof Fault.TooFewEnds few && few.ends() == 0) {
      return Stream.of(Keyword.PORT, Keyword.ITEM)
          .filter(keyword -> evidence.typesOnly(few.association(), keyword))
          .flatMap(keyword -> redeclare(few.association(), keyword, few.association()).stream())
          .toList();
    }
    return List.of();
  }

  /** The definition's keyword is trusted over the usage's, unless the model speaks against it. */
  private List<Proposal> mistyped(Element usage, Element type) {
    List<Proposal> proposals = new ArrayList<>(keywordAsName(usage, type));
    proposals.addAll(payloadType(usage, type));
    Keyword wanted = Keyword.declaring(usage.kind());
    if (proposals.isEmpty()
        && wanted != null
        && type.root() == usage.root()
        && model.target(usage, Link.TYPING) == type
        && evidence.suggests(type, wanted)) {
      proposals.addAll(redeclare(type, wanted, usage));
    }
    return proposals.isEmpty() ? usageKeyword(usage, type) : proposals;
  }

  /** In {@code in state : Mode}, where no state can have that type, the keyword is the name. */
  private List<Proposal> keywordAsName(Element usage, Element type) {
    Keyword keyword = Keyword.declaring(usage.kind());
    if (keyword == null
        || keyword == Keyword.USE_CASE
        || keyword == Keyword.ENUM
        || usage.isNamed()
        || !usage.isParameter()
        || !hasFreeKeyword(usage)
        || !(type.is(Kind.DATA_TYPE) || keyword.connects() || keyword.usage().is(Kind.STEP))
        || usage.references().size() != 1
        || model.target(usage, Link.TYPING) != type) {
      return List.of();
    }
    String word = usage.has(Flag.MESSAGE) ? "message" : keyword.text();
    return List.of(
        Proposal.of(
            Evidence.KNOWN_MISTAKE,
            "`" + word + "` is a keyword; to use it as a name, write `'" + word + "'`",
            DeclarationEdits.of(usage).replace(word, "'" + word + "'")));
  }

  /** In {@code flow : Water from a.x to b.y}, the type is that of what flows. */
  private List<Proposal> payloadType(Element usage, Element type) {
    Reference typing = usage.reference(Link.TYPING);
    if (!usage.is(Kind.FLOW)
        || typing == null
        || usage.isParameter()
        || (!Keyword.hasWrittenEnds(usage) && (isInPort(usage) || type.is(Kind.PART_DEFINITION)))
        || usage.references().size() != 1
        || usage.multiplicity() != null
        || type.is(Kind.ASSOCIATION)
        || type.is(Kind.BEHAVIOR)
        || usage.members().stream().anyMatch(member -> member.is(Kind.PAYLOAD_FEATURE))) {
      return List.of();
    }
    Change change =
        DeclarationEdits.of(usage)
            .replaceBefore(Objects.requireNonNull(typing.first()).start(), Map.of(":", "of"));
    return List.of(
        Proposal.of(
                Evidence.ONLY_READING,
                "write `of` before what flows; `:` is for a flow definition",
                change)
            .doubtedIf(!Keyword.hasWrittenEnds(usage) || !Selection.ENDS.ownedBy(type).isEmpty()));
  }

  private List<Proposal> usageKeyword(Element usage, Element type) {
    Keyword own = Keyword.declaring(usage.kind());
    Keyword fitting = fittingKeyword(usage, type);
    if (own == null
        || fitting == null
        || fitting == own
        || fitting == Keyword.METADATA
        || !hasFreeKeyword(usage)
        || (usage.has(Flag.END) && usage.reference(Link.TYPING) == null)) {
      return List.of();
    }
    if ((own.connects() && (Keyword.hasWrittenEnds(usage) || usage.has(Flag.MESSAGE)))
        || fitting.connects()) {
      return own == Keyword.INTERFACE && fitting == Keyword.CONNECTION
          ? asConnection(usage)
          : List.of();
    }
    if (!own.isMistakenFor(fitting)) {
      return List.of();
    }
    boolean needsRef =
        isInPort(usage)
            && fitting != Keyword.ATTRIBUTE
            && fitting != Keyword.PORT
            && usage.direction() == Direction.NONE
            && !usage.has(Flag.REFERENCE);
    return List.of(replace(usage, own.text(), (needsRef ? "ref " : "") + fitting.text()));
  }

  private @Nullable Keyword fittingKeyword(Element usage, Element type) {
    Element redefined =
        usage.reference(Link.TYPING) == null ? model.target(usage, Link.REDEFINITION) : null;
    Keyword inherited =
        redefined == null || redefined.kind() == usage.kind()
            ? null
            : Keyword.declaring(redefined.kind());
    Keyword fitting = inherited != null ? inherited : Keyword.fitting(type);
    return fitting == Keyword.ENUM ? Keyword.ATTRIBUTE : fitting;
  }

  /** An enumeration whose literals have numbers or strings for values specializes their type. */
  private List<Proposal> specializeValueType(Element enumeration) {
    String type =
        VALUE_TYPES.get(
            enumeration.members().stream()
                .map(Element::value)
                .filter(Objects::nonNull)
                .map(Expression::form)
                .collect(Collectors.toSet()));
    if (type == null || !enumeration.references().isEmpty()) {
      return List.of();
    }
    Element visible = model.find(type, Scope.outward(enumeration.owner()), Kind.TYPE);
    String text =
        ":> "
            + (visible != null && visible == model.library("ScalarValues::" + type)
                ? ""
                : "ScalarValues::")
            + type;
    return List.of(
        Proposal.of(
            Evidence.KNOWN_MISTAKE,
            "write `" + text + "` after " + model.describe(enumeration),
            DeclarationEdits.of(enumeration).append(text)));
  }

  /** In {@code part b : a}, the usage {@code a} lacks its {@code def}, or is to be subsetted. */
  private List<Proposal> typedByUsage(Element usage, Element type, @Nullable Name written) {
    if (written == null) {
      return List.of();
    }
    List<Proposal> proposals =
        written.next() == null ? capitalized(usage, written, type) : List.of();
    if (!proposals.isEmpty()) {
      return proposals;
    } else if (type == usage) {
      return qualifyHidden(usage, written);
    }
    // After `item stop;`, `accept stop` takes it for a kind of signal, whatever its case.
    boolean isSignal =
        DefinitionEvidence.isPayload(usage)
            && type.references().isEmpty()
            && (type.kind() == Kind.ITEM_USAGE || type.kind() == Kind.ATTRIBUTE_USAGE);
    if (type.root() == usage.root()
        && (lacksDef(type) || (isSignal && evidence.isUsedOnlyAsType(type)))) {
      proposals = addDef(type);
    }
    boolean hasOneType =
        usage.references().stream().filter(reference -> reference.link() == Link.TYPING).count()
            == 1;
    if (proposals.isEmpty() && hasOneType && isMeantAsValue(usage, type)) {
      return List.of(
          Proposal.of(
              Evidence.KNOWN_MISTAKE,
              "write `=` to give it that value; `:` is for a definition",
              DeclarationEdits.of(usage).replaceBefore(written.start(), Map.of(":", "="))));
    }
    boolean isAlike =
        type.is(usage.kind()) || usage.is(type.kind()) || usage.kind() == Kind.REFERENCE_USAGE;
    if (!proposals.isEmpty()
        || !hasOneType
        || !isAlike
        || usage.isParameter()
        || usage.is(Kind.PAYLOAD_FEATURE)
        || type.role() == Role.VARIANT) {
      return proposals;
    }
    Element owner = usage.owningType();
    boolean redefines =
        !usage.isNamed()
            && owner != null
            && owner != type.owningType()
            && model.specializes(owner, type.owningType());
    return List.of(
        Proposal.of(
            Evidence.KNOWN_MISTAKE,
            "write "
                + (redefines ? "`:>>` to redefine" : "`:>` to subset")
                + " the usage; `:` is for a definition",
            DeclarationEdits.of(usage)
                .replaceBefore(written.start(), Map.of(":", redefines ? ":>>" : ":>"))));
  }

  /** {@code color : Color::red}, or {@code in amount : price}. */
  private static boolean isMeantAsValue(Element usage, Element type) {
    return type.is(Kind.ATTRIBUTE_USAGE)
        && (type.role() == Role.VARIANT
            || (usage.direction() == Direction.IN
                && !type.isStandard()
                && type.owningType() != null))
        && !usage.has(Flag.IMPLICIT)
        && usage.references().size() == 1
        && usage.value() == null
        && usage.multiplicity() == null;
  }

  /** {@code part lid : lid}, where a definition {@code Lid} is visible. */
  private List<Proposal> capitalized(Element usage, Name written, Element type) {
    if (!Name.isBasic(written.text())) {
      return List.of();
    }
    String name =
        written.text().substring(0, 1).toUpperCase(Locale.ROOT) + written.text().substring(1);
    Element definition = model.find(name, Scope.outward(usage.owner()), Kind.CLASSIFIER);
    Keyword keyword = Keyword.declaring(usage.kind());
    if (definition == null
        || name.equals(written.text())
        || (keyword != null && !keyword.fits(definition))) {
      return List.of();
    }
    return List.of(
        Proposal.of(
                Evidence.SAME_MEANING,
                "write `" + name + "`, which is the definition",
                Change.replace(Spans.of(usage).source(), written, name))
            .doubtedIf(type != usage));
  }

  /** In {@code part pump : pump}, the usage hides a definition of a package around it. */
  private List<Proposal> qualifyHidden(Element usage, Name written) {
    Element definition =
        written.next() == null
            ? model.find(written.text(), Scope.outward(usage.owner()), Kind.CLASSIFIER)
            : null;
    if (definition == null) {
      return subsetQuantity(usage, written);
    }
    Element owner = definition.owner();
    String name = owner == null ? null : owner.name();
    if (name == null || model.find(name, Scope.outward(usage.owner()), Kind.NAMESPACE) != owner) {
      return List.of();
    }
    Source source = Spans.of(usage).source();
    String prefix = WrittenName.of(name, source.language()) + "::";
    return List.of(
        Proposal.of(
            Evidence.DECLARED_NAME,
            "write `"
                + prefix
                + source.text(written.start(), written.end())
                + "`: the usage hides the definition of its own name",
            Change.insert(source, written.start(), prefix)));
  }

  /** {@code attribute mass : mass} means the library's quantity. */
  private List<Proposal> subsetQuantity(Element usage, Name written) {
    Element isq = model.libraryPackage("ISQ");
    if (isq == null
        || !usage.is(Kind.ATTRIBUTE_USAGE)
        || written.next() != null
        || model.member(isq, written.text(), Kind.FEATURE) == null) {
      return List.of();
    }
    Change change =
        DeclarationEdits.of(usage)
            .replaceBefore(written.start(), Map.of(":", ":>"))
            .and(Change.insert(Spans.of(usage).source(), written.start(), "ISQ::"));
    return List.of(
        Proposal.of(
            Evidence.KNOWN_MISTAKE,
            "write `:> ISQ::" + written.text() + "` for the library's quantity",
            change));
  }

  /** Whether a usage is named as a definition, and its file treats it only as one. */
  boolean lacksDef(Element usage) {
    return DefKeyword.isNamedAsDefinition(usage)
        && usage.root() != null
        && (usage.is(Kind.ENUMERATION_USAGE) || evidence.isUsedOnlyAsType(usage));
  }

  List<Proposal> addDef(Element usage) {
    boolean isPlain =
        DefKeyword.isNamedAsDefinition(usage)
            && usage.references().isEmpty()
            && usage.owningType() == null;
    return DefKeyword.add(model, usage, isPlain ? Evidence.ONLY_READING : Evidence.CONTEXT);
  }

  /** An end of an interface that is no port: it is to be one, or the interface a connection. */
  private List<Proposal> interfaceEnd(Element end, Element owner) {
    Keyword own = Keyword.declaring(end.kind());
    Element type = model.target(end, Link.TYPING);
    if (!end.is(Kind.PORT_USAGE) && type != null && type.is(Kind.PORT_DEFINITION)) {
      return List.of(replace(end, own == null ? "ref" : own.text(), "port"));
    }
    List<Proposal> asPort =
        type != null && type.root() == end.root() && evidence.looksLike(type, Keyword.PORT)
            ? redeclare(type, Keyword.PORT, end)
            : List.of();
    boolean saysPort = DeclarationEdits.of(end).has("port") || owner.reference(Link.TYPING) != null;
    return !asPort.isEmpty() || saysPort ? asPort : asConnection(owner);
  }

  private List<Proposal> asConnection(Element anInterface) {
    DeclarationEdits edits = DeclarationEdits.of(anInterface);
    boolean isShort =
        anInterface.is(Kind.USAGE) && !edits.has("connect") && (edits.has("to") || edits.has("("));
    return List.of(replace(anInterface, "interface", isShort ? "connect" : "connection"));
  }

  /**
   * Of a definition and its supertype, the one that nothing uses as declared takes the other's
   * kind.
   */
  private List<Proposal> specialization(Element classifier, Element general) {
    return evidence.isUsedAsDeclared(classifier)
        ? redeclare(general, Keyword.fitting(classifier), classifier)
        : redeclare(classifier, Keyword.fitting(general), classifier);
  }

  /**
   * Changes the keyword of a definition that is in the file at fault, and never used as declared.
   */
  private List<Proposal> redeclare(Element definition, @Nullable Keyword wanted, Element atFault) {
    Keyword own = Keyword.declaring(definition.kind());
    // As an attribute definition it would lose its identity, its parts and its ports.
    boolean becomesValue = wanted == Keyword.ATTRIBUTE || wanted == Keyword.ENUM;
    if (own == null
        || wanted == null
        || own == wanted
        || own == Keyword.ENUM
        || becomesValue
        || !definition.is(Kind.DEFINITION)
        || definition.root() != atFault.root()
        || evidence.isUsedAsDeclared(definition)) {
      return List.of();
    }
    return List.of(
        Proposal.of(
            Evidence.CONTEXT,
            "declare "
                + model.describe(definition)
                + " with `"
                + wanted.text()
                + " def` in place of `"
                + own.text()
                + " def`",
            DeclarationEdits.of(definition).replace(own.text(), wanted.text())));
  }

  private static Proposal replace(Element element, String keyword, String replacement) {
    return Proposal.of(
        Evidence.CONTEXT,
        "write `" + replacement + "` in place of `" + keyword + "`",
        DeclarationEdits.of(element).replace(keyword, replacement));
  }

  private static boolean isInPort(Element usage) {
    Element owner = usage.owningType();
    return owner != null && (owner.is(Kind.PORT_DEFINITION) || owner.is(Kind.PORT_USAGE));
  }

  /** After {@code require}, {@code objective} and their like, the grammar fixes the kind. */
  private static boolean hasFreeKeyword(Element usage) {
    return !usage.has(Flag.IMPLICIT)
        && switch (usage.role()) {
          case MEMBER, FEATURE, VARIANT, RETURN -> true;
          default -> false;
        };
  }
}

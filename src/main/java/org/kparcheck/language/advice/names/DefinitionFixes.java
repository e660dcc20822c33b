package org.kparcheck.language.advice.names;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.text.Quoted;

/** A definition stands where a usage is needed, or a usage where a definition is. */
final class DefinitionFixes {
  /** The keywords that refer to a usage, with the keyword after which they declare one instead. */
  private static final Map<Token, String> DECLARING =
      Map.of(
          Token.PERFORM, "action",
          Token.EXHIBIT, "state",
          Token.SATISFY, "requirement",
          Token.VERIFY, "requirement",
          Token.REQUIRE, "constraint",
          Token.ASSUME, "constraint",
          Token.ASSERT, "constraint",
          Token.INCLUDE, "use case",
          Token.FRAME, "concern",
          Token.RENDER, "rendering");

  private static final Set<Token> SUBACTIONS = Set.of(Token.ENTRY, Token.DO, Token.EXIT);

  private static final Set<Token> SPECIALIZING =
      Set.of(
          Token.SPECIALIZES_SIGN,
          Token.SPECIALIZES,
          Token.SUBSETS,
          Token.REDEFINES_SIGN,
          Token.REDEFINES,
          Token.REFERENCES_SIGN,
          Token.REFERENCES);

  private final SuggestionContext context;
  private final SemanticModel model;
  private final Texts texts;
  private final DefKeyword def;

  DefinitionFixes(SuggestionContext context) {
    this.context = context;
    model = context.model();
    texts = context.texts();
    def = new DefKeyword(context);
  }

  List<Suggestion> suggest(Use use) {
    Element wrong = use.wrong();
    Stream<Optional<Suggestion>> all;
    if (wrong == null) {
      all = Stream.of(declareSignal(use));
    } else if (use.reference().isConjugated()) {
      all = Stream.of(conjugated(use, wrong), typeOfUsage(use, wrong), def.add(wrong, Cost.TYPO));
    } else if (wrong.is(Kind.CLASSIFIER)) {
      all =
          Stream.of(
              asType(use, wrong),
              holderAsDefinition(use),
              declareInPlace(use, wrong),
              instantiate(use, wrong),
              usageInsteadOf(use, wrong));
    } else if (wrong.is(Kind.FEATURE) && use.purpose() == Use.Purpose.SUPERTYPE) {
      all =
          Stream.of(
              def.add(wrong, isCapitalized(wrong) ? Cost.SAME_NAME : Cost.REDECLARED),
              def.remove(
                  use.holder(), isCapitalized(use.holder()) ? Cost.REDECLARED : Cost.SAME_NAME + 1),
              typeOfUsage(use, wrong));
    } else {
      all = Stream.empty();
    }
    return all.flatMap(Optional::stream).toList();
  }

  /** {@code part car :> Vehicle} becomes {@code part car : Vehicle}. */
  private Optional<Suggestion> asType(Use use, Element definition) {
    Element holder = use.holder();
    Tokens tokens = texts.of(holder);
    int operator = texts.before(use);
    if (use.name().next() != null || use.reference().isChain() || !use.expressions().isEmpty()) {
      return Optional.empty();
    }
    boolean isListed = tokens.kind(operator) == Token.COMMA;
    if (!SPECIALIZING.contains(tokens.kind(operator)) && !(isListed && !holder.has(Flag.END))) {
      return Optional.empty();
    }
    Family family = Family.of(holder);
    boolean isSubsetting = use.reference().link() == Link.SUBSETTING;
    boolean isCertain =
        isSubsetting
            && holder.references().size() == 1
            && !mayBeDefinition(holder)
            && (family == null || definition.is(family.definition()));
    boolean isJoined = tokens.end(operator - 1) == tokens.start(operator);
    return Optional.of(
        Suggestion.guess(
                "write `:` in place of `" + tokens.text(operator) + "`, to make it the type",
                isMeantAsType(use) ? Cost.SAME_NAME : Cost.REDECLARED + Cost.STEP,
                Texts.replace(tokens, operator, isListed && isJoined ? " :" : ":"))
            .certainIf(isCertain));
  }

  /** Whether a definition follows the name of a feature that has no type, or follows {@code :>}. */
  static boolean isMeantAsType(Use use) {
    Element holder = use.holder();
    return use.purpose() == Use.Purpose.FEATURE
        && use.name().next() == null
        && (use.reference().link() == Link.SUBSETTING
            || (holder.isNamed()
                && !holder.has(Flag.END)
                && holder.reference(Link.TYPING) == null));
  }

  /** {@code part Car :> Vehicle} becomes {@code part def Car :> Vehicle}. */
  private Optional<Suggestion> holderAsDefinition(Use use) {
    Element holder = use.holder();
    if (use.reference().link() != Link.SUBSETTING || !mayBeDefinition(holder)) {
      return Optional.empty();
    }
    boolean isLikely =
        context.declarations().isNamedAsType(holder.name()) || holder.owningType() == null;
    return def.add(holder, isLikely ? Cost.SAME_NAME - 1 : Cost.TYPO);
  }

  private boolean mayBeDefinition(Element usage) {
    return isCapitalized(usage) || context.declarations().isNamedAsType(usage.name());
  }

  /** {@code perform Brew;} becomes {@code perform action : Brew;}. */
  private Optional<Suggestion> declareInPlace(Use use, Element definition) {
    Tokens tokens = texts.of(use.holder());
    Token keyword = tokens.kind(texts.before(use));
    String kind = SUBACTIONS.contains(keyword) ? "action" : DECLARING.get(keyword);
    Family family = Family.of(use.holder());
    if (kind == null
        || use.name().next() != null
        || (family != null && !definition.is(family.definition()))) {
      return Optional.empty();
    }
    int start = use.first().start();
    return Optional.of(
        Suggestion.guess(
            "declare a usage of it in place: `%s %s : %s`"
                .formatted(keyword.text(), kind, Quoted.clip(use.source().text(start, use.end()))),
            Cost.TYPO - 1,
            use.edit(start, start, kind + " : ")));
  }

  /** {@code send Alarm to x} becomes {@code send new Alarm() to x}. */
  private Optional<Suggestion> instantiate(Use use, Element definition) {
    Tokens tokens = texts.of(use.holder());
    boolean isSent = tokens.kind(texts.before(use)) == Token.SEND;
    boolean isValue =
        use.purpose() == Use.Purpose.VALUE
            && !definition.is(Kind.ENUMERATION_DEFINITION)
            && !definition.isStandard()
            && use.expressions().size() == 1
            && !use.holder().has(Flag.IMPLICIT)
            && use.holder().role() != Role.SUBJECT;
    if (!use.followers().isEmpty() || definition.is(Kind.FUNCTION) || !(isSent || isValue)) {
      return Optional.empty();
    }
    int start = use.first().start();
    return Optional.of(
        Suggestion.guess(
            "make an instance of it: `new "
                + Quoted.clip(use.source().text(start, use.end()))
                + "()`",
            isSent ? Cost.SAME_NAME - 1 : Cost.REDECLARED,
            use.edit(start, start, "new "),
            use.edit(use.end(), use.end(), "()")));
  }

  /** Where no usage is to be had, the definition becomes one, or gets one beside it. */
  private Optional<Suggestion> usageInsteadOf(Use use, Element definition) {
    Family family = Family.of(definition);
    Element owner = definition.owner();
    Tokens tokens = texts.of(use.holder());
    if (family == null
        || owner == null
        || definition.is(Kind.DATA_TYPE)
        || use.name() != use.first()
        || SPECIALIZING.contains(tokens.kind(texts.before(use)))) {
      return Optional.empty();
    }
    boolean isType = context.declarations().isNamedAsType(definition.name());
    if (owner.is(Kind.TYPE) && !isType) {
      return def.remove(definition, Cost.FOREIGN);
    }
    String name = ForeignNames.uncapitalized(use.text());
    Element body = body(use);
    if (name.equals(use.text())) {
      return isType ? Optional.empty() : def.remove(definition, Cost.FOREIGN);
    } else if (!Naming.isWritable(name)
        || use.source().language() != Language.SYSML
        || !use.standsAlone()
        || model.find(name, use.scope(), Kind.ELEMENT) != null) {
      return Optional.empty();
    }
    String usage = Naming.spell(name, use);
    String declaration =
        "%s %s : %s;".formatted(family.keyword(), usage, Naming.spell(use.text(), use));
    return Optional.of(
        Suggestion.guess(
            "add `" + declaration + "`, and refer to `" + usage + "`",
            Cost.REDECLARED,
            body == owner
                ? texts.addAfter(definition, declaration)
                : texts.addAtTop(body, declaration),
            use.replace(usage)));
  }

  /** The namespace between whose braces the statement with the use stands. */
  private Element body(Use use) {
    Tokens tokens = texts.of(use.holder());
    int name = tokens.indexAt(use.start());
    int first = tokens.memberStart(name);
    model.spend(1 + (name - first) / 8);
    Element at = use.holder();
    while (!(at instanceof Root) && (at.has(Flag.IMPLICIT) || at.start() >= tokens.start(first))) {
      at = Objects.requireNonNull(at.owner());
    }
    return at;
  }

  /** A signal needs no more than a name, so authors leave it undeclared. */
  private Optional<Suggestion> declareSignal(Use use) {
    Element owner = use.holder().owner();
    if (use.purpose() != Use.Purpose.TYPE
        || !use.isSimple()
        || owner == null
        || !owner.is(Kind.ACCEPT_ACTION_USAGE)
        || !use.expressions().isEmpty()
        || !Naming.isWritable(use.text())) {
      return Optional.empty();
    }
    Element home = context.naming().home(use.holder());
    String declaration = "item def " + Naming.spell(use.text(), use) + ";";
    return Optional.of(
        Suggestion.guess(
            "declare the signal: add `" + declaration + "` to " + context.naming().describe(home),
            Cost.REDECLARED + Cost.SAFE_LEAD,
            texts.addAtTop(home, declaration)));
  }

  private Optional<Suggestion> conjugated(Use use, Element named) {
    if (named.is(Kind.PORT_DEFINITION)) {
      Use whole = use.withoutQualifier(use.name());
      return context
          .naming()
          .withoutImport(whole, named)
          .map(
              text ->
                  Suggestion.guess("write `~" + text + "`", Cost.EVIDENT, whole.replace(text))
                      .certainIf(true));
    }
    return named.is(Kind.CLASSIFIER) && !use.holder().is(Kind.PORT_USAGE)
        ? Optional.of(
            Suggestion.guess(
                "remove the `~`, which only a port definition takes",
                Cost.REDECLARED,
                Texts.remove(texts.of(use.holder()), texts.before(use))))
        : Optional.empty();
  }

  private Optional<Suggestion> typeOfUsage(Use use, Element usage) {
    Element type = usage.is(Kind.FEATURE) ? model.target(usage, Link.TYPING) : null;
    return type == null || !type.isNamed() || !use.standsAlone()
        ? Optional.empty()
        : context.suggest(use, type, context.nameOf(type), Cost.FOREIGN, false);
  }

  private static boolean isCapitalized(Element element) {
    String name = element.name();
    return name != null && !name.isEmpty() && Character.isUpperCase(name.charAt(0));
  }
}

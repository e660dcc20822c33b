package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;
import org.kparcheck.text.Quoted;

/** A dot is used as other languages use it: for a package's member, a method, or {@code this}. */
final class DotFixes {
  private static final Set<String> SELF = Set.of("this", "self");
  private static final Set<String> MATH = Set.of("Math", "math");

  /** Functions of a sequence that other languages make its properties. */
  private static final Set<String> PROPERTIES = Set.of("size", "sum", "isEmpty", "notEmpty");

  private final SuggestionContext context;
  private final SemanticModel model;

  DotFixes(SuggestionContext context) {
    this.context = context;
    model = context.model();
  }

  List<Suggestion> suggest(Use use) {
    return Stream.of(qualifier(use), method(use), needlessPrefix(use), needlessQualifier(use))
        .flatMap(Optional::stream)
        .toList();
  }

  /** {@code Color.red} and {@code Time.DateTime}. */
  private Optional<Suggestion> qualifier(Use use) {
    Element at = use.wrong();
    if (at == null) {
      return Optional.empty();
    }
    Tokens tokens = context.texts().of(use.holder());
    List<Edit> edits = new ArrayList<>();
    if (use.name().followsDot() && use.name() != use.first() && at.is(Kind.CLASSIFIER)) {
      edits.add(Texts.replace(tokens, tokens.indexAt(use.start()) - 1, "::"));
    }
    boolean isCertain = true;
    Element namespace = at;
    for (Name next : use.followers()) {
      Element member = model.find(next.text(), new Scope(Scope.Mode.MEMBER, at), Kind.ELEMENT);
      if (next.followsDot() && !at.is(Kind.FEATURE)) {
        edits.add(Texts.replace(tokens, tokens.indexAt(next.start()) - 1, "::"));
        // A feature of a definition is mostly meant as that of one of its usages.
        isCertain &= member != null && (member.owningType() == null || Fit.isVariant(member));
        namespace = at;
      }
      if (member == null) {
        break;
      }
      at = member;
    }
    boolean isAlone = use.followers().isEmpty();
    if (edits.isEmpty() || (isAlone && use.purpose() != Use.Purpose.TYPE)) {
      return Optional.empty();
    }
    boolean isLikely =
        isCertain || !namespace.is(Kind.TYPE) || namespace.is(Kind.ENUMERATION_DEFINITION);
    return Optional.of(
        new Suggestion(
            isAlone
                ? "write `::` in place of the `.` before a definition"
                : "write `::` in place of `.` after "
                    + model.describe(namespace)
                    + ", which is "
                    + namespace.kind().aNoun(),
            isLikely ? Cost.EVIDENT : Cost.REDECLARED + Cost.STEP,
            isCertain && !isAlone,
            edits));
  }

  /** {@code wheels.size()} and {@code wheels.length} become {@code size(wheels)}. */
  private Optional<Suggestion> method(Use use) {
    Expression expression = use.expression(0);
    Element receiver = use.scope().namespace();
    if (expression == null
        || receiver == null
        || use.scope().mode() != Scope.Mode.FEATURE
        || use.name().next() != null) {
      return Optional.empty();
    }
    Tokens tokens = context.texts().of(use.holder());
    int name = tokens.indexAt(use.start());
    String function = ForeignNames.function(use.text());
    boolean isCall =
        expression.form() == Form.INVOCATION && expression.start() == use.first().start();
    boolean isProperty =
        expression.form() == Form.CHAIN
            && PROPERTIES.contains(function)
            && (receiver.multiplicity() != null || function.equals("sum"));
    if (!isCall && !isProperty) {
      return Optional.empty();
    }
    int last = isCall ? name + 1 : name;
    if (use.source().text(tokens.start(name - 1), tokens.end(last)).contains("/")) {
      return Optional.empty();
    }
    Element own = model.find(function, Scope.outward(use.holder()), Kind.FUNCTION);
    List<Element> functions =
        own != null
            ? List.of(own)
            : Overloads.choose(model, use, context.declarations().inLibrary(function));
    String tail = !isCall ? ")" : expression.operands().isEmpty() ? "" : ", ";
    String call =
        "("
            + Quoted.clip(use.source().text(expression.start(), tokens.start(name - 1)))
            + (tail.equals(", ") ? ", ...)" : ")");
    return functions.stream()
        .filter(member -> member.is(Kind.FUNCTION))
        .flatMap(member -> context.naming().wording(use, member, function).stream())
        .findFirst()
        .map(
            wording ->
                new Suggestion(
                    wording.describe("call it as a function: `" + wording.text() + call + "`"),
                    isCall ? Cost.SAME_NAME : Cost.TYPO + 1,
                    isCall && function.equals(use.text()) && PROPERTIES.contains(function),
                    wording.edits(
                        use.edit(expression.start(), expression.start(), wording.text() + "("),
                        use.edit(tokens.start(name - 1), tokens.end(last), tail))));
  }

  /** {@code pot.Pot::volume} becomes {@code pot.volume}. */
  private Optional<Suggestion> needlessQualifier(Use use) {
    Name next = use.name().next();
    Element owner = use.scope().namespace();
    if (next == null
        || next.followsDot()
        || owner == null
        || use.scope().mode() != Scope.Mode.FEATURE
        || next.start() != use.end() + "::".length()) {
      return Optional.empty();
    }
    Element type = model.find(use.text(), Scope.outward(use.holder().owner()), Kind.TYPE);
    return Optional.ofNullable(model.find(next.text(), use.scope(), Kind.FEATURE))
        .map(
            feature ->
                Suggestion.guess(
                        "after a dot, write " + Name.quote(next.text()) + " without its qualifier",
                        Cost.EVIDENT,
                        use.edit(use.start(), next.start(), ""))
                    .certainIf(type != null && feature.owner() == type));
  }

  /** {@code this.mass}, {@code Pot.mass} inside {@code Pot}, and {@code Math.sqrt(x)}. */
  private Optional<Suggestion> needlessPrefix(Use use) {
    Tokens tokens = context.texts().of(use.holder());
    int name = tokens.indexAt(use.start());
    int prefix = use.scope().mode() == Scope.Mode.FEATURE ? name - 2 : name;
    if (tokens.kind(prefix + 1) != Token.DOT
        || tokens.kind(prefix + 2) != Token.NAME
        || tokens.kind(prefix - 1) == Token.DOT
        || tokens.kind(prefix - 1) == Token.SCOPE
        || tokens.end(prefix) + 1 != tokens.start(prefix + 2)) {
      return Optional.empty();
    }
    String word = tokens.text(prefix);
    String member = tokens.text(prefix + 2);
    Element feature = model.find(member, Scope.outward(use.holder().owner()), Kind.FEATURE);
    boolean isOwnType =
        feature != null
            && prefix == name
            && use.wrong() != null
            && feature.owningType() == use.wrong();
    boolean isNeedless =
        (SELF.contains(word) || isOwnType)
            ? feature != null && feature != use.holder()
            : MATH.contains(word) && model.libraryNameTable().has(member.toLowerCase(Locale.ROOT));
    return isNeedless
        ? Optional.of(
            Suggestion.guess(
                "write `" + member + "` without `" + word + ".`",
                Cost.SAME_NAME - 1,
                use.edit(tokens.start(prefix), tokens.start(prefix + 2), "")))
        : Optional.empty();
  }
}

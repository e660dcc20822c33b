package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;

/** A feature is redefined that its owner does not inherit. */
final class RedefinitionFixes {
  private static final int MEMBERS_READ = 20;

  private final SuggestionContext context;
  private final SemanticModel model;

  RedefinitionFixes(SuggestionContext context) {
    this.context = context;
    model = context.model();
  }

  List<Suggestion> suggest(Use use) {
    Tokens tokens = context.texts().of(use.holder());
    int operator = context.texts().before(use);
    Element owner = use.holder().owningType();
    if (owner == null
        || use.wrong() != null
        || use.name() != use.first()
        || use.name().next() != null
        || (tokens.kind(operator) != Token.REDEFINES_SIGN
            && tokens.kind(operator) != Token.REDEFINES)) {
      return List.of();
    }
    List<Suggestion> suggestions = new ArrayList<>(inherit(use, owner).stream().toList());
    boolean isAlone = tokens.kind(operator + 2) != Token.COMMA;
    if (!use.holder().isNamed() && isAlone && use.holder().references().get(0) == use.reference()) {
      suggestions.add(
          Suggestion.guess(
              "remove `"
                  + tokens.text(operator)
                  + "` to declare it here, or declare it in a supertype",
              Cost.REDECLARED + Cost.STEP,
              Texts.remove(tokens, operator)));
    }
    return suggestions;
  }

  /**
   * The owner names no supertype, and just one definition of its kind has all that it redefines.
   */
  private Optional<Suggestion> inherit(Use use, Element owner) {
    Family family = Family.of(owner);
    if (owner.name() == null || owner.declaresSupertype()) {
      return Optional.empty();
    }
    List<String> redefined =
        owner.members().stream()
            .limit(MEMBERS_READ)
            .flatMap(member -> Stream.ofNullable(member.reference(Link.REDEFINITION)))
            .flatMap(reference -> Stream.ofNullable(reference.first()))
            .map(Name::text)
            .toList();
    List<Element> types =
        redefined.stream()
            .flatMap(name -> context.declarations().features(name).stream())
            .map(feature -> Objects.requireNonNull(feature.owner()))
            .distinct()
            .filter(type -> type != owner && type.is(Kind.CLASSIFIER))
            .filter(type -> family == null || family.equals(Family.of(type)))
            .filter(type -> !model.specializes(type, owner))
            .filter(
                type ->
                    redefined.stream()
                        .allMatch(name -> model.member(type, name, Kind.FEATURE) != null))
            .toList();
    Tokens tokens = context.texts().of(owner);
    int body = tokens.declarationEnd(tokens.indexAt(owner.start()));
    if (types.size() != 1 || body != tokens.indexAt(owner.start()) + 1) {
      return Optional.empty();
    }
    Element type = types.get(0);
    String operator = owner.is(Kind.FEATURE) ? ": " : ":> ";
    return context
        .naming()
        .withoutImport(use, type)
        .map(
            name ->
                Suggestion.guess(
                    "add `%s` to %s, to inherit it"
                        .formatted(operator + name, model.describe(owner)),
                    Cost.REDECLARED,
                    Texts.insert(tokens, owner.end(), " " + operator + name)));
  }
}

package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;

/** Turns a usage into a definition or back, in whichever file of the project declares it. */
final class DefKeyword {
  private final SemanticModel model;
  private final Texts texts;

  DefKeyword(SuggestionContext context) {
    model = context.model();
    texts = context.texts();
  }

  Optional<Suggestion> add(Element usage, int cost) {
    Family family = Family.of(usage);
    if (family == null
        || !usage.is(Kind.USAGE)
        || !texts.isEditable(usage)
        || usage.name() == null
        || usage.value() != null
        || usage.multiplicity() != null
        || usage.direction() != Direction.NONE
        || usage.has(Flag.REFERENCE)
        || usage.references().size() > 1) {
      return Optional.empty();
    }
    Tokens tokens = texts.of(usage);
    int name = tokens.indexAt(usage.start());
    int keyword = beforeIdentification(tokens, name);
    if (!family.keyword().endsWith(tokens.text(keyword))) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>(List.of(Texts.insert(tokens, tokens.end(keyword), " def")));
    if (tokens.kind(name + 1) == Token.COLON) {
      edits.add(Texts.replace(tokens, name + 1, ":>"));
    }
    String description =
        "make %s a definition: write `%s def` at %s"
            .formatted(model.describe(usage), family.keyword(), Texts.place(usage));
    return Optional.of(new Suggestion(description, cost, false, edits));
  }

  Optional<Suggestion> remove(Element definition, int cost) {
    if (!texts.isEditable(definition) || definition.name() == null) {
      return Optional.empty();
    }
    Tokens tokens = texts.of(definition);
    int def = beforeIdentification(tokens, tokens.indexAt(definition.start()));
    return tokens.kind(def) != Token.DEF
        ? Optional.empty()
        : Optional.of(
            Suggestion.guess(
                "make %s a usage: remove `def` at %s"
                    .formatted(model.describe(definition), Texts.place(definition)),
                cost,
                Texts.remove(tokens, def)));
  }

  /** The token before a name and its short name. */
  private static int beforeIdentification(Tokens tokens, int name) {
    return tokens.kind(name - 1) == Token.GREATER ? name - 4 : name - 1;
  }
}

package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Root;

/** What the sources of suggestions share for one model. */
record SuggestionContext(
    SemanticModel model,
    Texts texts,
    Naming naming,
    DeclarationIndex declarations,
    NearNames nearNames) {

  static SuggestionContext of(SemanticModel model, List<Root> own) {
    Texts texts = new Texts(own);
    return new SuggestionContext(
        model, texts, new Naming(model, texts), new DeclarationIndex(model), new NearNames());
  }

  Fit fit(Use use, Element member) {
    Element element = model.aliased(member);
    return element == null ? Fit.NONE : Fit.of(model, use, element);
  }

  /** Suggests a member at a cost that allows for its fit. Only an exact fit can be certain. */
  Optional<Suggestion> suggest(Use use, Element member, String name, int cost, boolean isCertain) {
    Fit fit = fit(use, member);
    return fit == Fit.NONE
        ? Optional.empty()
        : naming
            .suggest(use, member, name, fit == Fit.EXACT ? cost : cost + Cost.LOOSE_FIT)
            .map(suggestion -> suggestion.certainIf(isCertain && fit == Fit.EXACT));
  }

  /** The first of the library's members of another name than the use's that fits. */
  Optional<Suggestion> suggestFromLibrary(Use use, String name, int cost, boolean isCertain) {
    if (name.equals(use.text())) {
      return Optional.empty();
    }
    return Overloads.choose(model, use, declarations.inLibrary(name)).stream()
        .flatMap(member -> suggest(use, member, name, cost, isCertain).stream())
        .findFirst();
  }

  /** The features that the types and packages around a use declare or inherit, nearest first. */
  List<Element> featuresAround(Use use) {
    List<Element> features = new ArrayList<>();
    for (Element at = use.holder().owner(); at != null; at = at.owner()) {
      features.addAll(featuresOf(at));
    }
    return features;
  }

  /** The named features that the models give a namespace; none once searching costs too much. */
  List<Element> featuresOf(Element namespace) {
    if (!nearNames.afford(1)) {
      return List.of();
    }
    List<Element> all =
        namespace.is(Kind.TYPE) ? model.features(namespace, Selection.ALL) : namespace.members();
    nearNames.afford(all.size());
    return all.stream()
        .filter(member -> member.is(Kind.FEATURE) && !member.isStandard())
        .filter(member -> model.name(member) != null)
        .toList();
  }

  String nameOf(Element named) {
    return Objects.requireNonNull(model.name(named));
  }
}

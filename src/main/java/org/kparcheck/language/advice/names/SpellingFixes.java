package org.kparcheck.language.advice.names;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kparcheck.language.library.NameTable;
import org.kparcheck.language.lookup.MemberIndex;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Visibility;

/** The name is misspelt, in the wrong case, or lacks its quotes. */
final class SpellingFixes {
  private static final int MOST_TRIED = 12;

  private final SuggestionContext context;
  private final SemanticModel model;
  private final Map<Element, List<String>> quotedNames = new HashMap<>();

  SpellingFixes(SuggestionContext context) {
    this.context = context;
    model = context.model();
  }

  /** The like names that would resolve in the use's place as they are. */
  List<Suggestion> inScope(Use use) {
    NearNames nearNames = context.nearNames();
    if (!nearNames.afford(1)) {
      return List.of();
    }
    List<Suggestion> suggestions = new ArrayList<>();
    List<NearNames.Near> near = new ArrayList<>();
    NotFound missing = new NotFound(use.name(), use.scope(), Kind.ELEMENT);
    for (Element namespace :
        new Diagnosis(model, use.holder(), use.reference(), missing).searched()) {
      near.addAll(nearNames.among(namespace, () -> names(namespace), use.text()));
      suggestions.addAll(unquoted(use, namespace));
    }
    if (use.standsAlone()) {
      near.addAll(nearNames.among(model.roots(), this::topLevelNames, use.text()));
    }
    near.stream()
        .distinct()
        .sorted(Comparator.comparingInt(NearNames.Near::cost))
        .limit(MOST_TRIED)
        .forEach(name -> respell(use, name).ifPresent(suggestions::add));
    return suggestions.isEmpty() ? shortened(use) : suggestions;
  }

  /** Among the few members of one feature, {@code speed} may be short for {@code topSpeed}. */
  private List<Suggestion> shortened(Use use) {
    Element owner = use.scope().namespace();
    if (owner == null || use.scope().mode() != Scope.Mode.FEATURE) {
      return List.of();
    }
    List<String> names =
        context.featuresOf(owner).stream()
            .filter(feature -> Similarity.addsWord(context.nameOf(feature), use.text()))
            .filter(
                feature ->
                    feature.visibility() == Visibility.PUBLIC
                        && context.fit(use, feature) == Fit.EXACT)
            .map(context::nameOf)
            .toList();
    return names.size() != 1
        ? List.of()
        : respell(use, new NearNames.Near(names.get(0), Cost.REDECLARED)).stream().toList();
  }

  private Collection<String> names(Element namespace) {
    MemberIndex index = model.memberIndex(namespace);
    return Stream.concat(index.names().stream(), index.importedNames().stream()).toList();
  }

  private Collection<String> topLevelNames() {
    return Stream.concat(model.topLevelNames().stream(), model.libraryNames().stream()).toList();
  }

  private Optional<Suggestion> respell(Use use, NearNames.Near near) {
    Kind kind =
        use.expressions().isEmpty() && use.name().next() == null
            ? use.reference().link().target()
            : Kind.ELEMENT;
    Element element = model.find(near.name(), use.scope(), kind);
    if (element == null || !Naming.isWritable(near.name()) || !isPlausible(use, element, near)) {
      return Optional.empty();
    }
    Fit fit = context.fit(use, element);
    boolean isOtherCase = near.cost() == Cost.OTHER_CASE;
    // A name before a member that is misspelt too still fits loosely.
    if (fit == Fit.NONE || (fit == Fit.LOOSE && !isOtherCase && use.followers().isEmpty())) {
      return Optional.empty();
    }
    int cost =
        near.cost()
            + (fit == Fit.LOOSE ? Cost.LOOSE_FIT : 0)
            + (element.isStandard() && !isOtherCase ? Cost.STEP : 0);
    String text = Naming.spell(near.name(), use);
    return Optional.of(
        Suggestion.guess("did you mean `" + text + "`?", cost, use.replace(text))
            .certainIf(fit == Fit.EXACT && isCertain(use, element, near)));
  }

  /** The like names that need an import or a qualifier. */
  List<Suggestion> elsewhere(Use use) {
    DeclarationIndex declarations = context.declarations();
    NameTable library = model.libraryNameTable();
    NearNames nearNames = context.nearNames();
    return Stream.concat(
            elsewhere(
                use,
                nearNames.among(declarations, declarations::namesInModels, use.text()),
                declarations::inModels),
            elsewhere(
                use,
                nearNames.among(library, library::inPackages, use.text()),
                name -> Overloads.choose(model, use, declarations.inLibrary(name))))
        .toList();
  }

  private Stream<Suggestion> elsewhere(
      Use use, List<NearNames.Near> names, Function<String, List<Element>> declared) {
    List<Suggestion> suggestions = new ArrayList<>();
    for (NearNames.Near near : names.subList(0, Math.min(names.size(), MOST_TRIED))) {
      for (Element member : declared.apply(near.name())) {
        Element element = model.aliased(member);
        if (element != null
            && ImportFixes.isFamiliar(element)
            && isPlausible(use, element, near)
            && context.fit(use, member) == Fit.EXACT) {
          int cost = near.cost() + Cost.STEP + (member.isStandard() ? 1 : 0);
          context.suggest(use, member, near.name(), cost, false).ifPresent(suggestions::add);
        }
      }
    }
    return suggestions.stream();
  }

  /**
   * The library has thousands of names, so a short word is near one of them by chance. And in the
   * symbol of a unit, every letter counts, and its case.
   */
  private boolean isPlausible(Use use, Element element, NearNames.Near near) {
    int length = near.name().length();
    if (element.isStandard() && use.reference().link() == Link.NAMESPACE_IMPORT) {
      return element.is(Kind.PACKAGE) && (near.cost() < Cost.TYPO || length > 5);
    }
    if (use.purpose() == Use.Purpose.UNIT || (element.isStandard() && Fit.isUnit(model, element))) {
      return Math.min(length, use.text().length()) > 3
          && Name.isBasic(near.name())
          && near.cost() <= Cost.TYPO;
    }

    return !element.isStandard()
        || near.cost() < Cost.TYPO
        || (near.cost() == Cost.TYPO && use.text().regionMatches(true, 0, near.name(), 0, 1))
        || length >= 10;
  }

  private static boolean isCertain(Use use, Element element, NearNames.Near near) {
    return near.cost() == Cost.OTHER_CASE
        && near.name().length() > 2
        && use.wrong() == null
        && ImportFixes.isFamiliar(element);
  }

  /** Without its quotes, {@code 'steam-wand'} reads as a subtraction. */
  private List<Suggestion> unquoted(Use use, Element namespace) {
    if (namespace.isStandard() || use.expressions().isEmpty()) {
      return List.of();
    }
    List<String> names =
        quotedNames.computeIfAbsent(
            namespace,
            absent ->
                names(namespace).stream()
                    .filter(name -> !Name.isBasic(name) && Naming.isWritable(name))
                    .sorted()
                    .toList());
    context.nearNames().afford(names.size());
    byte[] text = use.source().utf8();
    List<Suggestion> suggestions = new ArrayList<>(0);
    for (String name : names) {
      int at = name.indexOf(use.text());
      if (at < 0 || name.equals(use.text())) {
        continue;
      }
      byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
      int start = use.start() - name.substring(0, at).getBytes(StandardCharsets.UTF_8).length;
      int end = start + bytes.length;
      if (start > 0
          && end < text.length
          && Arrays.equals(text, start, end, bytes, 0, bytes.length)
          && !isInWord(text[start - 1])
          && !isInWord(text[end])) {
        String quoted = Name.spell(name);
        suggestions.add(
            Suggestion.guess(
                    "quote the name: `" + quoted + "`", Cost.EVIDENT, use.edit(start, end, quoted))
                .certainIf(true));
      }
    }
    return suggestions;
  }

  private static boolean isInWord(byte character) {
    return Character.isLetterOrDigit(character) || character == '_' || character == '\'';
  }
}

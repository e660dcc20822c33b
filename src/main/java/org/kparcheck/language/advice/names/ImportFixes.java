package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.Visibility;

/** The name is right, but is declared somewhere out of scope. */
final class ImportFixes {
  private static final Pattern WELL_KNOWN = Pattern.compile("ScalarValues|ISQ.*|SI");

  private final SuggestionContext context;
  private final SemanticModel model;
  private final MissingImports missing;
  private final Map<Element, Boolean> widens = new HashMap<>();
  private final Map<Element, List<Element>> packageImports = new HashMap<>();

  ImportFixes(SuggestionContext context, MissingImports missing) {
    this.missing = missing;
    this.context = context;
    model = context.model();
  }

  List<Suggestion> suggest(Use use) {
    List<Suggestion> suggestions = new ArrayList<>();
    List<Element> own = context.declarations().inModels(use.text());
    List<Element> members =
        new ArrayList<>(Overloads.choose(model, use, context.declarations().inLibrary(use.text())));
    members.addAll(own);
    // An alias of the same name is no rival to its element.
    members.sort(Comparator.comparing(member -> member.kind() == Kind.MEMBERSHIP));
    Set<Element> seen = new HashSet<>();
    boolean hasOwn = own.stream().anyMatch(member -> context.fit(use, member) == Fit.EXACT);
    for (Element member : members) {
      Element element = model.aliased(member);
      if (element == null || element == use.wrong() || seen.contains(element)) {
        continue;
      }
      int cost = cost(use, member, hasOwn);
      boolean isCertain =
          own.size() < DeclarationIndex.MOST_NAMESAKES
              && cost < Cost.TYPO
              && !Fit.isVariant(element)
              && (member.isStandard() || (!use.isQualified() && use.wrong() == null));

      context
          .suggest(use, member, use.text(), cost, isCertain)
          .ifPresent(
              suggestion -> {
                seen.add(element);
                suggestions.add(widenImport(use, element, suggestion).orElse(suggestion));
              });
    }
    return suggestions;
  }

  private int cost(Use use, Element member, boolean hasOwn) {
    if (member.isStandard() && isWellKnown(use, member) && !hasOwn) {
      return Cost.WELL_KNOWN;
    } else if (!use.isQualified() && missing.supplies(use, member)) {
      return Cost.ONLY_SUPPLIER;
    } else if (!member.isStandard()) {
      return Cost.SAME_NAME + (member.root() == use.holder().root() ? 0 : 1);
    }
    return isFamiliar(member) ? Cost.SAME_NAME + 2 : Cost.TYPO + 1;
  }

  /** The import around a use that would bring its name, did it not fail itself. */
  @Nullable Element failedImport(Use use) {
    for (Element at = use.holder().owner(); at != null; at = at.owner()) {
      for (Element anImport : model.importsFor(at, use.text())) {
        model.spend(1);
        Reference member = anImport.reference(Link.MEMBERSHIP_IMPORT);
        if (anImport != use.holder()
            && member != null
            && Objects.requireNonNull(member.last()).text().equals(use.text())
            && imported(anImport) == null) {
          return anImport;
        }
      }
    }
    return null;
  }

  /**
   * Not a library element whose name an author may well have thought of anew, such as a Cylinder.
   */
  static boolean isFamiliar(Element element) {
    return !element.isStandard()
        || Stream.of(
                Kind.PACKAGE,
                Kind.DATA_TYPE,
                Kind.FUNCTION,
                Kind.METACLASS,
                Kind.VIEW_DEFINITION,
                Kind.RENDERING_DEFINITION,
                Kind.RENDERING_USAGE,
                Kind.ATTRIBUTE_USAGE)
            .anyMatch(element::is)
        || element.kind() == Kind.FEATURE
        || element.kind() == Kind.MEMBERSHIP;
  }

  private static boolean isWellKnown(Use use, Element member) {
    Element owner = member.owner();
    return use.purpose() != Use.Purpose.FEATURE
        && owner != null
        && WELL_KNOWN.matcher(String.valueOf(owner.name())).matches();
  }

  /** {@code import P;} brings only the name {@code P}, where {@code import P::*;} was meant. */
  private Optional<Suggestion> widenImport(Use use, Element element, Suggestion plain) {
    for (Element at = use.holder().owner(); at != null && !use.isQualified(); at = at.owner()) {
      for (Element anImport : packageImports.computeIfAbsent(at, this::packageImports)) {
        model.spend(1);
        Element target = Objects.requireNonNull(imported(anImport));
        if (memberOf(target, use.text()) == element
            && widens.computeIfAbsent(anImport, absent -> changesNoName(anImport, target))) {
          Name last = Objects.requireNonNull(anImport.references().get(0).last());
          String name = Name.spell(last.text());
          return Optional.of(
              Suggestion.guess(
                      "import `%s::*` in place of `%s`, which brings only the package's own name"
                          .formatted(name, name),
                      plain.cost(),
                      use.edit(last.end(), last.end(), "::*"))
                  .certainIf(plain.isCertain()));
        }
      }
    }
    return Optional.empty();
  }

  /** The imports of a package's name that is in scope without them, and so do nothing. */
  private List<Element> packageImports(Element namespace) {
    return model.importsOf(namespace).stream()
        .filter(
            anImport -> {
              Element target = imported(anImport);
              return target != null
                  && target.is(Kind.PACKAGE)
                  && !anImport.has(Flag.RECURSIVE)
                  && anImport.visibility() == Visibility.PRIVATE
                  && anImport.references().get(0).first() == anImport.references().get(0).last();
            })
        .toList();
  }

  private @Nullable Element imported(Element anImport) {
    return model.target(anImport, Link.MEMBERSHIP_IMPORT);
  }

  /** Whether every name in the file keeps its meaning once the package's members are imported. */
  private boolean changesNoName(Element anImport, Element target) {
    Element namespace = Objects.requireNonNull(anImport.owner());
    Source source = Objects.requireNonNull(anImport.root()).source();
    if (!context.nearNames().afford(source.utf8().length / 8)) {
      return false;
    }
    Set<String> names = new HashSet<>();
    ParsedFile.addNames(source, names);
    return names.stream()
        .allMatch(
            name -> {
              Element brought = memberOf(target, name);
              Element present = model.find(name, Scope.outward(namespace), Kind.ELEMENT);
              return brought == null
                  || present == null
                  || present == brought
                  || present.owner() == namespace;
            });
  }

  private @Nullable Element memberOf(Element namespace, String name) {
    return model.find(name, new Scope(Scope.Mode.MEMBER, namespace), Kind.ELEMENT);
  }
}

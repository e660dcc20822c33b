package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/** What the models and the standard libraries declare under a name, and what the models use. */
final class DeclarationIndex {
  /** Of more namesakes than this none is a likely guess, so the rest are not kept. */
  static final int MOST_NAMESAKES = 16;

  /** More names than this are not searched, since their keys would take much of a small heap. */
  private static final int MOST_SEARCHED = 100_000;

  private final SemanticModel model;
  private final boolean isLoose;
  private final Map<String, List<Element>> members = new HashMap<>();
  private final Map<String, List<Element>> features = new HashMap<>();
  private final Set<String> namedAsType = new HashSet<>();
  private final Set<String> accepted = new HashSet<>();

  /** The names in imports and qualifiers, for each folder of loose models or for the project. */
  private final Map<String, Set<String>> usedPackages = new HashMap<>();

  private @Nullable Map<String, Map<String, List<String>>> namesByDigits;

  DeclarationIndex(SemanticModel model, Set<Root> own, boolean isLoose) {
    this.model = model;
    this.isLoose = isLoose;
    for (Root root : model.roots()) {
      collect(root, own.contains(root) ? usedAround(root) : new HashSet<>());
    }
    accepted.retainAll(members.keySet());
  }

  private void collect(Element namespace, Set<String> used) {
    for (Element member : namespace.members()) {
      if (member.has(Flag.STANDARD)) {
        continue;
      }
      boolean isFeature = member.owningType() != null && !Fit.isVariant(member);
      for (String name : Arrays.asList(member.name(), member.shortName())) {
        if (name != null) {
          (isFeature ? features : members).merge(name, List.of(member), DeclarationIndex::join);
        }
      }
      for (Reference reference : member.references()) {
        for (Name name = reference.first(); name != null; name = name.next()) {
          if (name.next() != null || member.is(Kind.IMPORT)) {
            used.add(name.text());
          } else if (reference.link().inherits() && !reference.link().isSubsetting()) {
            namedAsType.add(name.text());
            if (namespace.is(Kind.ACCEPT_ACTION_USAGE)) {
              accepted.add(name.text());
            }
          }
        }
      }
      collect(member, used);
    }
  }

  private static List<Element> join(List<Element> known, List<Element> more) {
    return known.size() < MOST_NAMESAKES
        ? Stream.concat(known.stream(), more.stream()).toList()
        : known;
  }

  /** The names that a file's model uses as packages. Among loose models, that is its folder. */
  Set<String> usedAround(Root file) {
    return usedPackages.computeIfAbsent(isLoose ? folder(file) : "", absent -> new HashSet<>());
  }

  /** With its closing slash; empty at the top. */
  static String folder(Root file) {
    String path = file.source().path();
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** The models' members that a qualified name leads to: all but the features of types. */
  List<Element> inModels(String name) {
    return members.getOrDefault(name, List.of());
  }

  /** The features of the models' types, which are reached with dots or by inheritance. */
  List<Element> features(String name) {
    return features.getOrDefault(name, List.of());
  }

  boolean declares(String name) {
    return members.containsKey(name) || features.containsKey(name);
  }

  /** Whether any declaration is typed by, or specializes, something of this name. */
  boolean isNamedAsType(@Nullable String name) {
    return namedAsType.contains(name);
  }

  /** Whether the models declare any of the signals that they accept. */
  boolean declaresSignals() {
    return !accepted.isEmpty();
  }

  /** The library packages and their members of a name. Only the packages that have one are read. */
  List<Element> inLibrary(String name) {
    List<Element> found = new ArrayList<>();
    for (String path : model.libraryNameTable().packages(name)) {
      Element library = model.library(path);
      found.addAll(library == null ? List.of() : model.ownedMembers(library, name));
    }
    Optional.ofNullable(model.libraryPackage(name)).ifPresent(found::add);
    return found;
  }

  /**
   * The names of the models and of the library's packages that have the same digits as one, by
   * their {@link Similarity#key}. No other is alike, and generated models have thousands.
   */
  Map<String, List<String>> namesComparableTo(String name) {
    if (namesByDigits == null) {
      boolean fits = members.size() + features.size() <= MOST_SEARCHED;
      namesByDigits =
          Stream.of(
                  fits ? members.keySet() : Set.<String>of(),
                  fits ? features.keySet() : Set.<String>of(),
                  model.libraryNames(),
                  model.libraryNameTable().inPackages())
              .flatMap(Collection::stream)
              .distinct()
              .collect(
                  Collectors.groupingBy(
                      Similarity::digits, Collectors.groupingBy(Similarity::key)));
    }
    return namesByDigits.getOrDefault(Similarity.digits(name), Map.of());
  }

  /** The models' names that are this one capitalized, in lower case or in upper case. */
  List<String> inOtherCase(String name) {
    return Stream.of(
            ForeignNames.capitalized(name),
            name.toLowerCase(Locale.ROOT),
            name.toUpperCase(Locale.ROOT))
        .filter(other -> !other.equals(name) && declares(other))
        .toList();
  }
}

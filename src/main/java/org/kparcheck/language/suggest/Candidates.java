package org.kparcheck.language.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryNames;
import org.kparcheck.language.lookup.MemberIndex;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.NameCheck.Failure;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;
import org.kparcheck.text.EditDistance;

/** Finds what an unknown name may have been meant for. */
final class Candidates {
  // Shared by all names of a model, so that thousands of unknown ones do not take quadratic time.
  private static final int COMPARISONS = 3_000_000;

  private final Model model;
  private int comparisonsLeft = COMPARISONS;
  private @Nullable Map<String, List<Element>> packageMembers;

  Candidates(Model model) {
    this.model = model;
  }

  /** The public members of packages that have the name, the model's own before the library's. */
  List<Element> declaredElsewhere(String name, Kind wanted) {
    if (packageMembers == null) {
      packageMembers = new HashMap<>();
      for (Root root : model.files.roots()) {
        collect(root, packageMembers);
      }
    }
    List<Element> members = new ArrayList<>(packageMembers.getOrDefault(name, List.of()));
    for (String path : LibraryNames.packages(name)) {
      Element library = model.library(path);
      members.addAll(library == null ? List.of() : model.ownedMembers(library, name));
    }
    members.removeIf(
        member -> {
          Element element = model.references.aliased(member);
          return element == null || !element.is(wanted);
        });
    return members;
  }

  private static void collect(Element namespace, Map<String, List<Element>> into) {
    for (Element member : namespace.members()) {
      if (member.visibility() != Visibility.PUBLIC || !member.isNamed()) {
        continue;
      }
      for (String name : Arrays.asList(member.name(), member.shortName())) {
        if (name != null && !(namespace instanceof Root)) {
          into.put(name, Lists.append(into.getOrDefault(name, List.of()), member));
        }
      }
      if (member.is(Kind.NAMESPACE) && !member.is(Kind.TYPE)) {
        collect(member, into);
      }
    }
  }

  /** The most similar name that would resolve in the unknown one's place. */
  @Nullable String similar(Failure failure, NotFound missing) {
    if (comparisonsLeft < 0) {
      return null;
    }
    String name = missing.segment().text();
    Map<Integer, Set<String>> byDistance = new TreeMap<>();
    for (Element namespace :
        new Diagnosis(model, failure.holder(), failure.reference(), missing).searched()) {
      MemberIndex index = model.lookup.owned().index(namespace);
      addNear(name, index.names(), byDistance);
      addNear(name, index.importedNames(), byDistance);
    }
    if (Diagnosis.isOutward(missing)) {
      addNear(name, model.files.topLevelNames(), byDistance);
      addNear(name, model.lookup.global().libraryNames(), byDistance);
    }
    return byDistance.values().stream()
        .flatMap(Set::stream)
        .filter(
            candidate -> model.lookup.find(candidate, missing.scope(), missing.wanted()) != null)
        .findFirst()
        .orElse(null);
  }

  private void addNear(String name, Set<String> candidates, Map<Integer, Set<String>> byDistance) {
    int tolerance = EditDistance.tolerance(name);
    comparisonsLeft -= 1 + candidates.size();
    for (String candidate : candidates) {
      int distance = EditDistance.distance(name, candidate, tolerance);
      if (distance <= tolerance && !candidate.equals(name)) {
        byDistance.computeIfAbsent(distance, absent -> new TreeSet<>()).add(candidate);
      }
    }
  }
}

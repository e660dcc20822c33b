package org.kparcheck.language.resolve;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.resolve.Failure.Place;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;
import org.kparcheck.text.EditDistance;

/** Finds what an unknown name may have been meant for. */
final class Suggestions {
  // Shared by all names of a model, so that thousands of unknown ones do not take quadratic time.
  private static final int COMPARISONS = 3_000_000;

  private final Model model;
  private int comparisonsLeft = COMPARISONS;
  private @Nullable Map<String, List<Element>> packageMembers;

  Suggestions(Model model) {
    this.model = model;
  }

  /** A public member of some package that has the name, the model's own before the library's. */
  @Nullable Element declaredElsewhere(String name, Kind wanted) {
    if (packageMembers == null) {
      packageMembers = new HashMap<>();
      for (Root root : model.global.roots()) {
        collect(root, packageMembers);
      }
      for (String library : model.global.libraryNames()) {
        collect(Objects.requireNonNull(model.global.libraryPackage(library)), packageMembers);
      }
    }
    return firstOfKind(packageMembers.getOrDefault(name, List.of()), wanted);
  }

  private @Nullable Element firstOfKind(List<Element> members, Kind wanted) {
    for (Element member : members) {
      Element element = model.references.aliased(member);
      if (element != null && element.is(wanted)) {
        return member;
      }
    }
    return null;
  }

  private static void collect(Element namespace, Map<String, List<Element>> into) {
    for (Element member : namespace.members()) {
      if (member.visibility() != Visibility.PUBLIC || !member.isNamed()) {
        continue;
      }
      if (!(namespace instanceof Root)) {
        for (String name : Arrays.asList(member.name(), member.shortName())) {
          if (name != null) {
            into.put(name, MemberIndex.append(into.getOrDefault(name, List.of()), member));
          }
        }
      }
      if (member.is(Kind.NAMESPACE) && !member.is(Kind.TYPE)) {
        collect(member, into);
      }
    }
  }

  /** The most similar name that would resolve in the unknown one's place. */
  @Nullable String similar(Failure failure) {
    Search search = new Search(failure.name().text());
    Element scope = failure.scope();
    if (failure.place() == Place.OUTWARD) {
      for (Element outer = scope; outer != null; outer = outer.owner()) {
        search.namespace(outer);
      }
      search.names(model.global.declaredNames());
      search.names(model.global.libraryNames());
    } else if (scope != null) {
      search.namespace(scope);
    }
    for (Set<String> equallyNear : search.byDistance.values()) {
      for (String candidate : equallyNear) {
        if (comparisonsLeft > 0 && resolves(candidate, failure)) {
          return candidate;
        }
      }
    }
    return null;
  }

  private boolean resolves(String name, Failure failure) {
    comparisonsLeft -= 20;
    Element scope = failure.scope();
    Query query = new Query(name, failure.query().wanted, failure.query().excluded, false);
    if (scope != null && failure.place() == Place.INHERITED) {
      return model.lookup.inherited(scope, Visibility.PRIVATE, query, false) != null;
    }
    if (scope != null && failure.place() != Place.OUTWARD) {
      return model.lookup.member(scope, Visibility.PUBLIC, query) != null;
    }
    return model.lookup.outward(scope, query) != null
        || firstOfKind(model.global.candidates(name, false), query.wanted) != null;
  }

  /** Gathers the names near one, from namespaces and all that they inherit and import. */
  private final class Search {
    private final String name;
    private final int tolerance;
    private final Set<Element> seen = new HashSet<>();
    private final Map<Integer, Set<String>> byDistance = new TreeMap<>();

    Search(String name) {
      this.name = name;
      this.tolerance = EditDistance.tolerance(name);
    }

    void namespace(Element namespace) {
      if (--comparisonsLeft < 0 || !namespace.isScope() || !seen.add(namespace)) {
        return;
      }
      MemberIndex index = MemberIndex.of(namespace);
      names(index.names());
      if (namespace.is(Kind.TYPE)) {
        Generals generals = model.inheritance.generals(namespace);
        for (int i = 0; i < generals.size(); i++) {
          namespace(generals.type(i));
        }
      }
      for (Element anImport : index.imports()) {
        if (!(anImport instanceof LibraryElement) || anImport.visibility() == Visibility.PUBLIC) {
          imported(anImport);
        }
      }
    }

    private void imported(Element anImport) {
      for (Reference reference : anImport.references()) {
        Element target = model.references.target(anImport, reference);
        if (target == null) {
          continue;
        }
        if (reference.link() == Link.MEMBERSHIP_IMPORT) {
          names(List.of(Objects.requireNonNull(reference.last()).text()));
        } else {
          namespace(target);
        }
        if (anImport.has(Flag.RECURSIVE)) {
          names(MemberIndex.of(target).names());
          names(NestedIndex.of(target, Visibility.PUBLIC).names());
        }
      }
    }

    void names(Collection<String> candidates) {
      for (String candidate : candidates) {
        if (--comparisonsLeft < 0) {
          return;
        }
        int distance = EditDistance.distance(name, candidate, tolerance);
        if (distance <= tolerance && !candidate.equals(name)) {
          byDistance.putIfAbsent(distance, new TreeSet<>());
          Objects.requireNonNull(byDistance.get(distance)).add(candidate);
        }
      }
    }
  }
}

package org.kparcheck.language.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/**
 * One search for a name through supertypes (KerML 8.3.3.1.10) and imports (8.3.2.4). Both may be
 * circular, so it remembers where it has been.
 */
final class MemberSearch {
  private final Wanted wanted;
  private final OwnedMembers owned;
  private final GlobalNamespace global;
  private final Semantics semantics;
  private final SearchIndexes indexes;
  private final StepBudget budget;

  /** The namespace that the search started in, where all of its imports are followed. */
  private @Nullable Element start;

  /**
   * For each other namespace whose imports were followed, the widest reach with which they were.
   */
  private Map<Element, Visibility> visited = Map.of();

  /** The search that a filtered import split this one from. */
  private @Nullable MemberSearch unfiltered;

  /** Whether this search fills {@link LibraryExports}, and so must not start another that does. */
  private boolean isForExport;

  MemberSearch(
      Wanted wanted,
      OwnedMembers owned,
      GlobalNamespace global,
      Semantics semantics,
      SearchIndexes indexes,
      StepBudget budget) {
    this.wanted = wanted;
    this.owned = owned;
    this.global = global;
    this.semantics = semantics;
    this.indexes = indexes;
    this.budget = budget;
  }

  void startIn(Element namespace) {
    start = namespace;
  }

  private void markVisited(Element namespace, Visibility reach) {
    if (visited.isEmpty()) {
      visited = new HashMap<>(4);
    }
    visited.put(namespace, reach);
  }

  /** What a type inherits, through its implied supertypes too or only through the declared ones. */
  @Nullable Element inherited(
      Element type, Visibility reach, boolean implied, boolean ownFeaturesHide) {
    Inheriting walk =
        new Inheriting(reach == Visibility.PUBLIC ? reach : Visibility.PROTECTED, implied);
    List<Element> candidates = walk.fromSupertypes(type);
    Element best = null;
    for (Element candidate :
        ownFeaturesHide ? withoutRedefined(type, candidates, reach) : candidates) {
      best = best == null || semantics.redefines(candidate, best) ? candidate : best;
    }
    return best;
  }

  /** One walk up from a type. */
  @FollowsReference({
    Deviation.REDEFINITION_HIDES_ON_ITS_PATH,
    Deviation.RENAMED_LIBRARY_FEATURE,
    Deviation.PROTECTED_IMPORT
  })
  private final class Inheriting {
    final Map<Element, List<Element>> passedOn = new HashMap<>();
    private final Visibility reach;
    private final boolean implied;

    Inheriting(Visibility reach, boolean implied) {
      this.reach = reach;
      this.implied = implied;
    }

    List<Element> fromSupertypes(Element type) {
      Supertypes supertypes = semantics.supertypes(type);
      List<Element> all = List.of();
      for (int i = 0; i < (implied ? supertypes.size() : supertypes.declared()); i++) {
        Element supertype = supertypes.type(i);
        budget.spend(1 + all.size());
        if (indexes.inheritable.mayPassOn(supertype, wanted.name())) {
          List<Element> passed = passedOnBy(supertype);
          // The reference drops a definition's implied supertype where a declared one has it.
          boolean isSecondPath =
              i >= supertypes.declared() && type.is(Kind.CLASSIFIER) && !type.isStandard();
          all =
              union(all, isSecondPath && !passed.isEmpty() ? withoutRenamed(type, passed) : passed);
        }
      }
      return all;
    }

    private List<Element> passedOnBy(Element type) {
      List<Element> members = passedOn.putIfAbsent(type, List.of());
      if (members == null) {
        Element member = owned.find(type, reach, wanted);
        members =
            member != null ? List.of(member) : withoutRedefined(type, fromSupertypes(type), reach);
        member = members.isEmpty() ? imported(type, Visibility.PUBLIC) : null;
        members = member != null ? List.of(member) : members;
        passedOn.put(type, members);
      }
      return members;
    }
  }

  /** A redefinition hides an inherited feature, or replaces it where it takes that one's name. */
  private List<Element> withoutRedefined(Element type, List<Element> inherited, Visibility reach) {
    List<Element> kept = List.of();
    for (Element member :
        type.isStandard() && !inherited.isEmpty() ? withoutRenamed(type, inherited) : inherited) {
      Element feature = semantics.aliased(member);
      Element redefiner =
          feature != null && feature.is(Kind.FEATURE) ? semantics.redefiner(type, feature) : null;
      if (redefiner == null || redefiner == wanted.excluded()) {
        kept = union(kept, List.of(member));
      } else if (feature == member
          && semantics.hasName(redefiner, wanted.name())
          && owned.accepts(redefiner, reach, wanted)) {
        kept = union(kept, List.of(redefiner));
      }
    }
    return kept;
  }

  /** Leaves out what any supertype redefines under another name, as the specification does. */
  private List<Element> withoutRenamed(Element type, List<Element> inherited) {
    Element[] supertypes = semantics.selfAndSupertypes(type);
    budget.spend(supertypes.length * inherited.size());
    List<Element> kept = new ArrayList<>(inherited);
    for (int i = 1; i < supertypes.length; i++) {
      for (Element member : inherited) {
        if (member.is(Kind.FEATURE) && renames(supertypes[i], member)) {
          kept.remove(member);
        }
      }
    }
    return kept;
  }

  private boolean renames(Element type, Element feature) {
    Element redefiner = semantics.redefiner(type, feature);
    return redefiner != null
        && redefiner != wanted.excluded()
        && !semantics.hasName(redefiner, wanted.name());
  }

  private @Nullable Element imported(Element namespace, Visibility reach) {
    MemberIndex index = owned.index(namespace);
    if (!index.hasImports(reach) || wasVisited(namespace, reach)) {
      return null;
    }
    markVisited(namespace, reach);
    for (Element anImport : index.importsFor(wanted.name())) {
      if (!indexes.importable.mayInclude(wanted.name())) {
        return null;
      }
      budget.spend(1);
      Element found = anImport.visibility().within(reach) ? through(namespace, anImport) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private boolean wasVisited(Element namespace, Visibility reach) {
    for (MemberSearch search = this; search != null; search = search.unfiltered) {
      budget.spend(1);
      Visibility earlier = search.visited.get(namespace);
      if (namespace == search.start || (earlier != null && reach.within(earlier))) {
        return true;
      }
    }
    return false;
  }

  /** What one import of a namespace brings, as far as its filters and its package's allow. */
  @Nullable Element through(Element namespace, Element anImport) {
    List<Element> ofPackage = owned.index(namespace).filters();
    if (ofPackage.isEmpty() && anImport.member(Role.FILTER) == null) {
      return brought(anImport);
    }
    List<Element> filters = new ArrayList<>(ofPackage);
    anImport.members().stream()
        .filter(member -> member.role() == Role.FILTER)
        .forEach(filters::add);
    budget.spend(4 + filters.size());
    // What these filters refuse may still come through another import, so it is a separate search.
    Wanted passing =
        wanted.and(
            element -> filters.stream().allMatch(filter -> semantics.passes(element, filter)));
    MemberSearch filtered = new MemberSearch(passing, owned, global, semantics, indexes, budget);
    filtered.unfiltered = this;
    return filtered.brought(anImport);
  }

  private @Nullable Element brought(Element anImport) {
    indexes.importable.countFollowedImport();
    Reference reference = anImport.references().isEmpty() ? null : anImport.references().get(0);
    Element target = reference == null ? null : semantics.target(anImport, reference);
    if (reference == null || target == null) {
      return null;
    }
    boolean ofMember = reference.link() == Link.MEMBERSHIP_IMPORT;
    if (ofMember
        && semantics.hasName(target, wanted.name())
        && owned.accepts(target, Visibility.PRIVATE, wanted)) {
      return target;
    }
    Element namespace =
        ofMember && !anImport.has(Flag.RECURSIVE) ? null : semantics.aliased(target);
    if (namespace == null || !namespace.is(Kind.NAMESPACE)) {
      return null;
    }
    Visibility reach = anImport.has(Flag.IMPORT_ALL) ? Visibility.PRIVATE : Visibility.PUBLIC;
    Element found = contents(anImport, namespace, reach);
    return found == null && wanted.triesNamesakes()
        ? inNamesake(anImport, namespace, reach)
        : found;
  }

  private @Nullable Element contents(Element anImport, Element namespace, Visibility reach) {
    if (anImport.has(Flag.RECURSIVE)) {
      return recursive(namespace, reach);
    }
    if (namespace instanceof LibraryElement
        && !isForExport
        && reach == Visibility.PUBLIC
        && wanted.condition() == null
        && namespace.is(Kind.PACKAGE)
        && owned.index(namespace).hasImports(reach)) {
      return indexes.library.find(namespace, wanted.name(), wanted.kind(), () -> export(namespace));
    }
    boolean mayHaveIt =
        reach == Visibility.PRIVATE
            || wanted.triesNamesakes()
            || indexes.exports.mayBring(namespace, wanted.name());
    return mayHaveIt ? member(namespace, reach, true) : null;
  }

  /** A search of its own, whose answer does not depend on where this one has been. */
  private @Nullable Element export(Element library) {
    Wanted plain = new Wanted(wanted.name(), wanted.kind(), null);
    MemberSearch search = new MemberSearch(plain, owned, global, semantics, indexes, budget);
    search.isForExport = true;
    return search.member(library, Visibility.PUBLIC, true);
  }

  /** What the import would bring from another top-level package of the imported one's name. */
  @FollowsReference(Deviation.NAMESAKES)
  private @Nullable Element inNamesake(Element anImport, Element imported, Visibility reach) {
    String name = imported.name();
    if (name == null || !(imported.owner() instanceof Root) || imported.has(Flag.STANDARD)) {
      return null;
    }
    List<Element> found = new ArrayList<>(1);
    Predicate<Element> bringsIt =
        other -> {
          Element member = other == imported ? null : contents(anImport, other, reach);
          return member != null && found.add(member);
        };
    Wanted namesake = new Wanted(name, Kind.PACKAGE, null);
    global.inFiles(
        anImport.has(Flag.RECURSIVE)
            ? namesake.and(bringsIt)
            : namesake.withMember(wanted.name(), bringsIt),
        anImport);
    return found.isEmpty() ? null : found.get(0);
  }

  /** The namespace, then each one inside it, in the order written. */
  @FollowsReference(Deviation.RECURSIVE_IMPORT)
  private @Nullable Element recursive(Element outermost, Visibility reach) {
    return indexes.nested.first(
        outermost, wanted.name(), namespace -> member(namespace, reach, false));
  }

  private @Nullable Element member(Element namespace, Visibility reach, boolean implied) {
    Element member = owned.find(namespace, reach, wanted);
    if (member == null && namespace.is(Kind.TYPE) && (implied || namespace.declaresSupertype())) {
      member = inherited(namespace, Visibility.PUBLIC, implied, true);
    }
    return member != null ? member : imported(namespace, reach);
  }

  private static List<Element> union(List<Element> first, List<Element> second) {
    if (first.isEmpty() || first.containsAll(second)) {
      return first.isEmpty() ? second : first;
    }
    Set<Element> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}

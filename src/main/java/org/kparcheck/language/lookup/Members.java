package org.kparcheck.language.lookup;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.solver.Solver;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Visibility;

/**
 * The local resolution of a name (KerML 8.2.3.5.3): a namespace's owned members, then the inherited
 * ones, then the imported ones. It asks the indexes whether a {@link MemberSearch} is worth
 * starting, and caches what imports bring.
 */
final class Members {
  private record ImportKey(Element namespace, Visibility reach, String name, Kind kind) {
    @Override
    public int hashCode() {
      return namespace.hashCode() * 31 + name.hashCode();
    }

    // The generated equals goes through method handles, which are linked anew at every start.
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof ImportKey other
          && namespace == other.namespace
          && reach == other.reach
          && kind == other.kind
          && name.equals(other.name);
    }
  }

  private final OwnedMembers owned;
  private final GlobalNamespace global;
  private final Semantics semantics;
  private final Solver solver;
  private final StepBudget budget;
  private final SearchIndexes indexes;
  private final Map<ImportKey, Optional<Match>> imported = new HashMap<>();

  Members(
      ModelFiles files,
      OwnedMembers owned,
      GlobalNamespace global,
      Semantics semantics,
      Solver solver,
      StepBudget budget) {
    this.global = global;
    this.owned = owned;
    this.semantics = semantics;
    this.solver = solver;
    this.budget = budget;
    indexes = new SearchIndexes(files, owned, semantics, solver, budget);
  }

  void forgetFiles() {
    imported.clear();
    indexes.forgetFiles();
  }

  /** Searches the members of a visibility up to the reach. */
  @Nullable Match find(Element namespace, Visibility reach, Wanted wanted) {
    Element member = ownedOrInherited(namespace, reach, wanted);
    return member != null
        ? new Match(member, namespace, false, null)
        : imported(namespace, reach, wanted);
  }

  @Nullable Element ownedOrInherited(Element namespace, Visibility reach, Wanted wanted) {
    Element member = owned.find(namespace, reach, wanted);
    if (member != null
        || !namespace.is(Kind.TYPE)
        || !indexes.inheritable.mayInherit(namespace, wanted.name())) {
      return member;
    }
    return search(wanted).inherited(namespace, reach, true, true);
  }

  /** What a type inherits, as seen from inside it; its own redefinitions hide only if asked to. */
  @Nullable Element inherited(Element type, Wanted wanted, boolean ownFeaturesHide) {
    return indexes.inheritable.mayInherit(type, wanted.name())
        ? search(wanted).inherited(type, Visibility.PRIVATE, true, ownFeaturesHide)
        : null;
  }

  private @Nullable Match imported(Element namespace, Visibility reach, Wanted wanted) {
    if (!owned.index(namespace).hasImports(reach)) {
      return null;
    }
    Predicate<Element> visible = anImport -> anImport.visibility().within(reach);
    if (wanted.triesNamesakes()) {
      return importedBy(namespace, visible, wanted);
    }
    ImportKey key = new ImportKey(namespace, reach, wanted.name(), wanted.kind());
    Optional<Match> known = imported.get(key);
    if (known == null) {
      int mark = solver.mark();
      known =
          Optional.ofNullable(
              importedBy(namespace, visible, new Wanted(wanted.name(), wanted.kind(), null)));
      if (solver.isSettledSince(mark)) {
        imported.put(key, known);
      }
    }
    Match match = known.orElse(null);
    return match != null && wanted.excluded() != null
        ? importedBy(namespace, visible, wanted)
        : match;
  }

  /** Searches some of a namespace's imports, in the order written. */
  @FollowsReference(Deviation.FIRST_IMPORT_WINS)
  @Nullable Match importedBy(Element namespace, Predicate<Element> chosen, Wanted wanted) {
    if (!indexes.importable.mayInclude(wanted.name())) {
      return null;
    }
    MemberSearch search = search(wanted);
    search.startIn(namespace);
    Element first = null;
    for (Element anImport : owned.index(namespace).importsFor(wanted.name())) {
      budget.spend(1);
      Element found = chosen.test(anImport) ? search.through(namespace, anImport) : null;
      if (first == null) {
        first = found;
      } else if (found != null && semantics.aliased(found) != semantics.aliased(first)) {
        return new Match(first, namespace, true, found);
      }
    }
    return first == null ? null : new Match(first, namespace, true, null);
  }

  /** What one import of a namespace brings by itself. */
  @Nullable Element broughtBy(Element namespace, Element anImport, Wanted wanted) {
    MemberSearch search = search(wanted);
    search.startIn(namespace);
    return search.through(namespace, anImport);
  }

  private MemberSearch search(Wanted wanted) {
    return new MemberSearch(wanted, owned, global, semantics, indexes, budget);
  }
}

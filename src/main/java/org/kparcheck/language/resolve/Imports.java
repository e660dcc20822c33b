package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;

/** The members that imports bring into a namespace (KerML 8.3.2.4). */
final class Imports {
  /** What a namespace's imports bring under one name, whatever its kind. */
  record Found(@Nullable Element member, @Nullable Element rival) {}

  private static final Found NOTHING = new Found(null, null);

  private final Model model;
  private final Exports exports;
  private final ImportableNames importable;

  Imports(Model model) {
    this.model = model;
    this.exports = new Exports(model);
    this.importable = new ImportableNames(model);
  }

  @Nullable Element imported(Element namespace, Visibility reach, Query query) {
    MemberIndex index = MemberIndex.of(namespace);
    if (index.imports().isEmpty()
        || (reach != Visibility.PRIVATE && !query.thorough && !index.passesImportsOn())) {
      return null;
    }
    if (!query.thorough && !importable.mayInclude(query.name)) {
      return null;
    }
    // Only a search that starts here is remembered: one that came through a cycle sees less.
    if (query.visited != null
        || query.thorough
        || reach == Visibility.PROTECTED
        || !query.filters.isEmpty()) {
      return search(namespace, reach, query, false);
    }
    Map<String, Found> known = index.imported(reach == Visibility.PRIVATE);
    Found found = known.get(query.name);
    if (found == null) {
      int mark = model.solver.mark();
      Query any = new Query(query.name, Kind.ELEMENT, null, false);
      Element member = search(namespace, reach, any, true);
      found = member == null ? NOTHING : new Found(member, any.rival);
      if (model.solver.isSettledSince(mark)) {
        known.put(query.name, found);
      }
    }
    Element member = found.member();
    if (member == null) {
      return null;
    }
    if (member == query.excluded || !model.lookup.fits(member, query)) {
      return search(namespace, reach, query, false);
    }
    query.rival = found.rival();
    return member;
  }

  private @Nullable Element search(
      Element namespace, Visibility reach, Query query, boolean seekRival) {
    if (query.visited == null) {
      query.visited = new HashSet<>();
    }
    if (!query.visited.add(namespace)) {
      return null;
    }
    MemberIndex index = MemberIndex.of(namespace);
    Element first = null;
    List<Element> imports =
        query.thorough || namespace instanceof LibraryElement
            ? index.imports()
            : index.importsFor(query.name);

    for (Element anImport : imports) {
      if (!anImport.visibility().within(reach)) {
        model.solver.spend(1);
        continue;
      }
      Element found = filtered(anImport, index.filters(), query);
      if (found != null && !seekRival) {
        return found;
      }
      if (first == null) {
        first = found;
      } else if (found != null
          && model.references.aliased(found) != model.references.aliased(first)) {
        query.rival = found;
        break;
      }
    }
    return first;
  }

  private @Nullable Element filtered(Element anImport, List<Element> packageFilters, Query query) {
    if (packageFilters.isEmpty() && anImport.member(Role.FILTER) == null) {
      return through(anImport, query);
    }
    List<Element> outerFilters = query.filters;
    Set<Element> outerVisited = Objects.requireNonNull(query.visited);
    query.filters = new ArrayList<>(outerFilters);
    query.filters.addAll(packageFilters);
    for (Element member : anImport.members()) {
      if (member.role() == Role.FILTER) {
        query.filters.add(member);
      }
    }
    // What these filters turn away may still come through another import.
    query.visited = new HashSet<>();
    query.visited.addAll(outerVisited);
    model.solver.spend(4 + outerVisited.size() + query.filters.size());
    Element found = through(anImport, query);
    query.filters = outerFilters;
    query.visited = outerVisited;
    return found;
  }

  private @Nullable Element through(Element anImport, Query query) {
    model.solver.spend(1);
    importable.countFollowedImport();
    if (anImport.references().isEmpty()) {
      return null;
    }
    Reference reference = anImport.references().get(0);
    boolean oneMember = reference.link() == Link.MEMBERSHIP_IMPORT;
    boolean recursive = anImport.has(Flag.RECURSIVE);
    Element target = model.references.target(anImport, reference);
    if (target == null) {
      boolean couldBring =
          !oneMember
              || recursive
              || Objects.requireNonNull(reference.last()).text().equals(query.name);
      if (couldBring && query.thorough) {
        query.doubt(
            model.references.doubtFrom(
                reference,
                oneMember && !recursive ? Doubt.Weight.ELEMENT : Doubt.Weight.NAMESPACE));
      }
      return null;
    }
    if (oneMember
        && model.names.isCalled(target, query.name)
        && target != query.excluded
        && model.lookup.fits(target, query)) {
      return target;
    }
    Element namespace = model.references.aliased(target);
    if (namespace == null || !namespace.is(Kind.NAMESPACE) || (oneMember && !recursive)) {
      return null;
    }
    Visibility reach = anImport.has(Flag.IMPORT_ALL) ? Visibility.PRIVATE : Visibility.PUBLIC;
    if (reach == Visibility.PUBLIC
        && !recursive
        && !query.thorough
        && !exports.mayBring(namespace, query.name)) {
      return null;
    }
    Element found = model.lookup.member(namespace, reach, query);
    return found != null || !recursive ? found : nested(namespace, reach, query);
  }

  /** Searches the namespaces inside the target of a recursive import. */
  private @Nullable Element nested(Element namespace, Visibility reach, Query query) {
    NestedIndex index = NestedIndex.of(namespace, reach);
    for (Element member : index.named(query.name)) {
      if (model.lookup.admits(member, reach, query)) {
        return member;
      }
    }
    for (Element importer : index.importers()) {
      Element found = search(importer, reach, query, false);
      if (found != null) {
        return found;
      }
    }
    if (query.thorough) {
      for (Element member : index.inherited(model, query.name)) {
        if (model.lookup.admits(member, reach, query)) {
          return member;
        }
      }
    }
    return null;
  }
}

package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.lookup.Resolution.Found;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.resolve.NameCheck.Failure;
import org.kparcheck.language.semantic.Diagnosis;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;

/** Finds the namesake that a qualifier or an import was meant to name, where another came first. */
final class HiddenNames {
  /**
   * The namespace that was found under a name, and the one that has what is missing.
   *
   * @param at the reference that names it, which may be an import's
   */
  record Hiding(Failure at, Element by, Element meant) {}

  private final SemanticModel model;
  private final Map<Element, List<Hiding>> inImports = new HashMap<>();

  HiddenNames(SemanticModel model) {
    this.model = model;
  }

  @Nullable Hiding find(Failure failure, NotFound missing) {
    if (!Diagnosis.isOutward(missing)) {
      return namesakes(failure, missing).stream()
          .filter(hiding -> restIn(hiding.meant(), failure) instanceof Found)
          .findFirst()
          .orElse(null);
    }
    for (Element at = failure.holder().owner(); at != null; at = at.owner()) {
      for (Hiding hiding :
          inImports.computeIfAbsent(at, namespace -> inImports(namespace, missing))) {
        model.spend(1);
        Scope members = new Scope(Scope.Mode.MEMBER, hiding.meant());
        if (model.find(missing.segment().text(), members, missing.wanted()) != null) {
          return hiding;
        }
      }
    }
    return null;
  }

  private List<Hiding> inImports(Element namespace, NotFound missing) {
    List<Hiding> all = new ArrayList<>();
    for (Element anImport : model.importsOf(namespace)) {
      Reference reference = anImport.reference(Link.NAMESPACE_IMPORT);
      if (reference != null && reference.first() == reference.last()) {
        all.addAll(
            namesakes(
                new Failure(anImport, reference, missing), model.target(anImport, reference)));
      }
    }
    return all;
  }

  private List<Hiding> namesakes(Failure failure, NotFound missing) {
    Name first = Objects.requireNonNull(failure.reference().first());
    Name second = first.next();
    if (missing.scope().mode() != Scope.Mode.MEMBER || second == null || second.followsDot()) {
      return List.of();
    }
    Element found =
        model.find(first.text(), Scope.outward(failure.holder().owner()), Kind.NAMESPACE);
    return namesakes(failure, found);
  }

  /** The other namespaces that the reference's first name has further out, and at the top. */
  private List<Hiding> namesakes(Failure failure, @Nullable Element found) {
    if (found == null) {
      return List.of();
    }
    String name = Objects.requireNonNull(failure.reference().first()).text();
    List<@Nullable Element> members = new ArrayList<>();
    for (Element at = failure.holder().owner(); at != null; at = at.owner()) {
      members.add(at.isScope() ? model.member(at, name, Kind.NAMESPACE) : null);
    }
    model.topLevel(name).stream().limit(DeclarationIndex.MOST_NAMESAKES).forEach(members::add);
    members.add(model.libraryPackage(name));
    return members.stream()
        .flatMap(member -> Stream.ofNullable(member == null ? null : model.aliased(member)))
        .filter(other -> other != found && other.is(Kind.NAMESPACE))
        .distinct()
        .map(other -> new Hiding(failure, found, other))
        .toList();
  }

  private Resolution restIn(Element namespace, Failure failure) {
    Name second =
        Objects.requireNonNull(Objects.requireNonNull(failure.reference().first()).next());
    Scope members = new Scope(Scope.Mode.MEMBER, namespace);
    return model.resolve(
        failure.holder(), new Reference(Link.ELEMENT, second), members, Kind.ELEMENT);
  }
}

package org.kparcheck.language.semantic;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lookup.MemberIndex;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.resolve.Gap;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/**
 * Goes over the namespaces in which a name was not found, and notes what came close and what is not
 * known of them.
 */
public final class Diagnosis {
  /** A member of the right name that the look-up passed over, and why it did. */
  public sealed interface NearMiss {
    record Invisible(Element member) implements NearMiss {}

    record Redefined(Element by) implements NearMiss {}

    record Filtered(Element member) implements NearMiss {}

    record OtherKind(Element element) implements NearMiss {}
  }

  private final SemanticModel model;
  private final Reference reference;
  private final NotFound failure;
  private final String name;
  private final Set<Element> searched = new LinkedHashSet<>();
  private final List<Element> passedOver = new ArrayList<>();
  private @Nullable Element invisible;
  private @Nullable Gap gap;
  private boolean metFilter;

  Diagnosis(SemanticModel model, Element holder, Reference reference, NotFound failure) {
    this.model = model;
    this.reference = reference;
    this.failure = failure;
    name = failure.segment().text();
    Element namespace = failure.scope().namespace();
    if (namespace == null || isOutward(failure)) {
      searchOutward(namespace);
    } else if (failure.scope().mode() == Scope.Mode.INHERITED) {
      searchSupertypes(namespace, Visibility.PROTECTED);
    } else {
      search(namespace, Visibility.PUBLIC);
      searchNamesakes(namespace);
    }
    passedOver.removeIf(member -> member == holder);
  }

  /** Whether the name stands by itself, rather than for a member of something. */
  public static boolean isOutward(NotFound failure) {
    Name next = failure.segment().next();
    Scope.Mode mode = failure.scope().mode();
    return mode == Scope.Mode.OUTWARD
        || (mode == Scope.Mode.INHERITED && next != null && !next.followsDot());
  }

  /** The weightiest and outermost reason to think that the name is among unknown members. */
  @Nullable Gap gap() {
    return gap;
  }

  @Nullable NearMiss nearMiss() {
    if (invisible != null) {
      return new NearMiss.Invisible(invisible);
    }
    NearMiss otherKind = null;
    for (Element member : passedOver) {
      Element element = Objects.requireNonNull(model.aliased(member));
      Element redefiner = element.is(failure.wanted()) ? redefiner(element) : null;
      if (redefiner != null) {
        return new NearMiss.Redefined(redefiner);
      } else if (element.is(failure.wanted()) && metFilter) {
        return new NearMiss.Filtered(member);
      } else if (otherKind == null && !element.is(failure.wanted())) {
        otherKind = new NearMiss.OtherKind(element);
      }
    }
    return otherKind;
  }

  private @Nullable Element redefiner(Element feature) {
    for (Element type : feature.is(Kind.FEATURE) ? searched : Set.<Element>of()) {
      Element redefiner = type.is(Kind.TYPE) ? model.redefiner(type, feature) : null;
      if (redefiner != null && !model.hasName(redefiner, name)) {
        return redefiner;
      }
    }
    return null;
  }

  private void searchOutward(@Nullable Element from) {
    for (Element namespace = from; namespace != null; namespace = namespace.owner()) {
      if (namespace.isScope()) {
        searched.remove(namespace);
        search(namespace, Visibility.PRIVATE);
      }
    }
    consider(model.topLevel(name), Visibility.PRIVATE);
    Element library = model.libraryPackage(name);
    if (library != null) {
      passedOver.add(library);
    }
  }

  /** The member could have been in any namespace of the same name, in a file that is damaged. */
  private void searchNamesakes(Element namespace) {
    Element top = namespace;
    for (Element at = namespace; at != null && !(at instanceof Root); at = at.owner()) {
      top = at;
    }
    String topName = top.name();
    if (topName != null && model.isInDamagedFile(topName)) {
      note(Gap.DAMAGED_FILE);
    }
  }

  private void search(Element namespace, Visibility reach) {
    model.spend(2);
    if (!searched.add(namespace)) {
      return;
    }
    Root root = namespace.root();
    if (root != null && root.isDamaged()) {
      note(Gap.DAMAGED_FILE);
    }
    MemberIndex index = model.memberIndex(namespace);
    consider(index.candidates(name), reach);
    if (namespace.is(Kind.TYPE)) {
      searchSupertypes(namespace, reach == Visibility.PUBLIC ? reach : Visibility.PROTECTED);
    }
    for (Element anImport : index.importsFor(name)) {
      model.spend(1);
      if (anImport.visibility().within(reach) && !anImport.references().isEmpty()) {
        metFilter |= !index.filters().isEmpty() || anImport.member(Role.FILTER) != null;
        searchImport(anImport, anImport.references().get(0));
      }
    }
  }

  private void searchSupertypes(Element type, Visibility reach) {
    Generals generals = model.generals(type);
    Gap unknown = generals.gap();
    if (unknown != null && (unknown.weight() != Gap.Weight.VALUE || !isOutward(failure))) {
      note(unknown);
    }
    for (int i = 0; i < generals.size(); i++) {
      search(generals.type(i), reach);
    }
  }

  private void searchImport(Element anImport, Reference imported) {
    boolean ofOneMember =
        imported.link() == Link.MEMBERSHIP_IMPORT && !anImport.has(Flag.RECURSIVE);
    Element target = model.target(anImport, imported);
    Element namespace = target == null ? null : model.aliased(target);
    Visibility reach = anImport.has(Flag.IMPORT_ALL) ? Visibility.PRIVATE : Visibility.PUBLIC;
    if (target == null) {
      if (!ofOneMember || Objects.requireNonNull(imported.last()).text().equals(name)) {
        note(new Gap(ofOneMember ? Gap.Weight.ELEMENT : Gap.Weight.NAMESPACE, anImport, imported));
      }
      return;
    }
    if (imported.link() == Link.MEMBERSHIP_IMPORT) {
      consider(List.of(target), Visibility.PRIVATE);
    }
    if (namespace != null && anImport.has(Flag.RECURSIVE)) {
      searchRecursively(namespace, reach);
    } else if (namespace != null && !ofOneMember) {
      search(namespace, reach);
    }
  }

  private void searchRecursively(Element namespace, Visibility reach) {
    if (!namespace.members().isEmpty() || namespace.declaresSupertype()) {
      search(namespace, reach);
    }
    for (Element member : namespace.members()) {
      model.spend(1);
      if (member.is(Kind.NAMESPACE)
          && member.visibility() == Visibility.PUBLIC
          && !member.has(Flag.IMPLICIT)) {
        searchRecursively(member, reach);
      }
    }
  }

  private void consider(List<Element> members, Visibility reach) {
    model.spend(members.size());
    for (Element member : members) {
      Reference source =
          member.kind() == Kind.MEMBERSHIP
              ? member.reference(Link.ALIAS)
              : member.namingReference();
      Element element = model.aliased(member);
      if (source != null && model.target(member, source) == null) {
        if (member.isNamed()
            ? model.hasName(member, name)
            : Objects.requireNonNull(source.last()).text().equals(name)) {
          note(new Gap(Gap.Weight.ELEMENT, member, source));
        }
      } else if (element != null && model.hasName(member, name)) {
        if (member.visibility().within(reach)) {
          passedOver.add(member);
        } else if (invisible == null && element.is(failure.wanted())) {
          invisible = member;
        }
      }
    }
  }

  private void note(Gap reason) {
    if (reason.cause() != reference
        && (gap == null || reason.weight().compareTo(gap.weight()) >= 0)) {
      gap = reason;
    }
  }
}

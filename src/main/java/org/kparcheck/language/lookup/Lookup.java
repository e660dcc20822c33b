package org.kparcheck.language.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lookup.Resolution.Ambiguity;
import org.kparcheck.language.lookup.Resolution.Caveat;
import org.kparcheck.language.lookup.Resolution.Found;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.solver.Solver;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/** The resolution of qualified names and feature chains (KerML 8.2.3.5.1). */
public final class Lookup {
  private final Semantics semantics;
  private final StepBudget budget;
  private final OwnedMembers owned;
  private final Members members;
  private final GlobalNamespace global;
  private final boolean hasNamesakes;

  public Lookup(ModelFiles files, Semantics semantics, Solver solver, StepBudget budget) {
    this.semantics = semantics;
    this.budget = budget;
    owned = new OwnedMembers(files, semantics, budget);
    global = new GlobalNamespace(files, owned);
    members = new Members(files, owned, global, semantics, solver, budget);
    hasNamesakes = files.hasNamesakes();
  }

  public void forgetFiles() {
    owned.forgetFiles();
    members.forgetFiles();
  }

  public OwnedMembers owned() {
    return owned;
  }

  public GlobalNamespace global() {
    return global;
  }

  /** Resolves the names of a reference, which must end at an element of the kind. */
  public Resolution resolve(Element holder, Reference reference, Scope scope, Kind kind) {
    Request request = Request.of(holder, reference.link());
    Name first = Objects.requireNonNull(reference.first());
    return nextLink(first) == null
        ? qualified(first, scope, kind, request)
        : chain(first, scope, request);
  }

  /** The element of a simple name, or null. */
  public @Nullable Element find(String name, Scope scope, Kind kind) {
    Match match = first(new Wanted(name, kind, null), scope, Visibility.PUBLIC, null);
    return match == null ? null : semantics.aliased(match.member());
  }

  /**
   * The member that a namespace owns, inherits or imports under a name, whatever its visibility.
   */
  public @Nullable Element member(Element namespace, String name, Kind kind) {
    Match match = members.find(namespace, Visibility.PRIVATE, new Wanted(name, kind, null));
    return match == null ? null : match.member();
  }

  /** The member that one import alone would bring under a name. */
  public @Nullable Element broughtBy(Element anImport, String name) {
    Element namespace = Objects.requireNonNull(anImport.owner());
    Wanted wanted = new Wanted(name, Kind.ELEMENT, null);
    Element member = members.broughtBy(namespace, anImport, wanted);
    return member == null && hasNamesakes
        ? members.broughtBy(namespace, anImport, wanted.tryingNamesakes())
        : member;
  }

  /**
   * A quick test, which is false only for names that the import cannot {@linkplain #broughtBy
   * bring}.
   */
  public Predicate<String> mayBring(Element anImport) {
    Reference reference = anImport.reference(Link.NAMESPACE_IMPORT);
    Element target = reference == null ? null : semantics.target(anImport, reference);
    if (target == null || anImport.has(Flag.RECURSIVE)) {
      return name -> true;
    }
    MemberIndex index = owned.index(target);
    boolean bringsOnlyItsOwn =
        target.is(Kind.PACKAGE)
            && !index.hasImports(
                anImport.has(Flag.IMPORT_ALL) ? Visibility.PRIVATE : Visibility.PUBLIC)
            && !(hasNamesakes && target.owner() instanceof Root);
    return bringsOnlyItsOwn ? index.names()::contains : name -> true;
  }

  /** The member that a type inherits under a name, unless one of its own features redefines it. */
  public @Nullable Element inherited(Element type, String name) {
    return members.inherited(type, new Wanted(name, Kind.ELEMENT, null), true);
  }

  /**
   * The element whose reference is being resolved, and what the reference stands for.
   *
   * @param reach which members of a namespace the name after {@code ::} may be
   */
  private record Request(Element holder, Link link, Visibility reach) {
    @FollowsReference(Deviation.IMPORT_ALL_PATH)
    static Request of(Element holder, Link link) {
      boolean all = link == Link.MEMBERSHIP_IMPORT && holder.has(Flag.IMPORT_ALL);
      return new Request(holder, link, all ? Visibility.PRIVATE : Visibility.PUBLIC);
    }

    @Nullable Element excluded() {
      return link == Link.REDEFINITION ? holder : null;
    }
  }

  /** Each link of {@code a.b.c} is a qualified name, sought in the feature before it. */
  private Resolution chain(Name first, Scope start, Request request) {
    List<Element> features = new ArrayList<>(2);
    Caveat caveat = null;
    Scope scope = start;
    for (Name link = first; link != null; link = nextLink(link)) {
      Resolution resolution = qualified(link, scope, Kind.FEATURE, request);
      if (!(resolution instanceof Found found)) {
        return resolution;
      }
      features.add(found.element());
      caveat = caveat == null ? found.caveat() : caveat;
      scope = new Scope(Scope.Mode.FEATURE, found.element());
    }
    return new Found(new FeatureChain(features), caveat);
  }

  /** Resolves a segment in the scope, and each further one in the namespace before it. */
  private Resolution qualified(Name segment, Scope scope, Kind kind, Request request) {
    Name next = nextSegment(segment);
    if (next != null && segment.text().equals(Reference.GLOBAL)) {
      return qualified(next, Scope.GLOBAL, kind, request);
    }
    Wanted wanted =
        new Wanted(segment.text(), next == null ? kind : Kind.NAMESPACE, request.excluded());
    Match match = first(wanted, scope, request.reach(), request.holder());
    if (match == null && hasNamesakes) {
      // Only as a last resort, so that a namesake's member hides nothing.
      match = first(wanted.tryingNamesakes(), scope, request.reach(), request.holder());
    }
    Element element = match == null ? null : semantics.aliased(match.member());
    if (match == null || element == null) {
      return new NotFound(segment, scope, wanted.kind());
    }
    Caveat caveat = caveat(segment, match, element, request.holder());
    if (next == null) {
      return new Found(request.link() == Link.MEMBERSHIP_IMPORT ? match.member() : element, caveat);
    }
    Scope inside = new Scope(Scope.Mode.MEMBER, element);
    Resolution rest = qualified(next, inside, kind, request);
    if (!(rest instanceof Found) && opensPrivateMembers(match, wanted, request)) {
      Request opened = new Request(request.holder(), request.link(), Visibility.PRIVATE);
      rest = qualified(next, inside, kind, opened);
    }
    if (rest instanceof Found found) {
      return caveat == null ? found : new Found(found.element(), caveat);
    }
    Function<Element, Resolution> restIn =
        other -> qualified(next, new Scope(Scope.Mode.MEMBER, other), kind, request);
    Element namesake =
        namesake(
            match,
            scope,
            request,
            wanted.withMember(
                next.text(), other -> other != element && restIn.apply(other) instanceof Found));
    if (namesake == null && nextSegment(next) != null && failsAt(rest, next)) {
      // The finding should name the segment that no namesake has.
      Predicate<Element> getsFurther = other -> !failsAt(restIn.apply(other), next);
      namesake = namesake(match, scope, request, wanted.withMember(next.text(), getsFurther));
    }
    return namesake == null ? rest : restIn.apply(namesake);
  }

  private static boolean failsAt(Resolution resolution, Name segment) {
    return resolution instanceof NotFound missing && missing.segment() == segment;
  }

  @FollowsReference(Deviation.IMPORT_ALL_OPENS)
  private boolean opensPrivateMembers(Match match, Wanted wanted, Request request) {
    Element namespace = match.namespace();
    if (namespace == null
        || !match.isImported()
        || request.reach() == Visibility.PRIVATE
        || (request.holder().is(Kind.IMPORT) && request.holder().owner() == namespace)) {
      return false;
    }
    Match byAll = members.importedBy(namespace, other -> other.has(Flag.IMPORT_ALL), wanted);
    return byAll != null && byAll.member() == match.member();
  }

  private static @Nullable Caveat caveat(
      Name segment, Match match, Element element, Element holder) {
    Element rival = match.rival();
    if (rival != null) {
      return new Ambiguity(segment, rival);
    }
    Element member = match.member();
    boolean isSecondName =
        member != element || (member.name() != null && !segment.text().equals(member.name()));
    return match.namespace() == null && isSecondName && member.root() != holder.root()
        ? new Resolution.SecondName(segment, element)
        : null;
  }

  /** Another member of the same name beside the one that was found. */
  @FollowsReference(Deviation.NAMESAKES)
  private @Nullable Element namesake(Match match, Scope scope, Request request, Wanted wanted) {
    budget.spend(10);
    Element namespace = match.namespace();
    Element member;
    if (match.isImported()) {
      return null;
    } else if (namespace == null) {
      member = global.find(wanted, scope.namespace() == null, request.holder());
    } else if (namespace instanceof Root) {
      // Within its own file, a package hides the library's of its name altogether.
      member = global.inFiles(wanted.and(other -> !other.has(Flag.STANDARD)), namespace);
    } else {
      Visibility reach =
          scope.mode() == Scope.Mode.MEMBER || scope.mode() == Scope.Mode.FEATURE
              ? request.reach()
              : Visibility.PRIVATE;
      member = members.ownedOrInherited(namespace, reach, wanted);
    }
    return member == null ? null : semantics.aliased(member);
  }

  /** The first member that the scope has for a segment (KerML 8.2.3.5.3, 8.2.3.5.4). */
  @FollowsReference({Deviation.SIMPLE_NAME_AFTER_DOT, Deviation.REDEFINITION_SCOPE})
  private @Nullable Match first(
      Wanted wanted, Scope scope, Visibility reach, @Nullable Element holder) {
    Element namespace = scope.namespace();
    if (namespace == null) {
      return inGlobal(wanted, true, holder);
    }
    return switch (scope.mode()) {
      case OUTWARD ->
          holder != null && holder.is(Kind.IMPORT) && holder.owner() == namespace
              ? forImport(wanted, namespace, holder)
              : outward(wanted, namespace, namespace);
      case MEMBER, FEATURE ->
          members.find(namespace, reach.within(scope.reach()) ? scope.reach() : reach, wanted);
      case INHERITED -> {
        // The type's own features must not hide what they themselves redefine.
        Element inherited = members.inherited(namespace, wanted, false);
        yield inherited != null
            ? new Match(inherited, namespace, false, null)
            : outward(wanted, namespace.owner(), namespace);
      }
    };
  }

  private @Nullable Match outward(Wanted wanted, @Nullable Element from, Element user) {
    for (Element namespace = from; namespace != null; namespace = namespace.owner()) {
      Match match =
          namespace.isScope() ? members.find(namespace, Visibility.PRIVATE, wanted) : null;
      if (match != null) {
        return match;
      }
    }
    return inGlobal(wanted, false, user);
  }

  @FollowsReference(Deviation.IMPORT_SEES_LATER_IMPORTS)
  private @Nullable Match forImport(Wanted wanted, Element namespace, Element anImport) {
    Element own = members.ownedOrInherited(namespace, Visibility.PRIVATE, wanted);
    if (own != null) {
      return new Match(own, namespace, false, null);
    }
    Match match = members.importedBy(namespace, other -> other.start() > anImport.start(), wanted);
    match = match != null ? match : outward(wanted, namespace.owner(), anImport);
    return match != null
        ? match
        : members.importedBy(namespace, other -> other.start() < anImport.start(), wanted);
  }

  private @Nullable Match inGlobal(Wanted wanted, boolean isExplicit, @Nullable Element user) {
    Element member = global.find(wanted, isExplicit, user);
    return member == null ? null : new Match(member, null, false, null);
  }

  /** The segment after {@code ::}, if any. */
  private static @Nullable Name nextSegment(Name segment) {
    Name next = segment.next();
    return next == null || next.followsDot() ? null : next;
  }

  /** The segment after the next dot, if any. */
  private static @Nullable Name nextLink(Name segment) {
    Name next = segment.next();
    while (next != null && !next.followsDot()) {
      next = next.next();
    }
    return next;
  }
}

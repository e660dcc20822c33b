package org.kparcheck.language.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/**
 * Name resolution as the specification and the table of deviations describe it, by scanning lists:
 * no index, no cache, and no code shared with {@link Lookup}. It knows the part of KerML that
 * {@link RandomModel} writes. A reference that is needed while it is being resolved stands for
 * nothing.
 */
final class NaiveResolver {
  /** The model has no one meaning, or is too tangled to resolve without a cache. */
  static final class Unsuitable extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** One model, and what was seen of it. No answer is ever taken from here. */
  static final class Trial {
    private static final int MOST_RESOLUTIONS = 20_000;

    private final List<Root> roots;
    private final Map<Reference, List<Element>> seen = new HashMap<>();
    private int resolutions;

    Trial(List<Root> roots) {
      this.roots = roots;
    }

    /** What a reference stands for: one element, the features of a chain, or nothing. */
    List<Element> resolve(Element holder, Reference reference) {
      return resolve(holder, reference, Set.of());
    }

    private List<Element> resolve(Element holder, Reference reference, Set<Reference> pending) {
      List<Element> found = new NaiveResolver(this, holder, reference, pending).resolve();
      // In a circle of names, what one stands for may depend on where the circle is entered.
      boolean counts = !found.isEmpty() || pending.isEmpty();
      boolean differs = counts && !seen.computeIfAbsent(reference, first -> found).equals(found);
      if (differs || ++resolutions > MOST_RESOLUTIONS) {
        throw new Unsuitable();
      }
      return found;
    }
  }

  private final Trial trial;
  private final Element holder;
  private final Reference reference;
  private boolean seesPrivate;
  private final Set<Reference> pending;

  private NaiveResolver(Trial trial, Element holder, Reference reference, Set<Reference> pending) {
    this.trial = trial;
    this.holder = holder;
    this.reference = reference;
    this.pending = new HashSet<>(pending);
    this.pending.add(reference);
  }

  private List<Element> resolve() {
    List<List<String>> links = new ArrayList<>();
    for (Name name = reference.first(); name != null; name = name.next()) {
      if (links.isEmpty() || name.followsDot()) {
        links.add(new ArrayList<>());
      }
      links.get(links.size() - 1).add(name.text());
    }
    Kind kind = links.size() > 1 ? Kind.FEATURE : reference.link().target();
    List<Element> found = new ArrayList<>();
    for (List<String> link : links) {
      Element member =
          found.isEmpty()
              ? fullResolution(link, kind)
              : visibleResolution(found.get(found.size() - 1), link, kind);
      if (member == null) {
        return List.of();
      }
      found.add(reference.link() == Link.MEMBERSHIP_IMPORT ? member : element(member));
    }
    return found;
  }

  private Element fullResolution(List<String> segments, Kind kind) {
    String name = segments.get(0);
    Predicate<Element> fits = fits(segments, kind);
    Element start = holder.owner();
    if (reference.link() == Link.REDEFINITION && holder.owningType() != null) {
      Element inherited =
          mostSpecific(fromSupertypes(start, name, Visibility.PROTECTED, fits, Set.of(), Set.of()));
      if (inherited != null) {
        return rest(inherited, start, Visibility.PRIVATE, segments, kind);
      }
      start = start.owner();
    }
    for (Element scope = start; scope != null && !(scope instanceof Root); scope = scope.owner()) {
      Element own = ownedOrInherited(scope, name, Visibility.PRIVATE, fits, Set.of());
      if (own != null) {
        return rest(own, scope, Visibility.PRIVATE, segments, kind);
      }
      boolean onlyLater = holder.is(Kind.IMPORT) && scope == holder.owner();
      Element imported =
          imported(
              scope, name, other -> !onlyLater || other.start() > holder.start(), fits, Set.of());
      if (imported != null) {
        return restOfImported(imported, scope, segments, kind);
      }
    }
    for (Root root : trial.roots) {
      Element topLevel = owned(root, name, Visibility.PRIVATE, fits);
      if (topLevel != null) {
        return rest(topLevel, null, null, segments, kind);
      }
    }
    Element earlier =
        holder.is(Kind.IMPORT)
            ? imported(start, name, other -> other.start() < holder.start(), fits, Set.of())
            : null;
    return earlier == null ? null : rest(earlier, null, null, segments, kind);
  }

  private Element visibleResolution(Element namespace, List<String> segments, Kind kind) {
    boolean anyMember = reference.link() == Link.MEMBERSHIP_IMPORT && holder.has(Flag.IMPORT_ALL);
    Visibility reach = anyMember || seesPrivate ? Visibility.PRIVATE : Visibility.PUBLIC;
    Element own =
        ownedOrInherited(namespace, segments.get(0), reach, fits(segments, kind), Set.of());
    if (own != null) {
      return rest(own, namespace, reach, segments, kind);
    }
    Element imported =
        imported(
            namespace,
            segments.get(0),
            other -> other.visibility().within(reach),
            fits(segments, kind),
            Set.of());
    return imported == null ? null : restOfImported(imported, namespace, segments, kind);
  }

  /** In what an {@code import all} brings, the further segments may be private. */
  private Element restOfImported(Element member, Element into, List<String> segments, Kind kind) {
    Element found = rest(member, null, null, segments, kind);
    if (found != null || seesPrivate || (holder.is(Kind.IMPORT) && holder.owner() == into)) {
      return found;
    }
    Predicate<Element> all = other -> other.has(Flag.IMPORT_ALL);
    if (imported(into, segments.get(0), all, fits(segments, kind), Set.of()) == member) {
      seesPrivate = true;
      found = rest(member, null, null, segments, kind);
      seesPrivate = false;
    }
    return found;
  }

  /** Resolves the further segments in the first one's member, or else in a namesake beside it. */
  private Element rest(
      Element member, Element beside, Visibility reach, List<String> segments, Kind kind) {
    if (segments.size() == 1) {
      return member;
    }
    Function<Element, Element> inside =
        namespace ->
            visibleResolution(element(namespace), segments.subList(1, segments.size()), kind);
    Element found = inside.apply(member);
    if (found != null || beside == null) {
      return found;
    }
    Element namesake =
        ownedOrInherited(
            beside,
            segments.get(0),
            reach,
            fits(segments, kind).and(other -> inside.apply(other) != null),
            Set.of());
    return namesake == null ? null : inside.apply(namesake);
  }

  private Predicate<Element> fits(List<String> segments, Kind kind) {
    return member ->
        !isExcluded(member)
            && element(member) != null
            && element(member).is(segments.size() > 1 ? Kind.NAMESPACE : kind);
  }

  private boolean isExcluded(Element member) {
    return member == holder && reference.link() == Link.REDEFINITION;
  }

  private Element owned(Element namespace, String name, Visibility reach, Predicate<Element> fits) {
    return namespace.members().stream()
        .filter(
            member ->
                member.visibility().within(reach) && isCalled(member, name) && fits.test(member))
        .findFirst()
        .orElse(null);
  }

  private Element ownedOrInherited(
      Element namespace,
      String name,
      Visibility reach,
      Predicate<Element> fits,
      Set<Element> importers) {
    Element own = owned(namespace, name, reach, fits);
    return own != null ? own : inherited(namespace, name, reach, fits, importers);
  }

  private Element inherited(
      Element type,
      String name,
      Visibility reach,
      Predicate<Element> fits,
      Set<Element> importers) {
    Visibility inheritable = reach == Visibility.PUBLIC ? reach : Visibility.PROTECTED;
    return mostSpecific(
        withoutRedefined(
            type,
            name,
            reach,
            fits,
            fromSupertypes(type, name, inheritable, fits, Set.of(), importers)));
  }

  private List<Element> fromSupertypes(
      Element type,
      String name,
      Visibility reach,
      Predicate<Element> fits,
      Set<Element> path,
      Set<Element> importers) {
    List<Element> all = new ArrayList<>();
    for (Element supertype : targets(type, Link::inherits)) {
      if (!path.contains(supertype)) {
        Element own = owned(supertype, name, reach, fits);
        List<Element> passed =
            own != null
                ? List.of(own)
                : withoutRedefined(
                    supertype,
                    name,
                    reach,
                    fits,
                    fromSupertypes(supertype, name, reach, fits, with(path, supertype), importers));
        all.addAll(passed);
        if (passed.isEmpty()) {
          Optional.ofNullable(
                  imported(
                      supertype, name, other -> other.visibility().within(reach), fits, importers))
              .ifPresent(all::add);
        }
      }
    }
    return all;
  }

  private List<Element> withoutRedefined(
      Element type,
      String name,
      Visibility reach,
      Predicate<Element> fits,
      List<Element> inherited) {
    List<Element> kept = new ArrayList<>();
    for (Element member : inherited) {
      Element redefiner =
          type.members().stream()
              .filter(
                  own ->
                      !isExcluded(own)
                          && targets(own, link -> link == Link.REDEFINITION)
                              .contains(element(member)))
              .findFirst()
              .orElse(null);
      if (redefiner == null) {
        kept.add(member);
      } else if (member == element(member)
          && isCalled(redefiner, name)
          && redefiner.visibility().within(reach)
          && fits.test(redefiner)) {
        kept.add(redefiner);
      }
    }
    return kept;
  }

  private Element mostSpecific(List<Element> candidates) {
    return candidates.stream()
        .reduce((best, next) -> redefines(next, best, Set.of()) ? next : best)
        .orElse(null);
  }

  private boolean redefines(Element feature, Element other, Set<Element> path) {
    return !path.contains(feature)
        && targets(feature, link -> link == Link.REDEFINITION).stream()
            .anyMatch(
                redefined ->
                    redefined == other || redefines(redefined, other, with(path, feature)));
  }

  private Element imported(
      Element namespace,
      String name,
      Predicate<Element> chosen,
      Predicate<Element> fits,
      Set<Element> importers) {
    if (importers.contains(namespace)) {
      return null;
    }
    return namespace.members().stream()
        .filter(member -> member.is(Kind.IMPORT) && chosen.test(member))
        .map(anImport -> brought(anImport, name, fits, with(importers, namespace)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private Element brought(
      Element anImport, String name, Predicate<Element> unfiltered, Set<Element> importers) {
    Predicate<Element> fits =
        anImport.member(Role.FILTER) == null
            ? unfiltered
            : unfiltered.and(
                member ->
                    element(member).members().stream()
                        .anyMatch(mark -> mark.is(Kind.METADATA_FEATURE)));
    Reference imported = anImport.references().get(0);
    Element target = target(anImport, imported);
    boolean ofMember = imported.link() == Link.MEMBERSHIP_IMPORT;
    if (target == null || (ofMember && isCalled(target, name) && fits.test(target))) {
      return target;
    }
    if (element(target) == null || (ofMember && !anImport.has(Flag.RECURSIVE))) {
      return null;
    }
    Visibility reach = anImport.has(Flag.IMPORT_ALL) ? Visibility.PRIVATE : Visibility.PUBLIC;
    for (Element namespace :
        anImport.has(Flag.RECURSIVE) ? withNested(element(target)).toList() : List.of(target)) {
      Element found = owned(namespace, name, reach, fits);
      found =
          found != null ? found : inherited(namespace, name, Visibility.PUBLIC, fits, importers);
      found =
          found != null
              ? found
              : imported(
                  namespace, name, other -> other.visibility().within(reach), fits, importers);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static Stream<Element> withNested(Element namespace) {
    return Stream.concat(
        Stream.of(namespace),
        namespace.members().stream()
            .filter(member -> member.is(Kind.NAMESPACE) && member.visibility() == Visibility.PUBLIC)
            .flatMap(NaiveResolver::withNested));
  }

  private boolean isCalled(Element member, String name) {
    Element namer = member;
    for (Set<Element> seen = new HashSet<>();
        namer != null && !namer.isNamed() && seen.add(namer); ) {
      Reference redefinition = namer.reference(Link.REDEFINITION);
      namer = redefinition == null ? null : target(namer, redefinition);
    }
    return namer != null && (name.equals(namer.name()) || name.equals(namer.shortName()));
  }

  private Element element(Element member) {
    return member.kind() == Kind.MEMBERSHIP ? target(member, member.reference(Link.ALIAS)) : member;
  }

  private List<Element> targets(Element element, Predicate<Link> links) {
    return element.references().stream()
        .filter(each -> links.test(each.link()))
        .map(each -> target(element, each))
        .filter(Objects::nonNull)
        .toList();
  }

  private Element target(Element element, Reference other) {
    if (other.fixed() != null || pending.contains(other)) {
      return other.fixed();
    }

    List<Element> found = trial.resolve(element, other, pending);
    return found.isEmpty() ? null : found.size() == 1 ? found.get(0) : new FeatureChain(found);
  }

  private static Set<Element> with(Set<Element> set, Element more) {
    Set<Element> larger = new HashSet<>(set);
    larger.add(more);
    return larger;
  }
}

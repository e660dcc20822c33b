package org.kparcheck.language.resolve;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Failure.Place;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/** The resolution of one qualified name or feature chain (KerML 8.2.3.5.1). */
final class Resolution extends Solver.Lazy {
  private static final int STEPS_PER_FAILURE = 50;

  private final Model model;
  private final Element holder;
  private final Reference reference;
  private final @Nullable Element scope;
  private final Place place;

  @Nullable Element target;
  @Nullable Failure failure;

  /** The name that two imports bring, and the element that was not chosen. */
  @Nullable Name ambiguous;

  @Nullable Element rival;

  Resolution(
      Model model, Element holder, Reference reference, @Nullable Element scope, Place place) {
    this.model = model;
    this.holder = holder;
    this.reference = reference;
    this.scope = scope;
    this.place = place;
  }

  Element holder() {
    return holder;
  }

  @Override
  boolean compute() {
    Name first = Objects.requireNonNull(reference.first());
    Element found = chain(first, false);
    if (found == null) {
      found = chain(first, true);
    }
    if (found != null && reference.isConjugated()) {
      found = conjugate(found);
    }
    if (failure != null) {
      // It may be large, and only the search needed it.
      failure.query().visited = null;
    }
    target = found;
    return found != null;
  }

  @Override
  boolean isFailedImport() {
    return target == null && holder.is(Kind.IMPORT);
  }

  private @Nullable Element chain(Name first, boolean thorough) {
    failure = null;
    List<Element> features = List.of();
    Element from = scope;
    Name start = first;
    while (true) {
      Name next = start.next();
      while (next != null && !next.followsDot()) {
        next = next.next();
      }
      boolean alone = next == null && features.isEmpty();
      Element found =
          qualified(
              start,
              from,
              start == first ? place : Place.FEATURE,
              alone ? reference.link().target() : Kind.FEATURE,
              thorough);
      if (found == null || alone) {
        return found;
      }
      features = MemberIndex.append(features, found);
      if (next == null) {
        return new FeatureChain(features);
      }
      from = found;
      start = next;
    }
  }

  private @Nullable Element qualified(
      Name first, @Nullable Element from, Place how, Kind wanted, boolean thorough) {
    boolean global = first.text().equals(Reference.GLOBAL);
    Name head = global ? Objects.requireNonNull(first.next()) : first;
    boolean simple = isLast(head);
    boolean redefining = reference.link() == Link.REDEFINITION && simple;
    Query query =
        new Query(
            head.text(), simple ? wanted : Kind.NAMESPACE, redefining ? holder : null, thorough);
    query.isOutward = how == Place.OUTWARD;
    Element found = global || from == null ? null : local(from, how, simple, query);
    if (found != null) {
      noteRival(head, query);
      Element target = members(found, head, wanted, thorough);
      if (target != null || !thorough) {
        return target;
      }
    }
    // Where several namespaces have one name, any of them may have the member.
    List<Element> candidates =
        found != null
            ? declaredBeside(found, head)
            : simple && how == Place.FEATURE && !global
                ? List.of()
                : model.global.candidates(head.text(), global);
    Element target = inAnyOf(candidates, head, query, wanted);
    if (target == null && failure == null) {
      failure =
          new Failure(head, simple && !global ? how : Place.OUTWARD, global ? null : from, query);
    }
    return target;
  }

  /** Of the failures on the way it keeps the first, unless a later one has an excuse. */
  private @Nullable Element inAnyOf(List<Element> candidates, Name head, Query query, Kind wanted) {
    boolean indexed =
        candidates.size() > Namesakes.FEW && !isLast(head) && !holder.has(Flag.IMPORT_ALL);
    Namesakes index = indexed ? model.namesakes(candidates) : null;
    Failure kept = failure;
    for (int i = 0; i < candidates.size(); i++) {
      if (index != null) {
        i = index.next(i, Objects.requireNonNull(head.next()).text());
      }
      if (i < candidates.size()
          && model.lookup.admits(candidates.get(i), Visibility.PUBLIC, query)) {
        Element found = members(candidates.get(i), head, wanted, query.thorough);
        if (found != null) {
          failure = null;
          return found;
        }
        model.solver.spend(STEPS_PER_FAILURE);
        kept = kept == null || (!isDoubted(kept) && isDoubted(failure)) ? failure : kept;
      }
    }
    failure = kept;
    return null;
  }

  private static boolean isDoubted(@Nullable Failure failure) {
    return failure != null && failure.query().doubt != null;
  }

  private List<Element> declaredBeside(Element member, Name name) {
    Element owner = member.owner();
    if (owner instanceof Root) {
      return model.global.declared(name.text());
    }
    return owner == null ? List.of() : MemberIndex.of(owner).named(name.text());
  }

  private @Nullable Element local(Element from, Place how, boolean simple, Query query) {
    if (how == Place.OUTWARD) {
      return model.lookup.outward(from, query);
    }
    if (how == Place.FEATURE) {
      Element found = model.lookup.member(from, Visibility.PUBLIC, query);
      // Only a qualified name may come from further out, as `a.Type::feature` does.
      return found != null || simple ? found : model.lookup.outward(from, query);
    }
    Element found = model.lookup.inherited(from, Visibility.PRIVATE, query, false);
    if (found == null) {
      found = model.imports.imported(from, Visibility.PRIVATE, query);
    }
    if (found != null) {
      return found;
    }
    // The feature is meant to be inherited, so what is unknown further out does not excuse it.
    Doubt doubt = query.doubt;
    found = model.lookup.outward(from.owner(), query);
    query.doubt = simple ? doubt : query.doubt;
    return found != null || (simple && !reference.isChain())
        ? found
        : model.lookup.owned(from, Visibility.PRIVATE, query);
  }

  /** Follows the segments after the head, which named the given member. */
  private @Nullable Element members(Element headMember, Name head, Kind wanted, boolean thorough) {
    Element member = headMember;
    Name name = head;
    while (!isLast(name)) {
      name = Objects.requireNonNull(name.next());
      Element namespace = Objects.requireNonNull(model.references.aliased(member));
      Query query = new Query(name.text(), isLast(name) ? wanted : Kind.NAMESPACE, null, thorough);
      member =
          model.lookup.member(
              namespace,
              holder.has(Flag.IMPORT_ALL) ? Visibility.PRIVATE : Visibility.PUBLIC,
              query);
      if (member == null) {
        failure = new Failure(name, Place.MEMBER, namespace, query);
        return null;
      }
    }
    return reference.link() == Link.MEMBERSHIP_IMPORT ? member : model.references.aliased(member);
  }

  private @Nullable Element conjugate(Element port) {
    if (port.kind() == Kind.PORT_DEFINITION) {
      return model.inheritance.conjugatedPort(port);
    }
    Name name = Objects.requireNonNull(reference.last());
    Query query = new Query(name.text(), Kind.PORT_DEFINITION, null, true);
    query.wrongKind = port;
    failure = new Failure(name, Place.CONJUGATED, scope, query);
    return null;
  }

  private void noteRival(Name name, Query query) {
    if (query.rival != null && query.rival.is(query.wanted)) {
      ambiguous = name;
      rival = query.rival;
    }
  }

  private static boolean isLast(Name name) {
    Name next = name.next();
    return next == null || next.followsDot();
  }
}

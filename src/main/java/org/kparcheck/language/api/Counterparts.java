package org.kparcheck.language.api;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.api.ApiElement.Origin;
import org.kparcheck.language.api.ApiNames.NameProvider;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.tree.Kind;

/** For the elements of the old release, those that take their place in the new one. */
final class Counterparts {
  private final ApiLookup lookup;

  /** The elements that users can name, and what the same name means now. */
  private final Map<ApiElement, ApiElement> byName = new HashMap<>();

  private final Set<ApiElement> taken = new HashSet<>();
  private final Set<ApiElement> followedProviders = new HashSet<>();

  /** The elements that can no longer be named where they were declared. */
  private final Set<ApiElement> displaced = new LinkedHashSet<>();

  /** For each element of the new release, its members by effective name. */
  private final Map<ApiElement, Map<String, ApiElement>> children = new HashMap<>();

  private final Deque<ApiElement> pending = new ArrayDeque<>();

  /** Pairs that an alias or an import gives. They count only where no declaration gives one. */
  private final Deque<Map.Entry<ApiElement, ApiElement>> indirect = new ArrayDeque<>();

  Counterparts(Api before, Api after, ApiLookup lookup) {
    this.lookup = lookup;
    for (ApiElement element : after.elements()) {
      ApiElement owner = element.owner();
      if (owner != null) {
        children
            .computeIfAbsent(owner, key -> new HashMap<>())
            .putIfAbsent(keyOf(element), element);
      }
    }
    pair(before.root(), after.root());
    followNames();
    LikelyRenames renames = new LikelyRenames(after, this, lookup);
    Set<ApiElement> tried = new HashSet<>();
    for (List<ApiElement> lost = untried(tried); !lost.isEmpty(); lost = untried(tried)) {
      renames.find(lost).forEach(this::pair);
      followNames();
    }
  }

  private List<ApiElement> untried(Set<ApiElement> tried) {
    lookup.spend(displaced.size());
    return displaced.stream().filter(old -> tried.add(old) && of(old) == null).toList();
  }

  /** The element of the same name for users; else the one of the same qualified name. */
  @Nullable ApiElement of(ApiElement old) {
    ApiElement named = byName.get(old);
    ApiElement owner = old.owner();
    if (named != null || owner == null) {
      return named;
    }
    ApiElement newOwner = of(owner);
    return newOwner == null ? null : children.getOrDefault(newOwner, Map.of()).get(keyOf(old));
  }

  /** Whether an element of the old release is one of the new release. */
  boolean areSame(ApiElement old, ApiElement now) {
    return keyBefore(old).equals(keyAfter(now));
  }

  /** What equals the {@link #keyAfter} of the element's counterpart. */
  Object keyBefore(ApiElement old) {
    return old.isStandard() ? old.qualifiedName() : Objects.requireNonNullElse(of(old), old);
  }

  static Object keyAfter(ApiElement now) {
    return now.isStandard() ? now.qualifiedName() : now;
  }

  /** Whether users can name an old element, and it is compared with its counterpart by itself. */
  boolean isPaired(ApiElement old) {
    return byName.containsKey(old);
  }

  /** Whether users could name an old element, in this library or another. */
  boolean isNameable(ApiElement old) {
    return isPaired(old) || (old.origin() != Origin.LIBRARY && old.isPublic());
  }

  /** Whether an element of the new release is the counterpart of one that users could name. */
  boolean isTaken(ApiElement now) {
    return taken.contains(now);
  }

  /** Whether an old element, or one around it, lost the name under which it was declared. */
  boolean isDisplaced(ApiElement old) {
    for (ApiElement at = old; at != null && !displaced.isEmpty(); at = at.owner()) {
      if (displaced.contains(at)) {
        return true;
      }
    }
    return false;
  }

  boolean isDisplacedItself(ApiElement old) {
    return displaced.contains(old);
  }

  /** Whether an old element is gone altogether, which is reported where it was declared. */
  boolean isRemoved(ApiElement old) {
    return isDisplaced(old) && of(old) == null;
  }

  private void pair(ApiElement old, ApiElement now) {
    if (!old.isStandard() && byName.putIfAbsent(old, now) == null) {
      taken.add(now);
      pending.add(old);
    }
  }

  private void followNames() {
    while (!pending.isEmpty() || !indirect.isEmpty()) {
      if (pending.isEmpty()) {
        Map.Entry<ApiElement, ApiElement> next = indirect.remove();
        pair(next.getKey(), next.getValue());
      } else {
        follow(pending.remove());
      }
    }
  }

  private void follow(ApiElement old) {
    ApiElement now = Objects.requireNonNull(byName.get(old));
    followMembers(old, old, now);
    for (NameProvider provider : old.details().names().providers()) {
      ApiElement source = provider.element();
      if (source.origin() == Origin.LIBRARY
          && !source.isPublic()
          && !followedProviders.contains(source)) {
        // The members of a private package or supertype are named through what exposes them.
        for (ApiElement hidden : lookup.providers(source)) {
          if (hidden.origin() == Origin.LIBRARY
              && !hidden.isPublic()
              && followedProviders.add(hidden)) {
            followMembers(hidden, old, now);
          }
        }
      }
    }
  }

  private void followMembers(ApiElement declarer, ApiElement old, ApiElement now) {
    for (Map.Entry<String, List<ApiMember>> entry :
        declarer.details().names().members().entrySet()) {
      lookup.spend(1);
      List<ApiMember> members = entry.getValue();
      boolean isOwn = declarer.equals(old);
      if (!isOwn && isPaired(members.get(0).element())) {
        continue;
      }
      List<ApiMember> found = findNow(now, entry.getKey());
      for (int i = 0; i < members.size(); i++) {
        ApiMember member = members.get(i);
        ApiMember match = member.isVisible() ? match(members, i, found) : null;
        if (match != null && isOwn && member.isOwning()) {
          pair(member.element(), match.element());
        } else if (match != null) {
          indirect.add(Map.entry(member.element(), match.element()));
        } else if (member.isVisible()
            && isOwn
            && member.isOwning()
            && entry.getKey().equals(member.element().name())) {
          displaced.add(member.element());
        }
      }
    }
  }

  /** What a name means in the new release. A private top-level name still resolves. */
  @FollowsReference(Deviation.PRIVATE_TOP_LEVEL)
  List<ApiMember> findNow(ApiElement namespace, String name) {
    return namespace.owner() == null
        ? namespace.details().names().members().getOrDefault(name, List.of())
        : lookup.find(namespace, name);
  }

  /** Among new namesakes, the one for an old member: of the same kind and rank where possible. */
  @Nullable ApiMember match(List<ApiMember> old, int index, List<ApiMember> now) {
    if (now.size() <= 1) {
      return now.isEmpty() ? null : now.get(0);
    }
    lookup.spend(old.size() + now.size());
    Kind kind = old.get(index).element().kind();
    long rank =
        old.stream()
            .limit(index)
            .filter(member -> member.isVisible() && member.element().kind() == kind)
            .count();
    List<ApiMember> alike = now.stream().filter(member -> member.element().kind() == kind).toList();
    return alike.isEmpty() ? now.get(0) : alike.get((int) Math.min(rank, alike.size() - 1));
  }

  /** An element without a name is known by its role. */
  private static String keyOf(ApiElement element) {
    String name = element.name();
    return name != null ? name : "\0" + element.declaration().role();
  }
}

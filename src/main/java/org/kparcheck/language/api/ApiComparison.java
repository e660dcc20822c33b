package org.kparcheck.language.api;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.ReleaseComparison.Step;
import org.kparcheck.language.api.NameComparison.Kept;
import org.kparcheck.language.api.NameComparison.Single;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.Role;

/** The differences between two releases of a library, one for each cause. */
public final class ApiComparison {
  /** What a rule said about a pair, before the changes that only follow from others are dropped. */
  private record Judged(ElementPair pair, RuleOutcome outcome) {}

  private final ApiLookup lookup;
  private final Counterparts counterparts;
  private final UnreadParts unread;
  private final UnpairedProviders unpaired = new UnpairedProviders();
  private final NameRules nameRules;
  private final List<Difference> differences = new ArrayList<>();
  private final List<Judged> judged = new ArrayList<>();
  private final Map<ApiElement, List<ApiElement>> visited = new HashMap<>();

  /** Pairs that are reached where they are declared come first, so that they get that name. */
  private final Deque<ElementPair> declared = new ArrayDeque<>();

  private final Deque<ElementPair> indirect = new ArrayDeque<>();

  private ApiComparison(Api before, Api after) {
    lookup = new ApiLookup(before.elements().size() + after.elements().size());
    counterparts = new Counterparts(before, after, lookup);
    unread = new UnreadParts(before, after, lookup);
    nameRules = new NameRules(counterparts, differences);
  }

  /** May throw {@code LimitPassed}. */
  public static ApiComparison of(Api before, Api after) {
    ApiComparison comparison = new ApiComparison(before, after);
    comparison.run(
        new ElementPair(
            before, after, comparison.counterparts, comparison.lookup, comparison.unpaired));
    return comparison;
  }

  /** The largest steps first, then by name. */
  public List<Difference> differences() {
    return differences;
  }

  /** The names of the elements that could not be compared in full, as they do not resolve. */
  public List<String> incomplete() {
    return unread.incomplete();
  }

  private void run(ElementPair root) {
    declared.add(root);
    while (!declared.isEmpty() || !indirect.isEmpty()) {
      ElementPair pair = declared.isEmpty() ? indirect.remove() : declared.remove();
      List<ApiElement> seen = visited.getOrDefault(pair.before(), List.of());
      lookup.spend(1 + seen.size());
      if (!seen.contains(pair.after())) {
        visited.put(pair.before(), Lists.append(seen, pair.after()));
        compare(pair);
      }
      for (UnpairedProviders.Unchanged next = unpaired.poll();
          next != null;
          next = unpaired.poll()) {
        followKept(next.pair(), next.names().kept());
      }
    }
    addCauses();
    differences.sort(
        Comparator.comparing((Difference difference) -> difference.type().needs())
            .reversed()
            .thenComparing(Difference::element));
  }

  private void compare(ElementPair pair) {
    NameComparison names = new NameComparison(pair);
    boolean isComparable = unread.isComparable(pair);
    unread.removeUnsure(pair, names.lost());
    unread.removeUnsure(pair, names.lostWithProvider());
    RuleOutcome broken = isComparable ? BreakRules.check(pair, names) : null;
    if (broken != null) {
      judged.add(new Judged(pair, broken));
      if (broken.type() == ChangeType.KIND_CHANGED
          || pair.isDeclaredElsewhere()
          || !pair.isSameElement()) {
        // Whatever differs inside it follows from that.
        return;
      }
    } else if (isComparable) {
      CompatibleRules.check(pair, names).forEach(outcome -> judged.add(new Judged(pair, outcome)));
    }
    if (isComparable && !pair.hasStandardSide()) {
      nameRules.gained(pair, names.gained());
    }
    nameRules.lost(pair, names.lost());
    names.lost().forEach(name -> followRenamed(pair, name));
    boolean inheritsOthers = broken != null && changesWhatIsInherited(broken);
    followKept(
        pair,
        !inheritsOthers
            ? names.kept()
            : names.kept().stream()
                .filter(name -> name.before().namespace().equals(pair.before()))
                .toList());
    if (isComparable) {
      followRoles(pair);
    }
  }

  private void followKept(ElementPair pair, List<Kept> names) {
    for (Kept name : names) {
      if (!name.after().element().isDamaged()) {
        nameRules.kept(pair, name);
      }
      if (!MetadataRules.isJudgedWithItsOwner(pair, name)) {
        follow(pair, name);
      }
    }
  }

  private void followRoles(ElementPair pair) {
    for (Map.Entry<Role, ApiElement> role : pair.before().details().roles().entrySet()) {
      ApiElement old = role.getValue();
      ApiElement now = pair.after().details().roles().get(role.getKey());
      if (now != null && !counterparts.isRemoved(old)) {
        String name = Objects.requireNonNullElse((old.isStandard() ? now : old).name(), "result");
        boolean isOwn = pair.before().equals(old.owner()) || pair.after().equals(now.owner());
        enqueue(isOwn ? declared : indirect, pair.inner(name, old, now));
      }
    }
  }

  private void follow(ElementPair pair, Kept name) {
    ApiElement old = name.before().element();
    ApiElement now = name.after().element();
    boolean isDeclared =
        name.before().isOwning() && name.before().namespace().equals(pair.before());
    ElementPair inner =
        old.hasDetails() && now.hasDetails()
            ? pair.inner(name.name(), old, name.after())
            : pair.inner(name.name(), withDetails(old, now), withDetails(now, old));
    enqueue(isDeclared ? declared : indirect, inner);
  }

  /** An inherited standard member has details only in the release that redefines it. */
  private ApiElement withDetails(ApiElement element, ApiElement other) {
    if (element.hasDetails() || other.isStandard()) {
      return element;
    }
    return lookup.supertypes(other).stream()
        .filter(type -> type.isStandard() && type.qualifiedName().equals(element.qualifiedName()))
        .findFirst()
        .orElse(element);
  }

  /** What was renamed or moved may have changed in other ways too. */
  private void followRenamed(ElementPair pair, Single name) {
    ApiElement old = name.member().element();
    ApiElement now = counterparts.isPaired(old) ? counterparts.of(old) : null;
    if (now != null) {
      enqueue(indirect, pair.inner(name.name(), old, now));
    }
  }

  private void enqueue(Deque<ElementPair> queue, ElementPair pair) {
    ApiElement old = pair.before();
    ApiElement now = pair.after();
    // The features of standard types differ only with the kind or the supertypes of their owner.
    boolean isStandard =
        old.isStandard() && now.isStandard() && (old.has(Trait.FEATURED) || pair.isSameElement());
    if (old.hasDetails() && now.hasDetails() && !isStandard) {
      queue.add(pair);
    }
  }

  /** Keeps what the rules said, except where a change of a supertype or a type explains it. */
  private void addCauses() {
    Map<ApiElement, List<RuleOutcome>> byElement = new HashMap<>();
    for (Judged one : judged) {
      if (one.pair().isSameElement()) {
        byElement.computeIfAbsent(one.pair().before(), key -> new ArrayList<>()).add(one.outcome());
      }
    }
    for (Judged one : judged) {
      if (!isConsequence(one, byElement)) {
        differences.add(one.pair().difference(one.outcome()));
      }
    }
  }

  private boolean isConsequence(Judged one, Map<ApiElement, List<RuleOutcome>> byElement) {
    ApiElement old = one.pair().before();
    if (hasLostAnEnd(old.has(Trait.END) ? old.owner() : old)) {
      return true;
    }
    boolean isOwnPair = one.pair().isSameElement();
    for (ApiElement provider : lookup.providers(old)) {
      if (provider.equals(old) && isOwnPair) {
        continue;
      }
      if (counterparts.isRemoved(provider)) {
        return true;
      }
      List<RuleOutcome> causes = byElement.getOrDefault(provider, List.of());
      // In a cycle each would explain the other, and nothing would be reported.
      if (causes.stream().anyMatch(cause -> explains(cause, one.outcome()))
          && (provider.equals(old) || !lookup.providers(provider).contains(old))) {
        return true;
      }
    }
    return false;
  }

  /** Without one of its ends, a connection and its other ends have other standard supertypes. */
  private boolean hasLostAnEnd(@Nullable ApiElement connection) {
    return connection != null
        && connection.details().ends().stream().anyMatch(counterparts::isRemoved);
  }

  private static boolean explains(RuleOutcome cause, RuleOutcome outcome) {
    return changesWhatIsInherited(cause)
        || (cause.type() == outcome.type()
            && (cause.type().needs() == Step.MAJOR || cause.detail().equals(outcome.detail())));
  }

  private static boolean changesWhatIsInherited(RuleOutcome outcome) {
    return switch (outcome.type()) {
      case KIND_CHANGED, SUPERTYPE_REMOVED, TYPE_INCOMPATIBLE, ENDS_CHANGED -> true;
      default -> false;
    };
  }
}

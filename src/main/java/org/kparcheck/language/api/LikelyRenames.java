package org.kparcheck.language.api;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.api.ApiElement.Origin;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;

/** Guesses which new elements are old ones under another name, or in another namespace. */
final class LikelyRenames {
  private static final int MOST_COMPARED = 10_000;

  private final Counterparts counterparts;
  private final ApiLookup lookup;
  private final Api after;

  LikelyRenames(Api after, Counterparts counterparts, ApiLookup lookup) {
    this.after = after;
    this.counterparts = counterparts;
    this.lookup = lookup;
  }

  /** For some of the lost elements, the new one that each probably became. */
  Map<ApiElement, ApiElement> find(List<ApiElement> lost) {
    lookup.spend(after.elements().size());
    List<ApiElement> added =
        after.elements().stream()
            .filter(now -> now.origin() == Origin.LIBRARY && now.isPublic() && now.hasDetails())
            .filter(now -> now.name() != null && !counterparts.isTaken(now))
            .toList();
    Map<ApiElement, ApiElement> found = new LinkedHashMap<>();
    addMoved(lost, added, found);
    Set<ApiElement> used = new HashSet<>(found.values());
    Map<ApiElement, List<ApiElement>> addedIn =
        byOwner(added.stream().filter(now -> !used.contains(now)));
    byOwner(lost.stream().filter(old -> !found.containsKey(old)))
        .forEach(
            (owner, siblings) ->
                addRenamed(
                    siblings, addedIn.getOrDefault(counterparts.of(owner), List.of()), found));
    return found;
  }

  private static Map<ApiElement, List<ApiElement>> byOwner(Stream<ApiElement> elements) {
    return elements.collect(
        Collectors.groupingBy(
            element -> Objects.requireNonNull(element.owner()),
            LinkedHashMap::new,
            Collectors.toList()));
  }

  /** A feature of a type that turns up in another type is mostly a different feature. */
  private static void addMoved(
      List<ApiElement> lost, List<ApiElement> added, Map<ApiElement, ApiElement> found) {
    Map<String, List<ApiElement>> addedByName = byKindAndName(added);
    byKindAndName(lost)
        .forEach(
            (key, olds) -> {
              List<ApiElement> candidates = addedByName.getOrDefault(key, List.of());
              if (olds.size() == 1 && candidates.size() == 1) {
                found.put(olds.get(0), candidates.get(0));
              }
            });
  }

  private static Map<String, List<ApiElement>> byKindAndName(List<ApiElement> elements) {
    return elements.stream()
        .filter(
            element -> !element.has(Trait.FEATURED) && element.declaration().role() == Role.MEMBER)
        .collect(
            Collectors.groupingBy(
                element -> element.kind() + " " + element.name(),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /** A rename is likely where each of the two is the other's only best match. */
  private void addRenamed(
      List<ApiElement> lost, List<ApiElement> added, Map<ApiElement, ApiElement> found) {
    if (added.isEmpty() || (long) lost.size() * added.size() > MOST_COMPARED) {
      return;
    }
    for (ApiElement old : lost) {
      ApiElement now = onlyBest(added, candidate -> likeness(old, candidate));
      if (now != null && old.equals(onlyBest(lost, rival -> likeness(rival, now)))) {
        found.put(old, now);
      }
    }
  }

  private static @Nullable ApiElement onlyBest(
      List<ApiElement> candidates, ToDoubleFunction<ApiElement> likeness) {
    ApiElement best = null;
    double highest = 0;
    for (ApiElement candidate : candidates) {
      double score = likeness.applyAsDouble(candidate);
      if (score > highest) {
        best = candidate;
        highest = score;
      } else if (score == highest) {
        best = null;
      }
    }
    return best;
  }

  /** 0 unless the two are of one kind, and share at least half of what they declare. */
  private double likeness(ApiElement old, ApiElement now) {
    if (old.kind() != now.kind()
        || old.direction() != now.direction()
        || old.declaration().role() != now.declaration().role()) {
      return 0;
    }
    Set<String> before = outline(old);
    Set<String> after = outline(now);
    lookup.spend(1 + before.size() + after.size());
    long shared = before.stream().filter(after::contains).count();
    long all = before.size() + after.size() - shared;
    double overlap = all == 0 ? 1 : (double) shared / all;
    String oldName = old.simpleName().toLowerCase(Locale.ROOT);
    String newName = now.simpleName().toLowerCase(Locale.ROOT);
    boolean areNamesAlike = oldName.contains(newName) || newName.contains(oldName);
    return overlap < 0.5 ? 0 : overlap + (areNamesAlike ? 0.25 : 0);
  }

  /** Its members' names, its declared supertypes, its value and its documentation. */
  private static Set<String> outline(ApiElement element) {
    Set<String> outline = new HashSet<>(element.details().names().members().keySet());
    Element declaration = element.declaration();
    for (Reference reference : declaration.references()) {
      outline.add(": " + NameReader.writtenName(reference));
    }
    Formula value = element.details().value();
    if (value != null) {
      outline.add("= " + value.shape());
    }
    Root file = declaration.root();
    for (Element member : declaration.members()) {
      if (file != null && member.is(Kind.DOCUMENTATION)) {
        outline.add(file.source().text(member.span()).replaceAll("\\s", ""));
      }
    }
    return outline;
  }
}

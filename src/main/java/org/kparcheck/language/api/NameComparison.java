package org.kparcheck.language.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kparcheck.language.tree.Name;
import org.kparcheck.text.Quoted;

/** Which names of a namespace were kept, lost and gained. */
final class NameComparison {
  /** A name that both releases have. */
  record Kept(String name, ApiMember before, ApiMember after) {}

  /** A name that only one release has. */
  record Single(String name, ApiMember member) {}

  private final ElementPair pair;
  private final List<Kept> kept = new ArrayList<>();
  private final List<Single> lost = new ArrayList<>();
  private final List<Single> gained = new ArrayList<>();
  private final List<Single> lostWithProvider = new ArrayList<>();
  private final List<Single> gainedWithProvider = new ArrayList<>();
  private final Set<ApiElement> droppedProviders = new LinkedHashSet<>();
  private final Set<ApiElement> addedProviders = new LinkedHashSet<>();

  NameComparison(ElementPair pair) {
    this.pair = pair;
    Set<String> names = new LinkedHashSet<>();
    addNames(pair.before(), names);
    addNames(pair.after(), names);
    if (!pair.hasSameProviders()) {
      addProvidedNames(names);
    }
    for (String name : names) {
      compare(name);
    }
  }

  List<Kept> kept() {
    return kept;
  }

  /** The names that are gone although the namespace that declared them is still a provider. */
  List<Single> lost() {
    return lost;
  }

  List<Single> gained() {
    return gained;
  }

  /** The names that went with a supertype or a wildcard import. */
  List<Single> lostWithProvider() {
    return lostWithProvider;
  }

  List<Single> gainedWithProvider() {
    return gainedWithProvider;
  }

  private void addNames(ApiElement namespace, Set<String> names) {
    ApiNames own = namespace.details().names();
    pair.lookup().spend(own.members().size());
    names.addAll(own.members().keySet());
    names.addAll(own.hidden().keySet());
  }

  /** Adds the names of each provider that only one release has, or that has no pair of its own. */
  private void addProvidedNames(Set<String> names) {
    Map<Object, ApiElement> unmatched = new LinkedHashMap<>();
    for (ApiElement now : pair.lookup().providers(pair.after())) {
      unmatched.put(Counterparts.keyAfter(now), now);
    }
    Set<Object> all = new HashSet<>(unmatched.keySet());
    for (ApiElement old : pair.lookup().providers(pair.before())) {
      Object key = pair.counterparts().keyBefore(old);
      ApiElement now = unmatched.remove(key);
      if (!all.contains(key) && !old.equals(pair.before())) {
        droppedProviders.add(old);
      }
      if (now == null || !pair.isCompared(old)) {
        addNames(old, names);
        addNames(Objects.requireNonNullElse(now, old), names);
      }
    }
    addedProviders.addAll(unmatched.values());
    addedProviders.remove(pair.after());
    addedProviders.forEach(now -> addNames(now, names));
  }

  private void compare(String name) {
    List<ApiMember> before = pair.lookup().find(pair.before(), name);
    List<ApiMember> after = pair.counterparts().findNow(pair.after(), name);
    if (before.isEmpty()) {
      if (!after.isEmpty() && after.get(0).isVisible()) {
        boolean isProvided = addedProviders.contains(after.get(0).namespace());
        (isProvided ? gainedWithProvider : gained).add(new Single(name, after.get(0)));
      }
    } else if (after.isEmpty()) {
      boolean wasProvided = droppedProviders.contains(before.get(0).namespace());
      (wasProvided ? lostWithProvider : lost).add(new Single(name, before.get(0)));
    } else {
      for (int i = 0; i < before.size(); i++) {
        ApiMember match = Objects.requireNonNull(pair.counterparts().match(before, i, after));
        kept.add(new Kept(name, before.get(i), match));
      }
    }
  }

  /** The first few names in backticks. */
  static String list(List<Single> names) {
    return Quoted.firstFew(
        names.stream()
            .sorted(
                Comparator.comparing((Single single) -> single.member().element().isStandard())
                    .thenComparing(Single::name))
            .map(single -> Name.spell(single.name()))
            .toList());
  }
}

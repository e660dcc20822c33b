package org.kparcheck.language.lookup;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryTable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Root;

/**
 * Which names could stand for the same thing, told from the text alone. {@code :>> mass} and {@code
 * import P::mass} may also declare a short name, and this says which without resolving them.
 */
final class Synonyms {
  private final List<Root> roots;
  private final LibraryTable library;

  /** From a name to the short names that stand beside it anywhere, and back. */
  private final Map<String, Set<String>> pairs = new HashMap<>();

  /** From the name of an alias to the last segments of what such aliases are for. */
  private @Nullable Map<String, Set<String>> aliased;

  private final Map<String, Collection<String>> known = new ConcurrentHashMap<>();

  Synonyms(List<Root> roots, LibraryTable library) {
    this.roots = roots;
    this.library = library;
    for (Root root : roots) {
      for (Element element : root.shortNamed()) {
        add(pairs, element.name(), element.shortName());
        add(pairs, element.shortName(), element.name());
      }
    }
  }

  /** All names that a member which is found by this one could have. */
  Collection<String> ofMemberNamed(String name) {
    return known.computeIfAbsent(name, this::collect);
  }

  private Collection<String> collect(String name) {
    List<String> inLibrary = library.names().synonyms(name);
    if (inLibrary.isEmpty() && !pairs.containsKey(name)) {
      return List.of(name);
    }
    Set<String> names = new HashSet<>(inLibrary);
    names.add(name);
    names.addAll(pairs.getOrDefault(name, Set.of()));
    return names;
  }

  /** The same for the element behind it, where that member may be an alias. */
  Collection<String> ofElementNamed(String name) {
    Map<String, Set<String>> aliased = aliased();
    if (!aliased.containsKey(name)) {
      return ofMemberNamed(name);
    }
    Set<String> names = new HashSet<>();
    Set<String> followed = new HashSet<>(List.of(name));
    Deque<String> pending = new ArrayDeque<>(followed);
    while (!pending.isEmpty()) {
      String next = pending.remove();
      names.addAll(ofMemberNamed(next));
      aliased.getOrDefault(next, Set.of()).stream().filter(followed::add).forEach(pending::add);
    }
    return names;
  }

  /** Built on first use, since few models need it. */
  private synchronized Map<String, Set<String>> aliased() {
    if (aliased == null) {
      aliased = new HashMap<>();
      for (Root root : roots) {
        for (Element alias : root.aliases()) {
          Name target = Objects.requireNonNull(alias.reference(Link.ALIAS)).last();
          add(aliased, alias.name(), target == null ? null : target.text());
          add(aliased, alias.shortName(), target == null ? null : target.text());
        }
      }
    }
    return aliased;
  }

  private static void add(
      Map<String, Set<String>> map, @Nullable String from, @Nullable String to) {
    if (from != null && to != null) {
      map.computeIfAbsent(from, absent -> new HashSet<>(2)).add(to);
    }
  }
}

package org.kparcheck.language.lookup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Visibility;

/**
 * Tells which of many namespaces with one name could have a member, as where every file of a
 * project opens the same package. Without it, each qualified name would try them all.
 */
final class Namesakes {
  /** Up to this many, trying each is faster than building the index. */
  static final int FEW = 8;

  private final int size;
  private final Map<String, List<Integer>> owners = new HashMap<>();
  private final BitSet alwaysTried = new BitSet();

  Namesakes(List<Element> namespaces, OwnedMembers owned) {
    size = namespaces.size();
    // Namespaces that differ only in their owned members inherit the same, so one is enough.
    Set<List<Object>> sorts = new HashSet<>();
    for (int i = 0; i < size; i++) {
      Element namespace = namespaces.get(i);
      if (!addsOnlyOwnedNames(namespace)
          || sorts.add(List.of(namespace.kind(), namespace.visibility()))) {
        alwaysTried.set(i);
      }
      for (String name : owned.index(namespace).names()) {
        owners.computeIfAbsent(name, absent -> new ArrayList<>(1)).add(i);
      }
    }
  }

  /** The first position from there on that is worth trying for the member; else the size. */
  int next(int from, String member) {
    int always = alwaysTried.nextSetBit(from);
    List<Integer> owning = owners.getOrDefault(member, List.of());
    int found = Collections.binarySearch(owning, from);
    int at = found >= 0 ? found : -found - 1;
    return Math.min(always < 0 ? size : always, at < owning.size() ? owning.get(at) : size);
  }

  /** Whether it has just its owned members, and what any element of its kind inherits. */
  private static boolean addsOnlyOwnedNames(Element namespace) {
    if (!namespace.is(Kind.NAMESPACE)
        || namespace.is(Kind.FEATURE)
        || namespace.has(Flag.INDIVIDUAL)
        || !namespace.references().isEmpty()) {
      return false;
    }
    for (Element member : namespace.members()) {
      boolean changesInheritance =
          namespace.is(Kind.TYPE) && (member.is(Kind.METADATA_FEATURE) || member.mayRedefine());
      if (changesInheritance
          || (member.is(Kind.IMPORT) && member.visibility() == Visibility.PUBLIC)) {
        return false;
      }
    }
    return true;
  }
}

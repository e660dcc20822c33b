package org.kparcheck.language.resolve;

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
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/**
 * Tells which of many namespaces with one name could have a member, as where every file of a
 * project opens the same package. Without it, each qualified name would try them all.
 */
final class Namesakes {
  /** Up to so many are quicker tried than indexed. */
  static final int FEW = 8;

  private final int size;
  private final Map<String, List<Integer>> owners = new HashMap<>();
  private final BitSet alwaysTried = new BitSet();

  Namesakes(Model model, List<Element> namespaces) {
    size = namespaces.size();
    // Those that differ only in what they own fail alike, so the first of them speaks for the rest.
    Set<List<Object>> sorts = new HashSet<>();
    for (int i = 0; i < size; i++) {
      Element namespace = namespaces.get(i);
      if (!hasOnlyOwnNames(model, namespace)
          || sorts.add(List.of(namespace.kind(), namespace.visibility()))) {
        alwaysTried.set(i);
      }
      for (String name : MemberIndex.of(namespace).names()) {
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

  /** Whether it adds nothing but its owned members to what any element of its kind has. */
  private static boolean hasOnlyOwnNames(Model model, Element namespace) {
    Root root = namespace.root();
    if (root == null
        || root.isDamaged()
        || !namespace.is(Kind.NAMESPACE)
        || namespace.is(Kind.FEATURE)
        || namespace.is(Kind.PORT_DEFINITION)
        || namespace.has(Flag.INDIVIDUAL)
        || !namespace.references().isEmpty()) {
      return false;
    }
    for (Element member : namespace.members()) {
      boolean impliesSupertype =
          namespace.is(Kind.TYPE) && (member.is(Kind.METADATA_FEATURE) || member.has(Flag.END));
      if (impliesSupertype
          || (member.is(Kind.IMPORT) && member.visibility() == Visibility.PUBLIC)) {
        return false;
      }
    }
    return model.names.borrowers(namespace).isEmpty();
  }
}

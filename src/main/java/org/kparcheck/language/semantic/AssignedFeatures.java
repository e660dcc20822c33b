package org.kparcheck.language.semantic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/**
 * The features whose name an {@code assign} in their own file sets. Authors often write {@code =}
 * for {@code :=} on those, so their values do not count as fixed.
 */
final class AssignedFeatures {
  private final SemanticModel model;
  private final Map<Root, Set<String>> names = new HashMap<>();

  AssignedFeatures(SemanticModel model) {
    this.model = model;
  }

  boolean contains(Element feature) {
    Root root = feature.root();
    if (root == null) {
      return false;
    }
    Set<String> assigned = names.get(root);
    if (assigned == null) {
      assigned = new HashSet<>();
      collect(root, assigned);
      names.put(root, assigned);
    }
    return !assigned.isEmpty() && assigned.contains(model.name(feature));
  }

  private static void collect(Element element, Set<String> into) {
    Reference target =
        element.kind() == Kind.ASSIGNMENT_ACTION_USAGE ? element.reference(Link.REFERENT) : null;
    Name name = target == null ? null : target.last();
    if (name != null) {
      into.add(name.text());
    }
    for (int i = 0; i < element.members().size(); i++) {
      collect(element.members().get(i), into);
    }
  }
}

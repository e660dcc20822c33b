package org.kparcheck.language.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Visibility;

/** The members of all namespaces inside one, as a recursive import brings them. */
final class NestedIndex {
  private final Visibility reach;
  private final @Nullable NestedIndex otherReach;
  private final Map<String, List<Element>> byName = new HashMap<>();
  private final List<Element> importers = new ArrayList<>();
  private final List<Element> types = new ArrayList<>();
  private @Nullable Map<String, List<Element>> inheritedByName;
  private boolean collectingInherited;

  private NestedIndex(Visibility reach, @Nullable NestedIndex otherReach) {
    this.reach = reach;
    this.otherReach = otherReach;
  }

  static NestedIndex of(Element namespace, Visibility reach) {
    Memo.Rare memo = Memo.of(namespace).rare();
    for (NestedIndex known = memo.nested; known != null; known = known.otherReach) {
      if (known.reach == reach) {
        return known;
      }
    }
    NestedIndex index = new NestedIndex(reach, memo.nested);
    index.addInside(namespace);
    memo.nested = index;
    return index;
  }

  List<Element> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  Set<String> names() {
    return byName.keySet();
  }

  List<Element> importers() {
    return importers;
  }

  /**
   * What the nested types inherit through the specializations that they declare. This resolves them
   * all, so it is asked for only when a name is found nowhere else.
   */
  List<Element> inherited(Model model, String name) {
    Map<String, List<Element>> inherited = inheritedByName;
    if (inherited == null) {
      if (collectingInherited) {
        return List.of();
      }
      collectingInherited = true;
      inherited = collectInherited(model);
      inheritedByName = inherited;
    }
    return inherited.getOrDefault(name, List.of());
  }

  private Map<String, List<Element>> collectInherited(Model model) {
    Map<String, List<Element>> inherited = new HashMap<>();
    Set<Element> seen = new HashSet<>(types);
    Deque<Element> open = new ArrayDeque<>(types);
    while (!open.isEmpty()) {
      Generals generals = model.inheritance.generals(open.remove());
      for (int i = 0; i < generals.declared(); i++) {
        if (seen.add(generals.type(i))) {
          open.add(generals.type(i));
          addMembers(generals.type(i), inherited);
        }
      }
    }
    return inherited;
  }

  private void addInside(Element namespace) {
    for (Element member : namespace.members()) {
      if (member.is(Kind.NAMESPACE)
          && member.visibility().within(reach)
          && !member.has(Flag.IMPLICIT)) {
        addMembers(member, byName);
        if (!MemberIndex.of(member).imports().isEmpty()) {
          importers.add(member);
        }
        if (member.is(Kind.TYPE)) {
          types.add(member);
        }
        addInside(member);
      }
    }
  }

  private static void addMembers(Element namespace, Map<String, List<Element>> into) {
    MemberIndex index = MemberIndex.of(namespace);
    for (String name : index.names()) {
      for (Element member : index.named(name)) {
        into.put(name, MemberIndex.append(into.getOrDefault(name, List.of()), member));
      }
    }
  }
}

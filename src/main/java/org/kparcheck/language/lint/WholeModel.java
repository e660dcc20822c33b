package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/**
 * What any file may contribute to clear an element of suspicion. It holds only trees, so all
 * batches share one.
 */
public final class WholeModel {
  private final List<Root> files;
  private final List<Element> withSeveralSupertypes = new ArrayList<>();
  private final List<Element> importsOfAll = new ArrayList<>();
  private final Map<String, List<Element>> successionsByTarget = new HashMap<>();

  private boolean isSearched;

  public WholeModel(List<Root> files) {
    this.files = files;
    for (Root file : files) {
      importsOfAll.addAll(file.importsOfAll());
    }
  }

  /** Only a lint that is about to report needs this. */
  private synchronized void searchOnce() {
    if (!isSearched) {
      files.forEach(this::search);
      isSearched = true;
    }
  }

  List<Element> withSeveralSupertypes() {
    searchOnce();
    return withSeveralSupertypes;
  }

  /** Each {@code import all} and {@code expose}, which see private imports too. */
  List<Element> importsOfAll() {
    return importsOfAll;
  }

  /** The successions that have the name somewhere in the path of their target. */
  List<Element> successionsTo(String name) {
    searchOnce();
    return successionsByTarget.getOrDefault(name, List.of());
  }

  private void search(Element element) {
    if (element.is(Kind.SUCCESSION)) {
      addSuccession(element);
    } else if (element.references().size() > 1 && hasSeveralSupertypes(element)) {
      withSeveralSupertypes.add(element);
    }
    Items<Element> members = element.members();
    for (int i = 0; i < members.size(); i++) {
      search(members.get(i));
    }
  }

  private static boolean hasSeveralSupertypes(Element element) {
    int count = 0;
    for (Reference reference : element.references()) {
      Link link = reference.link();
      boolean isType =
          link == Link.SUBCLASSIFICATION || link == Link.SPECIALIZATION || link == Link.TYPING;
      count += isType ? 1 : 0;
    }
    return count > 1;
  }

  private void addSuccession(Element succession) {
    List<Element> ends = Ends.of(succession);
    Reference target = ends.size() == 2 ? ends.get(1).reference(Link.REFERENCE_SUBSETTING) : null;
    for (Name name = target == null ? null : target.first(); name != null; name = name.next()) {
      successionsByTarget.computeIfAbsent(name.text(), text -> new ArrayList<>()).add(succession);
    }
  }
}

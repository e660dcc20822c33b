package org.kparcheck.language.api;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/** Every name that an import could bring, before visibility and filters are applied. */
final class ImportCandidates {
  private final SemanticModel model;
  private final Set<String> names = new TreeSet<>();
  private final Set<String> unresolved = new TreeSet<>();
  private final Set<Element> listed = new HashSet<>();
  private final Set<Element> entered = new HashSet<>();

  ImportCandidates(SemanticModel model, Element anImport) {
    this.model = model;
    addImport(anImport);
  }

  Set<String> names() {
    return names;
  }

  /** What could bring further names, but does not resolve or was not read whole. */
  Set<String> unresolved() {
    return unresolved;
  }

  private void addImport(Element anImport) {
    for (Reference reference : anImport.references()) {
      Element target = model.target(anImport, reference);
      Element imported = target == null ? null : model.aliased(target);
      if (target == null || imported == null) {
        unresolved.add(NameReader.writtenName(reference));
        continue;
      }
      if (reference.link() == Link.MEMBERSHIP_IMPORT) {
        names.addAll(NameReader.namesOf(model.namer(target)));
      }
      if (anImport.has(Flag.RECURSIVE)) {
        addNested(imported);
      } else if (reference.link() == Link.NAMESPACE_IMPORT) {
        addMembers(imported);
      }
    }
  }

  private void addNested(Element namespace) {
    if (namespace.is(Kind.NAMESPACE) && entered.add(namespace)) {
      addMembers(namespace);
      for (Element member : namespace.members()) {
        addNested(member);
      }
    }
  }

  private void addMembers(Element namespace) {
    if (!listed.add(namespace)) {
      return;
    }
    Root file = namespace.root();
    if (file != null && file.isDamaged()) {
      unresolved.add(ApiNames.UNREAD_TEXT);
    }
    Set<String> own = model.ownedNames(namespace);
    model.spend(1 + 8 * own.size());
    names.addAll(own);
    for (Element anImport : model.importsOf(namespace)) {
      if (anImport.visibility() == Visibility.PUBLIC) {
        addImport(anImport);
      }
    }
    if (namespace.is(Kind.TYPE)) {
      Generals generals = model.generals(namespace);
      for (int i = 0; i < generals.size(); i++) {
        addMembers(generals.type(i));
      }
    }
  }
}

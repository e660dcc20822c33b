package org.kparcheck.language.lookup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kparcheck.language.library.NameTable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;
import org.kparcheck.language.tree.Walk;

/** Which names any type could pass on, and which any import could bring, by the text alone. */
final class DeclaredNames {
  private final Synonyms synonyms;
  private final NameTable library;
  private final Set<String> inTypes = new HashSet<>();
  private final Set<String> importable = new HashSet<>();

  /** The names of what any import or alias is for. */
  private final Set<String> targets = new HashSet<>();

  private boolean aTypePassesImportsOn;

  DeclaredNames(List<Root> roots, Synonyms synonyms, NameTable library) {
    this.library = library;
    this.synonyms = synonyms;
    List<Element> packages = new ArrayList<>();
    Walk walk =
        new Walk() {
          @Override
          protected void element(Element element) {
            if (element.is(Kind.IMPORT) || element.kind() == Kind.MEMBERSHIP) {
              addTargets(element);
            }
            if (element.is(Kind.TYPE)) {
              addMembers(element, inTypes);
            } else if (element.is(Kind.NAMESPACE) && !(element instanceof Root)) {
              packages.add(element);
            }
          }

          @Override
          protected void expression(Element holder, Expression expression) {}
        };
    roots.forEach(walk::walk);
    packages.stream().filter(this::mayBeImported).forEach(found -> addMembers(found, importable));
  }

  boolean mayBeInherited(String name) {
    return aTypePassesImportsOn
        ? mayBeImported(name)
        : inTypes.contains(name) || library.isInType(name);
  }

  boolean mayBeImported(String name) {
    return importable.contains(name) || inTypes.contains(name) || library.has(name);
  }

  private boolean mayBeImported(Element namespace) {
    for (Element at = namespace; at != null; at = at.owner()) {
      if (at.is(Kind.TYPE)
          || at.has(Flag.STANDARD)
          || targets.contains(at.name())
          || targets.contains(at.shortName())) {
        return true;
      }
    }
    return false;
  }

  private void addTargets(Element element) {
    Element owner = element.owner();
    aTypePassesImportsOn |=
        element.is(Kind.IMPORT)
            && element.visibility() != Visibility.PRIVATE
            && owner != null
            && owner.is(Kind.TYPE);
    for (Reference reference : element.references()) {
      Name last = reference.last();
      if (last != null) {
        targets.add(last.text());
        if (reference.link() == Link.MEMBERSHIP_IMPORT) {
          importable.addAll(synonyms.ofMemberNamed(last.text()));
        }
      }
    }
  }

  private void addMembers(Element namespace, Set<String> names) {
    if (namespace.kind() == Kind.PORT_DEFINITION) {
      names.add("~" + namespace.name());
    }
    for (Element member : namespace.members()) {
      Reference naming = member.namingReference();
      Name written = naming == null ? null : naming.last();
      if (written != null) {
        names.addAll(synonyms.ofElementNamed(written.text()));
      } else if (member.isNamed()) {
        names.add(member.name());
        names.add(member.shortName());
      }
    }
  }
}

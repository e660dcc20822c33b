package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Walk;

/** Strikes each import of a namespace that brings the first part of a name off the list. */
final class ImportUses extends Walk {
  /** An import of many names, with a quick test that spares nearly all searches through it. */
  private record Wildcard(Element anImport, Predicate<String> mayBring) {}

  private final SemanticModel model;
  private final Element namespace;
  private final List<Wildcard> wildcards = new ArrayList<>();
  private final Set<Element> ofOneMember = new HashSet<>();
  private final Set<String> tried = new HashSet<>();

  ImportUses(SemanticModel model, Element namespace, List<Element> imports) {
    this.model = model;
    this.namespace = namespace;
    for (Element anImport : imports) {
      if (anImport.importedMember() != null) {
        ofOneMember.add(anImport);
      } else {
        wildcards.add(new Wildcard(anImport, mayBring(anImport)));
      }
    }
  }

  private Predicate<String> mayBring(Element anImport) {
    Element target = model.target(anImport, Link.NAMESPACE_IMPORT);
    // Searching `ISQ::*` for a name reads a dozen packages, which the table of names spares.
    boolean isOfLibrary = target != null && target.root() == null && target.is(Kind.PACKAGE);
    return isOfLibrary ? model.libraryNameTable().all()::contains : model.mayBring(anImport);
  }

  boolean hasUnused() {
    return !wildcards.isEmpty() || !ofOneMember.isEmpty();
  }

  /** In no order. */
  List<Element> unused() {
    List<Element> unused = new ArrayList<>(ofOneMember);
    wildcards.forEach(wildcard -> unused.add(wildcard.anImport));
    return unused;
  }

  @Override
  protected void element(Element element) {
    model.spend(1);
    Items<Reference> references = element.references();
    for (int i = 0; i < references.size(); i++) {
      use(element, references.get(i));
    }
  }

  @Override
  protected void expression(Element holder, Expression expression) {
    if (expression.form() != Expression.Form.CHAIN) {
      use(holder, expression.reference());
    }
  }

  private void use(Element holder, @Nullable Reference reference) {
    Name first = reference == null || !hasUnused() ? null : reference.first();
    if (reference == null || first == null) {
      return;
    }
    Resolution trouble = model.trouble(reference);
    if (trouble != null && !(trouble instanceof Resolution.Found)) {
      // Any of the imports may have been meant to bring it.
      wildcards.clear();
      ofOneMember.clear();
    } else if (holder.is(Kind.IMPORT) ? !tried.contains(first.text()) : tried.add(first.text())) {
      strike(first.text(), holder);
    }
  }

  /** An import is not used by its own name, which is why that name is tried again later. */
  private void strike(String name, Element holder) {
    model.spend(wildcards.size());
    for (int i = wildcards.size() - 1; i >= 0; i--) {
      Wildcard wildcard = wildcards.get(i);
      if (wildcard.mayBring.test(name)
          && wildcard.anImport != holder
          && model.broughtBy(wildcard.anImport, name) != null) {
        wildcards.remove(i);
      }
    }
    if (!ofOneMember.isEmpty()) {
      for (Element anImport : model.memberImportsFor(namespace, name)) {
        model.spend(1);
        if (anImport != holder && model.broughtBy(anImport, name) != null) {
          ofOneMember.remove(anImport);
        }
      }
    }
  }
}

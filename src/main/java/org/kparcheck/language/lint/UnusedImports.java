package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;
import org.kparcheck.language.tree.Walk;

/**
 * Finds the private imports through which no name that is used could be found. One that brings a
 * used name stays even if another import does too, so that all that are found can go together.
 */
final class UnusedImports {
  private final LintContext context;
  private final SemanticModel model;
  private final Map<String, Boolean> libraryHas = new HashMap<>();

  UnusedImports(LintContext context) {
    this.context = context;
    model = context.model;
  }

  /** In the order written. */
  List<Element> in(Element file) {
    List<Element> unused = new ArrayList<>();
    collect(file, unused);
    unused.sort(Comparator.comparingInt(Element::start));
    return unused;
  }

  private void collect(Element namespace, List<Element> into) {
    List<Element> unused = List.of();
    boolean isFiltered = false;
    Items<Element> members = namespace.members();
    for (int i = 0; i < members.size(); i++) {
      Element member = members.get(i);
      isFiltered |= member.role() == Role.FILTER;
      if (member.kind() != Kind.IMPORT) {
        collect(member, into);
      } else if (member.visibility() == Visibility.PRIVATE && member.member(Role.FILTER) == null) {
        unused = unused.isEmpty() ? new ArrayList<>() : unused;
        unused.add(member);
      }
    }
    // A view, or a package with a filter, is there to show what it imports.
    if (unused.isEmpty()
        || isFiltered
        || namespace.is(Kind.VIEW_USAGE)
        || namespace.is(Kind.VIEW_DEFINITION)) {
      return;
    }
    ImportUses uses = new ImportUses(unused);
    uses.walk(namespace);
    if (!unused.isEmpty() && !uses.hasUnknownName && !isOpened(namespace)) {
      into.addAll(unused);
    }
  }

  /** Strikes each import that brings the first part of a name off the list. */
  private final class ImportUses extends Walk {
    private final List<Element> unused;
    private final Map<String, Element> firstUser = new HashMap<>();
    boolean hasUnknownName;

    ImportUses(List<Element> unused) {
      this.unused = unused;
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

    private boolean brings(Element anImport, String name) {
      Element target = model.target(anImport, Link.NAMESPACE_IMPORT);
      // Searching `ISQ::*` for a name reads a dozen packages, which the table of names spares.
      boolean isOfLibrary = target != null && target.root() == null && target.is(Kind.PACKAGE);
      return (!isOfLibrary || libraryHas.computeIfAbsent(name, model.libraryNameTable()::has))
          && model.broughtBy(anImport, name) != null;
    }

    private void use(Element holder, @Nullable Reference reference) {
      Name name = reference == null || unused.isEmpty() ? null : reference.first();
      if (reference == null || name == null) {
        return;
      }
      Resolution trouble = model.trouble(reference);
      hasUnknownName |= trouble != null && !(trouble instanceof Resolution.Found);
      Element earlier = firstUser.putIfAbsent(name.text(), holder);
      // An import is not used by its own name, so a name that one was first to use is tried again.
      if (earlier == null || earlier.is(Kind.IMPORT)) {
        firstUser.put(name.text(), holder);
        model.spend(unused.size());
        for (int i = unused.size() - 1; i >= 0; i--) {
          if (unused.get(i) != holder && brings(unused.get(i), name.text())) {
            unused.remove(i);
          }
        }
      }
    }
  }

  /**
   * Whether an {@code import all} or an {@code expose} anywhere can see the namespace's imports.
   */
  private boolean isOpened(Element namespace) {
    for (Element anImport : context.whole.get().importsOfAll()) {
      Reference reference = anImport.references().isEmpty() ? null : anImport.references().get(0);
      Element target = reference == null ? null : model.target(anImport, reference);
      Element opened = target == null ? null : model.aliased(target);
      for (Element at = namespace;
          at != null;
          at = anImport.has(Flag.RECURSIVE) ? at.owner() : null) {
        if (at == opened) {
          return true;
        }
      }
      for (Name name = reference == null ? null : reference.first();
          name != null;
          name = name.next()) {
        // `import all P::x` reaches a private import of P as well.
        Name next = name.next();
        if (next != null && next.next() == null && model.hasName(namespace, name.text())) {
          return true;
        }
      }
    }
    return false;
  }
}

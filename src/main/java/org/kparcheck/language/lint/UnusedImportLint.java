package org.kparcheck.language.lint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FileSection;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;

/**
 * A private import through which no name that is used could be found. One that brings a used name
 * stays even if another import does too, so that all that are found can go together.
 */
final class UnusedImportLint extends Lint {
  private final UnusedImports found;

  /** For the namespaces that are cut into sections, which come one after another. */
  private final Map<Element, ImportUses> usesOfCut = new HashMap<>();

  private @Nullable Element cut;

  UnusedImportLint(LintContext context, UnusedImports found) {
    super(RuleId.LINT_UNUSED_IMPORT, Severity.WARNING, context);
    this.found = found;
  }

  @Override
  void section(FileSection section) {
    cut = section.owner();
    for (Element namespace = cut; namespace != null; namespace = namespace.owner()) {
      ImportUses uses =
          usesOfCut.computeIfAbsent(namespace, one -> new ImportUses(model, one, candidates(one)));
      if (uses.hasUnused()) {
        section.walk(uses);
        record(namespace, uses.unused());
      }
    }
  }

  @Override
  void element(Element namespace) {
    List<Element> candidates = namespace == cut ? List.of() : candidates(namespace);
    if (!candidates.isEmpty()) {
      ImportUses uses = new ImportUses(model, namespace, candidates);
      uses.walkDeclaration(namespace);
      Items<Element> members = namespace.members();
      for (int i = 0; i < members.size() && uses.hasUnused(); i++) {
        uses.walk(members.get(i));
      }
      if (uses.hasUnused()) {
        record(namespace, uses.unused());
      }
    }
  }

  private void record(Element namespace, List<Element> unused) {
    model.spend(unused.size());
    found.add(namespace, unused.isEmpty() || isOpened(namespace) ? List.of() : unused);
  }

  /** A view, or a package with a filter, is there to show what it imports. */
  private static List<Element> candidates(Element namespace) {
    List<Element> imports = List.of();
    Items<Element> members = namespace.members();
    for (int i = 0; i < members.size(); i++) {
      Element member = members.get(i);
      if (member.kind() == Kind.IMPORT
          && member.visibility() == Visibility.PRIVATE
          && member.member(Role.FILTER) == null) {
        imports = Lists.append(imports, member);
      }
    }
    boolean isView = namespace.is(Kind.VIEW_USAGE) || namespace.is(Kind.VIEW_DEFINITION);
    return imports.isEmpty() || isView || namespace.member(Role.FILTER) != null
        ? List.of()
        : imports;
  }

  /**
   * Whether an {@code import all} or an {@code expose} anywhere can see the namespace's imports.
   */
  private boolean isOpened(Element namespace) {
    for (Element anImport : context.whole.importsOfAll()) {
      model.spend(1);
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

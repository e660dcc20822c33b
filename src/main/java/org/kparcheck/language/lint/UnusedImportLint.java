package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.FixJudge;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.MemberEdits;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.tree.Advice;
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
 * A private import through which no name that is used could be found. One that brings a used name
 * stays even if another import does too, so that all that are reported can go together.
 */
final class UnusedImportLint extends Lint {
  UnusedImportLint(LintContext context) {
    super(RuleId.LINT_UNUSED_IMPORT, Severity.WARNING, context);
  }

  @Override
  void element(Element namespace) {
    List<Element> unused = List.of();
    Items<Element> members = namespace.members();
    for (int i = 0; i < members.size(); i++) {
      Element member = members.get(i);
      if (member.kind() == Kind.IMPORT && member.visibility() == Visibility.PRIVATE) {
        unused = unused.isEmpty() ? new ArrayList<>() : unused;
        unused.add(member);
      }
    }
    // A view shows what it imports.
    if (unused.isEmpty() || namespace.is(Kind.VIEW_USAGE) || namespace.is(Kind.VIEW_DEFINITION)) {
      return;
    }
    ImportUses uses = new ImportUses(unused);
    uses.walk(namespace);
    if (!unused.isEmpty() && !uses.hasUnknownName && !isOpened(namespace)) {
      unused.forEach(this::report);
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
        unused.removeIf(one -> one != holder && model.broughtBy(one, name.text()) != null);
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
        if (name.next() != null
            && name.next().next() == null
            && model.hasName(namespace, name.text())) {
          return true;
        }
      }
    }
    return false;
  }

  private static String message(Element anImport) {
    Reference reference = anImport.references().get(0);
    String name = LintPlace.of(anImport, Objects.requireNonNull(reference.span())).quoted();
    return reference.link() == Link.MEMBERSHIP_IMPORT && !anImport.has(Flag.RECURSIVE)
        ? name + " is imported, but never used"
        : "no name that is imported from " + name + " is used";
  }

  private void report(Element anImport) {
    if (anImport.references().isEmpty()) {
      return;
    }
    LintPlace place = LintPlace.of(anImport, anImport.span());
    String help = "remove the import";
    boolean holdsMore =
        anImport.members().stream().anyMatch(member -> member.role() != Role.FILTER);
    report(
        place,
        message(anImport),
        holdsMore
            ? Advice.of(help)
            : FixJudge.advise(
                List.of(Proposal.of(Evidence.SAME_MEANING, help, MemberEdits.remove(anImport))),
                help),
        null);
  }
}

package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.FixJudge;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.Change;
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
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.Visibility;
import org.kparcheck.language.tree.Walk;

/**
 * A private import through which no name that is used could be found. One that brings a used name
 * stays even if another import does too, so that all that are reported can go together.
 */
final class UnusedImportLint extends Lint {
  /** More unused imports than this in one file are one finding. */
  private static final int MOST_APART = 5;

  /** Longer lines are not searched for comments, which would take quadratic time. */
  private static final int LONGEST_LINES = 2_000;

  private final Map<String, Boolean> libraryHas = new HashMap<>();

  UnusedImportLint(LintContext context) {
    super(RuleId.LINT_UNUSED_IMPORT, Severity.WARNING, context);
  }

  @Override
  void element(Element element) {
    if (!(element instanceof Root)) {
      return;
    }
    List<Element> unused = new ArrayList<>();
    collect(element, unused);
    unused.sort(Comparator.comparingInt(Element::start));
    List<Element> plain =
        unused.size() > MOST_APART
            ? unused.stream().filter(UnusedImportLint::isPlain).toList()
            : List.of();
    if (plain.size() > MOST_APART) {
      List<String> names = plain.stream().map(UnusedImportLint::name).toList();
      String message = plain.size() + " imports in this file are never used: ";
      report(plain, message + TypeWording.some(names, names.size()), "remove these imports");
      unused.removeIf(UnusedImportLint::isPlain);
    }
    unused.forEach(one -> report(List.of(one), message(one), "remove the import"));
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
        if (name.next() != null
            && name.next().next() == null
            && model.hasName(namespace, name.text())) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether an import has its line to itself, with no body, and no `ignore` comment at or above it.
   */
  private static boolean isPlain(Element anImport) {
    LintPlace place = LintPlace.of(anImport, anImport.span());
    Source source = place.source();
    int lineStart = source.lineStart(place.start());
    int lineEnd = source.lines().lineEnd(source.line(place.end()));
    int above = source.lineStart(Math.max(0, lineStart - 1));
    return anImport.members().isEmpty()
        && lineEnd - above < LONGEST_LINES
        && source.text(lineStart, place.start()).isBlank()
        && !source.text(above, lineEnd).contains("kpar-check:");
  }

  private static String name(Element anImport) {
    Reference reference = anImport.references().get(0);
    return LintPlace.of(anImport, Objects.requireNonNull(reference.span())).quoted();
  }

  private static String message(Element anImport) {
    return anImport.reference(Link.MEMBERSHIP_IMPORT) != null && !anImport.has(Flag.RECURSIVE)
        ? name(anImport) + " is imported, but never used"
        : "no name that is imported from " + name(anImport) + " is used";
  }

  private void report(List<Element> imports, String message, String help) {
    Element first = imports.get(0);
    report(LintPlace.of(first, first.span()), message, () -> removal(imports, help), null);
  }

  /** An import with a body gets no fix, which would remove its comments or metadata. */
  private static Advice removal(List<Element> imports, String help) {
    List<Edit> edits = new ArrayList<>();
    imports.forEach(one -> edits.addAll(MemberEdits.remove(one).edits()));
    Change change = imports.get(0).members().isEmpty() ? new Change(edits) : Change.NONE;
    return FixJudge.advise(List.of(Proposal.of(Evidence.SAME_MEANING, help, change)), help);
  }
}

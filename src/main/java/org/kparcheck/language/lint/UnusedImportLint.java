package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.FixJudge;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.MemberEdits;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** A private import through which no name that is used could be found. */
final class UnusedImportLint extends Lint {
  /** More unused imports than this in one file are one finding. */
  private static final int MOST_APART = 5;

  /** Longer lines are not searched for comments, which would take quadratic time. */
  private static final int LONGEST_LINES = 2_000;

  private final UnusedImports imports;

  UnusedImportLint(LintContext context) {
    super(RuleId.LINT_UNUSED_IMPORT, Severity.WARNING, context);
    imports = new UnusedImports(context);
  }

  @Override
  void element(Element element) {
    if (!(element instanceof Root)) {
      return;
    }
    List<Element> unused = imports.in(element);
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

  private void report(List<Element> all, String message, String help) {
    Element first = all.get(0);
    report(LintPlace.of(first, first.span()), message, () -> removal(all, help), null);
  }

  /** An import with a body gets no fix, which would remove its comments or metadata. */
  private static Advice removal(List<Element> all, String help) {
    List<Edit> edits = new ArrayList<>();
    all.forEach(one -> edits.addAll(MemberEdits.remove(one).edits()));
    Change change = all.get(0).members().isEmpty() ? new Change(edits) : Change.NONE;
    return FixJudge.advise(List.of(Proposal.of(Evidence.SAME_MEANING, help, change)), help);
  }
}

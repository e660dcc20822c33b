package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.FixJudge;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.MemberEdits;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/**
 * The imports that no part of their namespace uses, and their findings. The parts of a large
 * namespace are linted in several batches, so this is known only when all have ended.
 */
final class UnusedImports {
  /** More unused imports than this in one file are one finding. */
  private static final int MOST_APART = 5;

  /** Longer lines are not searched for comments, which would take quadratic time. */
  private static final int LONGEST_LINES = 2_000;

  private final Map<Element, Set<Element>> byNamespace = new HashMap<>();

  /** Records which imports of a namespace one part of it does not use. */
  void add(Element namespace, Collection<Element> unused) {
    Set<Element> inPart = unused.isEmpty() ? Set.of() : new HashSet<>(unused);
    Set<Element> earlier = byNamespace.put(namespace, inPart);
    if (earlier != null && !inPart.isEmpty()) {
      inPart.retainAll(earlier);
    }
  }

  void addAll(UnusedImports other) {
    other.byNamespace.forEach(this::add);
  }

  /** In no order. */
  List<Problem> problems() {
    Map<@Nullable Root, List<Element>> byFile = new HashMap<>();
    byNamespace.forEach(
        (namespace, unused) -> {
          if (!unused.isEmpty()) {
            byFile.computeIfAbsent(namespace.root(), file -> new ArrayList<>()).addAll(unused);
          }
        });
    List<Problem> problems = new ArrayList<>();
    byFile.values().forEach(unused -> report(unused, problems));
    return problems;
  }

  private static void report(List<Element> unused, List<Problem> problems) {
    unused.sort(Comparator.comparingInt(Element::start));
    List<Element> plain =
        unused.size() > MOST_APART
            ? unused.stream().filter(UnusedImports::isPlain).toList()
            : List.of();
    if (plain.size() > MOST_APART) {
      List<String> names = plain.stream().limit(MOST_APART).map(UnusedImports::name).toList();
      String message =
          plain.size()
              + " imports in this file are never used: "
              + TypeWording.some(names, plain.size());
      problems.add(problem(plain, message, "remove these imports"));
      unused.removeAll(new HashSet<>(plain));
    }
    for (Element one : unused) {
      problems.add(problem(List.of(one), message(one), "remove the import"));
    }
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
    return anImport.importedMember() != null
        ? name(anImport) + " is imported, but never used"
        : "no name that is imported from " + name(anImport) + " is used";
  }

  private static Problem problem(List<Element> all, String message, String help) {
    LintPlace place = LintPlace.of(all.get(0), all.get(0).span());
    return place.problem(Severity.WARNING, message, () -> removal(all, help), null);
  }

  /** An import with a body gets no fix, which would remove its comments or metadata. */
  private static Advice removal(List<Element> all, String help) {
    List<Edit> edits = new ArrayList<>();
    all.forEach(one -> edits.addAll(MemberEdits.remove(one).edits()));
    Change change = all.get(0).members().isEmpty() ? new Change(edits) : Change.NONE;
    return FixJudge.advise(List.of(Proposal.of(Evidence.SAME_MEANING, help, change)), help);
  }
}

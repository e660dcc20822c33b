package org.kparcheck.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.constraints.ConstraintAdvice;
import org.kparcheck.language.constraints.ConstraintCheck;
import org.kparcheck.language.lint.BatchLints;
import org.kparcheck.language.lookup.ModelFiles;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.solver.Problems;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.FileSection;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Walk;

/**
 * Sections of files that one thread checks with one {@link Model}, and what it found.
 *
 * <p>The sections are checked in rounds, and after each the model forgets what it derived from the
 * files. Those objects then die young. Kept to the end, they made the garbage collector take as
 * long as the check itself.
 */
final class ModelBatch {
  private final List<FileSection> sections;
  private final BatchSizes sizes;
  private final ModelFiles files;
  private final StepBudget budget;
  private final Problems problems = new Problems();
  private long stepsOfLints;
  private boolean hasForgotten;

  final @Nullable BatchLints lints;
  List<NameCheck.Failure> failures = List.of();
  @Nullable Problem limit;

  /** The model that the failures belong to; null if there are none. */
  @Nullable Model model;

  ModelBatch(
      List<FileSection> sections,
      ModelFiles files,
      StepBudget budget,
      @Nullable BatchLints lints,
      BatchSizes sizes) {
    this.sections = sections;
    this.files = files;
    this.budget = budget;
    this.lints = lints;
    this.sizes = sizes;
  }

  List<Problem> brokenConstraints() {
    return problems.all();
  }

  /** Whether the check started inside a file, or went on after forgetting earlier files. */
  boolean enteredMidway() {
    FileSection first = sections.get(0);
    return hasForgotten || first.owner() != first.file() || !first.isFirst();
  }

  /** False where a limit was passed. */
  boolean check() {
    Model resolver = new Model(files, budget);
    NameCheck names = new NameCheck(resolver);
    int next = checkRound(0, resolver, names);
    while (next < sections.size() && limit == null) {
      resolver.forgetFiles();
      hasForgotten = true;
      next = checkRound(next, resolver, names);
    }
    failures = names.failures();
    model = failures.isEmpty() ? null : resolver;
    if (hasForgotten) {
      resolver.forgetFiles();
      failures.forEach(resolver.references::recall);
    }
    return limit == null;
  }

  /** Checks sections from the given one on, and returns the first that is left. */
  private int checkRound(int first, Model resolver, NameCheck names) {
    SemanticModel semantic = new SemanticModel(resolver);
    ConstraintCheck constraints =
        new ConstraintCheck(semantic, problems, new ConstraintAdvice(semantic));
    int earlierProblems = problems.all().size();
    long earlierSteps = budget.spent();
    long bytes = 0;
    int next = first;
    while (next < sections.size() && limit == null) {
      FileSection section = sections.get(next++);
      budget.stopIfCancelled();
      walk(names, section);
      walk(constraints, section);
      bytes += section.bytes();
      long steps = budget.spent() - earlierSteps;
      if (steps >= sizes.roundSteps() && steps <= sizes.roundStepsPerByte() * bytes) {
        break;
      }
    }
    if (lints != null && limit == null) {
      List<Problem> all = problems.all();
      List<Problem> broken = new ArrayList<>(all.subList(earlierProblems, all.size()));
      // The lints have steps of their own, so that they cannot change the verdict of the check.
      long stepsOfCheck = budget.replaceSpent(stepsOfLints);
      lints.run(semantic, sections.subList(first, next), broken);
      stepsOfLints = budget.replaceSpent(stepsOfCheck);
    }
    return next;
  }

  private void walk(Walk walk, FileSection section) {
    try {
      if (limit == null) {
        section.walk(walk);
      }
    } catch (LimitPassed passed) {
      limit = passed.at(Objects.requireNonNullElse(walk.current(), section.file()));
    }
  }
}

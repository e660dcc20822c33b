package org.kparcheck.language;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.advice.names.UnresolvedNames;
import org.kparcheck.language.library.LibraryTable;
import org.kparcheck.language.lint.BatchLints;
import org.kparcheck.language.lint.ModelLints;
import org.kparcheck.language.lint.WholeModel;
import org.kparcheck.language.lookup.ModelFiles;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.solver.Problems;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.FileSection;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.parallel.Parallel;

/**
 * Resolves the names of parsed files, and checks the specification's constraints on them.
 *
 * <p>The files, and the sections of large ones, are checked side by side in batches. Each batch has
 * a {@link Model} of its own, which resolves other declarations as far as it needs them. The
 * batches depend on the files alone, so the number of threads cannot change a finding.
 */
public final class ModelCheck {
  private static final int MOST_BATCHES = 32;

  private final Problems problems = new Problems();
  private final List<UnresolvedNames> advisers = new ArrayList<>();
  private final List<BatchLints> lints = new ArrayList<>();
  private @Nullable Problem limit;
  private int unjudgedNames;

  private ModelCheck() {}

  /** Checks on one thread. */
  public static ModelCheck run(List<Root> own, List<Root> others, Outside outside) {
    return run(own, others, outside, ModelCheckOptions.DEFAULT);
  }

  /**
   * Checks the own files. The others only supply names: their faults are not reported. An own file
   * that syntax errors have damaged is treated like them. Needs a deep stack, and so does a
   * problem's advice. Only the calling thread uses {@code outside}.
   */
  public static ModelCheck run(
      List<Root> own, List<Root> others, Outside outside, ModelCheckOptions options) {
    return run(own, others, outside, options, BatchSizes.DEFAULT);
  }

  static ModelCheck run(
      List<Root> own,
      List<Root> others,
      Outside outside,
      ModelCheckOptions options,
      BatchSizes sizes) {
    ModelCheck check = new ModelCheck();
    List<FileSection> sections = sections(own, sizes);
    if (sections.isEmpty()) {
      return check;
    }
    ModelFiles files;
    try {
      files =
          new ModelFiles(
              Stream.concat(own.stream(), others.stream()).toList(),
              options.looseFiles(),
              LibraryTable.BUILT_IN);
    } catch (LimitPassed passed) {
      check.limit = passed.at(own.get(0));
      return check;
    }

    List<ModelBatch> batches = checkBatches(sections, files, options, sizes);
    if (mayOweLimitToDivision(batches)) {
      BatchSizes undivided = sizes.undivided();
      batches = checkBatches(sections(own, undivided), files, options, undivided);
    }
    for (int i = 0; i < batches.size() && check.isFinished(); i++) {
      check.add(batches.get(i), own, outside);
    }
    if (!check.isFinished()) {
      check.advisers.forEach(UnresolvedNames::withholdAdvice);
    }
    return check;
  }

  /** The unresolved names, the broken constraints, and last the limit that ended the check. */
  public List<Problem> problems() {
    List<Problem> all = new ArrayList<>(problems.all());
    if (limit != null) {
      all.add(limit);
    }
    return all;
  }

  /** What the lints found, which is nothing unless the options turned them on. */
  public ModelLints lints() {
    return new ModelLints(lints, isFinished());
  }

  /** How many names were neither found nor reported, since another fault could explain them. */
  public int unjudgedNames() {
    return unjudgedNames;
  }

  /** False where a limit ended the check early. */
  public boolean isFinished() {
    return limit == null;
  }

  private static List<ModelBatch> checkBatches(
      List<FileSection> sections, ModelFiles files, ModelCheckOptions options, BatchSizes sizes) {
    List<List<FileSection>> groups = group(sections, sizes);
    List<ModelBatch> batches = new ArrayList<>();
    WholeModel whole = options.lint() ? new WholeModel(files.roots()) : null;
    for (List<FileSection> group : groups) {
      StepBudget budget = new StepBudget(files.bytes() / groups.size(), options.stopIfCancelled());
      BatchLints lints = whole == null ? null : new BatchLints(whole);
      batches.add(new ModelBatch(group, files, budget, lints, sizes));
    }
    AtomicInteger firstAtLimit = new AtomicInteger(batches.size());
    Parallel.forEach(
        batches.size(),
        options.threads(),
        i -> {
          if (i < firstAtLimit.get() && !batches.get(i).check()) {
            firstAtLimit.accumulateAndGet(i, Math::min);
          }
        });
    return batches;
  }

  /**
   * A chain of names that is resolved a link at a time from the start of a file may be too long for
   * a batch or a round that enters it in the middle.
   */
  private static boolean mayOweLimitToDivision(List<ModelBatch> batches) {
    for (ModelBatch batch : batches) {
      if (batch.limit != null) {
        return batch.enteredMidway();
      }
    }
    return false;
  }

  private static List<FileSection> sections(List<Root> own, BatchSizes sizes) {
    List<FileSection> sections = new ArrayList<>();
    for (Root root : own) {
      if (!root.isDamaged()) {
        FileSection.split(root, sizes.sectionBytes(), sections);
      }
    }
    return sections;
  }

  private static List<List<FileSection>> group(List<FileSection> sections, BatchSizes sizes) {
    long total = 0;
    for (FileSection section : sections) {
      total += section.bytes();
    }
    long size = total / Math.max(1, Math.min(MOST_BATCHES, total / sizes.batchBytes())) + 1;
    List<List<FileSection>> groups = new ArrayList<>();
    long bytes = 0;
    for (FileSection section : sections) {
      if (bytes >= size * groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(section);
      bytes += section.bytes();
    }
    return groups;
  }

  private void add(ModelBatch batch, List<Root> own, Outside outside) {
    if (batch.lints != null) {
      lints.add(batch.lints);
    }
    Model model = batch.model;
    if (model != null) {
      UnresolvedNames names = new UnresolvedNames(new SemanticModel(model), own, outside);
      advisers.add(names);
      limit = names.report(batch.failures, problems);
      unjudgedNames += names.unjudged();
    }
    for (Problem problem : isFinished() ? batch.brokenConstraints() : List.<Problem>of()) {
      try {
        problems.add(problem);
      } catch (LimitPassed passed) {
        limit = passed.at(problem.source(), problem.start(), problem.end());
        return;
      }
    }
    limit = batch.limit != null ? batch.limit : limit;
  }
}

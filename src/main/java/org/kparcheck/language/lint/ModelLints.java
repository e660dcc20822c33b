package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.language.semantic.BatchPass;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;

/** Runs the lints on each batch of a model check, and collects what they find. */
public final class ModelLints implements BatchPass {
  private final Map<RuleId, List<Problem>> found = new EnumMap<>(RuleId.class);
  private @Nullable WholeModel whole;
  private boolean isFinished = true;
  private boolean hasAllValues = true;

  /** Every lint on models. Where two could report one expression, the earlier does. */
  private static List<Lint> all(LintContext context) {
    return List.of(
        new UnitLint(context),
        new TypeLint(context),
        new DimensionLint(context),
        new MissingUnitLint(context),
        new MultiplicityLint(context),
        new FalseConstraintLint(context),
        new ValueLint(context),
        new ConnectionLint(context),
        new UnreachableStateLint(context),
        new CycleLint(context),
        new UnusedImportLint(context));
  }

  @Override
  public void run(SemanticModel model, List<Root> files, List<Problem> brokenConstraints) {
    LintContext context = new LintContext(model, () -> whole(model), brokenConstraints);
    List<Lint> lints = all(context);
    boolean finished = true;
    try {
      LintWalk walk = new LintWalk(context, lints);
      files.forEach(walk::walk);
    } catch (LimitPassed passed) {
      finished = false;
    }
    synchronized (this) {
      isFinished &= finished;
      hasAllValues &= !context.values.reachedLimit();
      for (Lint lint : lints) {
        found.computeIfAbsent(lint.id, id -> new ArrayList<>()).addAll(lint.problems);
      }
    }
  }

  /** All files are searched only when a lint is about to report. */
  private synchronized WholeModel whole(SemanticModel model) {
    if (whole == null) {
      whole = new WholeModel(model.roots());
    }
    return whole;
  }

  /** What one lint found, by file and place. */
  public synchronized List<Problem> problems(RuleId id) {
    List<Problem> problems = new ArrayList<>(found.getOrDefault(id, List.of()));
    problems.sort(
        Comparator.comparing((Problem problem) -> problem.source().path())
            .thenComparingInt(Problem::start));
    return problems;
  }

  /** False where a limit ended the lints before they had seen every element. */
  public synchronized boolean isFinished() {
    return isFinished;
  }

  /** False where a value was left unknown because of a limit. */
  public synchronized boolean hasAllValues() {
    return hasAllValues;
  }
}

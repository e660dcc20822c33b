package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.finding.RuleId;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.tree.FileSection;
import org.kparcheck.language.tree.Problem;

/** Runs the lints on one batch of a model check, and keeps what they find. */
public final class BatchLints {
  private final WholeModel whole;
  final Map<RuleId, List<Problem>> found = new EnumMap<>(RuleId.class);
  final UnusedImports unusedImports = new UnusedImports();
  boolean isFinished = true;
  boolean hasAllValues = true;

  public BatchLints(WholeModel whole) {
    this.whole = whole;
  }

  /** Every lint on models. Where two could report one expression, the earlier does. */
  private List<Lint> all(LintContext context) {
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
        new UnusedImportLint(context, unusedImports));
  }

  /** Lints the sections of one round, whose names the model has resolved. Keeps no model. */
  public void run(
      SemanticModel model, List<FileSection> sections, List<Problem> brokenConstraints) {
    LintContext context = new LintContext(model, whole, brokenConstraints);
    List<Lint> lints = all(context);
    try {
      LintWalk walk = new LintWalk(context, lints);
      sections.forEach(walk::section);
    } catch (LimitPassed passed) {
      isFinished = false;
    }
    hasAllValues &= !context.values.reachedLimit();
    for (Lint lint : lints) {
      found.computeIfAbsent(lint.id, id -> new ArrayList<>()).addAll(lint.problems);
    }
  }
}

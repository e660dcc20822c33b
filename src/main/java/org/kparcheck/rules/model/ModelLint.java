package org.kparcheck.rules.model;

import org.kparcheck.finding.RuleId;
import org.kparcheck.language.lint.ModelLints;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CheckedModel;
import org.kparcheck.subject.Subject;

/** Reports what one of the {@link ModelLints} found. */
public final class ModelLint implements Rule {
  private final RuleId id;

  public ModelLint(RuleId id) {
    this.id = id;
  }

  @Override
  public void check(Subject subject, Findings findings) {
    ModelLints lints = CheckedModel.of(subject).lints();
    ModelFindings.report(subject, lints.problems(id), Problem.Category.LINT, findings);
    ModelStage.skipUnjudged(subject, findings);
    if (!lints.isFinished()) {
      findings.skip("a limit was passed before all of the models were linted");
    } else if (!lints.hasAllValues()
        && (id == RuleId.LINT_FALSE_CONSTRAINT || id == RuleId.LINT_VALUE)) {
      findings.skip("values that take too many steps to work out");
    }
  }
}

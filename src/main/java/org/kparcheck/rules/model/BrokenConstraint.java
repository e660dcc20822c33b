package org.kparcheck.rules.model;

import org.kparcheck.language.tree.Problem;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;

/** A broken constraint of the specification. */
public final class BrokenConstraint implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ModelStage.report(subject, Problem.Category.CONSTRAINT, findings);
  }
}

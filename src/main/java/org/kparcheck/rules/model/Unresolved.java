package org.kparcheck.rules.model;

import org.kparcheck.language.tree.Problem;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;

/** A name that does not resolve, or is not visible. */
public final class Unresolved implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ModelStage.report(subject, Problem.Category.UNRESOLVED, findings);
  }
}

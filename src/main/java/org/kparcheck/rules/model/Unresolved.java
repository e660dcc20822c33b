package org.kparcheck.rules.model;

import org.kparcheck.language.model.Problem;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.rules.Subject;

/** A name that does not resolve, or is not visible. */
public final class Unresolved implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    CheckedModel.report(subject, Problem.Category.UNRESOLVED, findings);
  }
}

package org.kparcheck.language.solver;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Problem;

/** What the checks of one model have found. Too many errors end the checks. */
public final class Problems {
  private final List<Problem> all = new ArrayList<>();
  private int errors;

  public void add(Problem problem) {
    if (problem.isError() && ++errors > ModelLimits.ERRORS) {
      throw new LimitPassed(
          "the models have more than " + ModelLimits.format(ModelLimits.ERRORS) + " errors",
          "fix the errors that are reported, and check again for the rest");
    }
    all.add(problem);
  }

  public List<Problem> all() {
    return all;
  }
}

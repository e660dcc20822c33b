package org.kparcheck.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kparcheck.language.constraints.ConstraintCheck;
import org.kparcheck.language.library.StandardLibrary;
import org.kparcheck.language.model.Problem;
import org.kparcheck.language.model.Root;
import org.kparcheck.language.resolve.LimitPassed;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.resolve.Walk;

/** Resolves the names of parsed files, then checks the specification's constraints on them. */
public final class ModelCheck {
  private final List<Problem> problems = new ArrayList<>();
  private int unjudgedNames;
  private boolean finished = true;

  private ModelCheck() {}

  /**
   * Checks the own files. The others only lend their names: their faults are not reported. An own
   * file that syntax errors have damaged is treated like them. Needs a deep stack.
   */
  public static ModelCheck run(List<Root> own, List<Root> others, NameCheck.Outside outside) {
    List<Root> all = new ArrayList<>(own);
    all.addAll(others);
    Model model = new Model(all, StandardLibrary.builtIn());
    ModelCheck check = new ModelCheck();
    NameCheck names = new NameCheck(model, own, outside, check.problems);
    check.walk(own, names);
    check.unjudgedNames = names.unjudged();
    check.walk(own, new ConstraintCheck(model, check.problems));
    return check;
  }

  public List<Problem> problems() {
    return problems;
  }

  /** How many names were neither found nor reported, since another fault could explain them. */
  public int unjudgedNames() {
    return unjudgedNames;
  }

  /** False where a limit ended the check early. */
  public boolean isFinished() {
    return finished;
  }

  private void walk(List<Root> roots, Walk walk) {
    for (Root root : roots) {
      try {
        if (finished && !root.isDamaged()) {
          walk.walk(root);
        }
      } catch (LimitPassed limit) {
        problems.add(limit.at(Objects.requireNonNullElse(walk.current(), root)));
        finished = false;
      }
    }
  }
}

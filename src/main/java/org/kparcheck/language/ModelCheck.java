package org.kparcheck.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.constraints.ConstraintCheck;
import org.kparcheck.language.library.StandardLibrary;
import org.kparcheck.language.resolve.LimitPassed;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.resolve.Problems;
import org.kparcheck.language.resolve.Walk;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;

/** Resolves the names of parsed files, then checks the specification's constraints on them. */
public final class ModelCheck {
  private final Problems problems = new Problems();
  private @Nullable Problem limit;
  private int unjudgedNames;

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

  /** The unresolved names, the broken constraints, and last the limit that ended the check. */
  public List<Problem> problems() {
    List<Problem> all = new ArrayList<>(problems.all());
    if (limit != null) {
      all.add(limit);
    }
    return all;
  }

  /** How many names were neither found nor reported, since another fault could explain them. */
  public int unjudgedNames() {
    return unjudgedNames;
  }

  /** False where a limit ended the check early. */
  public boolean isFinished() {
    return limit == null;
  }

  private void walk(List<Root> roots, Walk walk) {
    for (Root root : roots) {
      try {
        if (isFinished() && !root.isDamaged()) {
          walk.walk(root);
        }
      } catch (LimitPassed passed) {
        limit = passed.at(Objects.requireNonNullElse(walk.current(), root));
      }
    }
  }
}

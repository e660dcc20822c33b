package org.kparcheck.language.semantic;

import java.util.List;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;

/** Further work on a batch of files while their resolved model is at hand, such as the lints. */
@FunctionalInterface
public interface BatchPass {
  /**
   * Runs on the batch's thread, after its constraints, unless a limit was passed. It must not keep
   * the model, and must catch {@code LimitPassed}.
   */
  void run(SemanticModel model, List<Root> files, List<Problem> brokenConstraints);
}

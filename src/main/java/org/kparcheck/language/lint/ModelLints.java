package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kparcheck.finding.RuleId;
import org.kparcheck.language.tree.Problem;

/** What the lints found in all batches of a model check. */
public final class ModelLints {
  private final List<BatchLints> batches;
  private final boolean isCheckFinished;

  public ModelLints(List<BatchLints> batches, boolean isCheckFinished) {
    this.batches = batches;
    this.isCheckFinished = isCheckFinished;
  }

  /** What one lint found, by file and place. */
  public List<Problem> problems(RuleId id) {
    List<Problem> problems = new ArrayList<>();
    batches.forEach(batch -> problems.addAll(batch.found.getOrDefault(id, List.of())));
    // What a limit left unseen may use an import.
    if (id == RuleId.LINT_UNUSED_IMPORT && isCheckFinished && isFinished()) {
      UnusedImports unused = new UnusedImports();
      batches.forEach(batch -> unused.addAll(batch.unusedImports));
      problems.addAll(unused.problems());
    }
    problems.sort(
        Comparator.comparing((Problem problem) -> problem.source().path())
            .thenComparingInt(Problem::start));
    return problems;
  }

  /** False where a limit ended the lints before they had seen every element. */
  public boolean isFinished() {
    return batches.stream().allMatch(batch -> batch.isFinished);
  }

  /** False where a value was left unknown because of a limit. */
  public boolean hasAllValues() {
    return batches.stream().allMatch(batch -> batch.hasAllValues);
  }
}

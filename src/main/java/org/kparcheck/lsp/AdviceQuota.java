package org.kparcheck.lsp;

import java.util.List;
import java.util.function.Predicate;
import org.kparcheck.discover.PathNames;
import org.kparcheck.finding.Finding;

/**
 * Picks the findings whose help one check computes. The search for it can cost more than the check.
 */
final class AdviceQuota implements Predicate<Finding> {
  private static final int WHILE_TYPING = 3;
  private static final long SMALL_MODEL_BYTES = 200_000;
  private static final int IN_CLOSED_FILES = 100;

  private final List<String> files;
  private int leftInFiles;
  private int leftElsewhere;
  private boolean refusedAny;

  private AdviceQuota(List<String> files, int inFiles, int elsewhere) {
    this.files = files;
    leftInFiles = inFiles;
    leftElsewhere = elsewhere;
  }

  /** The first few in the edited file of a small model. The search grows with the model. */
  static AdviceQuota afterEdit(ScopeCheck check) {
    boolean small = check.cache().bytes() < SMALL_MODEL_BYTES;
    return new AdviceQuota(List.of(check.documentName()), small ? WHILE_TYPING : 0, 0);
  }

  /** All in the open files, and as many others as the command line shows. */
  static AdviceQuota whenIdle(ScopeCheck check) {
    List<String> open =
        check.scope().opened().stream()
            .map(file -> PathNames.from(check.scope().root(), file))
            .toList();
    return new AdviceQuota(open, Integer.MAX_VALUE, IN_CLOSED_FILES);
  }

  @Override
  public boolean test(Finding finding) {
    boolean inFiles = files.stream().anyMatch(file -> ScopeCheck.mayBeIn(finding, file));
    boolean granted = (inFiles ? leftInFiles-- : leftElsewhere--) > 0;
    refusedAny |= !granted;
    return granted;
  }

  boolean refusedAny() {
    return refusedAny;
  }
}

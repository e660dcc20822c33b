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

  /** The first few in the file that was just edited. */
  static AdviceQuota afterEdit(ScopeCheck check) {
    return new AdviceQuota(List.of(check.documentName()), WHILE_TYPING, 0);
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

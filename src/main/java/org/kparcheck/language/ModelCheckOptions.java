package org.kparcheck.language;

import java.util.List;
import org.kparcheck.language.tree.Root;

/**
 * How a {@link ModelCheck} runs.
 *
 * @param looseFiles the files that belong to no project; among them, a top-level name means the
 *     declaration nearest in the folder tree
 * @param stopIfCancelled is called often, on any thread, and may throw to end the check
 */
public record ModelCheckOptions(
    int threads, List<Root> looseFiles, Runnable stopIfCancelled, boolean lint) {
  /** One thread, and the files of a project. */
  public static final ModelCheckOptions DEFAULT = onThreads(1);

  public static ModelCheckOptions onThreads(int threads) {
    return new ModelCheckOptions(threads, List.of(), () -> {}, false);
  }
}

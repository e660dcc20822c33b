package org.kparcheck.language;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.BatchPass;
import org.kparcheck.language.tree.Root;

/**
 * How a {@link ModelCheck} runs.
 *
 * @param looseFiles the files that belong to no project; among them, a top-level name means the
 *     declaration nearest in the folder tree
 * @param stopIfCancelled is called often, on any thread, and may throw to end the check
 */
public record ModelCheckOptions(
    int threads, List<Root> looseFiles, Runnable stopIfCancelled, @Nullable BatchPass pass) {
  /** One thread, and the files of a project. */
  public static final ModelCheckOptions DEFAULT = onThreads(1);

  public static ModelCheckOptions onThreads(int threads) {
    return new ModelCheckOptions(threads, List.of(), () -> {}, null);
  }

  /** Keeps the pass from seeing a file twice where the check is started again. */
  ModelCheckOptions withPassOncePerFile() {
    BatchPass all = pass;
    if (all == null) {
      return this;
    }
    Set<Root> seen = ConcurrentHashMap.newKeySet();
    BatchPass once =
        (model, files, broken) -> all.run(model, files.stream().filter(seen::add).toList(), broken);
    return new ModelCheckOptions(threads, looseFiles, stopIfCancelled, once);
  }
}

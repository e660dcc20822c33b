package org.kparcheck.subject;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.kparcheck.finding.Finding;

/**
 * What a check needs to know when the text is still being edited.
 *
 * @param unsaved text that stands in for files, by absolute path; the files need not exist
 * @param cancelled whether the answer is no longer wanted
 * @param wantsAdvice the findings whose help and fixes are worth computing
 */
public record Editing(
    Map<Path, byte[]> unsaved,
    SourceCache cache,
    BooleanSupplier cancelled,
    Predicate<Finding> wantsAdvice) {
  public static final Editing NONE = of(Map.of());

  /** One whole check, with this text in place of the files. */
  public static Editing of(Map<Path, byte[]> unsaved) {
    return new Editing(unsaved, SourceCache.NONE, () -> false, finding -> true);
  }

  /** Throws {@link CancellationException} if the answer is no longer wanted. */
  public void stopIfCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}

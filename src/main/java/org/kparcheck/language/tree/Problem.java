package org.kparcheck.language.tree;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A fault in a model, between two byte offsets of its source.
 *
 * @param advice may be costly, so it is asked for only where the problem is shown
 * @param constraint the specification's name for a broken constraint
 * @param cause names what several problems have in common, such as the missing name. Errors with
 *     one cause are grouped, and of the warnings or lints with one cause only the first is
 *     reported.
 */
public record Problem(
    Category category,
    boolean isError,
    Source source,
    int start,
    int end,
    String message,
    Supplier<Advice> advice,
    @Nullable String constraint,
    @Nullable String cause) {

  /** The stage that found the fault. */
  public enum Category {
    SYNTAX,
    LIMIT,
    UNRESOLVED,
    CONSTRAINT,
    LINT
  }

  public Problem withCause(@Nullable String other) {
    return new Problem(category, isError, source, start, end, message, advice, constraint, other);
  }

  public Problem withAdvice(Supplier<Advice> other) {
    return new Problem(category, isError, source, start, end, message, other, constraint, cause);
  }

  public String help() {
    return advice.get().help();
  }

  public static Problem error(
      Category category, Source source, int start, int end, String message, String help) {
    return new Problem(
        category, true, source, start, end, message, () -> Advice.of(help), null, null);
  }
}

package org.kparcheck.language.model;

import org.jspecify.annotations.Nullable;

/**
 * A fault in a model, between two byte offsets of its source.
 *
 * @param constraint the specification's name for a broken constraint
 */
public record Problem(
    Category category,
    boolean isError,
    Source source,
    int start,
    int end,
    String message,
    String help,
    @Nullable String constraint) {

  /** The stage that found the fault. */
  public enum Category {
    SYNTAX,
    LIMIT,
    UNRESOLVED,
    CONSTRAINT
  }

  public static Problem error(
      Category category, Source source, int start, int end, String message, String help) {
    return new Problem(category, true, source, start, end, message, help, null);
  }
}

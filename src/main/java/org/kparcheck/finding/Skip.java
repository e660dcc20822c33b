package org.kparcheck.finding;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A check that did not run, in whole or in part. Two are equal where rule and reason are.
 *
 * @param rule a rule's id, or a constraint's name
 * @param reason why it did not, in words
 * @param cause the same, for a program
 */
public record Skip(String rule, String reason, Cause cause) {
  /** The kinds of reason. */
  public enum Cause {
    /** A fault in the input, or a limit, kept the check from its answer. */
    OBSTACLE,
    /** It runs only with an option that was not given. */
    OPTION_NOT_GIVEN,
    /** An option drops it. */
    IGNORED,
    /** A setting in {@code kpar-check.toml} drops it. */
    SETTING,
    /** It is a rule on packaging, and the models are in no project. */
    NO_PROJECT
  }

  public Skip(String rule, String reason) {
    this(rule, reason, Cause.OBSTACLE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Skip skip && rule.equals(skip.rule) && reason.equals(skip.reason);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rule, reason);
  }
}

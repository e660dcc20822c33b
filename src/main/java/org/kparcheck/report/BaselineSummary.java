package org.kparcheck.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the text report says about a run's baselines.
 *
 * @param offer how to start one; null where the run has one
 * @param clauses what became of them, for the end of the report's last line
 */
public record BaselineSummary(@Nullable String offer, List<String> clauses) {
  public static final BaselineSummary NONE = new BaselineSummary(null, List.of());
}

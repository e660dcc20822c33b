package org.kparcheck.finding;

import java.util.List;
import java.util.Locale;

/**
 * How a project differs from an earlier release.
 *
 * @param against the earlier release's version
 * @param needs the smallest version step that allows all of the changes
 */
public record ReleaseComparison(String against, Step needs, List<ApiChange> changes) {
  public ReleaseComparison {
    changes = List.copyOf(changes);
  }

  /** A version step, from the smallest to the largest. */
  public enum Step {
    PATCH,
    MINOR,
    MAJOR;

    /** The name that reports use. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One change that users can see.
   *
   * @param element the qualified name of what changed
   * @param change what happened to it, such as {@code removed}
   */
  public record ApiChange(String element, String change, Step needs) {}
}

package org.kparcheck.sysand.dependencies;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The projects that requirements lead to, directly or through one another: breadth first, each
 * once. The standard libraries are never among them.
 */
public record DependencyChoice(List<Found> found, List<Absent> absent) {
  /** A dependency whose files are available. It holds them, so that they are read only once. */
  public record Found(Demand demand, Library library, Library.Contents contents) {}

  /**
   * A dependency whose files are not available.
   *
   * @param pinned the version that the lock has for it, where that meets the requirements
   * @param exports its top-level names by the lock; none where they are not known
   * @param conflict why none of the versions that there are will do, if there are any
   * @param overridden whether {@code sysand.toml} says that it comes from local sources alone
   */
  public record Absent(
      Demand demand,
      @Nullable String pinned,
      List<String> exports,
      @Nullable Conflict conflict,
      boolean overridden) {}
}

package org.kparcheck.sysand.index;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.value.Version;

/**
 * One version in an index's {@code versions.json}.
 *
 * @param label the version as it is written
 * @param sha256 of the archive, in lower-case hex
 * @param usage the project's dependencies at this version
 */
public record Release(
    String label, Version version, Status status, long size, String sha256, List<Usage> usage) {
  /** A yanked release is never newly chosen, but can still be downloaded; a removed one cannot. */
  public enum Status {
    AVAILABLE,
    YANKED,
    REMOVED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An item of {@code usage}; one that names a local path has no resource. */
  public record Usage(@Nullable String resource, @Nullable String versionConstraint) {}

  public boolean isAvailable() {
    return status == Status.AVAILABLE;
  }
}

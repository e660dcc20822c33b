package org.kparcheck.sysand.index;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.ProjectUsage;
import org.kparcheck.metadata.value.Version;

/**
 * One version in an index's {@code versions.json}.
 *
 * @param label the version as it is written
 * @param status {@code available}, {@code yanked} or {@code removed}
 * @param sha256 of the archive, in lower-case hex
 */
public record Release(String label, Version version, String status, long size, String sha256) {
  static final String AVAILABLE = "available";

  public boolean isAvailable() {
    return status.equals(AVAILABLE);
  }

  /** The available release that suits the usage best, or null. */
  public static @Nullable Release best(List<Release> releases, ProjectUsage usage) {
    Release best = null;
    for (Release release : releases) {
      if (release.isAvailable()
          && (best == null || isBetter(release.version, best.version))
          && usage.admits(release.version)) {
        best = release;
      }
    }
    return best;
  }

  /** The higher version wins, but any release beats a pre-release. */
  public static boolean isBetter(@Nullable Version a, @Nullable Version b) {
    if (a == null || b == null) {
      return a != null;
    }
    return a.pre().isEmpty() == b.pre().isEmpty() ? a.compareTo(b) > 0 : a.pre().isEmpty();
  }
}

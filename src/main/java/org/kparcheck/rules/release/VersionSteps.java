package org.kparcheck.rules.release;

import org.kparcheck.finding.ReleaseComparison.Step;
import org.kparcheck.metadata.value.Version;

/** Steps between versions as the client reads them, by Cargo's rules. */
final class VersionSteps {
  private VersionSteps() {}

  /** The first number that is not zero is the major one: 0.3.1 to 0.4.0 is a major step. */
  static Step between(Version old, Version now) {
    if (old.major() != now.major()) {
      return Step.MAJOR;
    } else if (old.minor() != now.minor()) {
      return old.major() == 0 ? Step.MAJOR : Step.MINOR;
    } else if (old.patch() == now.patch() || old.major() != 0) {
      return Step.PATCH;
    }
    return old.minor() == 0 ? Step.MAJOR : Step.MINOR;
  }

  /** The lowest version that is a minor or a major step from another. */
  static String next(Version old, Step step) {
    if (old.major() != 0) {
      return step == Step.MAJOR
          ? text(old.major() + 1, 0, 0)
          : text(old.major(), old.minor() + 1, 0);
    }
    return step == Step.MAJOR && old.minor() != 0
        ? text(0, old.minor() + 1, 0)
        : text(0, old.minor(), old.patch() + 1);
  }

  private static String text(long major, long minor, long patch) {
    return Long.toUnsignedString(major)
        + "."
        + Long.toUnsignedString(minor)
        + "."
        + Long.toUnsignedString(patch);
  }
}

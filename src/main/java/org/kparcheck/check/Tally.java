package org.kparcheck.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Severity;

/** Counts every finding, and chooses those to show: errors before warnings before notes. */
final class Tally {
  private static final Location NOWHERE = Location.of("");

  private final int most;
  private final List<Finding> kept = new ArrayList<>();
  private final int[] counts = new int[Severity.values().length];

  Tally(int maxFindings) {
    most = maxFindings == 0 ? Integer.MAX_VALUE : maxFindings;
  }

  /** Adds one rule's findings, which are put in the order of their files and lines. */
  void add(List<Finding> findings) {
    findings.sort(new ByPlace());
    for (Finding finding : findings) {
      if (counts[finding.severity().ordinal()]++ < most) {
        kept.add(finding);
      }
    }
  }

  Result.Counts counts() {
    return new Result.Counts(
        counts[Severity.ERROR.ordinal()],
        counts[Severity.WARNING.ordinal()],
        counts[Severity.NOTE.ordinal()]);
  }

  List<Finding> shown() {
    int[] room = new int[counts.length];
    int left = most;
    for (int severity = 0; severity < counts.length; severity++) {
      room[severity] = Math.min(left, counts[severity]);
      left -= room[severity];
    }
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : kept) {
      if (room[finding.severity().ordinal()]-- > 0) {
        shown.add(finding);
      }
    }
    return shown;
  }

  private static final class ByPlace implements Comparator<Finding> {
    @Override
    public int compare(Finding left, Finding right) {
      Location a = place(left);
      Location b = place(right);
      int order = a.file().compareTo(b.file());
      if (order == 0) {
        order = Integer.compare(a.line(), b.line());
      }
      return order == 0 ? Integer.compare(a.column(), b.column()) : order;
    }

    private static Location place(Finding finding) {
      Location location = finding.location();
      return location == null ? NOWHERE : location;
    }
  }
}

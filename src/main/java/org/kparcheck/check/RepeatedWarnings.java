package org.kparcheck.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Severity;

/** Of one rule's warnings or lints with one cause, the first stands for the others. */
final class RepeatedWarnings {
  private RepeatedWarnings() {}

  /** Takes only findings that are not silenced, so that a silenced use hides no other. */
  static List<Finding> merge(List<Finding> findings) {
    List<Finding> merged = new ArrayList<>();
    Map<List<String>, Finding> firstOfCause = new HashMap<>();
    IdentityHashMap<Finding, Integer> repeats = new IdentityHashMap<>();
    for (Finding finding : findings) {
      String cause =
          finding.severity() == Severity.ERROR && !isLint(finding) ? null : finding.cause();
      Finding first =
          cause == null
              ? null
              : firstOfCause.putIfAbsent(
                  List.of(cause, String.valueOf(finding.constraint())), finding);
      if (first == null) {
        merged.add(finding);
      } else {
        repeats.merge(first, 1, Integer::sum);
      }
    }
    if (!repeats.isEmpty()) {
      merged.replaceAll(finding -> withRepeats(finding, repeats.getOrDefault(finding, 0)));
    }
    return merged;
  }

  private static Finding withRepeats(Finding finding, int repeats) {
    if (repeats == 0) {
      return finding;
    }
    String uses = repeats == 1 ? "use" : "uses";
    String more = " (and " + repeats + " more " + (isLint(finding) ? "like it" : uses) + ")";
    return new Finding.Builder(finding).message(finding.message() + more).build();
  }

  private static boolean isLint(Finding finding) {
    return finding.rule().group().equals("lint");
  }
}

package org.kparcheck.finding;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a project differs from an earlier release.
 *
 * @param project the project's id, or else its name; null for a workspace
 * @param against the earlier release's version; for a workspace, those of its members with commas
 * @param needs the smallest version step that allows all of the changes
 * @param members for a workspace, the comparison of each member that has an earlier release
 */
public record ReleaseComparison(
    @Nullable String project,
    String against,
    Step needs,
    List<ApiChange> changes,
    List<ReleaseComparison> members) {
  public ReleaseComparison {
    changes = List.copyOf(changes);
    members = List.copyOf(members);
  }

  /** The comparison of a workspace, with all of its members' changes; null if there is none. */
  public static @Nullable ReleaseComparison ofMembers(List<ReleaseComparison> members) {
    if (members.isEmpty()) {
      return null;
    }
    return new ReleaseComparison(
        null,
        members.stream().map(member -> member.against).distinct().collect(Collectors.joining(", ")),
        members.stream().map(member -> member.needs).max(Comparator.naturalOrder()).orElseThrow(),
        members.stream().flatMap(member -> member.changes.stream()).toList(),
        members);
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
   * @param change the kind of change, such as {@code removed}; {@code docs/releases.md} lists them
   * @param detail what happened, in words that follow the name: "was renamed to `Kettle`"
   */
  public record ApiChange(String element, String change, Step needs, String detail) {}
}

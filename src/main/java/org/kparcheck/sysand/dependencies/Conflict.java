package org.kparcheck.sysand.dependencies;

import java.util.List;
import java.util.stream.Collectors;

/** Why no set of versions meets the requirements. */
public sealed interface Conflict {
  /** The requirement to blame. */
  Demand demand();

  /** No version meets this requirement by itself; {@code versions} are those that there are. */
  record Unmet(Demand demand, List<String> versions) implements Conflict {}

  /** Each of these requirements can be met, but not all of them together. */
  record Clash(Demand demand, List<Demand> demands) implements Conflict {
    private static final int MAX_SHOWN = 8;

    public String describe() {
      String shown =
          demands.stream().limit(MAX_SHOWN).map(Demand::describe).collect(Collectors.joining("; "));
      int more = demands.size() - MAX_SHOWN;
      return more > 0 ? shown + "; and " + more + " more" : shown;
    }
  }

  /** The version that was chosen has a missing or damaged archive in the audited index. */
  record Damaged(Demand demand, String release) implements Conflict {}

  /** The search gave up, so a set may exist; {@code limit} reads on from "the limit of". */
  record OverLimit(Demand demand, String limit) implements Conflict {}
}

package org.kparcheck.language.tree;

import java.util.List;
import org.kparcheck.finding.Fix;

/** What to do about a problem. The edits of its fixes count bytes of the {@link Source}. */
public record Advice(String help, List<Fix> fixes) {
  public static Advice of(String help) {
    return new Advice(help, List.of());
  }

  /** The fixes, best first, with the best one's description for help; else the fallback. */
  public static Advice of(List<Fix> fixes, String fallback) {
    return new Advice(fixes.isEmpty() ? fallback : fixes.get(0).description(), fixes);
  }
}

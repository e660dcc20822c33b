package org.kparcheck.language.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.tree.Advice;

/**
 * The one place that decides which proposals become fixes, and which fix is safe.
 *
 * <ul>
 *   <li>A proposal without evidence is no fix.
 *   <li>Where the two best are equally likely, neither is a fix, and the help names both.
 *   <li>The best is safe if its evidence is conclusive, it is not doubted, and no other rests on
 *       the same evidence or the next weaker.
 * </ul>
 */
public final class FixJudge {
  private static final int MOST_FIXES = 3;

  private static final Comparator<Proposal> LIKELIEST_FIRST =
      Comparator.comparing(Proposal::evidence).thenComparingInt(Proposal::distance);

  private FixJudge() {}

  /**
   * The fixes among the proposals, best first, with the best one's description as the help.
   *
   * @param fallback the help where nothing is proposed: what was expected there
   */
  public static Advice advise(List<Proposal> proposals, String fallback) {
    List<Proposal> ranked = rank(proposals);
    if (ranked.isEmpty()) {
      return Advice.of(fallback);
    }
    Proposal best = ranked.get(0);
    List<Proposal> tied =
        ranked.stream().filter(other -> LIKELIEST_FIRST.compare(best, other) == 0).toList();
    if (best.evidence() == Evidence.NONE || tied.size() > 1) {
      return Advice.of(
          tied.stream().map(Proposal::description).distinct().collect(Collectors.joining("; or ")));
    }
    boolean isSafe =
        best.evidence().isConclusive()
            && !best.isDoubted()
            && (ranked.size() == 1 || !ranked.get(1).evidence().rivals(best.evidence()));
    List<Fix> fixes = new ArrayList<>();
    for (Proposal proposal : ranked) {
      // The fixer falls back on a later fix, so one that is far less likely is left out.
      if (proposal.evidence().rivals(best.evidence())) {
        fixes.add(
            new Fix(proposal.description(), isSafe && fixes.isEmpty(), proposal.change().edits()));
      }
    }
    return new Advice(best.description(), fixes);
  }

  /** The likeliest proposals, without empty or repeated changes. */
  private static List<Proposal> rank(List<Proposal> proposals) {
    Set<Change> seen = new HashSet<>();
    return proposals.stream()
        .filter(proposal -> !proposal.change().isNone())
        .sorted(LIKELIEST_FIRST)
        .filter(proposal -> seen.add(proposal.change()))
        .limit(MOST_FIXES)
        .toList();
  }
}

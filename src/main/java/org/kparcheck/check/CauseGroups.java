package org.kparcheck.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Grouping;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.safety.Secrets;

/** Gathers findings by their cause: the one that their rule names, or else their message. */
final class CauseGroups {
  private record Key(RuleId rule, Severity severity, @Nullable String constraint, String cause) {}

  private record Members(Finding first, List<Location> others) {}

  /** Errors first, in the order of the chain; within a rule, the cause that explains most. */
  private static final Comparator<Members> IMPORTANCE =
      Comparator.comparing((Members group) -> group.first().severity())
          .thenComparing(group -> group.first().rule())
          .thenComparingInt(group -> -group.others().size());

  private final List<Members> groups = new ArrayList<>();
  private final Map<Key, Members> byCause = new HashMap<>();

  void add(Finding finding) {
    Location at = finding.location();
    // Syntax errors with one message are separate slips, and each needs its line shown.
    boolean alone = finding.cause() == null && finding.rule() == RuleId.MODEL_SYNTAX;
    Members group = new Members(finding, new ArrayList<>(0));
    Members known = alone || at == null ? null : byCause.putIfAbsent(keyOf(finding), group);
    if (known == null || at == null) {
      groups.add(group);
    } else {
      known.others().add(at);
    }
  }

  private static Key keyOf(Finding finding) {
    String cause = Objects.requireNonNullElse(finding.cause(), finding.message());
    return new Key(finding.rule(), finding.severity(), finding.constraint(), cause);
  }

  /** Keeps the most important groups, with {@code show} applied to the first finding of each. */
  Grouping finish(int most, UnaryOperator<Finding> show, List<Grouping.LibraryCopy> copies) {
    groups.sort(IMPORTANCE);
    List<Grouping.Group> shown = new ArrayList<>();
    List<Grouping.Cause> causes = new ArrayList<>();
    for (Members group : groups) {
      Finding first = group.first();
      if (shown.size() < most) {
        shown.add(new Grouping.Group(show.apply(first), group.others()));
      }
      if (!group.others().isEmpty()) {
        int count = group.others().size() + 1;
        causes.add(
            new Grouping.Cause(
                Secrets.masked(first.message()),
                new Result.RuleCount(first.rule(), first.constraint(), first.severity(), count)));
      }
    }
    return new Grouping(shown, causes, copies);
  }
}

package org.kparcheck.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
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

/**
 * Gathers findings by cause. A rule may name the cause. Otherwise a message that is repeated often
 * enough shows a habit, which is one cause too.
 */
final class CauseGroups {
  /** Up to this many equal messages are separate slips, each of which is worth its source line. */
  private static final int FEW_EQUAL = 3;

  /** The same for messages that differ in nothing but names. */
  private static final int FEW_ALIKE = 10;

  private record Key(RuleId rule, Severity severity, @Nullable String constraint, String text) {
    static Key of(Finding finding, String text) {
      return new Key(finding.rule(), finding.severity(), finding.constraint(), text);
    }
  }

  /** Errors first, in the order of the chain; within a rule, the cause that explains most. */
  private static final Comparator<List<Finding>> IMPORTANCE =
      Comparator.comparing((List<Finding> group) -> group.get(0).severity())
          .thenComparing(group -> group.get(0).rule())
          .thenComparingInt(group -> -group.size());

  private final List<Finding> findings = new ArrayList<>();

  void add(Finding finding) {
    findings.add(finding);
  }

  /** Keeps the most important groups, with {@code show} applied to the first finding of each. */
  Grouping finish(int most, UnaryOperator<Finding> show, List<Grouping.LibraryCopy> copies) {
    List<List<Finding>> groups = groups();
    groups.sort(IMPORTANCE);
    List<Grouping.Group> shown = new ArrayList<>();
    List<Grouping.Cause> causes = new ArrayList<>();
    for (List<Finding> group : groups) {
      Finding first = group.get(0);
      if (shown.size() < most) {
        List<Location> others =
            group.stream().skip(1).map(other -> Objects.requireNonNull(other.location())).toList();
        shown.add(new Grouping.Group(show.apply(first), others));
      }
      if (group.size() > 1) {
        causes.add(
            new Grouping.Cause(
                Secrets.masked(describe(group)),
                new Result.RuleCount(
                    first.rule(), first.constraint(), first.severity(), group.size())));
      }
    }
    return new Grouping(shown, causes, copies);
  }

  /** In the order of their first findings. */
  private List<List<Finding>> groups() {
    Map<Key, Integer> equal = new LinkedHashMap<>();
    Map<Key, Integer> alike = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (finding.cause() == null) {
        equal.merge(Key.of(finding, finding.message()), 1, Integer::sum);
        Key form = formOf(finding);
        if (form != null) {
          alike.merge(form, 1, Integer::sum);
        }
      }
    }
    List<List<Finding>> groups = new ArrayList<>();
    Map<Key, List<Finding>> byCause = new LinkedHashMap<>();
    for (Finding finding : findings) {
      Key cause = finding.location() == null ? null : causeOf(finding, equal, alike);
      List<Finding> group =
          cause == null
              ? new ArrayList<>(1)
              : byCause.computeIfAbsent(cause, key -> new ArrayList<>());
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(finding);
    }
    return groups;
  }

  /** Null for a finding that stands alone. */
  private static @Nullable Key causeOf(
      Finding finding, Map<Key, Integer> equal, Map<Key, Integer> alike) {
    String named = finding.cause();
    if (named != null) {
      return Key.of(finding, named);
    }
    Key form = formOf(finding);
    if (form != null && alike.getOrDefault(form, 0) > FEW_ALIKE) {
      return form;
    }
    Key message = Key.of(finding, finding.message());
    return equal.getOrDefault(message, 0) > FEW_EQUAL ? message : null;
  }

  /** Null where other names mean another cause, as for a name that is missing. */
  private static @Nullable Key formOf(Finding finding) {
    return finding.constraint() != null || finding.rule() == RuleId.MODEL_DUPLICATE_NAME
        ? Key.of(finding, withoutNames(finding.message()))
        : null;
  }

  private static String withoutNames(String message) {
    StringBuilder text = new StringBuilder();
    String[] parts = message.split("`", -1);
    for (int i = 0; i < parts.length; i++) {
      text.append(i % 2 == 0 ? parts[i] : "``");
    }
    return text.toString();
  }

  /** The first message, with dots for each name in which messages of the same form differ. */
  private static String describe(List<Finding> group) {
    String[] parts = group.get(0).message().split("`", -1);
    String form = withoutNames(group.get(0).message());
    for (Finding finding : group) {
      String[] other = finding.message().split("`", -1);
      if (other.length == parts.length && withoutNames(finding.message()).equals(form)) {
        for (int i = 1; i < parts.length; i += 2) {
          parts[i] = parts[i].equals(other[i]) ? parts[i] : "...";
        }
      }
    }
    return String.join("`", parts);
  }
}

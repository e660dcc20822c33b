package org.kparcheck.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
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

  /** The same for messages that differ in nothing but names and numbers. */
  private static final int FEW_ALIKE = 10;

  /** What {@link RepeatedWarnings} adds to a message. */
  private static final Pattern REPEATS = Pattern.compile(" \\(and \\d+ more [a-z ]+\\)$");

  private static final Pattern NAME_OR_NUMBER = Pattern.compile("`[^`]*`|\\d+");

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
      boolean isShown = shown.size() < most;
      if (isShown) {
        List<Location> others =
            group.stream().skip(1).map(other -> Objects.requireNonNull(other.location())).toList();
        shown.add(new Grouping.Group(show.apply(first), others));
      }
      // A single finding may share its cause with those of other results.
      if (isShown || group.size() > 1) {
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
    List<List<Finding>> singles = findings.stream().map(List::of).toList();
    List<List<Finding>> byCause = merge(singles, CauseGroups::namedCause, 1, 1);
    List<List<Finding>> byMessage = merge(byCause, CauseGroups::message, FEW_EQUAL, FEW_EQUAL);
    return merge(byMessage, CauseGroups::form, FEW_EQUAL, FEW_ALIKE);
  }

  /**
   * Joins the groups whose first findings have one key, where there are more than that many such
   * groups and findings. A group without a key stays as it is.
   */
  private static List<List<Finding>> merge(
      List<List<Finding>> groups,
      Function<Finding, @Nullable Key> keyOf,
      int fewGroups,
      int fewFindings) {
    Map<Key, List<Integer>> byKey = new HashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      Finding first = groups.get(i).get(0);
      Key key = first.location() == null ? null : keyOf.apply(first);
      if (key != null) {
        byKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(i);
      }
    }
    List<List<Finding>> merged = new ArrayList<>(groups);
    for (List<Integer> alike : byKey.values()) {
      if (alike.size() > fewGroups) {
        List<Finding> all = alike.stream().flatMap(i -> groups.get(i).stream()).toList();
        if (all.size() > fewFindings) {
          alike.forEach(i -> merged.set(i, List.of()));
          merged.set(alike.get(0), all);
        }
      }
    }
    merged.removeIf(List::isEmpty);
    return merged;
  }

  private static @Nullable Key namedCause(Finding finding) {
    return finding.cause() == null ? null : Key.of(finding, finding.cause());
  }

  /** Null where the rule names the cause, since one message may then have several. */
  private static @Nullable Key message(Finding finding) {
    return finding.cause() == null ? Key.of(finding, finding.message()) : null;
  }

  /** Null where other names mean another cause, as for a name that is missing. */
  private static @Nullable Key form(Finding finding) {
    if (finding.rule() == RuleId.MODEL_DUPLICATE_NAME) {
      return Key.of(finding, "");
    }
    return finding.constraint() == null ? null : Key.of(finding, withoutNames(finding));
  }

  private static String withoutRepeats(Finding finding) {
    String message = finding.message();
    return message.endsWith(")") ? REPEATS.matcher(message).replaceFirst("") : message;
  }

  private static String withoutNames(Finding finding) {
    return NAME_OR_NUMBER.matcher(withoutRepeats(finding)).replaceAll("``");
  }

  /** The first message, with dots for each name in which the others differ. */
  private static String describe(List<Finding> group) {
    if (group.size() > 1 && group.get(0).rule() == RuleId.MODEL_DUPLICATE_NAME) {
      return "several files declare one top-level name";
    }
    String[] parts = withoutRepeats(group.get(0)).split("`", -1);
    for (Finding finding : group) {
      String[] other = withoutRepeats(finding).split("`", -1);
      if (other.length == parts.length && other[0].equals(parts[0])) {
        for (int i = 1; i < parts.length; i += 2) {
          parts[i] = parts[i].equals(other[i]) ? parts[i] : "...";
        }
      }
    }
    return String.join("`", parts);
  }
}

package org.kparcheck.fix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;

/**
 * Works out a folder's fixes in memory. Each round applies a batch of fixes that do not overlap and
 * checks again. Where some did not work, the round is repeated with the next fixes of their
 * findings.
 */
public final class Fixer {
  /** Only fixes that go on causing new findings get this far. */
  private static final int MOST_CHECKS = 200;

  /** Where the rounds so far have led. */
  private record State(
      Map<String, byte[]> replaced, List<AppliedFix> applied, int errors, Set<Attempt> failed) {
    boolean hasSameFiles(Map<String, byte[]> other) {
      return replaced.keySet().equals(other.keySet())
          && other.keySet().stream()
              .allMatch(file -> Arrays.equals(replaced.get(file), other.get(file)));
    }
  }

  /** A fix for one finding. It may fail for that one and work for another. */
  private record Attempt(@Nullable Location location, String message, Fix fix) {
    Attempt(Finding finding, Fix fix) {
      this(finding.location(), finding.message(), fix);
    }
  }

  /** Takes a file's name, and its content if the check read it. */
  private final BiPredicate<String, byte @Nullable []> mayWrite;

  private final boolean unsafe;
  private final Checker checker;
  private final List<State> history = new ArrayList<>();

  /** The content of each edited file as it was first read; null for one that did not exist. */
  private final Map<String, byte @Nullable []> originals = new HashMap<>();

  private Checked checked;
  private int checks;

  private Fixer(BiPredicate<String, byte @Nullable []> mayWrite, boolean unsafe, Checker checker)
      throws IOException {
    this.mayWrite = mayWrite;
    this.unsafe = unsafe;
    this.checker = checker;
    checked = checker.check(Map.of());
    history.add(
        new State(Map.of(), List.of(), checked.result().counts().errors(), new HashSet<>()));
  }

  /** Writes nothing. No file outside the root is planned to change. */
  public static FixPlan plan(Path root, boolean unsafe, Checker checker) throws IOException {
    Targets targets = new Targets(root);
    Fixer fixer = new Fixer(targets::mayWrite, unsafe, checker);
    fixer.run();
    return fixer.toPlan(targets);
  }

  /** A file that the checker reads, after the safe fixes that change no other. It needs no disk. */
  public static byte[] fixInMemory(String file, Checker checker) throws IOException {
    Fixer fixer =
        new Fixer(
            (name, content) ->
                name.equals(file) && content != null && Targets.gitFault(content) == null,
            false,
            checker);
    fixer.run();
    return Objects.requireNonNull(fixer.checked.content(file));
  }

  /** The fixes of a finding that are tried, best first. A model with no error is not changed. */
  public static List<Fix> usable(Finding finding, boolean unsafe) {
    if (isAboutModel(finding) && finding.severity() != Severity.ERROR) {
      return List.of();
    }
    return finding.fixes().stream().filter(fix -> unsafe || fix.safe()).toList();
  }

  private void run() throws IOException {
    for (List<AppliedFix> next = candidates(); !next.isEmpty(); next = candidates()) {
      if (checks >= MOST_CHECKS) {
        returnTo(Collections.min(history, Comparator.comparingInt(State::errors)));
        return;
      }
      attempt(new EditRound(checked, next));
    }
  }

  private void attempt(EditRound batch) throws IOException {
    Map<String, byte[]> contents = batch.contents();
    contents.keySet().stream()
        .filter(file -> !originals.containsKey(file))
        .forEach(file -> originals.put(file, checked.content(file)));
    Map<String, byte[]> replaced = new HashMap<>(current().replaced());
    replaced.putAll(contents);
    replaced
        .entrySet()
        .removeIf(file -> Arrays.equals(file.getValue(), originals.get(file.getKey())));

    int seen =
        IntStream.range(0, history.size())
            .filter(i -> history.get(i).hasSameFiles(replaced))
            .findFirst()
            .orElse(-1);
    if (seen >= 0) {
      // The fixes since then have undone one another. Ending where they began lets a second run end
      // there too.
      reject(
          history.get(seen),
          seen + 1 < history.size() ? history.get(seen + 1).applied() : batch.fixes());
      returnTo(history.get(seen));
      return;
    }
    Checked after = check(replaced);
    Collection<AppliedFix> failures =
        after.result().problems().isEmpty() ? batch.failures(after) : batch.fixes();
    if (failures.isEmpty()) {
      history.add(
          new State(replaced, batch.fixes(), after.result().counts().errors(), new HashSet<>()));
      checked = after;
    } else {
      reject(current(), failures);
    }
  }

  private static void reject(State state, Collection<AppliedFix> fixes) {
    fixes.forEach(fix -> state.failed().add(new Attempt(fix.finding(), fix.fix())));
  }

  private void returnTo(State state) throws IOException {
    int size = history.indexOf(state) + 1;
    if (size < history.size()) {
      history.subList(size, history.size()).clear();
      checked = check(state.replaced());
    }
  }

  private Checked check(Map<String, byte[]> replaced) throws IOException {
    checks++;
    return checker.check(Map.copyOf(replaced));
  }

  private State current() {
    return history.get(history.size() - 1);
  }

  /** The best fix that is left for each finding, of the earliest stage that has any. */
  private List<AppliedFix> candidates() {
    if (!checked.result().problems().isEmpty()) {
      return List.of();
    }
    TreeMap<Integer, List<AppliedFix>> byStage = new TreeMap<>();
    for (Finding finding : checked.result().findings()) {
      usable(finding, unsafe).stream()
          .filter(fix -> !current().failed().contains(new Attempt(finding, fix)) && isPossible(fix))
          .findFirst()
          .map(fix -> new AppliedFix(finding, fix))
          .ifPresent(
              fix -> byStage.computeIfAbsent(stage(fix), stage -> new ArrayList<>()).add(fix));
    }
    return byStage.isEmpty() ? List.of() : byStage.firstEntry().getValue();
  }

  /**
   * A guess waits for what is certain, and a guess about a name waits until the files are all
   * included and parsed, since either may remove its finding.
   */
  private static int stage(AppliedFix candidate) {
    RuleId rule = candidate.finding().rule();
    if (candidate.fix().safe()) {
      return 0;
    }
    return rule == RuleId.MODEL_UNRESOLVED || rule == RuleId.MODEL_CONSTRAINT ? 2 : 1;
  }

  private boolean isPossible(Fix fix) {
    Map<String, FileEdits> own = new HashMap<>();
    for (Edit edit : fix.edits()) {
      Entry entry = checked.files().file(edit.file());
      boolean inRange =
          entry == null ? edit.end() == 0 : entry.isReadable() && edit.end() <= entry.size();
      FileEdits others = own.computeIfAbsent(edit.file(), file -> new FileEdits());
      if (!inRange
          || !others.admits(edit)
          || !mayWrite.test(edit.file(), checked.content(edit.file()))) {
        return false;
      }
      others.addAll(List.of(edit));
    }
    return !fix.edits().isEmpty();
  }

  private static boolean isAboutModel(Finding finding) {
    return finding.rule().group().equals(RuleId.MODEL_SYNTAX.group());
  }

  private FixPlan toPlan(Targets targets) {
    List<FileChange> changes = new ArrayList<>();
    new TreeMap<>(current().replaced())
        .forEach(
            (file, content) ->
                changes.add(
                    new FileChange(file, targets.path(file), originals.get(file), content)));
    List<AppliedFix> applied = history.stream().flatMap(state -> state.applied().stream()).toList();
    return new FixPlan(checked.result(), applied, changes, targets.refusals());
  }
}

package org.kparcheck.check;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kparcheck.discover.FileErrors;
import org.kparcheck.discover.PathNames;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.discover.Target;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Result.Change;
import org.kparcheck.fix.AppliedFix;
import org.kparcheck.fix.Checked;
import org.kparcheck.fix.FileChange;
import org.kparcheck.fix.FixPlan;
import org.kparcheck.fix.Fixer;
import org.kparcheck.fix.Refusal;
import org.kparcheck.options.Options;
import org.kparcheck.parallel.Parallel;
import org.kparcheck.subject.CannotCheckException;

/**
 * Does {@code --fix} and {@code --diff} for the targets that are no archives. It takes one project
 * after another, since they may share files and depend on one another.
 */
public final class FixRun {
  /** A fix in one project can bring faults to light in those that use it, and so on. */
  private static final int MAX_PASSES = 5;

  /** A project, a workspace's member or a set of loose models, and what has been done to it. */
  private static final class Work {
    final Target target;
    final Unit unit;
    final SortedMap<String, List<String>> fixes = new TreeMap<>();
    final SortedMap<String, String> refusals = new TreeMap<>();
    boolean hasDependencies;

    Work(Target target, Unit unit) {
      this.target = target;
      this.unit = unit;
    }

    Stream<Change> changes() {
      String prefix = unit.member().isEmpty() ? "" : unit.member() + "/";
      return Stream.concat(
          fixes.entrySet().stream()
              .map(file -> new Change(prefix + file.getKey(), file.getValue(), null)),
          refusals.entrySet().stream()
              .map(file -> new Change(prefix + file.getKey(), List.of(), file.getValue())));
    }
  }

  private final Options options;
  private final SettingsFinder settings;
  private final boolean unsafe;
  private final Consumer<String> warnings;
  private final List<List<Work>> workByTarget;
  private Engine engine;
  private int writes;
  private final Set<String> written = new TreeSet<>();
  private volatile boolean isStopped;

  public FixRun(
      List<Target> targets,
      Options options,
      SettingsFinder settings,
      boolean unsafe,
      Consumer<String> warnings) {
    this.options = options.toBuilder().maxFindings(0).build();
    this.settings = settings;
    this.unsafe = unsafe;
    this.warnings = warnings;
    engine = new Engine(this.options, settings, false);
    workByTarget = targets.stream().map(this::workOf).toList();
  }

  private List<Work> workOf(Target target) {
    if (target.kind() == Result.Kind.ARCHIVE || target.kind() == Result.Kind.INDEX) {
      return List.of();
    }
    try {
      return Unit.of(target, options.threads()).stream()
          .map(unit -> new Work(target, unit))
          .toList();
    } catch (IOException e) {
      return List.of(); // The check that follows says why.
    }
  }

  /** Writes the fixes, and gives each target's changes. */
  public List<List<Change>> apply() {
    List<Work> pending = workByTarget.stream().flatMap(List::stream).toList();
    boolean several = pending.size() > 1;
    for (int pass = 0; pass < MAX_PASSES && !pending.isEmpty(); pass++) {
      int before = writes;
      pending.forEach(work -> withPlan(work, plan -> write(work, plan)));
      boolean again = several && writes > before;
      pending = pending.stream().filter(work -> again && work.hasDependencies).toList();
    }
    return workByTarget.stream().map(all -> all.stream().flatMap(Work::changes).toList()).toList();
  }

  /**
   * Called from another thread, ends all writing and gives the paths of the files that were
   * changed. It returns once no temporary file is left.
   */
  public List<String> stop() {
    isStopped = true;
    synchronized (this) {
      return List.copyOf(written);
    }
  }

  private synchronized void write(Work work, FixPlan plan) {
    work.hasDependencies = !plan.result().dependencies().isEmpty();
    work.refusals.clear();
    Stream.concat(plan.refused().stream(), plan.write(() -> isStopped).stream())
        .forEach(refusal -> work.refusals.put(refusal.file(), refusal.reason()));
    Set<Fix> named = new HashSet<>();
    // One fix may serve several findings.
    for (AppliedFix applied :
        plan.applied().stream().filter(one -> named.add(one.fix())).toList()) {
      String done = applied.summary();
      applied.fix().edits().stream()
          .map(Edit::file)
          .distinct()
          .filter(file -> !work.refusals.containsKey(file))
          .forEach(file -> work.fixes.computeIfAbsent(file, key -> new ArrayList<>()).add(done));
    }
    List<FileChange> made =
        plan.changes().stream()
            .filter(change -> !work.refusals.containsKey(change.file()))
            .toList();
    made.forEach(change -> written.add(change.path().toString()));
    if (!made.isEmpty()) {
      writes++;
      // The old one remembers this project, as another's dependency, as it was.
      engine = new Engine(options, settings, false);
    }
  }

  /** The fixes as a unified diff. It writes nothing. */
  public byte[] diff() {
    List<FixPlan> plans = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    Set<Path> patched = new HashSet<>();
    for (Work work : workByTarget.stream().flatMap(List::stream).toList()) {
      withPlan(
          work,
          plan -> {
            plan.refused().forEach(refusal -> warnOf(work.unit, refusal));
            List<Path> files = plan.changes().stream().map(FileChange::path).toList();
            // A second patch for the same file would not apply.
            if (!files.isEmpty() && files.stream().noneMatch(patched::contains)) {
              patched.addAll(files);
              plans.add(plan);
              folders.add(PathNames.real(work.unit.folder()));
            }
          });
    }
    Path base = diffBase(patched, folders);
    ByteArrayOutputStream diff = new ByteArrayOutputStream();
    for (FixPlan plan : plans) {
      diff.writeBytes(plan.diff(base));
    }
    return diff.toByteArray();
  }

  private void warnOf(Unit unit, Refusal refusal) {
    warnings.accept(
        unit.path() + ": " + refusal.file() + " would not be fixed: " + refusal.reason());
  }

  /** The current folder if it holds all the files, or else the nearest folder that does. */
  private Path diffBase(Set<Path> files, List<Path> folders) {
    Path here = PathNames.real(Path.of(""));
    if (files.stream().allMatch(file -> file.startsWith(here))) {
      return here;
    }
    Path base = folders.get(0);
    for (Path file : files) {
      while (!file.startsWith(base) && base.getParent() != null) {
        base = base.getParent();
      }
    }
    warnings.accept(
        "`git apply` takes no path outside the current folder, so the diff's paths start at "
            + base
            + ": apply it there");
    return base;
  }

  /** Plans on a thread whose stack is deep enough for the model checker. */
  private void withPlan(Work work, Consumer<FixPlan> action) {
    Parallel.forEach(
        1,
        1,
        only -> {
          String problem;
          try {
            action.accept(
                Fixer.plan(work.unit.folder(), unsafe, replaced -> check(work, replaced)));
            return;
          } catch (IOException e) {
            problem = FileErrors.describe(e);
          } catch (CannotCheckException e) {
            problem = String.valueOf(e.getMessage());
          } catch (OutOfMemoryError e) {
            problem = Engine.OUT_OF_MEMORY;
          } catch (RuntimeException | StackOverflowError e) {
            Log.fault(work.unit.path(), e);
            problem = Chain.describe("the fixes", e);
          }
          warnings.accept("cannot fix " + work.unit.path() + ": " + problem);
        });
  }

  private Checked check(Work work, Map<String, byte[]> replaced) throws IOException {
    Engine.Outcome outcome = engine.check(work.target, work.unit, replaced);
    return new Checked(outcome.result().build(), outcome.files());
  }
}

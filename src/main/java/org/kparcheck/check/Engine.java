package org.kparcheck.check;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.discover.FileErrors;
import org.kparcheck.discover.Settings;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.discover.Target;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Result.Kind;
import org.kparcheck.finding.RuleId;
import org.kparcheck.options.Options;
import org.kparcheck.parallel.Parallel;
import org.kparcheck.report.sbom.Sbom;
import org.kparcheck.rules.Catalogue;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CannotCheckException;
import org.kparcheck.subject.Editing;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.dependencies.DependencyCache;

/**
 * Checks targets. Bad input gives a result, never an exception. It remembers the dependencies that
 * it has read, so each run takes a new one.
 */
public final class Engine {
  public static final String OUT_OF_MEMORY =
      "out of memory; free some, or raise Java's limit with -Xmx in KPAR_CHECK_JAVA_OPTS";

  /**
   * A target to check.
   *
   * @param sbom where to write its SPDX document, if anywhere
   * @param changes what {@code --fix} did to it, for its result
   */
  public record Job(
      Target target, @Nullable OutputStream sbom, List<Result.Change> changes, Editing editing) {
    public Job(Target target, @Nullable OutputStream sbom, List<Result.Change> changes) {
      this(target, sbom, changes, Editing.NONE);
    }
  }

  /** What the chain made of a unit, and the files that it read. */
  record Outcome(ResultBuilder result, Archive files) {}

  private final Options options;
  private final SettingsFinder settings;
  private final boolean withDigests;
  private final Function<RuleId, Rule> rules;
  private final DependencyCache dependencies;
  private final IdentityHashMap<List<Path>, DependencyCache> byNeighbours = new IdentityHashMap<>();

  public Engine(Options options, SettingsFinder settings) {
    this(options, settings, true);
  }

  /** Only the JSON report shows the digests, and they take a second hash of every file. */
  public Engine(Options options, SettingsFinder settings, boolean withDigests) {
    this(options, settings, withDigests, Rules::create);
  }

  Engine(
      Options options, SettingsFinder settings, boolean withDigests, Function<RuleId, Rule> rules) {
    this.withDigests = withDigests;
    this.options = options;
    this.settings = settings;
    this.rules = rules;
    dependencies = new DependencyCache(options.libraries(), options.indexes(), options.threads());
  }

  /** Throws {@link IllegalArgumentException} if the options ignore a name that does not exist. */
  public static void validate(Options options) {
    for (String name : options.ignored()) {
      if (!Catalogue.knows(name)) {
        throw new IllegalArgumentException(Catalogue.unknown(name));
      }
    }
  }

  /** Checks side by side, adds one to {@code done} for each job, and gives the results in order. */
  public List<Result> checkAll(List<Job> jobs, AtomicInteger done) {
    Result[] results = new Result[jobs.size()];
    boolean[] lackedMemory = new boolean[jobs.size()];
    Parallel.forEach(
        jobs.size(),
        options.threads(),
        i -> {
          try {
            results[i] = check(jobs.get(i));
          } catch (OutOfMemoryError e) {
            lackedMemory[i] = true;
          }
          done.incrementAndGet();
        });
    for (int i = 0; i < results.length; i++) {
      if (lackedMemory[i]) {
        // A target that lacked memory beside the others may have enough alone.
        Job job = jobs.get(i);
        results[i] =
            jobs.size() > 1 && isRepeatable(job.target())
                ? new Engine(options, settings, withDigests, rules)
                    .checkAll(List.of(job), new AtomicInteger())
                    .get(0)
                : finish(
                    job,
                    ResultBuilder.unreadable(
                        job.target().path(), job.target().kind(), options, OUT_OF_MEMORY));
      }
    }
    return List.of(results);
  }

  /** Whether it can be read a second time, as a stream or a pipe cannot. */
  private static boolean isRepeatable(Target target) {
    return target.kind() != Kind.ARCHIVE
        || (target instanceof Target.ArchiveFile archive && Files.isRegularFile(archive.file()));
  }

  /** Checks on the calling thread, which needs a deep stack. Throws if the check is cancelled. */
  public Result check(Target target, Editing editing) {
    return check(new Job(target, null, List.of(), editing));
  }

  private Result check(Job job) {
    Target target = job.target();
    return finish(job, orUnreadable(target.path(), target.kind(), () -> checkUnits(job)));
  }

  private static Result finish(Job job, ResultBuilder result) {
    result.changes.addAll(job.changes());
    return result.build();
  }

  private ResultBuilder checkUnits(Job job) throws IOException {
    Target target = job.target();
    List<Unit> units = Unit.of(target, options.threads());
    if (target.kind() != Kind.WORKSPACE) {
      return check(job, units.get(0), units.get(0).unsaved(job.editing())).result();
    }
    Options own = settings.nearest(target.sources().get(0)).applyTo(options);
    ResultBuilder workspace = new ResultBuilder(target.path(), Kind.WORKSPACE, target.path(), own);
    for (Unit member : units) {
      Attempt attempt = () -> check(job, member, member.unsaved(job.editing())).result();
      workspace.addMember(
          member.member(), orUnreadable(member.path(), member.kind(), attempt).build());
    }
    return workspace;
  }

  /** Runs the chain on one unit of a target, with these bytes in place of those on disk. */
  Outcome check(Target target, Unit unit, Map<String, byte[]> replaced) throws IOException {
    return check(new Job(target, null, List.of()), unit, replaced);
  }

  private Outcome check(Job job, Unit unit, Map<String, byte[]> replaced) throws IOException {
    Settings own = settings.nearest(unit.folder());
    // A wrong --library is an error even for a project that would not have needed it.
    dependencies.given();
    long start = System.nanoTime();
    Unit.Contents contents = unit.reader().read(replaced);
    Log.stage(unit.path(), "reading", start);
    Subject subject =
        new Subject(
            contents.archive(),
            own.applyTo(options),
            dependenciesOf(job.target()).forArchive(contents.archive()),
            new Subject.Origin(
                unit.path(), unit.kind() == Kind.MODELS, unit.metamodel(), own.external()),
            job.editing());
    ResultBuilder result =
        new ResultBuilder(unit.path(), unit.kind(), unit.root(), subject.options());
    result.problems.addAll(contents.problems());
    if (unit.kind() == Kind.INDEX) {
      Chain.runOnIndex(subject, own, rules, result);
    } else {
      Chain.run(subject, own, rules, withDigests, result);
    }
    OutputStream sbom = job.sbom();
    if (sbom != null
        && result.problems.isEmpty()
        && job.target().kind() != Kind.WORKSPACE
        && unit.kind() != Kind.INDEX) {
      Sbom.write(subject, Tool.version(), sbom);
    }
    return new Outcome(result, contents.archive());
  }

  private synchronized DependencyCache dependenciesOf(Target target) {
    return target.neighbours().isEmpty()
        ? dependencies
        : byNeighbours.computeIfAbsent(target.neighbours(), dependencies::withNeighbours);
  }

  private interface Attempt {
    ResultBuilder run() throws IOException;
  }

  private ResultBuilder orUnreadable(String path, Kind kind, Attempt attempt) {
    String problem;
    try {
      return attempt.run();
    } catch (CancellationException e) {
      throw e;
    } catch (IOException e) {
      problem = FileErrors.describe(e);
    } catch (CannotCheckException e) {
      problem = String.valueOf(e.getMessage());
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      Log.fault(path, e);
      problem = Chain.describe("the reader", e);
    }
    return ResultBuilder.unreadable(path, kind, options, problem);
  }
}

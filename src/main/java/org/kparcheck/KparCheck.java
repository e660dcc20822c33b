package org.kparcheck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.check.Catalogue;
import org.kparcheck.check.Chain;
import org.kparcheck.check.Log;
import org.kparcheck.check.WorkspaceResult;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.parallel.Parallel;
import org.kparcheck.report.sbom.Sbom;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CannotCheckException;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.dependencies.DependencyCache;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Workspace;

/**
 * Checks archives and project folders. An instance may be shared between threads. Bad input never
 * throws: it gives a result that fails, or one that is unreadable.
 *
 * <pre>{@code
 * Result result = new KparCheck(Options.builder().build()).check(Path.of("teapots.kpar"));
 * }</pre>
 */
public final class KparCheck {
  /** The system property that, when {@code true}, logs each stage and its time through SLF4J. */
  public static final String VERBOSE_PROPERTY = "kparcheck.verbose";

  private final Options options;
  private final Map<RuleId, Rule> rules;

  /**
   * Prepares the chain.
   *
   * @throws IllegalArgumentException if the options ignore a name that is not in the catalogue
   */
  public KparCheck(Options options) {
    this(options, Chain.allRules());
  }

  KparCheck(Options options, Map<RuleId, Rule> rules) {
    for (String name : options.ignored()) {
      if (!Catalogue.knows(name)) {
        throw new IllegalArgumentException(Catalogue.unknown(name));
      }
    }
    this.options = options;
    this.rules = rules;
  }

  /** The version of kpar-check. */
  public static String version() {
    try (InputStream in =
        KparCheck.class.getModule().getResourceAsStream("org/kparcheck/version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Explains a rule, a group of rules or a constraint, in Markdown.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static String explain(String name) {
    String text = Catalogue.explain(name);
    if (text == null) {
      throw new IllegalArgumentException(Catalogue.unknown(name));
    }
    return text;
  }

  /** Checks an archive or a project folder. */
  public Result check(Path path) {
    return checkAll(List.of(Input.of(path))).get(0);
  }

  /** Checks the archive in a stream, which is left open. The name is only for the result. */
  public Result check(String name, InputStream archive) {
    return checkAll(List.of(Input.of(name, archive))).get(0);
  }

  /** Checks the inputs side by side, and gives their results in the same order. */
  public List<Result> checkAll(List<Input> inputs) {
    return checkAll(inputs, new AtomicInteger());
  }

  /** The same, adding one to {@code done} for each finished input, for a progress display. */
  public List<Result> checkAll(List<Input> inputs, AtomicInteger done) {
    DependencyCache dependencyCache =
        new DependencyCache(options.libraries(), options.index(), options.threads());
    Result[] results = new Result[inputs.size()];
    Parallel.forEach(
        results.length,
        options.threads(),
        new IntConsumer() {
          @Override
          public void accept(int i) {
            results[i] = checkOne(inputs.get(i), dependencyCache, null);
            done.incrementAndGet();
          }
        });
    for (int i = 0; i < results.length && results.length > 1; i++) {
      // An archive that lacked memory beside the others may have enough alone.
      if (results[i].problems().contains(Chain.OUT_OF_MEMORY) && inputs.get(i).isRepeatable()) {
        results[i] = checkAll(List.of(inputs.get(i))).get(0);
      }
    }
    return List.of(results);
  }

  private Result checkOne(
      Input input, DependencyCache dependencyCache, @Nullable String workspaceMetamodel) {
    try {
      Path workspace = input.workspace();
      if (workspace != null) {
        return checkWorkspace(input.name(), workspace, dependencyCache);
      }
      // A wrong --library is an error even for a project that would not have needed it.
      dependencyCache.given();
      long start = System.nanoTime();
      Archive archive = input.read(options);
      Log.stage(input.name(), "reading", start);
      Subject subject =
          new Subject(
              archive,
              options,
              dependencyCache,
              new Subject.Origin(input.name(), false, workspaceMetamodel, Set.of()));
      Result result = Chain.run(input.name(), subject, rules);
      OutputStream sbom = input.sbom();
      if (sbom != null && result.problems().isEmpty()) {
        Sbom.write(subject, version(), sbom);
      }
      return result;
    } catch (IOException e) {
      return unreadable(input, Input.describe(e));
    } catch (CannotCheckException e) {
      return unreadable(input, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return unreadable(input, Chain.OUT_OF_MEMORY);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      Log.fault(input.name(), e);
      return unreadable(input, Chain.describe("the reader", e));
    }
  }

  private Result checkWorkspace(String name, Path root, DependencyCache dependencyCache)
      throws IOException {
    Workspace workspace = Workspace.read(root);
    WorkspaceResult joined = new WorkspaceResult();
    for (Workspace.Member member : workspace.distinctMembers()) {
      Input input = Input.of(member.folder());
      joined.add(
          member.name(),
          ProjectFolder.isProject(member.folder())
              ? checkOne(input, dependencyCache, workspace.metamodel())
              : unreadable(input, "the workspace lists it, but there is no such project"));
    }
    return joined.result(name, options.profile());
  }

  private Result unreadable(Input input, String problem) {
    return new Result(
        input.name(),
        false,
        options.profile(),
        Verdict.UNREADABLE,
        Result.Project.UNKNOWN,
        Result.Digests.NONE,
        List.of(),
        new Result.Counts(0, 0, 0),
        List.of(),
        List.of(problem));
  }
}

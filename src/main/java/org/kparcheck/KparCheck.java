package org.kparcheck;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.kparcheck.check.Engine;
import org.kparcheck.check.Log;
import org.kparcheck.check.Tool;
import org.kparcheck.discover.Discovery;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.finding.Result;
import org.kparcheck.options.Options;
import org.kparcheck.rules.Catalogue;

/**
 * Checks archives, projects and models. An instance may be shared between threads. Bad input never
 * throws: it gives a result that fails, or one that is unreadable.
 *
 * <pre>{@code
 * Result result = new KparCheck(Options.builder().build()).check(Path.of("teapots.kpar"));
 * }</pre>
 */
public final class KparCheck {
  /** The system property that, when {@code true}, logs each stage and its time through SLF4J. */
  public static final String VERBOSE_PROPERTY = Log.PROPERTY;

  private final Options options;

  /**
   * Makes a checker with these options.
   *
   * @throws IllegalArgumentException if the options ignore a name that is not in the catalogue
   */
  public KparCheck(Options options) {
    Engine.validate(options);
    this.options = options;
  }

  /** The version of kpar-check. */
  public static String version() {
    return Tool.version();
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

  /** Checks an archive, a project, a workspace, a loose model, or the project that a file is of. */
  public Result check(Path path) {
    return checkAll(List.of(Input.of(path))).get(0);
  }

  /** Checks the archive in a stream, which is left open. The name is only for the result. */
  public Result check(String name, InputStream archive) {
    return checkAll(List.of(Input.of(name, archive))).get(0);
  }

  /** Checks each input by itself, side by side, and gives one result for each, in order. */
  public List<Result> checkAll(List<Input> inputs) {
    return checkAll(inputs, new AtomicInteger());
  }

  /** The same, adding one to {@code done} for each finished input, for a progress display. */
  public List<Result> checkAll(List<Input> inputs, AtomicInteger done) {
    SettingsFinder settings = new SettingsFinder(options.readsSettings(), Log::warning);
    List<Engine.Job> jobs = new ArrayList<>();
    for (Input input : inputs) {
      Discovery discovery = new Discovery(settings, Discovery.Search.NEVER, false, Log::warning);
      input.addTo(discovery);
      jobs.add(new Engine.Job(discovery.targets().get(0), input.sbom(), List.of()));
    }
    return new Engine(options, settings).checkAll(jobs, done);
  }

  /**
   * Checks the inputs as the command line does: it searches folders, expands patterns, takes loose
   * models together and each project once. So there may be more results than inputs, or fewer.
   */
  public List<Result> search(List<Input> inputs) {
    SettingsFinder settings = new SettingsFinder(options.readsSettings(), Log::warning);
    Discovery discovery =
        new Discovery(settings, Discovery.Search.PLAIN_FOLDERS, false, Log::warning);
    inputs.forEach(input -> input.addTo(discovery));
    List<Engine.Job> jobs =
        discovery.targets().stream()
            .map(target -> new Engine.Job(target, null, List.of()))
            .toList();
    return new Engine(options, settings).checkAll(jobs, new AtomicInteger());
  }
}

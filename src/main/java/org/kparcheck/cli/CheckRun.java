package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kparcheck.check.Engine;
import org.kparcheck.check.FixRun;
import org.kparcheck.check.Log;
import org.kparcheck.discover.Discovery;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.discover.Target;
import org.kparcheck.finding.Result;
import org.kparcheck.options.Options;
import org.kparcheck.subject.Editing;

/**
 * A run that checks: it finds the targets, fixes them if asked, checks them, and writes the files.
 */
final class CheckRun implements AutoCloseable {
  private final Arguments arguments;
  private final Console console;
  private final Options options;
  private final Reports reports;
  private final Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
  private final Consumer<String> warn = warnings::add;
  private final SettingsFinder settings;
  private final ByteArrayOutputStream sbom = new ByteArrayOutputStream();
  private final BaselineRun baseline;
  private @Nullable Fixing fixing;
  private List<Result> results = List.of();

  /** Throws {@link IllegalArgumentException} for options that are wrong, alone or together. */
  CheckRun(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    options = arguments.options();
    Engine.validate(options);
    reports = new Reports(arguments, console);
    baseline = new BaselineRun(arguments);
    settings = new SettingsFinder(options.readsSettings(), baseline.files(), warn);
    if (arguments.stdinFilename != null) {
      PipedModel.validate(arguments.stdinFilename, arguments);
    }
    if (Collections.frequency(arguments.paths, "-") > 1) {
      throw new IllegalArgumentException("standard input (`-`) can be read only once");
    } else if (arguments.diff && !arguments.printedFormat().isForPeople()) {
      throw new IllegalArgumentException(
          "--diff takes standard output, so give the report a file with --output");
    } else if (arguments.unsafeFixes && !arguments.fix && !arguments.diff) {
      warnings.add("--unsafe-fixes changes nothing without --fix or --diff");
    }
  }

  /** Does all but print, and gives the exit status. */
  int check() throws IOException {
    List<Target> targets = discover();
    List<Path> sources = new ArrayList<>(options.libraries());
    for (Target target : targets) {
      sources.addAll(target.sources());
    }
    OutputFile output = outputFile(arguments.output, sources);
    OutputFile sbomFile = outputFile(arguments.sbom, sources);
    if (sbomFile != null && targets.size() > 1) {
      throw new IllegalArgumentException(
          "--sbom describes one package, so give it one project or archive");
    } else if (sbomFile != null && output != null && sbomFile.isSameAs(output)) {
      throw new IllegalArgumentException("--sbom and --output name the same file");
    }

    if (arguments.verbose) {
      startLogging();
    }

    results = checkWithProgress(targets);
    reports.baselineSummary(baseline.finish(settings, results));
    for (String warning : warnings) {
      console.complain(warning);
    }
    int status = Command.PASSED;
    for (Result result : results) {
      status = Math.max(status, status(result));
    }
    if (output != null) {
      output.write(file -> reports.writeToFile(results, file));
    }
    if (sbomFile != null && sbom.size() > 0) {
      sbomFile.write(file -> file.write(sbom.toString(UTF_8)));
    } else if (sbomFile != null) {
      console.complain("no SBOM was written: it takes a single project that can be read whole");
      status = status == Command.PASSED ? Command.COULD_NOT_CHECK : status;
    }
    return status;
  }

  /** Prints the report, or the diff. */
  void report(Writer out) throws IOException {
    if (arguments.diff && fixing != null) {
      reports.printBesideDiff(results);
      fixing.printDiff();
    } else {
      reports.print(results, out);
    }
    out.flush();
  }

  /** After this, an interrupt no longer lists the files that were fixed. */
  @Override
  public void close() {
    if (fixing != null) {
      fixing.reported();
    }
  }

  private List<Target> discover() {
    Discovery.Search search =
        arguments.search ? Discovery.Search.ALL_FOLDERS : Discovery.Search.PLAIN_FOLDERS;
    Discovery discovery = new Discovery(settings, search, arguments.projectsOnly, warn);
    if (arguments.paths.isEmpty()) {
      Path here =
          Objects.requireNonNullElse(
              arguments.search ? null : Discovery.enclosingProject(), Path.of("."));
      discovery.add(here.toString(), here);
    }
    for (String path : arguments.paths) {
      if (path.equals("-") && arguments.stdinFilename != null) {
        discovery.addUnsaved(arguments.stdinFilename);
      } else if (path.equals("-")) {
        discovery.add(path, console.in());
      } else {
        discovery.add(path);
      }
    }
    return discovery.targets();
  }

  private @Nullable OutputFile outputFile(@Nullable Path file, List<Path> sources) {
    if (file == null) {
      return null;
    }
    List<String> inputs = new ArrayList<>(arguments.paths);
    sources.forEach(source -> inputs.add(source.toString()));
    return new OutputFile(file.toString(), inputs);
  }

  private List<Result> checkWithProgress(List<Target> targets) {
    AtomicInteger done = new AtomicInteger();
    Progress progress = new Progress(console, done, targets.size());
    if (console.showsProgress() && !arguments.quiet && !arguments.verbose) {
      progress.start();
    }
    try {
      List<List<Result.Change>> changes = fix(targets);
      baseline.afterFixes();
      Editing editing =
          arguments.stdinFilename == null
              ? Editing.NONE
              : PipedModel.read(arguments.stdinFilename, console.in());
      List<Engine.Job> jobs = new ArrayList<>();
      for (int i = 0; i < targets.size(); i++) {
        jobs.add(
            new Engine.Job(
                targets.get(i), arguments.sbom == null ? null : sbom, changes.get(i), editing));
      }
      boolean withDigests =
          arguments.format == Format.JSON || arguments.printedFormat() == Format.JSON;
      return new Engine(options, settings, withDigests).checkAll(jobs, done);
    } finally {
      progress.finish();
    }
  }

  /** Makes the diff or writes the fixes, if asked, and gives each target's changes. */
  private List<List<Result.Change>> fix(List<Target> targets) {
    if (arguments.diff || arguments.fix) {
      fixing =
          new Fixing(new FixRun(targets, options, settings, arguments.unsafeFixes, warn), console);
      return arguments.diff ? fixing.makeDiff(targets.size()) : fixing.apply();
    }
    return Collections.nCopies(targets.size(), List.of());
  }

  private static int status(Result result) {
    return switch (result.verdict()) {
      case PASS -> Command.PASSED;
      case FAIL -> Command.FAILED;
      case UNREADABLE -> Command.COULD_NOT_CHECK;
    };
  }

  private static void startLogging() {
    System.setProperty(Log.PROPERTY, "true");
    System.setProperty("org.slf4j.simpleLogger.log.org.kparcheck", "info");
    System.setProperty("org.slf4j.simpleLogger.showThreadName", "false");
    System.setProperty("org.slf4j.simpleLogger.showLogName", "false");
  }
}

package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.kparcheck.Input;
import org.kparcheck.KparCheck;
import org.kparcheck.finding.Explanation;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.report.GithubReport;
import org.kparcheck.report.JsonReport;
import org.kparcheck.report.JunitReport;
import org.kparcheck.report.Report;
import org.kparcheck.report.SarifReport;
import org.kparcheck.report.TextReport;
import picocli.CommandLine;

/** One run of the command, from its arguments to its exit status. */
final class Command {
  private static final int PASSED = 0;
  private static final int FAILED = 1;
  private static final int COULD_NOT_CHECK = 2;

  private final Console console;
  private final Writer out;
  private int status = PASSED;

  Command(Console console) {
    this.console = console;
    out = new BufferedWriter(new OutputStreamWriter(console.out(), UTF_8));
  }

  int run(String... args) {
    try {
      dispatch(Arguments.parse(args));
      out.flush();
      return status;
    } catch (IllegalArgumentException e) {
      console.complain(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage());
      if (cause.equals("Broken pipe") || cause.contains("pipe is being closed")) {
        return status; // The reader, such as `head`, has seen enough.
      }
      console.complain(cause.startsWith("cannot ") ? cause : "cannot write the report: " + cause);
    } catch (OutOfMemoryError e) {
      console.complain("out of memory; give Java more, as with JAVA_TOOL_OPTIONS=-Xmx2g");
    } catch (RuntimeException | Error e) {
      console.complain("internal fault: " + e);
    }
    return COULD_NOT_CHECK;
  }

  private void dispatch(Arguments arguments) throws IOException {
    String explain = arguments.last("--explain");
    if (arguments.has("--help")) {
      out.write(Syntax.commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (arguments.has("--version")) {
      out.write("kpar-check " + KparCheck.version() + "\n");
    } else if (arguments.has("--list-rules")) {
      for (RuleId rule : RuleId.values()) {
        out.write(
            String.format(Locale.ROOT, "%-28s %s\n", rule.id(), Explanation.of(rule).summary()));
      }
    } else if (explain != null) {
      out.write(KparCheck.explain(explain) + "\n");
    } else {
      check(arguments);
    }
  }

  private void check(Arguments arguments) throws IOException {
    Options options = arguments.options();
    List<String> paths = arguments.paths().isEmpty() ? List.of(projectHere()) : arguments.paths();
    String color = arguments.color();
    OutputFile output = outputFile(arguments, "--output", paths);
    OutputFile sbomFile = outputFile(arguments, "--sbom", paths);
    if (sbomFile != null && paths.size() > 1) {
      throw new IllegalArgumentException("--sbom describes one package, so give it one path");
    } else if (sbomFile != null && output != null && sbomFile.isSameAs(output)) {
      throw new IllegalArgumentException("--sbom and --output name the same file");
    }
    if (arguments.has("--verbose")) {
      startLogging();
    }

    List<Input> inputs = inputs(paths);
    ByteArrayOutputStream sbom = new ByteArrayOutputStream();
    if (sbomFile != null) {
      inputs.set(0, inputs.get(0).withSbom(sbom));
    }
    List<Result> results = checkAll(new KparCheck(options), inputs, arguments);
    for (Result result : results) {
      Verdict verdict = result.verdict();
      int own =
          verdict == Verdict.PASS ? PASSED : verdict == Verdict.FAIL ? FAILED : COULD_NOT_CHECK;
      status = Math.max(status, own);
    }

    if (output != null) {
      output.write(
          file ->
              report(arguments.format(), color.equals("always"), arguments).write(results, file));
    }
    if (sbomFile != null) {
      writeSbom(sbomFile, sbom.toString(UTF_8));
    }
    boolean colored = color.equals("always") || (color.equals("auto") && console.wantsColor());
    String format = output == null ? arguments.format() : "text";
    report(format, colored, arguments).write(results, out);
    if (!format.equals("text") && !format.equals("github")) {
      complainOfProblems(results);
    }
  }

  private static String projectHere() {
    Input project = Input.enclosingProject();
    if (project == null) {
      throw new IllegalArgumentException(
          "this folder is in no project, so name an archive to check; see `kpar-check --help`");
    }
    return project.name();
  }

  private void writeSbom(OutputFile file, String sbom) throws IOException {
    if (!sbom.isEmpty()) {
      file.write(writer -> writer.write(sbom));
      return;
    }
    console.complain("no SBOM was written: it takes a single project that can be read whole");
    status = status == PASSED ? COULD_NOT_CHECK : status;
  }

  private static @Nullable OutputFile outputFile(
      Arguments arguments, String option, List<String> paths) {
    String name = arguments.last(option);
    if (name == null) {
      return null;
    }
    List<String> inputs = new ArrayList<>(paths);
    inputs.addAll(arguments.all("--library"));
    return new OutputFile(name, inputs);
  }

  private List<Input> inputs(List<String> paths) {
    if (paths.indexOf("-") != paths.lastIndexOf("-")) {
      throw new IllegalArgumentException("standard input (`-`) can be read only once");
    }
    List<Input> inputs = new ArrayList<>();
    for (String path : paths) {
      inputs.add(path.equals("-") ? Input.of("-", console.in()) : Input.of(path));
    }
    return inputs;
  }

  private List<Result> checkAll(KparCheck checker, List<Input> inputs, Arguments arguments) {
    if (!console.showsProgress() || arguments.has("--quiet") || arguments.has("--verbose")) {
      return checker.checkAll(inputs);
    }
    AtomicInteger done = new AtomicInteger();
    Progress progress = new Progress(console, done, inputs.size());
    progress.start();
    try {
      return checker.checkAll(inputs, done);
    } finally {
      progress.finish();
    }
  }

  private Report report(String format, boolean colored, Arguments arguments) {
    boolean strict = arguments.has("--strict");
    return switch (format) {
      case "json" -> new JsonReport(KparCheck.version());
      case "sarif" -> new SarifReport(KparCheck.version(), repositoryRoot());
      case "junit" -> new JunitReport(strict);
      case "github" -> new GithubReport(repositoryRoot());
      default -> new TextReport(colored, arguments.has("--quiet"), strict);
    };
  }

  /** The checkout in GitHub Actions, and elsewhere the current folder. */
  private Path repositoryRoot() {
    return Path.of(console.variable("GITHUB_WORKSPACE"));
  }

  /** A report for a program may never be read by a person, who must still learn of these. */
  private void complainOfProblems(List<Result> results) {
    for (Result result : results) {
      for (String problem : result.problems()) {
        console.complain(result.path() + ": " + problem);
      }
    }
  }

  private static void startLogging() {
    System.setProperty(KparCheck.VERBOSE_PROPERTY, "true");
    System.setProperty("org.slf4j.simpleLogger.log.org.kparcheck", "info");
    System.setProperty("org.slf4j.simpleLogger.showThreadName", "false");
    System.setProperty("org.slf4j.simpleLogger.showLogName", "false");
  }
}

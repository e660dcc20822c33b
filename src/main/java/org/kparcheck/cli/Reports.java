package org.kparcheck.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.kparcheck.check.Tool;
import org.kparcheck.discover.FileErrors;
import org.kparcheck.finding.Result;
import org.kparcheck.report.BaselineSummary;
import org.kparcheck.report.FixOffer;
import org.kparcheck.report.GithubReport;
import org.kparcheck.report.JobSummary;
import org.kparcheck.report.JsonReport;
import org.kparcheck.report.JunitReport;
import org.kparcheck.report.Report;
import org.kparcheck.report.SarifReport;
import org.kparcheck.report.TextReport;

/** Writes the reports that the arguments ask for, each to its place. */
final class Reports {
  private final Arguments arguments;
  private final Console console;
  private BaselineSummary baseline = BaselineSummary.NONE;

  Reports(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
  }

  void baselineSummary(BaselineSummary summary) {
    baseline = summary;
  }

  void writeToFile(List<Result> results, Writer file) throws IOException {
    report(arguments.format, arguments.color == Arguments.When.ALWAYS).write(results, file);
  }

  void print(List<Result> results, Writer out) throws IOException {
    Format format = arguments.printedFormat();
    boolean colored =
        arguments.color == Arguments.When.ALWAYS
            || (arguments.color == Arguments.When.AUTO && console.wantsColor());
    if (format == Format.GITHUB) {
      writeJobSummary(results);
    }
    report(format, colored).write(results, out);
    if (!format.isForPeople()) {
      // A report for a program may never be read by a person, who must still learn of these.
      for (Result result : results) {
        result.problems().forEach(problem -> console.complain(result.path() + ": " + problem));
      }
      baseline.clauses().forEach(console::complain);
    }
  }

  /** Standard output holds the diff alone, so that it can be applied. */
  void printBesideDiff(List<Result> results) throws IOException {
    StringWriter text = new StringWriter();
    report(Format.CONCISE, false).write(results, text);
    console.printError(text.toString());
  }

  private Report report(Format format, boolean colored) {
    TextReport.Style style =
        new TextReport.Style(colored, arguments.quiet, arguments.verbose, tried(), baseline);
    return switch (format) {
      case TEXT -> TextReport.full(style);
      case CONCISE -> TextReport.concise(style);
      case JSON -> new JsonReport(Tool.version());
      case SARIF -> {
        SarifReport sarif = new SarifReport(Tool.version(), repositoryRoot());
        yield arguments.sarifOmitSuppressed ? sarif.withoutSuppressed() : sarif;
      }
      case JUNIT -> new JunitReport();
      case GITHUB -> new GithubReport(repositoryRoot(), style);
    };
  }

  private FixOffer tried() {
    if (!arguments.fix || arguments.diff) {
      return FixOffer.NONE;
    }
    return arguments.unsafeFixes ? FixOffer.UNSAFE : FixOffer.SAFE;
  }

  /** The checkout in GitHub Actions, and elsewhere the current folder. */
  private Path repositoryRoot() {
    return Path.of(console.variable("GITHUB_WORKSPACE"));
  }

  /** The log has the same findings, so a summary that cannot be written changes no verdict. */
  private void writeJobSummary(List<Result> results) {
    String file = console.variable("GITHUB_STEP_SUMMARY");
    if (!file.isEmpty() && !results.isEmpty()) {
      try (Writer out = Files.newBufferedWriter(Path.of(file), CREATE, APPEND)) {
        new JobSummary().write(results, out);
      } catch (IOException e) {
        console.complain("cannot write the job summary: " + FileErrors.describe(e));
      }
    }
  }
}

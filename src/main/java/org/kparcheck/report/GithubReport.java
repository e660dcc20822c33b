package org.kparcheck.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Severity;

/** Workflow commands that make GitHub Actions annotate a pull request. */
public final class GithubReport implements Report {
  private final Repository repository;
  private final Report summary;

  /** Paths are written relative to the repository's root. */
  public GithubReport(Path repositoryRoot, TextReport.Style style) {
    summary = TextReport.withoutFindings(style);
    repository = new Repository(repositoryRoot);
  }

  /** GitHub shows only the first ten annotations of each kind, so the gravest come first. */
  @Override
  public void write(List<Result> results, Writer out) throws IOException {
    for (Result result : results) {
      for (String problem : result.problems()) {
        out.write("::error title=kpar-check::" + data(result.path() + ": " + problem) + "\n");
      }
    }
    for (Severity severity : Severity.values()) {
      for (Result result : results) {
        for (Finding finding : result.findings()) {
          if (finding.severity() == severity) {
            out.write(command(result, finding));
          }
        }
      }
    }
    summary.write(results, out);
  }

  private String command(Result result, Finding finding) {
    Repository.Spot spot = repository.locate(result, finding);
    Location at = finding.location();
    StringBuilder line = new StringBuilder("::");
    line.append(finding.severity() == Severity.NOTE ? "notice" : finding.severity().label());
    line.append(" file=");
    line.append(property(spot.real() ? spot.path() : repository.relative(Path.of(result.path()))));
    if (spot.real() && at != null && spot.line() > 0) {
      line.append(",line=").append(spot.line());
      if (spot.line() == at.line()) {
        line.append(",col=").append(at.column());
        line.append(",endColumn=").append(at.column() + Math.max(0, at.length() - 1));
      }
    }
    line.append(",title=").append(property(finding.rule().id())).append("::");
    line.append(data(finding.message()));
    // The log shows only the message, so it has to carry the place as well.
    line.append("%0A--> ").append(data(ReportWording.place(result, at)));
    if (finding.help() != null) {
      line.append("%0Ahelp: ").append(data(finding.help()));
    }
    return line.append('\n').toString();
  }

  private static String data(String text) {
    return Escape.line(text).replace("%", "%25");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}

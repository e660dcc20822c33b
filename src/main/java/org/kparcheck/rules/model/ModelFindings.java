package org.kparcheck.rules.model;

import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.model.Problem;
import org.kparcheck.language.model.Source;
import org.kparcheck.rules.Findings;

/** Turns the model checker's problems, which know byte offsets, into findings. */
final class ModelFindings {
  private ModelFindings() {}

  static void report(List<Problem> problems, Problem.Category category, Findings findings) {
    for (Problem problem : problems) {
      if (problem.category() == category) {
        Finding.Builder finding =
            findings.add(problem.isError() ? Severity.ERROR : Severity.WARNING, problem.message());
        at(finding, problem.source(), problem.start(), problem.end())
            .help(problem.help())
            .constraint(problem.constraint());
      }
    }
  }

  static Finding.Builder at(Finding.Builder finding, Source source, int start, int end) {
    return finding.at(
        source.path(), source.line(start), source.column(start), source.lengthOnLine(start, end));
  }
}

package org.kparcheck.rules.model;

import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;
import org.kparcheck.rules.Findings;
import org.kparcheck.text.Place;

/** Turns the model checker's problems, which know byte offsets, into findings. */
public final class ModelFindings {
  private ModelFindings() {}

  public static void report(List<Problem> problems, Problem.Category category, Findings findings) {
    for (Problem problem : problems) {
      if (problem.category() == category) {
        Finding.Builder finding =
            findings.add(problem.isError() ? Severity.ERROR : Severity.WARNING, problem.message());
        at(finding, problem.source(), problem.start(), problem.end())
            .constraint(problem.constraint())
            .ifShown(
                shown -> {
                  Advice advice = problem.advice().get();
                  shown.help(advice.help()).fixes(advice.fixes());
                });
      }
    }
  }

  static Finding.Builder at(Finding.Builder finding, Source source, int start, int end) {
    Place place = source.lines().place(start, end);
    return finding.at(source.path(), place.line(), place.column(), place.length());
  }
}

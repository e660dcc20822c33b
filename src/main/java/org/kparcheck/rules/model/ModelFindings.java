package org.kparcheck.rules.model;

import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;
import org.kparcheck.rules.Findings;
import org.kparcheck.subject.ModelSources;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Place;
import org.kparcheck.text.Quoted;

/** Turns the model checker's problems, which know byte offsets, into findings. */
public final class ModelFindings {
  private ModelFindings() {}

  public static void report(
      Subject subject, List<Problem> problems, Problem.Category category, Findings findings) {
    for (Problem problem : problems) {
      if (problem.category() == category) {
        report(subject, problem, findings);
      }
    }
  }

  private static void report(Subject subject, Problem problem, Findings findings) {
    Severity severity = problem.isError() ? Severity.ERROR : Severity.WARNING;
    at(findings.add(severity, problem.message()), problem.source(), problem.start(), problem.end())
        .constraint(problem.constraint())
        .cause(problem.cause())
        .ifShown(
            shown -> {
              Advice advice = problem.advice().get();
              shown.fixes(ModelEdits.of(subject).adapt(advice.fixes())).help(advice.help());
            });
  }

  /** Records that a rule has not seen the sources that are not fit to parse. */
  public static void skipUnread(Subject subject, Findings findings) {
    List<String> unread = ModelSources.of(subject).unread();
    if (!unread.isEmpty()) {
      findings.skip("not readable as SysML or KerML text: " + Quoted.firstFew(unread));
    }
  }

  public static Finding.Builder at(Finding.Builder finding, Source source, int start, int end) {
    Place place = source.lines().place(start, end);
    int endLine = source.line(end);
    if (endLine > place.line()) {
      finding.end(endLine, source.column(end));
    }
    return finding.at(source.path(), place.line(), place.column(), place.length());
  }
}

package org.kparcheck.rules.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.parse.Directive;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;
import org.kparcheck.rules.Findings;
import org.kparcheck.subject.ModelSources;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Place;
import org.kparcheck.text.Quoted;

/** Turns the model checker's problems, which know byte offsets, into findings. */
public final class ModelFindings {
  private ModelFindings() {}

  /**
   * Of the warnings or lints with one cause, only the first is reported, with the number of the
   * others.
   */
  public static void report(
      Subject subject, List<Problem> problems, Problem.Category category, Findings findings) {
    List<Problem> reported = new ArrayList<>();
    Map<List<String>, Problem> firstOfCause = new HashMap<>();
    IdentityHashMap<Problem, Integer> repeats = new IdentityHashMap<>();
    Map<Source, Set<Integer>> commented = new HashMap<>();
    for (Problem problem : problems) {
      if (problem.category() != category) {
        continue;
      }
      String cause =
          problem.isError() && category != Problem.Category.LINT ? null : problem.cause();
      // A warning that has an `ignore` comment stays apart, or the comment would seem unused.
      Problem first =
          cause == null
                  || commented
                      .computeIfAbsent(problem.source(), file -> commentedLines(subject, file))
                      .contains(problem.source().line(problem.start()))
              ? null
              : firstOfCause.putIfAbsent(
                  List.of(cause, String.valueOf(problem.constraint())), problem);
      if (first == null) {
        reported.add(problem);
      } else {
        repeats.merge(first, 1, Integer::sum);
      }
    }
    reported.forEach(one -> report(subject, one, repeats.getOrDefault(one, 0), findings));
  }

  private static void report(Subject subject, Problem problem, int repeats, Findings findings) {
    Severity severity = problem.isError() ? Severity.ERROR : Severity.WARNING;
    String message = problem.message();
    if (repeats > 0 && problem.category() == Problem.Category.LINT) {
      message += " (and " + repeats + " more like it)";
    } else if (repeats > 0) {
      message += " (and " + repeats + (repeats == 1 ? " more use)" : " more uses)");
    }
    at(findings.add(severity, message), problem.source(), problem.start(), problem.end())
        .constraint(problem.constraint())
        .cause(problem.cause())
        .ifShown(
            shown -> {
              Advice advice = problem.advice().get();
              shown.fixes(ModelEdits.of(subject).adapt(advice.fixes())).help(advice.help());
            });
  }

  private static Set<Integer> commentedLines(Subject subject, Source source) {
    ParsedFile file = ParsedSources.of(subject).file(source.path());
    Set<Integer> lines = new HashSet<>();
    for (Directive comment : file == null ? List.<Directive>of() : file.directives()) {
      lines.add(source.line(comment.start()) + (comment.standsAlone() ? 1 : 0));
    }
    return lines;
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

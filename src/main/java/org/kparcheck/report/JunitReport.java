package org.kparcheck.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Skip;

/** JUnit XML, which CI servers display: a suite for each archive, and a test for each rule. */
public final class JunitReport implements Report {
  private final boolean strict;
  private final TextReport text = new TextReport(false, false, false);

  public JunitReport(boolean strict) {
    this.strict = strict;
  }

  /** One test; {@code outcome} is the element that marks it, or empty where it passed. */
  private record Case(String name, String outcome, String message, String detail) {}

  @Override
  public void write(List<Result> results, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"kpar-check\">\n");
    for (Result result : results) {
      List<Case> cases = cases(result);
      String path = xml(Escape.line(result.path()));
      out.write("  <testsuite name=\"" + path + "\" tests=\"" + cases.size() + "\"");
      out.write(" failures=\"" + count(cases, "failure") + "\"");
      out.write(" errors=\"" + count(cases, "error") + "\"");
      out.write(" skipped=\"" + count(cases, "skipped") + "\">\n");
      for (Case test : cases) {
        write(path, test, out);
      }
      out.write("  </testsuite>\n");
    }
    out.write("</testsuites>\n");
  }

  private static void write(String path, Case test, Writer out) throws IOException {
    out.write("    <testcase classname=\"" + path + "\" name=\"" + xml(test.name) + "\"");
    if (test.outcome.isEmpty() && test.detail.isEmpty()) {
      out.write("/>\n");
      return;
    }
    String element = test.outcome.isEmpty() ? "system-out" : test.outcome;
    out.write(">\n      <" + element);
    if (!test.outcome.isEmpty()) {
      out.write(" message=\"" + xml(Escape.line(test.message)) + "\"");
    }
    out.write(">" + xml(test.detail) + "</" + element + ">\n    </testcase>\n");
  }

  private List<Case> cases(Result result) {
    List<Case> cases = new ArrayList<>();
    if (!result.problems().isEmpty()) {
      cases.add(new Case("kpar-check", "error", String.join("; ", result.problems()), ""));
    }
    if (!Wording.ranNoRule(result)) {
      for (RuleId rule : RuleId.values()) {
        cases.add(caseOf(rule, result));
      }
    }
    for (Skip skip : result.skipped()) {
      if (RuleId.find(skip.rule()) == null) {
        cases.add(new Case(skip.rule(), "skipped", skip.reason(), ""));
      }
    }
    return cases;
  }

  private Case caseOf(RuleId rule, Result result) {
    StringBuilder detail = new StringBuilder();
    String failure = null;
    for (Finding finding : result.findings()) {
      if (finding.rule() == rule) {
        detail.append(text.render(result, finding));
        failure = failure == null && finding.severity().fails(strict) ? finding.message() : failure;
      }
    }
    if (failure != null) {
      return new Case(rule.id(), "failure", failure, detail.toString());
    }
    for (Skip skip : result.skipped()) {
      if (skip.rule().equals(rule.id())) {
        return new Case(rule.id(), "skipped", skip.reason(), detail.toString());
      }
    }
    // The findings that were left out may be this rule's, so it cannot be shown as passed.
    return result.omitted() > 0
        ? new Case(rule.id(), "skipped", Wording.omitted(result), detail.toString())
        : new Case(rule.id(), "", "", detail.toString());
  }

  private static long count(List<Case> cases, String outcome) {
    return cases.stream().filter(test -> test.outcome.equals(outcome)).count();
  }

  private static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}

package org.kparcheck.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Skip;

/** JUnit XML, which CI servers display: a suite for each result, and a test for each rule. */
public final class JunitReport implements Report {
  private final FindingText text = new FindingText(new Colors(false));

  /** How a test ended, and the element that says so. */
  private enum Outcome {
    PASSED("system-out"),
    FAILED("failure"),
    ERROR("error"),
    SKIPPED("skipped");

    final String element;

    Outcome(String element) {
      this.element = element;
    }
  }

  private record Case(String name, Outcome outcome, String message, String detail) {}

  @Override
  public void write(List<Result> results, Writer out) throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      newLine(xml, 0);
      xml.writeStartElement("testsuites");
      xml.writeAttribute("name", "kpar-check");
      for (Result result : results) {
        writeSuite(result, xml);
      }
      end(xml, 0);
      newLine(xml, 0);
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private void writeSuite(Result result, XMLStreamWriter xml) throws XMLStreamException {
    List<Case> cases = cases(result);
    String path = Escape.line(result.path());
    newLine(xml, 1);
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", path);
    xml.writeAttribute("tests", Integer.toString(cases.size()));
    xml.writeAttribute("failures", count(cases, Outcome.FAILED));
    xml.writeAttribute("errors", count(cases, Outcome.ERROR));
    xml.writeAttribute("skipped", count(cases, Outcome.SKIPPED));
    for (Case test : cases) {
      writeCase(path, test, xml);
    }
    end(xml, 1);
  }

  private static void writeCase(String path, Case test, XMLStreamWriter xml)
      throws XMLStreamException {
    boolean empty = test.outcome() == Outcome.PASSED && test.detail().isEmpty();
    newLine(xml, 2);
    if (empty) {
      xml.writeEmptyElement("testcase");
    } else {
      xml.writeStartElement("testcase");
    }
    xml.writeAttribute("classname", path);
    xml.writeAttribute("name", test.name());
    if (!empty) {
      newLine(xml, 3);
      xml.writeStartElement(test.outcome().element);
      if (test.outcome() != Outcome.PASSED) {
        xml.writeAttribute("message", Escape.line(test.message()));
      }
      xml.writeCharacters(test.detail());
      xml.writeEndElement();
      end(xml, 2);
    }
  }

  private static void newLine(XMLStreamWriter xml, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  private static void end(XMLStreamWriter xml, int depth) throws XMLStreamException {
    newLine(xml, depth);
    xml.writeEndElement();
  }

  private List<Case> cases(Result result) {
    List<Case> cases = new ArrayList<>();
    if (!result.problems().isEmpty()) {
      cases.add(new Case("kpar-check", Outcome.ERROR, String.join("; ", result.problems()), ""));
    }
    if (!ReportWording.ranNoRule(result)) {
      for (RuleId rule : RuleId.values()) {
        if ((rule.scope() == RuleId.Scope.INDEX) == (result.kind() == Result.Kind.INDEX)) {
          cases.add(caseOf(rule, result));
        }
      }
    }
    for (Skip skip : result.skipped()) {
      if (RuleId.find(skip.rule()) == null) {
        cases.add(new Case(skip.rule(), Outcome.SKIPPED, skip.reason(), ""));
      }
    }
    return cases;
  }

  private Case caseOf(RuleId rule, Result result) {
    StringBuilder detail = new StringBuilder();
    String failure = null;
    for (Finding finding : result.findings()) {
      if (finding.rule() == rule) {
        detail.append(text.render(result, finding, ""));
        failure =
            failure == null && finding.severity().fails(result.strict())
                ? finding.message()
                : failure;
      }
    }
    if (failure != null) {
      return new Case(rule.id(), Outcome.FAILED, failure, detail.toString());
    }
    for (Skip skip : result.skipped()) {
      if (skip.rule().equals(rule.id())) {
        return new Case(rule.id(), Outcome.SKIPPED, skip.reason(), detail.toString());
      }
    }
    long silenced =
        result.suppressed().stream().filter(one -> one.finding().rule() == rule).count();
    if (silenced > 0) {
      return new Case(
          rule.id(),
          Outcome.SKIPPED,
          ReportWording.count(silenced, "finding") + " suppressed",
          detail.toString());
    }
    // The findings that were left out may be this rule's, so it cannot be shown as passed.
    return result.omitted() > 0
        ? new Case(rule.id(), Outcome.SKIPPED, ReportWording.omitted(result), detail.toString())
        : new Case(rule.id(), Outcome.PASSED, "", detail.toString());
  }

  private static String count(List<Case> cases, Outcome outcome) {
    return Long.toString(cases.stream().filter(test -> test.outcome() == outcome).count());
  }
}

package org.kparcheck.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.kparcheck.KparCheck;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Severity;
import org.kparcheck.options.Options;

/** The result of the whole chain, with assertions on it. */
public record Outcome(Result result) {
  public static Outcome of(byte[] archive) {
    return of(archive, Options.builder());
  }

  public static Outcome of(byte[] archive, Options.Builder options) {
    KparCheck checker = new KparCheck(options.build());
    return new Outcome(checker.check("test.kpar", new ByteArrayInputStream(archive)));
  }

  public static Outcome of(Path path, Options.Builder options) {
    return new Outcome(new KparCheck(options.build()).check(path));
  }

  /**
   * Asserts these findings, in order, and nothing else. Each is written {@code SEVERITY RULE
   * FILE:LINE:COLUMN}; leave out the column, or the line too, where it does not matter.
   */
  public Outcome assertExactly(String... expected) {
    assertEquals(List.of(), result.problems());
    List<String> actual = new ArrayList<>();
    for (Finding finding : result.findings()) {
      String brief = brief(finding);
      int i = actual.size();
      actual.add(i < expected.length && brief.startsWith(expected[i] + ":") ? expected[i] : brief);
      if (finding.severity() == Severity.ERROR) {
        assertNotNull(finding.help(), () -> "no help for " + finding);
      }
    }
    assertEquals(List.of(expected), actual, this::wording);
    return this;
  }

  /** Asserts that each phrase is in the message or help of some finding. */
  public Outcome assertSays(String... phrases) {
    for (String phrase : phrases) {
      assertTrue(wording().contains(phrase), () -> "\"" + phrase + "\" is not in:\n" + wording());
    }
    return this;
  }

  public Outcome assertSkipped(String rule) {
    assertTrue(
        result.skipped().stream().anyMatch(skip -> skip.rule().equals(rule)),
        () -> rule + " is not among " + result.skipped());
    return this;
  }

  public Finding first() {
    return result.findings().get(0);
  }

  private String wording() {
    return result.findings().stream()
        .map(finding -> finding + "\n  help: " + finding.help() + "\n")
        .collect(Collectors.joining());
  }

  private static String brief(Finding finding) {
    String brief = finding.severity().label() + " " + finding.rule().id();
    Location at = finding.location();
    if (at == null) {
      return brief;
    }
    return brief + " " + at.file() + (at.line() == 0 ? "" : ":" + at.line() + ":" + at.column());
  }
}

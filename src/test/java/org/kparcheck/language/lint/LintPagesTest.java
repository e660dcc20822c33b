package org.kparcheck.language.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kparcheck.finding.Explanation;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;

/** Each lint's page has a wrong example that it reports, and a right one that passes. */
class LintPagesTest {
  static Stream<RuleId> lints() {
    return Arrays.stream(RuleId.values())
        .filter(id -> id.group().equals("lint") && id.scope() == RuleId.Scope.MODELS);
  }

  @ParameterizedTest
  @MethodSource("lints")
  void theExamplesAreTrue(RuleId id) {
    String page = Explanation.of(id).text();
    List<String> examples =
        Arrays.stream(page.split("\n\n")).filter(block -> block.startsWith("    ")).toList();
    assertEquals(List.of(id), findings(examples.get(0)));
    assertEquals(List.of(), findings(examples.get(1)));
  }

  private static List<RuleId> findings(String members) {
    return Linted.run("package Example {\n" + members + "\n}").result().findings().stream()
        .filter(one -> one.rule().group().equals("lint") || one.severity() == Severity.ERROR)
        .map(one -> one.rule())
        .toList();
  }
}

package org.kparcheck.language.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kparcheck.language.tree.ModelLimits.NAME_PARTS;
import static org.kparcheck.language.tree.ModelLimits.NESTING;
import static org.kparcheck.language.tree.ModelLimits.OPERATORS;
import static org.kparcheck.language.tree.ModelLimits.SYNTAX_ERRORS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.finding.Finding;
import org.kparcheck.testing.Models;

class ParserLimitsTest {
  @Test
  void bodiesNestUpToTheLimit() {
    Models.sysml("package P {".repeat(NESTING) + "}".repeat(NESTING));
    Models.sysml("package P {".repeat(NESTING + 1) + "}".repeat(NESTING + 1) + " //! limit")
        .assertSays("nested more than 500 deep")
        .assertSkipped("model/syntax");
  }

  @ParameterizedTest
  @CsvSource({"(", "-", "f(", "a[", "a#(", "{", "2 **", "if a ? b else", "a->f {"})
  void everyWayToNestAnExpressionIsCounted(String opener) {
    Models.sysml("attribute a = " + (opener + " ").repeat(50_000) + "//! limit");
  }

  @Test
  void branchesAreCounted() {
    Models.sysml("action a { " + "if true { } else ".repeat(50_000) + "{ } } //! limit");
  }

  @Test
  void operatorsInARow() {
    Models.sysml("attribute a = 1" + " + 1".repeat(OPERATORS - 1) + ";");
    Models.sysml("attribute a = 1" + " + 1".repeat(OPERATORS + 1) + "; //! limit")
        .assertSays("more than 10,000 operators");
  }

  @Test
  void partsOfAName() {
    String model = "part def A { part a : A; } part a : A; ref x ::> a";
    Models.sysml(model + ".a".repeat(NAME_PARTS - 1) + ";");
    Models.sysml(model + ".a".repeat(NAME_PARTS) + "; //! limit").assertSays("1,000 parts");
  }

  @Test
  void aFileOfErrorsIsGivenUp() {
    List<Finding> findings =
        Models.run(".sysml", "part a b;\n".repeat(2 * SYNTAX_ERRORS)).result().findings();
    assertEquals(SYNTAX_ERRORS + 1, findings.size());
    assertEquals(1, findings.stream().filter(f -> f.rule().id().equals("model/limit")).count());
  }
}

package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoreCommentsTest extends Scratch {
  private Path model(String members) throws IOException {
    return write("A.sysml", "package A {\n" + members + "}\n");
  }

  @Test
  void aCommentSilencesItsOwnLineOrElseTheNext() throws IOException {
    Path model =
        model(
            """
            part a : Nope; // kpar-check: ignore model/unresolved
            part b : Nope;
            // kpar-check: ignore model/unresolved -- the tool has it
            part c : Nope;
            part d : Nope;
            """);
    assertEquals(
        List.of("error model/unresolved A.sysml:3", "error model/unresolved A.sysml:6"),
        findings(model));
    assertEquals(2, results(model).at("/0/counts/suppressed").asInt());
    assertEquals(4, findings("--isolated", model).size());
  }

  @Test
  void namesMayBeListedOrStacked() throws IOException {
    String members =
        """
        part def Lid;
        // kpar-check: ignore validatePortUsageType_
        // kpar-check: ignore model/unresolved
        port p : Lid; part a : Nope;
        port q : Lid; part b : Nope; //kpar-check:ignore model/constraint,model/unresolved
        """;
    assertEquals(List.of(), findings(model(members)));
    assertEquals(List.of(), findings(model(members.replace("\n", "\r\n"))));
  }

  @Test
  void aSyntaxErrorCannotBeSilenced() throws IOException {
    assertEquals(
        List.of("error model/syntax A.sysml:2", "warning model/unused-ignore A.sysml:2"),
        findings(model("part part part; // kpar-check: ignore model/syntax, model\n")));
  }

  @Test
  void theSameWordsInAStringOrABlockCommentAreJustText() throws IOException {
    Path model =
        model(
            "part a : Nope; /* // kpar-check: ignore model */\nattribute s : Nope = \"// kpar-check: ignore model\";\n");
    assertEquals(
        List.of("error model/unresolved A.sysml:2", "error model/unresolved A.sysml:3"),
        findings(model));
  }

  @ParameterizedTest
  @CsvSource({
    "ignore model/unresolved, this line has no finding of `model/unresolved`",
    "ignore validatePortUsageType_, remove the comment",
    "ignore unresolved, did you mean `model/unresolved`?",
    "ignore layout/size, is no `model/` or `lint/` rule",
    "ignore, ignore NAME",
    "disable model, ignore NAME",
  })
  void aCommentThatSilencesNothingIsAWarning(String text, String says) throws IOException {
    Path model = model("part a; // kpar-check: " + text + "\n");
    assertEquals(List.of("warning model/unused-ignore A.sysml:2"), findings(model));
    assertTrue(Run.of(model).out().contains(says), Run.of(model).out());
  }

  @Test
  void aCommentIsNotJudgedWhereItsRuleDidNotRun() throws IOException {
    Path model = model("part a : Nope; // kpar-check: ignore model/unresolved\n");
    assertEquals(List.of(), findings("--ignore=model/unresolved", model));
    assertTrue(
        Run.of("--ignore=model/unresolved", model).out().contains("skipped: model/unused-ignore"));
    write("kpar-check.toml", "[per-file-ignores]\n'A.sysml' = ['model/unresolved']");
    assertEquals(List.of(), findings(model));
  }
}

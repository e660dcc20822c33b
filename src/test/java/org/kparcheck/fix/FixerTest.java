package org.kparcheck.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.fix.TextChecker.safe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;

class FixerTest {
  @TempDir Path root;
  private TextChecker checker;

  @BeforeEach
  void start() {
    checker = new TextChecker(root);
  }

  /** The text after fixing, which a second run must leave as it is. */
  private String fixed(String text, boolean unsafe) throws IOException {
    Path file = Files.writeString(root.resolve("a"), text);
    FixPlan plan = Fixer.plan(root, unsafe, checker);
    assertEquals(text, Files.readString(file));
    assertEquals(List.of(), plan.write());
    int checks = checker.checks;
    assertEquals(List.of(), Fixer.plan(root, unsafe, checker).changes());
    checker.checks = checks;
    return Files.readString(file);
  }

  private String fixed(String text) throws IOException {
    return fixed(text, false);
  }

  private static List<Fix> insert(String file, int at, String text) {
    return List.of(safe(new Edit(file, at, at, text)));
  }

  @Test
  void nothingToFixCostsOneCheck() throws IOException {
    checker.replacing("bad", "good").replacing("odd");
    assertEquals("odd", fixed("odd"));
    assertEquals(1, checker.checks);
  }

  @Test
  void twoThousandErrorsCostTwoChecks() throws IOException {
    checker.replacing("bad", "better");
    assertEquals("better\n".repeat(2000), fixed("bad\n".repeat(2000)));
    assertEquals(2, checker.checks);
  }

  @Test
  void aFixMayRevealAnother() throws IOException {
    checker.replacing("one", "two").replacing("two", "three");
    Files.writeString(root.resolve("a"), "one two");
    assertEquals(3, checker.plan().applied().size());
    assertEquals("three three", fixed("one two"));
  }

  @Test
  void unsafeFixesNeedAskingAndWaitForTheSafeOnes() throws IOException {
    checker
        .rule(
            "x(?=a)|y",
            (file, at) ->
                List.of(
                    new Fix("guess", false, List.of(new Edit(file, at.start(), at.end(), "?")))))
        .replacing("a", "b");
    assertEquals("xb y", fixed("xa y"));
    assertEquals("xb ?", fixed("xa y", true));
  }

  @Test
  void aWarningInAModelIsNotFixed() throws IOException {
    checker.replacing("bad", "good").severity = Severity.WARNING;
    assertEquals("bad", fixed("bad", true));
  }

  @Test
  void overlappingFixesTakeTurns() throws IOException {
    checker.replacing("abc", "Xc").replacing("cd", "Y");
    assertEquals("XY", fixed("abcd"));
  }

  @Test
  void anInsertionInsideAReplacementWaits() throws IOException {
    checker.rule("b(?!;)", (file, at) -> insert(file, at.end(), ";")).replacing("abc", "X");
    assertEquals("ab;c", fixed("abc"));
  }

  @Test
  void oneEditOfManyFindingsAppliesOnceAndDifferentInsertionsAllApply() throws IOException {
    checker.rule("(?<!\\[R].{0,99})r", (file, at) -> insert(file, 0, "[R]"));
    checker.replacing("x", "y");
    checker.rule("(?<!\\[S].{0,99})s", (file, at) -> insert(file, 0, "[S]"));
    assertEquals("[R][S]y r s r s", fixed("x r s r s"));
    assertEquals(2, checker.checks);
  }

  @Test
  void aFixThatLeavesItsFindingGivesWayToTheNext() throws IOException {
    checker.replacing("a", "longer").replacing("bug", "bugs", "fine").replacing("ill", "still");
    assertEquals("longer fine longer ill fine", fixed("a bug a ill bug"));
  }

  @Test
  void aLikeFindingElsewhereDoesNotCountAgainstAFix() throws IOException {
    checker.rule(
        "b.g",
        (file, at) ->
            at.group().equals("big")
                ? List.of()
                : List.of(safe(new Edit(file, at.start(), at.end(), ""))));
    assertEquals("  big", fixed("bug bug big"));
  }

  @Test
  void aFixMayNotTradeItsFindingForASyntaxError() throws IOException {
    checker
        .rule(RuleId.MODEL_SYNTAX, "!", (file, at) -> List.of())
        .replacing("a", "b")
        .replacing("x", "y!");
    assertEquals("b x b", fixed("a x a"));
  }

  @Test
  void fixesThatUndoEachOtherEndWhereTheyBegan() throws IOException {
    checker.replacing("a", "b").replacing("b", "a").replacing("1", "2").replacing("2", "3");
    String text = fixed("a 1");
    assertTrue(text.matches("[ab] 3"), text);
    assertEquals("a", fixed("a"));
    assertEquals("b", fixed("b"));
  }

  @Test
  void fixesThatNeverEndAreAllTakenBack() throws IOException {
    checker.replacing("a", "-b").replacing("b", "-a");
    assertEquals("a", fixed("a"));
  }

  @Test
  void aMalformedFixIsPassedOver() throws IOException {
    checker.rule(
        "a",
        (file, at) ->
            List.of(
                safe(),
                safe(new Edit(file, 0, 9, "")),
                safe(new Edit("absent", 0, 1, "")),
                safe(new Edit(file, 0, 2, "x"), new Edit(file, 1, 3, "y")),
                safe(new Edit(file, 0, 1, "z"))));
    assertEquals("zbc", fixed("abc"));
  }
}

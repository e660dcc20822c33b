package org.kparcheck.language.advice.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.testing.Models;

/** Mistakes that span a file or a project, and the cost of seeking their repair. */
class FileRepairTest {
  private static void each(String lines) {
    Repairing.each(".sysml", "%s", lines);
  }

  @Test
  void bracesFollowTheIndentation() {
    each(
        """
        package P {⏎  part a {⏎    part b; // last⏎  part c;⏎} ==> package P {⏎  part a {⏎    part b; // last⏎  }⏎  part c;⏎}
        package P {⏎  part a {⏎    part b;⏎  /* next */⏎  part c;⏎} ==> package P {⏎  part a {⏎    part b;⏎  }⏎  /* next */⏎  part c;⏎}
        package P {⏎  part a⏎    part b;⏎  }⏎} ==> package P {⏎  part a {⏎    part b;⏎  }⏎}
        package P {⏎  part a;⏎    part b;⏎  }⏎} ~~> package P {⏎  part a {⏎    part b;⏎  }⏎}
        package P {⏎  part a { }⏎  }⏎  part b;⏎} ==> package P {⏎  part a { }⏎  part b;⏎}
        package P:⏎  part a:⏎    part b; ==> package P {⏎  part a {⏎    part b;⏎  }⏎}
        package P⏎  part a;⏎end P; ==> package P {⏎  part a;⏎}
        package P {⏎part a;⏎part b; ==> package P {⏎part a;⏎part b;⏎}
        package P {⏎  part a {⏎  part b;⏎} ~~> package P {⏎  part a { }⏎  part b;⏎}
        """);
  }

  @Test
  void textThatIsNoModelBecomesANote() {
    each(
        """
        ```sysml⏎part a;⏎```⏎ ==> part a;⏎
        Here it is:⏎```⏎part a;⏎```⏎Done. ~~> // Here it is:⏎part a;⏎// Done.
        # the pot's lid⏎part a; # it's small ==> // the pot's lid⏎part a; // it's small
        attribute a = 7; % the rate⏎ ==> attribute a = 7; // the rate⏎
        attribute a = 7; % 2;⏎
        <!-- a lid -->⏎part a; ==> //* a lid */⏎part a;
        /* # kept */⏎-- a lid⏎part a; ==> /* # kept */⏎// a lid⏎part a;
        part a {⏎  doc // The pot's lid.⏎} ~~> part a {⏎  doc /* The pot's lid. */⏎}
        """);
  }

  @Test
  void aMemberKeepsItsIndentationWhenItsFirstWordGoes() {
    each(
        """
        part a {⏎  part b // lid⏎  port in c;⏎} ==> part a {⏎  part b; // lid⏎  in port c;⏎}
        part a {⏎  part b⏎  composite part c;⏎} ~~> part a {⏎  part b;⏎  part c;⏎}
        """);
  }

  @Test
  void characters() {
    each(
        """
        part\u00a0a\u200b； ==> part a;
        attribute a = “tea”; ==> attribute a = "tea";
        attribute a = ‘tea’; ~~> attribute a = "tea";
        part théière; part b :> théière; ==> part 'théière'; part b :> 'théière';
        attribute a = "C:\\pots\\new"; ~~> attribute a = "C:\\\\pots\\\\new";
        attribute a = "tea;⏎attribute b = "milk"; ~~> attribute a = "tea";⏎attribute b = "milk";
        part a {⏎  doc /* A lid.⏎} ~~> part a {⏎  doc /* A lid. */⏎}
        """);
  }

  @Test
  void misplacedTransitionsAndStepsGetTheirPlace() {
    each(
        """
        part a {⏎  port p;⏎  state x;⏎  state y;⏎  transition first x then y;⏎} ~~> part a {⏎  port p;⏎  state {⏎    state x;⏎    state y;⏎    transition first x then y;⏎  }⏎}
        state def S {⏎  state x {⏎    entry;⏎    accept S then y;⏎  }⏎  state y;⏎} ~~> state def S {⏎  state x {⏎    entry;⏎  }⏎  accept S then y;⏎  state y;⏎}
        part a {⏎  first start;⏎  then action b;⏎} ~~> part a {⏎  action {⏎    first start;⏎    then action b;⏎  }⏎}
        """);
  }

  @Test
  void aNameIsQuotedInEveryFileByOneFix() {
    Repairing project =
        Repairing.sysml(
            "part def Pot { port out : P; } port def P;", "part pot : Pot; ref r = pot.out;");
    assertEquals(2, project.advice().get(0).fixes().get(0).edits().size());
    assertEquals("part pot : Pot; ref r = pot.'out';", project.fix(false).text(1));
  }

  @Test
  void manyMistakesTakeFewRounds() {
    String bad = "part def A# : B\nattribute a# = 1 && 2\nenum def E# { x, y }\n";
    String good = "part def A# :> B;\nattribute a# = 1 and 2;\nenum def E# { x; y; }\n";
    Repairing file = Repairing.sysml("part def B;\n" + numbered(bad, 50)).fix(true);
    assertEquals("part def B;\n" + numbered(good, 50), file.text(0));
    assertTrue(file.rounds <= 3);
  }

  @Test
  void certainFixesNeedNoCheckHoweverManyThereAre() {
    Repairing file = Repairing.sysml(numbered("part a#\n", 2_000));
    assertTrue(file.advice().stream().allMatch(advice -> advice.fixes().get(0).safe()));
    assertEquals(0, file.checks);
    file.fix(false);
    assertEquals(numbered("part a#;\n", 2_000), file.text(0));
    assertEquals(3, file.rounds);
  }

  @Test
  void nothingIsSoughtUntilAdviceIsAskedFor() {
    Repairing file = Repairing.sysml("part def B;\n" + numbered("part def A# : B;\n", 20));
    List<ParsedFile> parsed = file.parse();
    var errors = file.repairs(parsed).errors(parsed.get(0));
    assertEquals(0, file.checks);
    assertTrue(errors.get(0).advice().get().fixes().get(0).safe());
    assertEquals(1, file.checks);
  }

  @Test
  void theChecksOfAProjectAreBounded() {
    Repairing file = Repairing.sysml(numbered("part a# b c : ) d;\n", 900));
    assertEquals(900, file.advice().size());
    assertTrue(file.checks < 300, () -> file.checks + " checks");
  }

  @Test
  void theHelpLineIsThatOfTheBestFix() {
    Models.sysml("port def P; part a { port in tap : P; } //! syntax")
        .assertSays("write `in port tap : P;`");
  }

  @Test
  void anErrorWithoutARepairKeepsTheParsersHelp() {
    Advice advice = Repairing.sysml("part a : ) ( ) ( ) 7 (;").advice().get(0);
    assertEquals(new Advice("write a name here", List.of()), advice);
  }

  private static String numbered(String text, int count) {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < count; i++) {
      all.append(text.replace("#", Integer.toString(i)));
    }
    return all.toString();
  }
}

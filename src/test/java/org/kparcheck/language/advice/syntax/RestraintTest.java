package org.kparcheck.language.advice.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kparcheck.language.tree.Advice;

/** Mistakes that invite a wrong fix get the right one or none. */
class RestraintTest {
  private static final String HOUSE =
      """
      package House {
        private import ScalarValues::*;
        private import SI::*;
        port def Spout;
        part def Pot { attribute level : Real; }
        part def Tray {
          part a : Pot; attribute x : Real; attribute y : Real; attribute ok : Boolean;
          %s
        }
      }
      """;

  private static void each(String lines) {
    Repairing.each(".sysml", HOUSE, lines);
  }

  @Test
  void quotesMakeNoNameOfAPathAClauseOrTwoNames() {
    each(
        """
        attribute a.depth;
        port def Drain conjugates Spout;
        part b :> part { }
        part def Urn Pot Spout;
        attribute x y : Real;
        part left right;
        end package;
        """);
  }

  @Test
  void noOperatorOrConstructIsSwappedIn() {
    each(
        """
        attribute z = x dot y;
        attribute z = 2 x;
        attribute z = x // 2;
        attribute z = 50%;
        attribute z = 10–20;
        attribute z = (x => "tin");
        attribute z(limit : Real) : Boolean;
        action b { then fork (c, d); }
        action pour(x, y);
        static attribute z;
        trace a to x;
        deallocate a to x;
        allocate a, x;
        connect a[1] to a[2];
        action s { action t; attribute u; then t; then t; }
        part b : Pot Spout;
        state s { state t; accept Pot do send x to a; }
        """);
  }

  @Test
  void aModifierDoesNotJoinTheName() {
    each(
        """
        attribute optional depth : Real;
        part static urn : Pot;
        """);
  }

  @Test
  void theSuffixOfAPlainNumberIsNoUnit() {
    each(
        """
        attribute z : Real = 2.5F;
        attribute z : Real = 2.5d;
        """);
  }

  @Test
  void oneOfSeveralResultsIsNotChosen() {
    each(
        """
        calc c { x + 1; y + 2; }
        calc c { if ok { return x + 1; } return 2 * x; }
        """);
  }

  @Test
  void deletedTokensLeaveTheirNeighboursApart() {
    each(
        """
        state s { state t; accept(Pot) then t; } ~~> state s { state t; accept Pot then t; }
        """);
  }

  @Test
  void bracesAreASequenceByTheMultiplicityBeforeThem() {
    each(
        """
        attribute z : Real[2] = {x, y}; ==> attribute z : Real[2] = (x, y);
        attribute z : Real[1] = {1, 2, 3};
        """);
  }

  @Test
  void aValueDoesNotBecomeAComment() {
    each(
        """
        metadata def M { ref 'comment'; }⏎@M { comment = "a"; } ==> metadata def M { ref 'comment'; }⏎@M { 'comment' = "a"; }
        metadata def M { ref 'doc'; }⏎@M { doc = "a"; } ~~> metadata def M { ref 'doc'; }⏎@M { 'doc' = "a"; }
        """);
  }

  @Test
  void bracketsAreASequenceOnlyWhereSeveralValuesFit() {
    each(
        """
        attribute z : Real[1] = [0, 100];
        attribute z : Real = [0, 100];
        attribute z : Real [0-100];
        attribute z : Real[*] = [[1, 0], [0, 1]];
        attribute z : Real[*] = [0, 100]; ==> attribute z : Real[*] = (0, 100);
        """);
  }

  @Test
  void precedenceStays() {
    each(
        """
        assert not x > 1; ~~> assert constraint { not (x > 1) }
        attribute z = 1/2 kg;
        attribute z = 10^-3 kg;
        attribute z = 5 m ^ 2; ==> attribute z = 5 [m ^ 2];
        attribute z = 5 m²; ~~> attribute z = 5 [m^2];
        calc { x + 1; y + 1 }
        calc { x > 1; y + 1 }
        assert 0 < x < 10;
        """);
  }

  @Test
  void aUnitMustExistAndFitItsQuantity() {
    each(
        """
        attribute z : TemperatureValue = 220 C;
        attribute z : AccelerationValue = 9 g;
        attribute z = 5 apples;
        attribute z : Real = 9 kg; ==> attribute z : Real = 9 [kg];
        attribute z : MassValue = 9 g; ==> attribute z : MassValue = 9 [g];
        """);
  }

  @Test
  void aQuoteInsideQuotesIsEscaped() {
    each(
        """
        part 'cook's pot'; ref r = 'cook's pot'; ~~> part 'cook\\'s pot'; ref r = 'cook\\'s pot';
        part 'cooks' pot'; ~~> part 'cooks\\' pot';
        attribute z = "the "big" pot"; ~~> attribute z = "the \\"big\\" pot";
        attribute z = "2" pipe"; ~~> attribute z = "2\\" pipe";
        attribute z = "a" x "b";
        """);
  }

  @Test
  void braceOrCommentThatTheLayoutCannotPlace() {
    Repairing.each(
        ".sysml",
        "%s",
        """
        package P {⏎part def A {⏎part b;⏎part def C {⏎part d;⏎}⏎}
        package P { part def A { part b; part def C; }
        package P {⏎  private import A::*;⏎    part b;⏎  }⏎}
        package P { {⏎  part b;⏎}
        package P {⏎  /* old⏎  part def A { doc /* a */ }⏎  */⏎}
        package P {⏎  part def A {⏎    part b;⏎ ~~> package P {⏎  part def A {⏎    part b;⏎  }⏎}⏎
        package P {⏎  part def A {⏎    part b : B
        """);
  }

  @Test
  void anImportStaysVisibleToItsUsersHoweverLargeTheProject() {
    String library = "package A { part def Lid; } package B { import A::*; }";
    String filler = "package D;\n" + "// A long note.\n".repeat(150_000);
    Repairing used = Repairing.sysml(library, "part lid : B::Lid;", filler).fix(false);
    assertEquals(library.replace("import", "public import"), used.text(0));
    Repairing unused = Repairing.sysml(library, "alias C for B;", filler).fix(false);
    assertEquals(library.replace("import", "private import"), unused.text(0));
    assertEquals(library, Repairing.sysml(library, "part ) lid : B::Lid;").fix(true).text(0));
  }

  @Test
  void aRepairThatWasNotCheckedIsNotSafe() {
    StringBuilder text = new StringBuilder("part def A;\n");
    for (int i = 0; i < 300; i++) {
      text.append("part def B").append(i).append(" : A;\n");
    }
    List<Advice> advice = Repairing.sysml(text.toString()).advice();
    assertTrue(advice.get(0).fixes().get(0).safe());
    assertFalse(advice.get(299).fixes().get(0).safe());
    String meant = text.toString().replace(" : ", " :> ");
    assertEquals(meant, Repairing.sysml(text.toString()).fix(false).text(0), "in later rounds");
  }

  @Test
  void aLongEnumerationIsRepairedWhole() {
    StringBuilder values = new StringBuilder();
    for (int i = 0; i < 500; i++) {
      values.append("  v").append(i).append(",\n");
    }
    String text = "enum def E {\n" + values + "}";
    assertEquals(text.replace(',', ';'), Repairing.sysml(text).fix(false).text(0));
  }
}

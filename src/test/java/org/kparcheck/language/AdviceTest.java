package org.kparcheck.language;

import static org.kparcheck.testing.Models.sysml;

import org.junit.jupiter.api.Test;

/** What is said about a name that does not resolve, and when nothing is. */
class AdviceTest {
  @Test
  void aMisspeltNameGetsTheNearestVisibleOne() {
    sysml(
            """
        package Pots {
          port def Spout;
          private part def Spuod;
          part def Teapot { port spout : Spuot; } //! unresolved
        }
        """)
        .assertSays("cannot find `Spuot`", "did you mean `Spout`?");
  }

  @Test
  void aNameThatExistsElsewhereGetsItsImport() {
    sysml(
            """
        package 'Tea Things' { part def Cosy; }
        package Pots {
          attribute volume : Real; //! unresolved
          part cosy : Cosy; //! unresolved
        }
        """)
        .assertSays(
            "add `private import ScalarValues::Real;`", "add `private import 'Tea Things'::Cosy;`");
  }

  @Test
  void aNameTooLongToShowIsNotOffered() {
    sysml("package " + "n".repeat(9_000) + " { part def Cosy; }\npart c : Cosy; //! unresolved")
        .assertSays("declare it with `part def Cosy;`");
  }

  @Test
  void anUnknownMemberGetsThoseThatThereAre() {
    sysml(
            """
        part def Pot { port spout; attribute size; }
        part pot : Pot;
        ref r ::> pot.handle; //! unresolved
        enum def Leaf { green; black; }
        attribute leaf : Leaf = oolong; //! unresolved
        """)
        .assertSays(
            "declare it in `Pot`, or use one of `spout`, `size`",
            "use a literal of `Leaf`: `green`, `black`");
  }

  @Test
  void noMessageNamesWhatTheAuthorNeverWrote() {
    sysml(
            """
        attribute a = (1 + 2).size; //! unresolved
        use case def Pour { objective { attribute :>> spill; } } //! unresolved
        metadata def Draft;
        part pot { @Draft { author = "me"; } } //! unresolved
        """)
        .assertSays(
            "cannot find `size` in the result of the expression before it",
            "this objective inherits no feature `spill`",
            "cannot find `author` in `Draft`");
  }

  @Test
  void oneUnknownTypeGivesOneFinding() {
    sysml(
        """
        part pot : Teapott { //! unresolved
          attribute :>> volume = 1;
          attribute half = volume / 2;
        }
        ref lid ::> pot.lid;
        attribute size = pot.volume;
        part copy :> pot { part :>> lid; }
        """);
  }

  @Test
  void anUnknownTypeDoesNotHideAnUnknownUnit() {
    sysml("attribute mass : MassValue = 5 [kg]; //! unresolved unresolved")
        .assertSays("add `private import SI::kg;`");
  }

  @Test
  void oneUnknownImportGivesOneFinding() {
    sysml(
        """
        package Shelf {
          private import Potts::*; //! unresolved
          private import Cupps::*; //! unresolved
          part a : Teapot;
          part b : Mug;
        }
        """);
  }

  @Test
  void anUnknownValueOrKeywordDoesNotExcuseItself() {
    sysml(
        """
        attribute a = missing; //! unresolved
        #unknown part def Pot; //! unresolved
        part jug { @Absent; } //! unresolved
        """);
  }

  @Test
  void aFileWithASyntaxErrorDoesNotFloodTheOthers() {
    sysml(
        """
        package Pots { part def ) Teapot { part lid; } } //! syntax
        """,
        """
        part a : Pots::Teapot { part :>> lid; }
        part b : Nowhere; //! unresolved
        """);
  }

  @Test
  void aFileWithAnObviousSlipIsStillChecked() {
    sysml(
        """
        package Pots {
          part def Teapot //! syntax
          part pot : Teapto; //! unresolved
        }
        """);
  }
}

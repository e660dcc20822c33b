package org.kparcheck.language.parse;

import static org.kparcheck.language.parse.Notation.SYSML;

import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Models;

/** One mistake gives one finding, and hides no other. */
class RecoveryTest {
  @Test
  void threeMistakesGiveThreeFindings() {
    Models.sysml(
        """
        package Tea {
          part def Pot { attribute volume = (1 + ; } //! syntax
          part def Cup :> { //! syntax
            part handle [1; //! syntax
          }
          part def Tray;
        }
        """);
  }

  @Test
  void aCertainCureLeavesTheNamesChecked() {
    Models.sysml(
        """
        package Tea {
          import Tea::Pot; //! syntax
          part def Pot //! syntax
          part frame : Pot; //! syntax
          part ‘best pot’ :> frame; //! syntax
          part spare :> 'best pot', 'frame';
          part cup : Cup; //! unresolved
        }
        """);
  }

  @Test
  void anUncertainCureSkipsTheNames() {
    Models.sysml("part pot : : Pot; //! syntax\npart cup : Cup;").assertSkipped("model/unresolved");
  }

  @Test
  void aMissingOpeningBrace() {
    SYSML.says(
        """
        package Tea {
          part def ▸Pot
            part lid;
          }
          part def Cup;
        }
        """,
        "expected `{` after the declaration of `Pot`");
  }

  @Test
  void aMissingOpeningBraceOfAnEmptyBody() {
    SYSML.says("package Tea {\n  part def ▸Pot }\n}", "expected `{`");
  }

  @Test
  void aMissingClosingBraceIsTracedByIndentation() {
    SYSML.says(
        """
        package Tea {
          part def Pot {
            part lid;
          part def Cup;
        ▸}
        """,
        "the `{` on line 2 seems to have none");
  }

  @Test
  void aMissingClosingBraceDoesNotMisplaceWhatFollows() {
    SYSML.says(
        """
        package Tea {
          enum def Leaf {
            green;
          ▸part def Pot;
          part def Cup;
        }
        """,
        "expected `}` to close the declaration of `Leaf`");
  }

  @Test
  void aWrongKindOfBodyIsSaidOnce() {
    SYSML.check("part def Hot { ▸subject pot; actor cook; require warm; } part p { ▸entry; }");
  }

  @Test
  void aMemberGetsOnlyItsFirstError() {
    SYSML.check("part p { ▸subject part def Q { part r ▸r; } }");
  }

  @Test
  void theRestOfADeclarationThatWasCutShortIsNotReported() {
    SYSML.check(
        """
        flow ▸pouring
          pot.tea to cup.tea;
        part ▸lid
        part tea ▸pot;
        """);
  }

  @Test
  void anUnclosedStringEndsWithItsLine() {
    SYSML.check(
        """
        attribute a = ▸"green;
        attribute b = "black";
        part tea ▸pot;
        """);
  }

  @Test
  void placesCountLinesAndCharacters() {
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      Models.run(".sysml", "// é" + lineEnd + "/*" + lineEnd + "*/\tpart '茶🍵' pot;")
          .assertExactly("error model/syntax File1.sysml:3:14");
    }
  }

  @Test
  void anInvisibleCharacterIsNamed() {
    SYSML.says("part▸\u00a0pot;", "U+00A0");
  }
}

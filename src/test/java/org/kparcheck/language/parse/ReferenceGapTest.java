package org.kparcheck.language.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.testing.Models;

/** Where the reference implementation's grammar is not the published one. */
class ReferenceGapTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          NEW_AS_NAME | part new; | part 'new';
          LARGE_INTEGER | attribute a = 2147483648; | attribute a = 002147483647 + 99999999999.0;
          OPERATOR_AS_OPERAND | filter not @M; | filter not (@M);
          OPERATOR_AS_OPERAND | attribute a = - - - 1; | attribute a = 1 - - 1;
          OPERATOR_AS_OPERAND | attribute a = 1 + if b ? 1 else 2; | attribute a = if b ? 1 else if c ? 2 else 3;
          OPERATOR_AFTER_CLASSIFICATION | attribute a = b as T + 1; | attribute a = b istype T == c;
          OPERATOR_AFTER_CLASSIFICATION | attribute a = 1..2..3; | attribute a = 1..2 + 3;
          MULTIPLICITY_OF_REFERENCE | requirement r { require q[1]; } | requirement r { require q : Q; }
          VALUE_OF_INTERFACE | interface i = j; | connection i = j;
          PREFIX_OF_END | connection c { end ref part a; } | connection c { end ref a; end ordered part b; }
          UNNAMED_GUARDED_SUCCESSION | action { succession first a if g then b; } | action { succession first a then b; }
          CHAIN_FOR_TYPE | #a.b part p; | #a::b part p;
          MEMBER_OF_FRAMED_CONCERN | requirement r { frame concern c { subject s; } } | requirement r { frame concern c { in s; } }
          KEYWORD_OF_ENTRY_TRANSITION | state s { entry; transition then a; } | state s { state b; transition then a; }
          KEYWORD_OF_ENTRY_TRANSITION | state s { entry; then a; transition if g then b; } | state s { entry action e; transition e then a; }
          BODY_OF_ENTRY_TRANSITION | state s { entry; then a { } } | state s { state b; then a { } }
          BODY_OF_ENTRY_TRANSITION | state s { entry; if g then a { } } | state s { entry action e; transition first e then a { } }
          MULTIPLICITY_OF_ENTRY_TRANSITION | state s { entry; [1] then a; } | state s { entry; then [1] a; }
          SPACE_IN_NUMBER | attribute a = 1 .2; | attribute a = 1.2;
          SPACE_IN_NUMBER | attribute a = . 5e3; | attribute a = .5e3 + (1 .. 2);
          SPACE_IN_QUALIFIED_NAME | part p : A:: B; | part p :> a . b;
          SPACE_IN_QUALIFIED_NAME | private import A ::B::*; | private import A::B :: *;
          SEMICOLON_AS_RESULT | use case u { objective { }; } | use case u { objective { } }
          """)
  void eachIsAWarningWithAFormThatBothAccept(ReferenceGap gap, String warned, String portable) {
    assertEquals(
        List.of(gap.message),
        Notation.SYSML.check(warned).warnings().stream().map(Problem::message).toList());
    assertEquals(List.of(), Notation.SYSML.check(portable).warnings());
  }

  @Test
  void aBannerOfStarsOpensANoteThatMustEnd() {
    assertEquals(1, Notation.SYSML.check("//*****\npart a;").warnings().size());
    assertEquals(List.of(), Notation.SYSML.check("// *****\npart a;").warnings());
  }

  @Test
  void aKermlTypeHasOneListOfSupertypes() {
    assertEquals(1, Notation.KERML.check("type T :> A :> B;").warnings().size());
    assertEquals(List.of(), Notation.KERML.check("type T :> A, B;").warnings());
  }

  @Test
  void aWarningIsReportedAndTheNamesAreStillChecked() {
    Models.sysml("part new : Pot; //! ?syntax unresolved");
  }

  @Test
  void whatBothRefuseIsAnError() {
    Notation.SYSML.each(
        """
        part p { assert c ▸= true; }
        action a { for ▸in items { } }
        state s { entry; ▸if ready do warm then hot; }
        @M { private ▸level = 1; }
        """);
  }

  @Test
  void aPayloadMayHaveAValueWithoutAType() {
    Models.sysml("action def Serve { item order; accept next = order; }");
  }

  @Test
  void aLeadingThenStartsAtAnEarlierFeatureOfTheSameBody() {
    Models.sysml(
        """
        metadata def Urgent;
        part def Kettle { abstract flow steam; then action whistle; }
        part def Tap { in pressure; then action run; }
        action def Pour { @Urgent; then action tilt; }
        #Urgent action def Wipe { then action rub; }
        action def Fill { in level; then action open; } //! validateConnectorRelatedFeatures
        action def Stir { action dip; action turn { then action lift; } } //! validateConnectorRelatedFeatures
        """);
  }
}

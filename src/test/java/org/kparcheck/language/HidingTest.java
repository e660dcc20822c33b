package org.kparcheck.language;

import static org.kparcheck.testing.Models.kerml;
import static org.kparcheck.testing.Models.sysml;

import org.junit.jupiter.api.Test;

/** Which of several elements of one name a use finds. Each verdict is the reference's too. */
class HidingTest {
  @Test
  void aValueIsResolvedOutsideItsFeature() {
    sysml(
        """
        enum def Brew { green; black; }
        part def Pot { part lid; }
        part lid { ref part pot : Pot; }
        ref part mine : Pot = lid.pot;
        attribute a : Brew = Brew::green;
        attribute b : Brew = green; //! unresolved
        attribute c = c.size; //! unresolved
        """);
  }

  @Test
  void aDefaultValueGivesNoMembers() {
    sysml(
        """
        part pot { attribute volume; }
        ref bound = pot;
        ref usual default pot;
        attribute a = bound.volume;
        attribute b = usual.volume; //! unresolved
        """);
  }

  @Test
  void anExpressionStopsAtTheNearestNameOfAnyKind() {
    sysml(
        """
        part lid { attribute size; }
        part def Pot {
          part def lid;
          ref a :> lid.size;
          ref b = lid; //! unresolved
        }
        """);
  }

  @Test
  void aBorrowedShortNameHidesAnOuterName() {
    sysml(
        """
        action <pour> serve { out item tea; }
        package Table {
          part pour;
          part host { perform serve; ref cup :> pour.tea; }
        }
        """);
  }

  @Test
  void aFeatureThatRedefinesAChainHasNoName() {
    sysml(
        """
        part def Pot { part lid { attribute size; } }
        part pot : Pot {
          attribute :>> lid.size;
          attribute a = lid.size;
          attribute b = size; //! unresolved
        }
        """);
  }

  @Test
  void aRedefinedNameIsNeitherImportedNorTheFeatureItself() {
    sysml(
        """
        package Spares { part handle; }
        part def Pot { part lid { attribute size; } }
        part def Teapot :> Pot {
          private import Spares::*;
          part :>> lid { attribute size :>> lid::size; }
          part :>> handle; //! unresolved
        }
        """);
  }

  @Test
  void aRecursiveImportGoesInOrderAndBringsWhatIsInherited() {
    sysml(
        """
        part def Vessel { part def Lid { part knob; } }
        package Stock { part def Pot :> Vessel; package Spares { part def Lid; } }
        package Shop {
          private import Stock::**;
          part lid : Lid { part :>> knob; }
          alias implied for subparts; //! unresolved
        }
        """);
  }

  @Test
  void anImportPrefersLaterImportsThenOuterNamesThenEarlierImports() {
    kerml(
        """
        package Stock { package Pots { class Inner; } package Cups { class Cup; } }
        package Pots { class Outer; }
        package A { private import Pots::*; private import Stock::*; feature a : Inner; }
        package B { private import Stock::*; private import Pots::*; feature b : Outer; }
        package C { private import Stock::*; private import Cups::*; feature c : Cup; }
        """);
  }

  @Test
  void aQualifiedNameThatTwoImportsBringWarns() {
    kerml(
        """
        package China { class Cup; }
        package Glass { class Cup; }
        package Shop { public import China::*; public import Glass::*; }
        feature a : Shop::Cup; //! ?unresolved
        """);
  }

  @Test
  void importAllWithAStarOrAFilterNeedsAVisiblePath() {
    kerml(
        """
        package Pots { private package Back { class Mould; } }
        package A { private import all Pots::Back; }
        package B { private import all Pots::Back::*; } //! unresolved
        package C { private import all Pots::Back[true]; } //! unresolved
        package D { private import all Pots::*[true]; feature m : Back::Mould; } //! unresolved
        """);
  }

  @Test
  void aFilterComputesAndNeedsATrueCondition() {
    sysml(
            """
        metadata def Size { attribute cups : ScalarValues::Integer; }
        package Pots {
          part def Large { @Size { cups = 2; } @Size { cups = 6; } }
          part def Small { @Size { cups = 2; } }
          part def Plain;
        }
        package Party {
          private import Pots::*[(as Size).cups * 2 > 8];
          part a : Large;
          part b : Small; //! unresolved
          part c : Plain; //! unresolved
        }
        """)
        .assertSays("a filter leaves it out");
  }

  @Test
  void aViewsFilterHidesNoName() {
    sysml(
        """
        package Pots { part pot; }
        view shelf { expose Pots::*; filter @SysML::PortUsage; ref shown :> pot; }
        """);
  }

  @Test
  void whatTheLibraryRenamesIsGone() {
    sysml(
            """
        part pot { part lid; ref inner = lid.subparts; }
        ref a = pot.start;
        ref b = pot.startShot; //! unresolved
        """)
        .assertSays("`start` redefines it");
  }

  @Test
  void aLibraryFeatureOutlivesItsRenamingInADefinitionOnlyInUsages() {
    sysml(
        """
        calc def Steep { return minutes; }
        calc plain : Steep;
        calc timed : Steep { return seconds; }
        calc def Long :> Steep;
        attribute a = plain.result;
        attribute b = timed.result; //! unresolved
        alias c for Long::result; //! unresolved
        """);
  }

  @Test
  void aPayloadHasTheMembersOfItsType() {
    sysml(
        """
        item def Tea { attribute blend; }
        part def Table {
          message order of Tea;
          attribute a = order.payload.blend;
          attribute b = order.payload.price; //! unresolved
        }
        """);
  }

  @Test
  void aPrivateEndIsRedefinedByPosition() {
    sysml(
        """
        connection def Pouring { end pot; private end cup; }
        part a; part b;
        connection : Pouring connect a to b;
        """);
  }

  @Test
  void aConjugateGoesByThePortDefinitionsOwnName() {
    sysml(
        """
        port def <S> Spout;
        alias Nozzle for Spout;
        port a : ~Spout;
        port b : ~S; //! unresolved
        port c : ~Nozzle; //! unresolved
        """);
  }

  @Test
  void aBaseTypeNeedsMeta() {
    sysml(
        """
        part pots[*] { attribute volume; }
        metadata def good :> Metaobjects::SemanticMetadata { :>> baseType = pots meta SysML::Usage; }
        metadata def bare :> Metaobjects::SemanticMetadata { :>> baseType = pots; }
        #good part a { attribute :>> volume; }
        #bare part b { attribute :>> volume; } //! unresolved
        """);
  }

  @Test
  void onlyAnArgumentsNameMayBeQualifiedFromOutside() {
    sysml(
        """
        calc def Steep { in tea; }
        part def Pot { attribute volume; }
        part pot : Pot;
        attribute a = Steep(Steep::tea = 1);
        attribute b = pot.Pot::volume; //! unresolved
        """);
  }
}

package org.kparcheck.language;

import static org.kparcheck.testing.Models.kerml;
import static org.kparcheck.testing.Models.sysml;

import org.junit.jupiter.api.Test;

/** Imports (KerML 7.2.5.4, 8.3.2.4). */
class ImportsTest {
  @Test
  void aMembershipImportBringsOneMemberUnderBothItsNames() {
    sysml(
        """
        package Pots { part def <T> Teapot; part def Jug; alias Urn for Jug; }
        package Shelf {
          private import Pots::Teapot;
          private import Pots::Urn;
          part a : T;
          part b : Urn;
          part c : Jug; //! unresolved
        }
        """);
  }

  @Test
  void aNamespaceImportBringsThePublicMembersOfOneLevel() {
    sysml(
        """
        package Pots {
          part def Teapot { part def Lid; }
          private part def Mould;
        }
        package Shelf {
          private import Pots::*;
          part a : Teapot;
          part b : Lid; //! unresolved
          part c : Mould; //! unresolved
        }
        """);
  }

  @Test
  void onlyAPublicImportIsPassedOn() {
    sysml(
        """
        package Pots { part def Teapot; }
        package Cups { part def Mug; }
        package Shop { public import Pots::*; private import Cups::*; }
        part a : Shop::Teapot;
        part b : Shop::Mug; //! unresolved
        """);
  }

  @Test
  void aProtectedImportIsNotInherited() {
    kerml(
        """
        package Pots { class Teapot; }
        class Shelf { protected import Pots::*; }
        class Rack :> Shelf { feature pot : Teapot; } //! unresolved
        feature other : Rack::Teapot; //! unresolved
        """);
  }

  @Test
  void aRecursiveImportBringsNestedAndInheritedMembers() {
    kerml(
        """
        class Vessel { class Wall; }
        package Pots {
          class Teapot :> Vessel { class Lid; private class Mould; }
        }
        package Shelf {
          private import Pots::**;
          feature a : Lid;
          feature b : Wall;
          feature c : Mould; //! unresolved
        }
        """);
  }

  @Test
  void importAllIgnoresVisibility() {
    kerml(
        """
        package Pots { private class Mould; private class Kiln; }
        package Shelf { private import all Pots::*; feature a : Mould; }
        package Rack { private import all Pots::Kiln; feature b : Kiln; }
        """);
  }

  /** KerML 7.4.14. */
  @Test
  void aFilterKeepsWhatMeetsItsCondition() {
    sysml(
        """
        metadata def Fragile { attribute insured : ScalarValues::Boolean; }
        package Stock {
          part def Cup { @Fragile { insured = true; } }
          part def Vase { @Fragile { insured = false; } }
          part def Pan;
          part def Bowl;
          item def Tea;
          metadata Fragile about Bowl;
        }
        package Wrapped {
          private import Stock::*[@Fragile];
          part a : Vase;
          part b : Bowl;
          part c : Pan; //! unresolved
        }
        package Insured {
          private import Stock::*;
          filter @Fragile and (as Fragile).insured;
          part a : Cup;
          part b : Vase; //! unresolved
        }
        package Parts {
          private import Stock::*[@SysML::PartDefinition];
          part a : Pan;
          item b : Tea; //! unresolved
        }
        """);
  }

  @Test
  void anImportMayNameWhatALaterOneBrings() {
    kerml(
        """
        package Outer { package Middle { package Inner { class Pot; } } }
        package Shelf {
          private import Inner::*;
          private import Outer::*;
          private import Middle::*;
          feature pot : Pot;
        }
        """);
  }

  /** KerML 8.2.3.5.1. */
  @Test
  void circularImportsEndInAnAnswer() {
    kerml(
        """
        package A { public import B::*; class One; feature x : Two; }
        package B { public import A::*; class Two; feature y : One; }
        feature z : A::Three; //! unresolved
        """);
  }

  /** KerML 7.2.5.4. */
  @Test
  void aNameThatTwoImportsBringIsAWarning() {
    sysml(
            """
        package China { part def Cup; }
        package Sport { part def Cup; }
        package Shop { public import China::*; }
        package Shelf {
          private import China::*;
          private import Sport::*;
          part cup : Cup; //! ?unresolved
        }
        package Rack { private import China::*; private import Shop::*; part cup : Cup; }
        """)
        .assertSays("not `Sport::Cup`");
  }
}

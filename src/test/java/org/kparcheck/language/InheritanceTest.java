package org.kparcheck.language;

import static org.kparcheck.testing.Models.kerml;
import static org.kparcheck.testing.Models.sysml;

import org.junit.jupiter.api.Test;

/** Inherited members, and the relationships that declarations imply. */
class InheritanceTest {
  @Test
  void anUnknownSupertypeCountsEvenIfItIsFirstSoughtFromAnotherFile() {
    sysml(
        "part rover : Design::Rover { part :>> wheel; }",
        """
        package Design {
          private import Classes::*; //! unresolved
          private import Types::*; //! unresolved
          part def Rover :> Vehicle { part unit; part unit; }
        }
        """);
  }

  /** KerML 8.3.3.1.10. */
  @Test
  void aRedefinitionHidesWhatItRedefines() {
    sysml(
            """
        part def Pot { part lid; }
        part def Teapot :> Pot { part cover :>> lid; }
        part pot : Teapot;
        ref a ::> pot.cover;
        ref b ::> pot.lid; //! unresolved
        """)
        .assertSays("`lid` is hidden here, because `cover` redefines it");
  }

  /** KerML 8.3.3.1.10. */
  @Test
  void theMostSpecificFeatureWinsInADiamond() {
    sysml(
        """
        part def Pot { part lid; }
        part def Glazed :> Pot;
        part def Hinged :> Pot { part :>> lid { part hinge; } }
        part pot : Glazed, Hinged;
        ref hinge ::> pot.lid.hinge;
        """);
  }

  /** KerML 8.3.3.3.4. */
  @Test
  void aFeatureTakesTheNamesOfWhatItRedefines() {
    sysml(
        """
        part def Pot { part <l> lid; }
        part pot : Pot { part :>> l { part knob; } }
        ref a ::> pot.lid.knob;
        ref b ::> pot.l.knob;
        """);
  }

  /** SysML 8.3.17.14. */
  @Test
  void aPerformedActionAndAVariantTakeTheNameThatTheyReferTo() {
    sysml(
        """
        action <b> boil { action heat; }
        part kettle { perform b; }
        ref step ::> kettle.boil.heat;
        part steel;
        variation part material { variant steel; }
        ref chosen = material::steel;
        """);
  }

  /** KerML 8.2.3.5.1. */
  @Test
  void aFeatureDoesNotRedefineItselfOrASibling() {
    sysml(
            """
        part def Pot {
          part lid :>> lid; //! unresolved
          part spout;
          part nozzle :>> spout; //! unresolved
        }
        """)
        .assertSays("`Pot` inherits no feature `spout` to redefine");
  }

  /** SysML 8.2.2.12. */
  @Test
  void aConjugatedPortHasTheFeaturesOfTheOriginal() {
    sysml(
        """
        port def Spout { out item tea; }
        part def Lid;
        part cup { port mouth : ~Spout { in item :>> tea; } port rim : Spout::'~Spout'; }
        port wrong : ~Lid; //! unresolved
        """);
  }

  /** KerML 8.2.3.5.1. */
  @Test
  void specializationCyclesAreLegal() {
    kerml(
        """
        class A :> B { feature a; }
        class B :> A { feature b :> a; }
        feature x : A { feature :>> b; }
        feature y :> x.c; //! unresolved
        """);
  }

  /** SysML 8.4.7. */
  @Test
  void eachKindInheritsFromItsLibraryBase() {
    sysml(
        """
        part def Pot { ref a ::> start; ref b ::> subparts; }
        action def Brew { first start; then done; ref c ::> subactions; }
        attribute def Volume { ref d ::> start; } //! unresolved
        """);
  }

  /** KerML 8.4.4.7.1. */
  @Test
  void parametersRedefineByPosition() {
    sysml(
        """
        item def Leaves { attribute grams; }
        action def Brew { in item leaves : Leaves; out item tea; }
        action brew : Brew {
          in item blend;
          out item;
          attribute a = blend.grams;
          ref b = tea;
          ref c = leaves; //! unresolved
        }
        """);
  }

  /** KerML 8.4.4.5.1. */
  @Test
  void endsRedefineByPosition() {
    sysml(
        """
        part def Pot { part lid; }
        connection def Rests { end pot : Pot; end tray; }
        connection def RestsFirmly :> Rests { end top; end bottom; ref lid ::> top.lid; }
        """);
  }

  /** KerML 8.4.4.8.1. */
  @Test
  void aResultRedefinesTheInheritedOne() {
    sysml(
        """
        attribute def Strength { attribute level; }
        calc def Taste { return : Strength; }
        calc taste : Taste { return verdict; }
        attribute level = taste.verdict.level;
        """);
  }

  /** KerML 8.4.4.11. */
  @Test
  void anUntypedFeatureHasTheMembersOfItsValue() {
    sysml(
        """
        part def Pot { part lid; }
        part pot : Pot;
        ref same = pot;
        ref a = same.lid;
        ref b = same.handle; //! unresolved
        """);
  }

  /** KerML 7.4.13. */
  @Test
  void aUserKeywordImpliesItsBaseType() {
    sysml(
        """
        part def Vessel { part wall; }
        part vessels : Vessel[*];
        metadata def <vessel> VesselKind :> Metaobjects::SemanticMetadata {
          :>> baseType = vessels meta SysML::Usage;
        }
        #vessel part def Pot { part :>> wall; }
        #vessel part jug { part :>> wall; }
        part plate { part :>> wall; } //! unresolved
        """);
  }

  /** SysML 9.5. */
  @Test
  void theLibrarysKeywordsImplyTheirBaseTypes() {
    sysml(
        """
        private import CauseAndEffect::*;
        occurrence heat;
        occurrence steam;
        #causation connection a connect heat to steam { ref c = a.causes; }
        connection b connect heat to steam { ref c = b.causes; } //! unresolved
        """);
  }

  @Test
  void anOrdinaryPackageOnlyShadowsTheLibrarys() {
    sysml(
        """
        package Parts { part def Bolt; }
        part def Pot { ref a ::> subparts; }
        part b : Parts::Bolt;
        part c : $::Parts::Part;
        part d : Parts::Part; //! unresolved
        """);
  }

  @Test
  void aStandardLibraryPackageReplacesTheBuiltInOne() {
    sysml(
        """
        standard library package Parts {
          abstract part def Part :> Items::Item { part extra; }
          abstract part parts : Part[0..*] nonunique :> Items::items;
        }
        part def Pot {
          ref a ::> extra;
          ref b ::> ownedPorts; //! unresolved
        }
        """);
  }
}

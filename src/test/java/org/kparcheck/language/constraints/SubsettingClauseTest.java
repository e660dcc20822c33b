package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Models;

class SubsettingClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateSubsettingConstantConformance",
            """
            standard library package Hinges {
              abstract connection def Joint { constant ref occurrence sides[*]; }
              connection def Hinge :> Joint {
                end occurrence leaf :> sides;
                end occurrence jamb;
                «|constant» ref occurrence pin :> sides;
              }
            }
            """),
        sysml(
                "validateRedefinitionDirectionConformance",
                """
            port def Tap { out item water; }
            port def Spout :> Tap { «in|out» item :>> water; }
            """)
            .saying("must be `out`"),
        sysml(
            "validateRedefinitionDirectionConformance",
            """
            port def Tap { out item water; }
            port drain : ~Tap { «out|in» item :>> water; }
            """),
        sysml(
            "validateRedefinitionDirectionConformance",
            """
            port def Tap { inout item water; }
            port def Spout :> Tap { «ref|in» item :>> water; }
            """),
        sysml(
                "validateRedefinitionDirectionConformance",
                """
            action def Boil { in water; }
            action boil : Boil { «out|in» steam; }
            """)
            .saying("by its position"),
        kerml(
            "validateRedefinitionEndConformance",
            """
            assoc Fit { end a; end b; }
            abstract assoc Snug specializes Fit { «|end» feature c redefines a; }
            """),
        sysml(
            "validateRedefinitionFeaturingTypes",
            """
            part def Pot {
              part lid;
              part top «:>>|:>» Pot::lid;
            }
            """),
        sysml(
                "validateRedefinitionFeaturingTypes",
                """
            part lid;
            part top «:>>|:>» lid;
            """)
            .saying("belongs to no type"),
        kerml(
            "validateSubsettingConstantConformance",
            """
            class Pot {
              const feature lid;
              «var|const» feature top subsets lid;
            }
            """),
        sysml(
                "validateSubsettingFeaturingTypes",
                """
            part pot { part lid; }
            part top :> pot«::|.»lid;
            """)
            .saying("`lid` is out of reach here: it is a feature of `pot`"),
        kerml(
            "validateSubsettingFeaturingTypes",
            """
            class Pot { feature lid; feature top; } class Cup { feature ear; }
            subset Pot::top subsets «Cup::ear|Pot::lid»;
            """),
        sysml(
            "validateSubsettingUniquenessConformance",
            """
            part cups[*] «|nonunique»;
            part clean[*] nonunique :> cups; // here
            """),
        sysml(
            "?validateSubsettingMultiplicityConformance_",
            """
            part cups[0..4];
            part clean[0..«6|3»] :> cups;
            """),
        sysml(
            "?validateSubsettingMultiplicityConformance_",
            """
            part def Set { part cups[2..4]; }
            part set : Set { part :>> cups[«1|3»..4]; }
            """),
        sysml(
            "validateSubsettingUniquenessConformance",
            """
            part def Tray { part pot { part lids[*]; } part spare[*] «nonunique|» :> pot.lids; }
            """),
        sysml(
            "?validateSubsettingFeaturingTypes",
            """
            part def Pot { ref begun :> «Actions::Action::|»start; }
            """),
        sysml(
            "validateSubsettingConstantConformance",
            """
            abstract connection def Fit :> Items::Touches { constant ref lid; ref rim :> «lid|touchedItem»; }
            """));
  }

  @Test
  void aVariableFeatureOfAnotherFileThatIsOutOfReachIsAWarning() {
    Models.sysml(
        "part def Pot { part lid; attribute size; action boil; }",
        """
        part def Cup {
          part top :> Pot::lid; //! ?validateSubsettingFeaturingTypes
          attribute volume = Pot::size; //! ?checkFeatureReferenceExpressionBindingConnector
          connect top to Pot::lid; //! ?checkConnectorTypeFeaturing
          perform Pot::boil; //! validateSubsettingFeaturingTypes
        }
        """);
  }
}

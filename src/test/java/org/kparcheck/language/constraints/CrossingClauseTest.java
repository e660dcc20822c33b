package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class CrossingClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        kerml(
            "validateCrossSubsettingCrossedFeature",
            """
            class Pot { feature twin : Pot; }
            assoc Pair {
              end a : Pot crosses «a|b».twin;
              end b : Pot;
            }
            """),
        kerml(
            "validateCrossSubsettingCrossingFeature",
            """
            class Pot { feature twin : Pot; }
            assoc Pair {
              end a : Pot; end b : Pot;
              feature c : Pot «crosses|subsets» b.twin;
            }
            """),
        kerml(
            "validateFeatureCrossFeatureSpecialization",
            """
            class Pot { feature twin : Pot; feature copy : Pot «|subsets twin»; }
            assoc Pair { end a : Pot crosses b.twin; end b : Pot; }
            assoc Copy specializes Pair {
              end c : Pot crosses d.copy; // here
              end d : Pot;
            }
            """),
        kerml(
            "validateFeatureCrossFeatureType",
            """
            class Lid; class Pot { feature lid : Lid; }
            assoc Fit {
              end top : «Pot|Lid» crosses pot.lid;
              end pot : Pot;
            }
            """),
        kerml(
            "validateFeatureOwnedCrossSubsetting",
            """
            class Pot { feature twin : Pot; feature copy : Pot; }
            assoc Pair {
              end a : Pot crosses b.twin« crosses b.copy|»;
              end b : Pot;
            }
            """),
        kerml(
            "checkFeatureCrossingSpecialization",
            """
            class Pot { feature twin : Pot; }
            assoc Pair {
              end «own[0..1]|» feature a : Pot crosses b.twin;
              end b : Pot;
            }
            """),
        sysml(
            "checkFeatureCrossingSpecialization",
            """
            «|abstract connection def Fit {» end [1] item lid; «|}»
            """));
  }
}

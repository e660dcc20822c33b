package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class FeatureClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        kerml(
                "validateFeatureChainingFeatureConformance",
                """
            class Pot { feature lid; class Cup { feature ear; } } feature pot : Pot;
            feature part chains pot.«Cup::ear|lid»;
            """)
            .saying("`ear` is not a feature of `pot`"),
        sysml(
            "validateFeatureChainingFeatureConformance",
            """
            part def Pot { part lid { part knob; } } part pot : Pot;
            part top :> pot.lid«::|.»knob;
            """),
        kerml(
            "validateFeatureChainingFeatureNotOne",
            """
            feature pot { feature lid; }
            feature top chains pot«|.lid»;
            """),
        kerml(
            "validateFeatureChainingFeaturesNotSelf",
            """
            feature pot { feature lid; }
            feature top chains pot.«$::top|lid»;
            """),
        sysml(
            "validateFeatureConstantIsVariable",
            """
            «attribute|part» def Size {
              constant attribute width; // here
            }
            """),
        kerml(
            "?validateFeatureEndIsConstant",
            """
            struct Pot { var feature lid; }
            struct Fit specializes Pot { «|const» end feature top redefines lid; }
            """),
        kerml(
                "?validateFeatureEndMultiplicity",
                """
            assoc Fit {
              end feature pot«[0..2]|[1]»;
              end feature lid;
            }
            """)
            .saying("[0..2]"),
        sysml(
            "validateFeatureEndNoDirection",
            """
            connection def Fit {
              end «in|» pot;
              end lid;
            }
            """),
        sysml(
            "validateFeatureEndNotDerivedAbstractCompositeOrPortion",
            """
            connection def Fit {
              end «derived|» pot;
              end lid;
            }
            """),
        sysml(
            "validateFeatureEndNotDerivedAbstractCompositeOrPortion",
            """
            connection def Fit {
              end «abstract|» pot;
              end lid;
            }
            """),
        kerml(
            "validateFeatureIsVariable",
            """
            «datatype|class» Size {
              var feature width; // here
            }
            """),
        kerml(
            "validateFeatureOwnedReferenceSubsetting",
            """
            feature a; feature b;
            feature c references a «references|subsets» b;
            """),
        kerml(
            "validateFeaturePortionNotVariable",
            """
            class Day {
              portion «var|» feature morning;
            }
            """),
        kerml(
            "validateFeatureHasType_",
            """
            classifier Plug; feature plug : Plug;
            feature socket conjugates «Plug|plug»;
            """),
        sysml(
            "validateFeatureChainingFeatureConformance",
            """
            action def Pour {
              part pot { part body { part rim { attribute level; } } }
              assign pot.body«.|::»rim::level := 0;
            }
            """));
  }
}

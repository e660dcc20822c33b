package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class MetadataClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateMetadataFeatureAnnotatedElement",
            """
            metadata def Reviewed;
            port spout { @Reviewed { :>> annotatedElement : SysML::«ActionUsage|PortUsage»; } }
            """),
        sysml(
            "validateMetadataFeatureAnnotatedElement",
            """
            metadata def Tag { :>> annotatedElement : SysML::PartUsage; }
            #Tag «attribute|part» lid;
            """),
        sysml(
            "validateMetadataFeatureAnnotatedElement",
            """
            metadata def Tag { :>> annotatedElement : SysML::PartUsage; } part lid; attribute size;
            @Tag about lid«, size|»;
            """),
        sysml(
            "validateMetadataFeatureBody",
            """
            metadata def Tag { attribute rank; } calc def Guess;
            @Tag { rank = «Guess()|1 + 2»; }
            """),
        sysml(
            "validateMetadataFeatureBody",
            """
            metadata def Tag { attribute rank; } attribute size;
            @Tag { «size|rank» = 1; }
            """),
        sysml(
            "validateMetadataFeatureMetaclass",
            """
            «part|metadata» def Tag;
            @Tag; // here
            """),
        kerml(
            "validateMetadataFeatureMetaclassNotAbstract",
            """
            «abstract|» metaclass Tag;
            #Tag class Pot; // here
            """),
        sysml(
            "validateElementFilterMembershipConditionIsBoolean",
            """
            package Chosen { filter 1 «+|<» 2; }
            """),
        sysml(
            "validateElementFilterMembershipConditionIsBoolean",
            """
            package All; metadata def Tag;
            private import All::*[«"tag"|@Tag»];
            """),
        sysml(
            "validateElementFilterMembershipConditionIsModelLevelEvaluable",
            """
            part def Pot { attribute hot : ScalarValues::Boolean; } attribute hot = true;
            package Chosen { filter «Pot::|»hot; }
            """),
        sysml(
            "validateMetadataFeatureBody",
            """
            metadata def Tag { attribute rank; }
            @Tag { rank = «TrigFunctions::sin(1)|(1, 2)#(1)»; }
            """),
        sysml(
            "?validateMetadataFeatureAnnotatedElement",
            """
            metadata def Bought { :>> annotatedElement : SysML::PartUsage; } part pot;
            «dependency pot to pot|part lid» { @Bought; }
            """),
        sysml(
            "validateMetadataFeatureBody",
            """
            metadata def Note { ref on; } calc def Pick;
            part def Pot { @Note { on = «Pick()|this»; } }
            """),
        sysml(
            "validateMetadataFeatureBody",
            """
            metadata def Note { ref on; } calc def Pick;
            part def Pot { @Note { on = { «Pick()|1 + 2» }; } }
            """),
        sysml(
            "validateMetadataFeatureBody",
            """
            metadata def Cost { attribute total; }
            part pot { @Cost { total = «NumericalFunctions::sum((1, 2))|DataFunctions::'+'(1, 2)»; } }
            """),
        sysml(
            "validateElementFilterMembershipConditionIsModelLevelEvaluable",
            """
            package Some { filter (1, 2).?{ in n; «n|2» > 1 } == 2; }
            """),
        sysml(
            "validateElementFilterMembershipConditionIsBoolean",
            """
            metadata def Draft;
            package Final { filter «if (@Draft) ? false else true|not (@Draft)»; }
            """));
  }
}

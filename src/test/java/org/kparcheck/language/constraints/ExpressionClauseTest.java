package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class ExpressionClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
                "checkFeatureReferenceExpressionBindingConnector",
                """
            part def Pot { attribute size; action «def|» Fill { in amount = size; } }
            """)
            .saying("make `Fill` a usage"),
        sysml(
            "validateFeatureChainExpressionConformance",
            """
            part def Pot { attribute size; part def Cup { attribute size; } } part pot : Pot;
            attribute a = pot.«Cup::|»size;
            """),
        sysml(
                "checkFeatureReferenceExpressionBindingConnector",
                """
            part pot { attribute size; }
            attribute a = pot«::|.»size;
            """)
            .saying("`size` is out of reach"),
        sysml(
            "?validateOperatorExpressionCastConformance_",
            """
            part def Pot; part def Kettle :> Pot; part def Cup; part pot : Pot;
            ref cast = pot as «Cup|Kettle»;
            """),
        sysml(
            "unresolved",
            """
            part def Pot; part pot;
            ref same = «Pot|pot»;
            """),
        sysml(
            "unresolved",
            """
            package Sums; calc def Sum;
            attribute total = «Sums|Sum»();
            """),
        sysml(
            "checkFeatureReferenceExpressionBindingConnector",
            """
            calc def Brew { in leaves; attribute usual; } calc def Pour { attribute usual; }
            attribute tea = Brew(1 + «Pour|Brew»::usual);
            """),
        sysml(
            "checkFeatureReferenceExpressionBindingConnector",
            """
            item def Cup { attribute size; attribute usual; } item def Pot { attribute usual; }
            item cup = new Cup(size = «Pot|Cup»::usual);
            """),
        sysml(
            "checkFeatureReferenceExpressionBindingConnector",
            """
            part def Pot { constraint { Kettle::watts > 0 } } // here
            part def Kettle «|:> Pot» { attribute watts; }
            """),
        sysml(
            "checkFeatureReferenceExpressionBindingConnector",
            """
            part def Pot { ref twin; }
            ref spare : Pot = «Pot::twin|other.twin»; part other : Pot;
            """),
        sysml(
            "checkFeatureReferenceExpressionBindingConnector",
            """
            part def Tray { part cups[count] «{|; » attribute count : ScalarValues::Natural; «}|» }
            """));
  }
}

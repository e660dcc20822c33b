package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class ExpressionClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateConstructorExpressionNoDuplicateFeatureRedefinition",
            """
            item def Box { attribute w; attribute h; }
            item box = new Box(w = 1, «w|h» = 2);
            """),
        sysml(
            "checkConstructorExpressionResultFeatureRedefinition",
            """
            item def Box { attribute w; } item def Bag { attribute w; }
            item box = new Box(«Bag|Box»::w = 1);
            """),
        sysml(
            "validateFeatureChainExpressionConformance",
            """
            part def Pot { attribute size; } part def Cup { attribute size; } part pot : Pot;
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
                "validateInvocationExpressionInstantiatedType",
                """
            item def Box;
            item box = «|new» Box();
            """)
            .saying("put `new` before it"),
        kerml(
            "validateInvocationExpressionInstantiatedType",
            """
            function Mix; class Pot; feature mix : «Pot|Mix»;
            feature tea = mix(); // here
            """),
        sysml(
            "validateInvocationExpressionNoDuplicateParameterRedefinition",
            """
            calc def Mix { in a; in b; }
            attribute tea = Mix(a = 1, «a|b» = 2);
            """),
        sysml(
                "validateInvocationExpressionParameterRedefinition",
                """
            calc def Mix { in a; out b; }
            attribute tea = Mix(1«, 2|»);
            """)
            .saying("has 1 input parameter, but is given 2 arguments"),
        sysml(
            "validateInvocationExpressionParameterRedefinition",
            """
            calc def Mix { in a; out b; }
            attribute tea = Mix(«b|a» = 1);
            """),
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
        kerml(
            "validateInvocationExpressionNoDuplicateParameterRedefinition",
            """
            function Mix { in a; in b; }
            feature tea = 1->Mix(«a|b» = 2);
            """),
        kerml(
            "validateInvocationExpressionInstantiatedType",
            """
            function Mix; function Stir; feature mix : Mix«, Stir|»;
            feature tea = mix(); // here
            """));
  }
}

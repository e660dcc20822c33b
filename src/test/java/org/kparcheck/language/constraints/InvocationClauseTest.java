package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class InvocationClauseTest extends ClauseTest {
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
            """),
        sysml(
            "validateFeatureValueOverriding",
            """
            calc def Brew { in minutes «=|default» 3; } calc def Steep :> Brew { in time; }
            attribute tea = Steep(5); // here
            """),
        sysml(
            "validateFeatureValueOverriding",
            """
            item def Cup { attribute size «=|default» 1; }
            item cup = new Cup(size = 2); // here
            """),
        sysml(
                "validateRedefinitionDirectionConformance",
                """
            item def Cup { «out|in» attribute size; }
            item cup = new Cup(2); // here
            """)
            .saying("will not load"),
        sysml(
            "validateRedefinitionEndConformance",
            """
            connection def Fit { end lid; end pot; attribute gap; }
            ref fit = new Fit(«lid|gap» = 1);
            """),
        sysml(
            "validateInvocationExpressionParameterRedefinition",
            """
            calc def Brew { out steam; in leaves; }
            attribute tea = Brew(«|leaves = »1);
            """),
        kerml(
            "validateInvocationExpressionInstantiatedType",
            """
            behavior Stir; «expr|step» stir : Stir;
            feature done = stir(); // here
            """),
        sysml(
            "validateInvocationExpressionInstantiatedType",
            """
            action def Stir; «action|constraint» def Pour; action both : Stir, Pour;
            ref done = both(); // here
            """),
        sysml(
            "validateInvocationExpressionInstantiatedType",
            """
            state def Hot; «state|action» def Stir; state both : Hot, Stir;
            ref done = both(); // here
            """));
  }
}

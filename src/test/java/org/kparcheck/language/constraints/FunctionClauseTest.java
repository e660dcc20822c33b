package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class FunctionClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateExpressionResultExpressionMembership",
            """
            calc def One { «1|» }
            calc two : One { 2 } // here
            """),
        kerml(
            "validateFunctionResultExpressionMembership",
            """
            function One { 1 }
            function Two «specializes One|» { 2 }
            """),
        kerml(
            "validateFunctionResultExpressionMembership",
            """
            function One { 1 } function Two { 2 }
            function Both specializes One«, Two|»;
            """),
        sysml(
            "validateExpressionResultParameterMembership",
            """
            calc mix {
              return tea;
              «return|out» leaves;
            }
            """),
        kerml(
            "validateFunctionResultParameterMembership",
            """
            function Mix {
              return tea;
              «return|out» leaves;
            }
            """),
        kerml(
            "syntax",
            """
            «behavior|function» Mix { return tea; }
            """),
        sysml(
            "syntax",
            """
            «action|calc» def Mix { in a; a + 1 }
            """),
        sysml(
            "validateExpressionResultExpressionMembership",
            """
            calc usual { 1 }
            calc special «:>|=» usual { 2 }
            """));
  }
}

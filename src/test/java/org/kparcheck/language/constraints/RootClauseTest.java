package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class RootClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "?validateAnnotationAnnotatedElementOwnership",
            """
            metadata def Reviewed; part pot;
            metadata review : Reviewed about «review|pot»;
            """),
        kerml(
            "validateImportTopLevelVisibility",
            """
            package Tools;
            «public|private» import Tools::*;
            """),
        sysml(
                "?validateNamespaceDistinguishibility",
                """
            part def Lid;
            part def «Lid|Base»;
            """)
            .saying("on line 1"),
        sysml(
                "?validateNamespaceDistinguishibility",
                """
            part def Pot { part lid; }
            part def Kettle :> Pot { part «lid|:>> lid»; }
            """)
            .saying("already inherits"),
        sysml(
            "?validateNamespaceDistinguishibility",
            """
            part def <L> Lid;
            part def <«L|B»> Base;
            """));
  }
}

package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class ControlNodeClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "?validateControlNodeIncomingSuccessions",
            """
            action def Brew {
              action boil; fork split;
              first boil then [«0..1|1»] split;
            }
            """),
        sysml(
            "?validateControlNodeOutgoingSuccessions",
            """
            action def Brew {
              action boil; fork split;
              first [«2|1»] split then boil;
            }
            """),
        sysml(
            "?validateControlNodeIsComposite",
            """
            action def Brew { «in|» fork split; }
            """),
        sysml(
            "validateControlNodeOwningType",
            """
            «constraint|action» def Brew {
              fork split; // here
            }
            """),
        sysml(
            "?validateDecisionNodeIncomingSuccessions",
            """
            action def Brew {
              action a; action b; «decide|merge» node;
              first a then node;
              first b then node; // here
            }
            """),
        sysml(
            "?validateDecisionNodeOutgoingSuccessions",
            """
            action def Brew {
              action boil; decide node;
              first node then [«1|0..1»] boil;
            }
            """),
        sysml(
            "?validateForkNodeIncomingSuccessions",
            """
            action def Brew {
              action a; action b; «fork|join» node;
              first a then node;
              first b then node; // here
            }
            """),
        sysml(
            "?validateJoinNodeOutgoingSuccessions",
            """
            action def Brew {
              action a; action b; «join|fork» node;
              first node then a;
              first node then b; // here
            }
            """),
        sysml(
            "?validateMergeNodeIncomingSuccessions",
            """
            action def Brew {
              action boil; merge node;
              first [«1|0..1»] boil then node;
            }
            """),
        sysml(
            "?validateMergeNodeOutgoingSuccessions",
            """
            action def Brew {
              action a; action b; «merge|decide» node;
              first node then a;
              first node then b; // here
            }
            """));
  }
}

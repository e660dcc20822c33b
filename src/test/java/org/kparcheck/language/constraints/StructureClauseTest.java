package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class StructureClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateOccurrenceUsageIndividualDefinition",
            """
            individual def Mine; «individual|occurrence» def Yours;
            individual pot : Mine, Yours; // here
            """),
        sysml(
            "validateOccurrenceUsageIndividualUsage",
            """
            «|individual» part def Mine;
            individual part pot : Mine; // here
            """),
        sysml(
            "validateOccurrenceUsagePortionKind",
            """
            «package|part def» Pot {
              snapshot boiling; // here
            }
            """),
        sysml(
            "validatePortDefinitionOwnedUsagesNotComposite",
            """
            port def Tap { «|out» item water; }
            """),
        sysml(
            "validatePortUsageNestedUsagesNotComposite",
            """
            port tap { «|ref» part washer; }
            """),
        sysml(
            "validateFlowDefinitionFlowEnds",
            """
            flow def Pour {
              end tap; end pot;
              «end|ref» cup;
            }
            """));
  }
}

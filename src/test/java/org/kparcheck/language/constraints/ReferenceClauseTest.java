package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class ReferenceClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateEventOccurrenceUsageReference",
            """
            «ref|occurrence» whistle;
            event whistle; // here
            """),
        sysml(
            "validatePerformActionUsageReference",
            """
            «ref|action» boil;
            part pot { perform boil; } // here
            """),
        sysml(
            "validatePerformActionUsageReference",
            """
            «ref|action» boil;
            state hot { entry boil; } // here
            """),
        sysml(
            "validateExhibitStateUsageReference",
            """
            «ref|state» hot;
            part pot { exhibit hot; } // here
            """),
        sysml(
            "validateAssertConstraintUsageReference",
            """
            «ref|constraint» full;
            assert full; // here
            """),
        sysml(
            "validateSatisfyRequirementUsageReference",
            """
            «ref|requirement» boils; part pot;
            satisfy boils by pot; // here
            """),
        sysml(
            "validateIncludeUseCaseUsageReference",
            """
            «ref|use case» fill;
            use case brew { include fill; } // here
            """));
  }
}

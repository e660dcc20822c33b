package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class RequirementClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateActorMembershipOwningType",
            """
            constraint full;
            requirement def Boils {
              «require full {|requirement inner { subject;» actor cook; }
            }
            """),
        sysml(
            "validateSubjectMembershipOwningType",
            """
            constraint full;
            requirement def Boils {
              «require full|requirement inner» { subject pot; }
            }
            """),
        sysml(
            "validateStakeholderMembershipOwningType",
            """
            constraint full;
            requirement def Boils {
              «require full {|requirement inner { subject;» stakeholder cook; }
            }
            """),
        sysml(
            "validateRequirementConstraintMembershipOwningType",
            """
            constraint full;
            requirement def Boils {
              «require full|requirement inner» { assume constraint plugged; }
            }
            """),
        sysml(
            "validateRequirementDefinitionOnlyOneSubject",
            """
            requirement def Boils {
              subject pot;
              «subject|actor» cook;
            }
            """),
        sysml(
            "validateRequirementUsageOnlyOneSubject",
            """
            requirement boils {
              subject pot;
              «subject|actor» cook;
            }
            """),
        sysml(
            "validateRequirementDefinitionSubjectParameterPosition",
            """
            requirement def Boils {
              «in|ref» heat;
              subject pot; // here
            }
            """),
        sysml(
            "validateRequirementUsageSubjectParameterPosition",
            """
            requirement boils { «|subject;» actor cook; }
            """),
        sysml(
            "validateCaseDefinitionOnlyOneObjective",
            """
            case def Brew {
              objective hot;
              «objective|requirement» strong;
            }
            """),
        sysml(
            "validateCaseUsageOnlyOneObjective",
            """
            case brew {
              objective hot;
              «objective|requirement» strong;
            }
            """),
        sysml(
            "validateCaseDefinitionOnlyOneSubject",
            """
            case def Brew {
              subject pot;
              «subject|actor» cook;
            }
            """),
        sysml(
            "validateCaseDefinitionOnlyOneSubject",
            """
            case def Brew { subject pot; } case def Serve { subject cup; }
            case def Host :> Brew, Serve { «|subject set;» }
            """),
        sysml(
            "validateCaseUsageOnlyOneSubject",
            """
            case brew {
              subject pot;
              «subject|actor» cook;
            }
            """),
        sysml(
            "validateCaseDefinitionSubjectParameterPosition",
            """
            case def Brew {
              «in|ref» heat;
              subject pot; // here
            }
            """),
        sysml(
            "validateCaseUsageSubjectParameterPosition",
            """
            use case brew { «|subject;» actor cook; }
            """),
        sysml(
            "validateRequirementVerificationMembershipOwningType",
            """
            requirement boils;
            «case|verification» def Trial {
              objective { verify boils; } // here
            }
            """),
        sysml(
            "syntax",
            """
            «requirement|case» def Brew { objective hot; }
            """),
        sysml(
                "validateSubjectMembershipOwningType",
                """
            requirement hot;
            requirement served { «require|requirement :>» hot { subject; } }
            """)
            .saying("this subject must stand"));
  }
}

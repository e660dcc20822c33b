package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class UsageTypeClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateEnumerationUsageType_",
            """
            enum def Colour; attribute def Size;
            enum colour : «Size|Colour»;
            """),
        sysml(
            "validateAttributeUsageType_",
            """
            part def Pot; attribute def Size;
            attribute size : «Pot|Size»;
            """),
        sysml(
                "validateAttributeUsageType_",
                """
            enum def Colour; attribute def Size;
            «attribute|ref» both : Colour, Size;
            """)
            .saying("only one definition"),
        sysml(
                "validatePortUsageType_",
                """
            part def Pot; port def Tap;
            port tap : «Pot|Tap»;
            """)
            .saying("`Pot` is a part definition"),
        sysml(
            "validateInterfaceUsageType_",
            """
            abstract «connection|interface» def Fit;
            abstract interface fit : Fit; // here
            """),
        sysml(
            "validateAllocationUsageType_",
            """
            abstract «connection|allocation» def Duty;
            abstract allocation duty : Duty; // here
            """),
        sysml(
            "validateConnectionUsageType_",
            """
            abstract «part|connection» def Fit;
            abstract connection fit : Fit; // here
            """),
        sysml(
            "validateFlowUsageType_",
            """
            abstract «part|flow» def Pour;
            abstract flow pour : Pour; // here
            """),
        sysml(
            "validateAnalysisCaseUsageType_",
            """
            «case|analysis» def Study;
            analysis study : Study; // here
            """),
        sysml(
            "validateVerificationCaseUsageType_",
            """
            «case|verification» def Trial;
            verification trial : Trial; // here
            """),
        sysml(
            "validateUseCaseUsageType_",
            """
            «case|use case» def Brew;
            use case brew : Brew; // here
            """),
        sysml(
            "validateCaseUsageType_",
            """
            case def Brew; case def Serve;
            case brew : Brew«, Serve|»;
            """),
        sysml(
            "validateCalculationUsageType_",
            """
            «action|calc» def Mix;
            calc mix : Mix; // here
            """),
        sysml(
            "validateCalculationUsageType_",
            """
            calc def Mix; calc def Stir;
            calc mix : Mix«, Stir|»;
            """),
        sysml(
            "validateCalculationUsageType_",
            """
            calc larger : «ScalarValues::Real|Calculations::Calculation»;
            """),
        sysml(
            "validateStateUsageType_",
            """
            «part|state» def Hot;
            state hot : Hot; // here
            """),
        sysml(
            "validateActionUsageType_",
            """
            «part|action» def Boil;
            action boil : Boil; // here
            """),
        sysml(
            "validateViewpointUsageType_",
            """
            «requirement|viewpoint» def Cook;
            viewpoint cook : Cook; // here
            """),
        sysml(
            "validateConcernUsageType_",
            """
            «requirement|concern» def Burns;
            concern burns : Burns; // here
            """),
        sysml(
            "validateRequirementUsageType_",
            """
            «constraint|requirement» def Boils;
            requirement boils : Boils; // here
            """),
        sysml(
            "validateConstraintUsageType_",
            """
            «calc|constraint» def Full;
            constraint full : Full; // here
            """),
        sysml(
            "validateRenderingUsageType_",
            """
            «part|rendering» def Table;
            rendering table : Table; // here
            """),
        sysml(
            "validateViewUsageType_",
            """
            «part|view» def Menu;
            view menu : Menu; // here
            """),
        sysml(
            "validateOccurrenceUsageType_",
            """
            «attribute|occurrence» def Tea;
            item tea : Tea; // here
            """),
        sysml(
                "validateOccurrenceUsageType_",
                """
            attribute size; item thing;
            item tea :> «size|thing»;
            """)
            .saying("`size` is an attribute usage"),
        sysml(
                "validateUsageType_",
                """
            part pot;
            ref same «:|:>» pot;
            """)
            .saying("write `:>`"),
        sysml(
            "?validatePartUsagePartDefinition",
            """
            «item|part» def Pot;
            part pot : Pot; // here
            """),
        sysml(
                "validatePortUsageType_",
                """
            part tap { port outlet; } part pot { «part|port» inlet; }
            interface tap.outlet to pot.inlet; // here
            """)
            .saying("the ends of an interface must be ports"),
        sysml(
                "validateEnumerationUsageType_",
                """
            enum def Size :> ScalarValues::Real { small «|: Size» = 1; }
            """)
            .saying("does not specialize"),
        sysml(
            "validateCalculationUsageType_",
            """
            «constraint|calc» def Fits;
            calc fits : Fits; // here
            """),
        sysml(
            "validateInterfaceDefinitionEnd_",
            """
            interface def Hose {
              end port tap;
              end «part|port» pot;
            }
            """),
        sysml(
            "validateInterfaceUsageEnd_",
            """
            abstract interface hose {
              end port tap;
              end «part|port» pot;
            }
            """),
        sysml(
                "validateEnumerationUsageType_",
                """
            enum def Heat «|:> ScalarValues::Integer» { off = 0; }
            """)
            .saying("`off` has a value of the type `Integer`, which `Heat` does not specialize"),
        sysml(
                "validateConstraintUsageType_",
                """
            «part|constraint» hot;
            requirement served { require hot; } // here
            """)
            .saying("this must refer to a constraint usage, but `hot` is a part usage"));
  }
}

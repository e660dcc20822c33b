package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class ClassifierClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        kerml(
            "validateDataTypeSpecialization",
            """
            «class|datatype» Base;
            datatype Size specializes Base; // here
            """),
        sysml(
            "validateDataTypeSpecialization",
            """
            part def Pot; attribute def Amount;
            attribute def Size :> «Pot|Amount»;
            """),
        kerml(
            "validateClassSpecialization",
            """
            datatype Size; class Thing;
            class Pot specializes «Size|Thing»;
            """),
        sysml(
            "validateClassSpecialization",
            """
            abstract connection def Fit;
            «part|abstract connection» def Snug :> Fit;
            """),
        sysml(
                "validateStructureSpecialization",
                """
            action def Boil; item def Thing;
            part def Pot :> «Boil|Thing»;
            """)
            .saying("the part definition `Pot` cannot specialize the action definition `Boil`"),
        sysml(
            "validateBehaviorSpecialization",
            """
            part def Pot; action def Heat;
            action def Boil :> «Pot|Heat»;
            """),
        kerml(
            "validateAssociationBinarySpecialization",
            """
            assoc Stack «specializes Links::BinaryLink|» {
              end a; end b;
              end c; // here
            }
            """),
        kerml(
            "validateAssociationEndTypes",
            """
            class Pot; class Cup;
            assoc Pair {
              end a : Pot«, Cup|»;
              end b : Cup;
            }
            """),
        kerml(
            "validateAssociationRelatedTypes",
            """
            «|abstract» assoc Half { end a; }
            """),
        sysml(
                "validateAssociationRelatedTypes",
                """
            connection def Fit { «|end a; end b;» }
            """)
            .saying("no ends"),
        sysml(
            "validateAssociationBinarySpecialization",
            """
            connection def Fit { end a; end b; } connection def Seal { end c; end d; }
            connection def Lid :> Fit, Seal { end e; end f; «end g;|» }
            """));
  }
}

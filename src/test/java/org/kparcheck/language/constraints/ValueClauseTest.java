package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class ValueClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateFeatureValueIsInitial",
            """
            «attribute|part» def Pot {
              attribute level := 0; // here
            }
            """),
        kerml(
            "validateFeatureValueIsInitial",
            """
            class Pot { «|var» feature level := 0; }
            """),
        sysml(
            "validateFeatureValueOverriding",
            """
            part def Pot { attribute size «=|default» 1; }
            part def Kettle :> Pot { attribute :>> size; }
            part kettle : Kettle { attribute :>> size = 2; } // here
            """),
        sysml(
            "validateMultiplicityRangeBoundResultTypes",
            """
            part cups[«2.5|2»];
            """),
        sysml(
            "validateMultiplicityRangeBoundResultTypes",
            """
            attribute count : ScalarValues::«String|Natural = 2»;
            part cups[0..count]; // here
            """),
        kerml(
            "validateMultiplicityRangeBoundResultTypes",
            """
            feature count = 2 - «3|1»;
            feature cups[count]; // here
            """),
        kerml(
            "validateMultiplicityRangeBoundResultTypes",
            """
            feature a = b + 1; feature b = «a + 1|1»;
            feature cups[a]; // here
            """),
        sysml(
            "validateMultiplicityRangeBoundResultTypes",
            """
            attribute large = 2 > 1; attribute count = if large ? «"six"|(4, 6)#(2)» else null ?? 2;
            part cups[count]; // here
            """),
        sysml(
            "validateMultiplicityRangeBoundResultTypes",
            """
            attribute count = 7 % «2 - 2|2»;
            part cups[count]; // here
            """),
        sysml(
            "?validateMultiplicityRangeBoundResultTypes",
            """
            attribute count = 4 «/|-» 2;
            part cups[count]; // here
            """),
        sysml(
            "?validateMultiplicityRangeBoundResultTypes",
            """
            attribute count : ScalarValues::Natural «|= 2»;
            part cups[count]; // here
            """),
        sysml(
            "validateMultiplicityRangeBoundResultTypes",
            """
            part def Tray { attribute count «|: ScalarValues::Natural» = 2 * 3; part cups[count]; }
            """));
  }
}

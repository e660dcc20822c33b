package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;
import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class ConnectorClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
                "?validateConnectorRelatedFeatures",
                """
            occurrence def Order { ref part guest; ref part cook;
              message ticket { end :>> source «=|::>» guest; end :>> target ::> cook; }
            }
            """)
            .saying("`::>`"),
        sysml(
                "?validateRedefinitionDirectionConformance",
                """
            part def Kettle { action boil { out water; } }
            action def Brew {
              in «|part» kettle : Kettle;
              perform kettle.boil;
              action steep { in water; }
              flow from boil.water to steep.water; // here
            }
            """)
            .saying("performed through `kettle`"),
        kerml(
            "validateBindingConnectorIsBinary",
            """
            feature a; feature b; feature c;
            abstract binding same { end feature references a; «|end feature references b;» }
            """),
        sysml(
            "validateConnectorBinarySpecialization",
            """
            connection def Fit { end a; end b; } part x; part y; part z;
            connection «: Fit|» connect (x, y, z);
            """),
        sysml(
                "validateConnectorRelatedFeatures",
                """
            part pot; part lid;
            connection fit «|connect pot to lid»;
            """)
            .saying("connects nothing"),
        sysml(
                "validateConnectorRelatedFeatures",
                """
            action def Brew {
              «|first start;»
              then action boil; // here
            }
            """)
            .saying("nothing comes before"),
        sysml(
            "?validateBindingConnectorTypeConformance_",
            """
            attribute def Size; attribute def Mass;
            attribute a : Size; attribute b : «Mass|Size»;
            bind a = b; // here
            """),
        sysml(
            "validateSubsettingFeaturingTypes",
            """
            part def Tap { out item water; } part tap : Tap; part pot { in item water; }
            flow from «Tap::|tap.»water to pot.water;
            """),
        sysml(
            "validateFlowEndSubsetting_",
            """
            action brew {
              in item water; action boil { in item cold; }
              flow «|brew.»water to boil.cold;
            }
            """),
        kerml(
            "validateConnectorRelatedFeatures",
            """
            class Pot { «|abstract» flow tea; }
            """),
        sysml(
            "validateConnectorBinarySpecialization",
            """
            connection def Fit { end a; end b; } connection def Seal { end c; end d; }
            connection def Lid :> Fit, Seal; part x; part y;
            connection : Lid connect (x, y«, x|»);
            """));
  }
}

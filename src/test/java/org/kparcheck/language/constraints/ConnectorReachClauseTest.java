package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class ConnectorReachClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
                "checkConnectorTypeFeaturing",
                """
            part def Pot {
              part body { part rim; } part lid;
              connect lid to body«::|.»rim;
            }
            """)
            .saying("`rim` is out of reach"),
        sysml(
            "checkConnectorTypeFeaturing",
            """
            part def Pot { part lid; part rim; } part def Cup { part ear; }
            connect Pot::lid to «Cup::ear|Pot::rim»;
            """),
        sysml(
                "checkConnectorTypeFeaturing",
                """
            part def Tray {
              part cup;
              part pot { part spout; part lid; connect spout to «cup|lid»; }
            }
            """)
            .saying("`cup` lies outside `pot`"),
        sysml(
            "checkConnectorTypeFeaturing",
            """
            part pot { port spout; } port cup;
            connect pot«::|.»spout to cup;
            """),
        sysml(
            "checkConnectorTypeFeaturing",
            """
            part def Pot { attribute size; attribute level; «}|» bind Pot::size = Pot::level; «|}»
            """),
        sysml(
                "checkConnectorTypeFeaturing",
                """
            state def Kettle {
              state cold;
              state hot { state boiling; «|}» transition first «boiling|hot.boiling» then cold; «}|»
            }
            """)
            .saying("`cold` lies outside `hot`", "will not load"),
        sysml(
            "?checkConnectorTypeFeaturing",
            """
            state def Urn { state hot; }
            state def Kettle {
              state on { state hot; } state off;
              transition first «Urn|on»::hot then off;
            }
            """),
        sysml(
            "?checkConnectorTypeFeaturing",
            """
            part def Kettle { action boil; first «Actions::Action::|»start then boil; }
            """));
  }
}

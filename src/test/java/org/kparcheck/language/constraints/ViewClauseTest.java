package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class ViewClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateViewDefinitionOnlyOneViewRendering",
            """
            view def Menu {
              render rendering table;
              «render|» rendering list;
            }
            """),
        sysml(
            "validateViewUsageOnlyOneViewRendering",
            """
            view menu {
              render rendering table;
              «render|» rendering list;
            }
            """),
        sysml(
            "syntax",
            """
            package Teas;
            view «def|» Menu { expose Teas::*; }
            """),
        sysml(
            "syntax",
            """
            «part|view» menu { render rendering table; }
            """));
  }
}

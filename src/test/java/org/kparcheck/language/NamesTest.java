package org.kparcheck.language;

import static org.kparcheck.testing.Models.kerml;
import static org.kparcheck.testing.Models.sysml;

import org.junit.jupiter.api.Test;

/** Local, visible and full resolution (KerML 8.2.3.5). */
class NamesTest {
  @Test
  void aNameIsSoughtFromTheInsideOut() {
    sysml(
        """
        package Kitchen {
          part def Pot { part lid; }
          package Shelf {
            part def Pot { part handle; }
            part pot : Pot {
              part :>> handle;
              part :>> lid; //! unresolved
            }
          }
        }
        """);
  }

  @Test
  void anInnerNamespaceShadowsAnOuterOneForQualifiedNames() {
    kerml(
        """
        package Kitchen {
          package Pots { class Teapot; }
          package Shelf {
            package Pots;
            feature a : Pots::Teapot; //! unresolved
            feature b : Kitchen::Pots::Teapot;
          }
        }
        """);
  }
}

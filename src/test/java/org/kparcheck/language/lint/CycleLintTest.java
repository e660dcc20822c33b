package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class CycleLintTest {
  @Test
  void eachCycleIsReportedOnce() {
    Linted.members(
            """
        part def Loop :> Loop; //! cycle
        part def A :> B; //! cycle
        part def B :> C;
        part def C :> A;
        part def Outside :> A;
        attribute def X :> Y, Real; //! cycle
        attribute def Y :> X;
        part def Tree { part kids : Tree[*]; }
        """)
        .assertSays("`A` specializes itself, through `B`, `C`");
  }

  @Test
  void aCycleSpansFiles() {
    Linted.files(
        """
        package One { part def A :> Two::B; } //! cycle
        """,
        """
        package Two { part def B :> One::A; }
        """);
  }
}

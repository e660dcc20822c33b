package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class UnusedImportLintTest {
  @Test
  void anImportThatBringsNoUsedNameIsReported() {
    Linted.files(
            """
        package Parts { part def Seal; part def <Sh> Shaft; package Deep { part def Pin; } alias Ring for Seal; }
        package A {
          private import Parts::*; //! unused-import
          private import Parts::Shaft; //! unused-import
          private import ISQ::*; //! unused-import
          public import SI::*;
          part seal : Parts::Seal;
          attribute dry :> ISQ::mass;
        }
        package B { part def Rig { private import Parts::**; } } //! unused-import
        """)
        .assertSays("`Parts::Shaft` is imported, but never used");
  }

  @Test
  void everyKindOfUseCounts() {
    Linted.files(
        """
        package Parts {
          part def Seal; part def <Sh> Shaft; package Deep { part def Pin; } alias Ring for Seal;
          port def Plug; metadata def Tag; attribute count = 3; calc def Twice { in x; x }
        }
        package A { private import Parts::Shaft; part p : Sh; }
        package B { private import Parts::*; part p : Ring; }
        package C { private import Parts::**; part p : Pin; }
        package D { private import Parts::*; private import Deep::*; part p : Pin; }
        package E { private import Parts::Plug; port p : ~Plug; }
        package F { private import Parts::count; part p[count]; }
        package G { private import Parts::Twice; attribute a = (1, 2).{ in y; y->Twice() }; }
        package H { private import Parts::Seal; comment about Seal /* Tight. */ }
        package I { private import Parts::Tag; public import Parts::*[@Tag]; }
        package J { private import Parts::Seal; private import Parts::*; alias S for Seal; }
        package K { private import Parts::Seal; }
        package L { private import all K::*; part p : Seal; }
        package N { private import SI::kg; attribute a = 3 [kg]; }
        """);
  }
}

package org.kparcheck.language.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;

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
  void aNameFromANamesakeOrFromAPrivateImportCounts() {
    Linted.files(
        "package Parts { part def Seal; }",
        "package Parts { part def Shaft; }",
        """
        package A { private import Parts::*; part p : Seal; }
        package B { private import Parts::*; part p : Shaft; }
        package Hidden { private import Parts::Seal; }
        package C { private import all Hidden::*; part p : Seal; }
        """);
  }

  @Test
  void noImportIsCalledUnusedWhereALimitLeftUsesUnseen() {
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "alias A%d for A%d;\n".formatted(i, i + 1))
            .collect(Collectors.joining("", "", "part def A20000;"));
    String before = "package Parts { part def Seal; } package P { private import Parts::Seal;";
    // The comments fill the first sections, so that the limit is passed in a later one.
    String filler = ("/*" + " ".repeat(1_000) + "*/").repeat(4_000);
    Result result = Linted.run(before + filler + chain + " part p : Seal; }").result();
    assertEquals(
        List.of(RuleId.MODEL_LIMIT), result.findings().stream().map(Finding::rule).toList());
    assertTrue(
        result.skipped().stream().anyMatch(skip -> skip.rule().equals("lint/unused-import")));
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

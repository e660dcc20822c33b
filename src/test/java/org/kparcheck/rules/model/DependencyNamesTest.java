package org.kparcheck.rules.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

/** The names that dependencies lend, and those that go unjudged without them. */
class DependencyNamesTest {
  private static final String LIDS = "package Lids { part def Lid :> Knobs::Knobbed; }";
  private static final String KNOBS = "package Knobs { part def Knobbed { part knob; } }";

  @TempDir Path libraries;

  private static Kpar project(String name, String model, String uses) {
    String usage =
        uses == null ? "[]" : "[{\"resource\": \"pkg:sysand/example-works/" + uses + "\"}]";
    return Kpar.withoutSources()
        .project("name", quoted(name))
        .project("usage", usage)
        .source(name + ".sysml", model, name);
  }

  private void supply(String name, String model, String uses) throws IOException {
    project(name, model, uses).writeTo(libraries.resolve(name + ".kpar"));
  }

  private Outcome check(String members, String uses) {
    Options.Builder options = Options.builder().ignore("model/dependency-missing");
    return project("Pots", "package Pots {\n" + members + "}", uses)
        .check(libraries.toFile().list().length == 0 ? options : options.library(libraries));
  }

  @Test
  void namesComeFromDependenciesAndFromTheirs() throws IOException {
    supply("Lids", LIDS, "knobs");
    supply("Knobs", KNOBS, null);
    Outcome outcome = check("part lid : Lids::Lid { part :>> knob; }\n", "lids").assertExactly();
    assertTrue(
        outcome.result().skipped().stream().noneMatch(s -> s.rule().equals("model/unresolved")));
    check("part lid : Lids::Lid { part :>> knbo; }\n", "lids")
        .assertExactly("error model/unresolved Pots.sysml:2:33")
        .assertSays("did you mean `knob`?");
  }

  @Test
  void aNameThatADependencyLostIsBlamedOnItsVersion() throws IOException {
    supply("Knobs", KNOBS, null);
    check("private import Knobs::*;\npart a : Handle;\npart b : Knobs::Lever;\n", "knobs")
        .assertExactly(
            "error model/unresolved Pots.sysml:3:10", "error model/unresolved Pots.sysml:4:17")
        .assertSays(
            "if it came from `Knobs`", "no longer has it", "depend on a version that has it");
  }

  @Test
  void aLibraryThatIsNotAUsageLendsNoNames() throws IOException {
    supply("Knobs", KNOBS, null);
    check("part lid : Knobs::Knobbed;\n", null)
        .assertExactly("error model/unresolved Pots.sysml:2:12")
        .assertSays("sysand add");
  }

  @Test
  void withoutADependencyOnlyItsNamesGoUnjudged() {
    String foreign =
        """
        private import Lids::*;
        part def Pot { part spout; part lid : Lid { part :>> knob; } }
        part pot : Pot;
        ref a ::> pot.lid.hinge;
        """;
    check(foreign, "lids")
        .assertExactly()
        .assertSkipped("model/unresolved")
        .assertSkipped("model/constraint");
    check(
            foreign
                + "ref b ::> pot.spuot;\npart c : Pot { part :>> spuot; }\nalias d for Pot::spuot;\n",
            "lids")
        .assertExactly(
            "error model/unresolved Pots.sysml:6:15",
            "error model/unresolved Pots.sysml:7:25",
            "error model/unresolved Pots.sysml:8:18");
  }

  @Test
  void aThousandImportsFromAMissingDependencyPass() {
    StringBuilder members = new StringBuilder("private import ScalarValues::*;");
    for (int i = 0; i < 1_000; i++) {
      members.append("part p%d : Lid%d; private import Lids::Kind%d::*;".formatted(i, i, i));
    }
    check(members.toString(), "lids").assertExactly().assertSkipped("model/unresolved");
  }

  @Test
  void aMissingDependencyIsAWarning() {
    Outcome outcome = project("Pots", "package Pots { part lid : Lids::Lid; }", "lids").check();
    assertTrue(outcome.first().toString().startsWith("warning[model/dependency-missing]"));
    assertEquals(0, outcome.result().counts().errors());
  }

  @Test
  void aDependencysOwnFaultsAreNotReported() throws IOException {
    supply("Lids", "package Lids { part def Lid :> Gone { port p : Lid; } }", null);
    check("part lid : Lids::Lid { part :>> knob; }\n", "lids")
        .assertExactly()
        .assertSkipped("model/unresolved");
  }
}

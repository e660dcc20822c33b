package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.testing.Kpar;

class ConstraintNamesTest {
  private static final String SUBJECTS = "validateRequirementDefinitionOnlyOneSubject";
  private static final String PORT_TYPE = "validatePortUsageType_";

  @ParameterizedTest
  @CsvSource({
    SUBJECTS + ", at most one subject, ` error, SysML 8.3.21.8",
    "validateFeatureEndMultiplicity, the multiplicity 1, ` warning, KerML 8.3.3.3.4",
    "validateExposeVisibility, takes no visibility, never reported, SysML 8.3.26.2",
  })
  void explainTakesAName(String name, String demand, String status, String clause) {
    Run run = Run.of("--explain", name);
    assertEquals(0, run.status());
    assertTrue(
        run.out().contains(demand) && run.out().contains(status) && run.out().contains(clause),
        run.out());
  }

  @Test
  void ignoreDropsOnlyTheConstraintNamed() {
    Kpar kpar =
        Kpar.withoutSources()
            .source(
                Kpar.SOURCE,
                "package Kettles { part def Lid; port spout : Lid; requirement def Boils { subject a; subject b; } }",
                "Kettles");
    Run run = Run.piping(kpar, "--format=json", "--ignore", SUBJECTS);
    assertEquals(1, run.status());
    assertTrue(run.out().contains("`spout`"), run.out());
    assertFalse(run.out().contains("more than one subject"), run.out());
    assertEquals(0, Run.piping(kpar, "--ignore", SUBJECTS, "--ignore", PORT_TYPE).status());
  }

  @Test
  void anUnknownNameIsABadOption() {
    assertEquals(2, Run.of("--explain", "validateNothing").status());
    assertEquals(2, Run.piping(Kpar.good(), "--ignore", "validateNothing").status());
  }
}

package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.testing.Kpar;

class SecretMaskTest {
  private static final String TAIL = "e5F6g7H8i9J0k1L2m3N4o5P6q7R8";
  private static final String TOKEN = "ghp_" + "a1B2c3D4" + TAIL;

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "sarif", "junit"})
  void noReportShowsATokenInTheMetadataOrInAName(String format) {
    Kpar kpar =
        Scratch.kpar("part a : %s; part b : %<s; part c : Absent::X;".formatted(TOKEN))
            .project("license", Kpar.quoted(TOKEN))
            .project("usage", "[{\"resource\": \"https://u:" + TOKEN + "@example.org/a.git\"}]");
    String report = Run.piping(kpar, "--format=" + format).out();
    assertTrue(report.contains("ghp_"), report);
    assertFalse(report.contains(TAIL), report);
  }
}

package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What GitHub code scanning needs of a SARIF report. */
class CodeScanningTest extends Scratch {
  private static JsonNode sarif(Object... args) throws IOException {
    Run run = Run.of(Stream.concat(Stream.of("--format=sarif"), Stream.of(args)).toArray());
    return new ObjectMapper().readTree(run.out()).at("/runs/0");
  }

  @Test
  void runFailsOnlyWhereNothingCouldBeChecked() throws IOException {
    Path absent = root.resolve("absent");
    JsonNode failed = sarif(absent).at("/invocations/0");
    assertFalse(failed.get("executionSuccessful").booleanValue());
    assertEquals("error", failed.at("/toolExecutionNotifications/0/level").asText());
    JsonNode partly = sarif(absent, project("p", "")).at("/invocations/0");
    assertTrue(partly.get("executionSuccessful").booleanValue());
    assertEquals("warning", partly.at("/toolExecutionNotifications/0/level").asText());
  }

  @Test
  void silencedFindingsCanBeLeftOutAndTheOthersKeepTheirFingerprints() throws IOException {
    Path project = project("p", "part a : A; // kpar-check: ignore model/unresolved\npart b : B;");
    JsonNode all = sarif(project).get("results");
    JsonNode open = sarif("--sarif-omit-suppressed", project).get("results");
    assertEquals(2, all.size());
    assertEquals(1, open.size());
    assertFalse(open.get(0).has("suppressions"));
    assertEquals(all.at("/0/partialFingerprints"), open.at("/0/partialFingerprints"));
  }
}

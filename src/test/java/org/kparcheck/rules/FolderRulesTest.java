package org.kparcheck.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

/** Where a project folder is judged by what a build makes of it. */
class FolderRulesTest {
  @TempDir Path root;

  private Outcome check(Kpar kpar) throws IOException {
    return Outcome.of(kpar.unpackTo(root), Options.builder());
  }

  @Test
  void aReadmeThatIsAFolderStopsTheBuild() throws IOException {
    check(Kpar.good().without("README.md").file("README.md/a", ""))
        .assertExactly("error integrity/file-missing README.md");
  }

  @Test
  void aRepeatedKeyThatTheBuildDropsIsAWarning() throws IOException {
    Kpar kpar =
        Kpar.good().meta("index", "{\"Kettles\": \"Gone.sysml\", \"Kettles\": \"Kettles.sysml\"}");
    check(kpar).assertExactly("warning metadata/json .meta.json:2");
    kpar.check().assertExactly("error metadata/json .meta.json:2");
    check(Kpar.good().project("own", "[{\"a\": 1, \"a\": 2}]"))
        .assertExactly(
            "warning metadata/json .project.json:6",
            "warning metadata/unknown-field .project.json:6");
  }

  @Test
  void aKnownFieldTwiceStopsTheBuild() throws IOException {
    check(Kpar.good().project("license", "\"MIT\", \"license\": \"MIT\""))
        .assertExactly("error metadata/json .project.json:5");
    String sum = "{\"Kettles.sysml\": {\"value\": \"\", \"value\": \"\", \"algorithm\": \"NONE\"}}";
    check(Kpar.good().meta("checksum", sum)).assertExactly("error metadata/json .meta.json:5");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReadmeThatLinksToItselfStopsTheBuild() throws IOException {
    Files.createSymbolicLink(root.resolve("README.md"), Path.of("README.md"));
    check(Kpar.good().without("README.md")).assertExactly("error integrity/file-missing README.md");
  }

  @Test
  void halfASurrogatePairIsDroppedOnlyFromAnUnknownField() throws IOException {
    String half = "\"\\ud800\"";
    check(Kpar.good().project("own", half))
        .assertExactly(
            "warning metadata/json .project.json:6",
            "warning metadata/unknown-field .project.json:6");
    check(Kpar.good().project("description", half))
        .assertExactly("error metadata/json .project.json:6");
    check(Kpar.good().file(".project.json", half))
        .assertExactly(
            "error metadata/json .project.json:1", "error metadata/field .project.json:1");
  }
}

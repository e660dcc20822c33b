package org.kparcheck.rules.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.archive.Hashes;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.testing.FakeIndex;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class LicenseFilesAndMetamodelTest {
  @Test
  void everyLicenseAndExceptionNeedsItsText() {
    Kpar.good().project("license", quoted("MIT OR Apache-2.0+ WITH LLVM-exception")).check()
        .assertExactly(
            "error layout/license-file-missing .project.json:5:14",
            "error layout/license-file-missing .project.json:5:14")
        .assertSays("`LICENSES/Apache-2.0.txt` is missing", "`LICENSES/LLVM-exception.txt` is missing");
  }

  @Test
  void textInTheWrongCaseIsOneFault() {
    Kpar.good().without("LICENSES/MIT.txt").file("LICENSES/mit.txt", "text").check()
        .assertExactly("error layout/license-file-missing .project.json:5:14")
        .assertSays("rename `LICENSES/mit.txt` to `LICENSES/MIT.txt`");
  }

  @Test
  void spareText() {
    Kpar.good().file("LICENSES/ISC.txt", "text").check()
        .assertExactly("error layout/license-file-extra LICENSES/ISC.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SysML/20251301", "SysML/20250001", "SysML/19990101", "SysML/202502", "SysML/20250201/", "UML/20250201", "sysml/20250201"})
  void metamodelOutsideThePattern(String end) {
    Kpar.good().meta("metamodel", quoted("https://www.omg.org/spec/" + end)).check()
        .assertExactly("error layout/metamodel .meta.json:4:16");
  }

  @Test
  void helpNamesTheLanguageOfTheSources() {
    Kpar.withoutSources().source("a.kerml", "package A;", "A").meta("metamodel", "null").check()
        .assertExactly("error layout/metamodel .meta.json:4:16")
        .assertSays("--set kerml");
  }

  @Test
  void anotherReleaseIsANote() {
    Kpar.good().meta("metamodel", quoted("https://www.omg.org/spec/SysML/20261299")).check()
        .assertExactly("note layout/metamodel .meta.json:4:16");
  }
}

package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.finding.RuleId;
import org.kparcheck.testing.Kpar;

class CommandLineTest {
  private static final String GOOD = "testdata/teapots.kpar";
  private static final String BROKEN = "testdata/broken.kpar";

  @TempDir Path folder;

  @Test
  void everyPathIsCheckedAndTheHighestStatusWins() {
    assertEquals(0, Run.of(GOOD).status());
    assertEquals(1, Run.of(BROKEN, GOOD).status());
    Run run = Run.of("absent.kpar", BROKEN, GOOD);
    assertEquals(2, run.status());
    assertTrue(run.out().startsWith("error: absent.kpar: no such file or folder\n"), run.out());
    assertTrue(run.out().endsWith("3 checked: 1 pass, 1 fail, 1 unreadable\n"), run.out());
  }

  @ParameterizedTest
  @CsvSource({
    "--fromat=json, did you mean `--format`?",
    "--format=xml, takes one of text",
    "--max-findings=-1, negative",
    "--max-findings=many, takes a number",
    "--threads=0, at least 1",
    "--ignore=model/size, did you mean `layout/size`?",
    "--explain=nothing, --list-rules",
    "--verification-code=xyz, hex",
    "--verification-algorithm=crc, SHA-1",
    "--output=absent/report.txt, its folder does not exist",
  })
  void aBadOptionIsOneLineAndStatusTwo(String option, String says) {
    Run run = Run.of(option, GOOD);
    assertEquals(new Run(2, "", run.err()), run);
    assertEquals(1, run.err().lines().count());
    assertTrue(run.err().contains(says), run.err());
  }

  @Test
  void theCatalogueIsBuiltIn() {
    assertEquals(RuleId.values().length, Run.of("--list-rules").out().lines().count());
    assertTrue(Run.of("--explain", "safety/bomb").out().contains("200 to 1"));
    assertTrue(Run.of("--explain", "safety").out().contains("safety/symlink"));
    assertTrue(Run.of("--help").out().contains("--max-findings"));
    assertTrue(Run.of("--version").out().matches("kpar-check \\d+\\.\\d+\\.\\d+.*\n"));
  }

  @Test
  void colourIsForTerminalsThatWantIt() {
    byte[] none = {};
    Map<String, String> noColor = Map.of("NO_COLOR", "1");
    assertFalse(Run.of(GOOD).out().contains("\033"));
    assertTrue(Run.with(none, Map.of(), "out", GOOD).out().contains("\033"));
    assertFalse(Run.with(none, noColor, "out", GOOD).out().contains("\033"));
    assertFalse(Run.with(none, Map.of(), "out", "--color=never", GOOD).out().contains("\033"));
    assertTrue(Run.with(none, noColor, "", "--color=always", GOOD).out().contains("\033"));
  }

  @Test
  void quietShowsOnlyWhatFails() {
    Kpar warned = Kpar.good().project("homepage", "\"x\"");
    assertEquals(new Run(0, "", ""), Run.piping(warned, "--quiet"));
    Run strict = Run.piping(warned, "--quiet", "--strict");
    assertEquals(1, strict.status());
    assertTrue(strict.out().startsWith("warning[metadata/unknown-field]"));
  }

  @Test
  void outputGoesToTheFileAndTextToTheTerminal() throws IOException {
    Path report = Files.writeString(folder.resolve("report.json"), "old");
    assertEquals(Run.of(BROKEN), Run.of("--format=json", "--output", report, BROKEN));
    assertEquals(Run.of("--format=json", BROKEN).out(), Files.readString(report));
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path archive = Kpar.good().writeTo(folder.resolve("a.kpar"));
    Path project = Kpar.good().unpackTo(folder.resolve("project"));
    assertEquals(2, Run.of("--output", folder.resolve("./a.kpar"), archive).status());
    assertEquals(2, Run.of("--output", archive, "--library", archive, GOOD).status());
    assertEquals(2, Run.of("--output", project.resolve(Kpar.SOURCE), project).status());
    assertArrayEquals(Kpar.good().bytes(), Files.readAllBytes(archive));
    assertEquals(Kpar.MODEL, Files.readString(project.resolve(Kpar.SOURCE)));
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path report = Files.writeString(folder.resolve("report.txt"), "old");
    OutputFile file = new OutputFile(report.toString(), List.of());
    OutputFile.Body failing =
        out -> {
          out.write("half");
          throw new IOException("No space left on device");
        };
    assertThrows(IOException.class, () -> file.write(failing));
    assertEquals("old", Files.readString(report));
    assertArrayEquals(new String[] {"report.txt"}, folder.toFile().list());
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "concise", "json", "sarif", "junit", "github"})
  void theReportIsTheSameOnAnyThreadsAndInAnyLocale(String format) throws IOException {
    List<Object> args = new ArrayList<>(List.of("--format", format, GOOD, BROKEN));
    for (int i = 0; i < 6; i++) {
      Kpar kpar =
          Kpar.good().file("TITLE.TXT", "I".repeat(40_000 * i)).project("name", "\"I_" + i + "\"");
      args.add(kpar.writeTo(folder.resolve(i + ".kpar")));
    }
    args.add("--threads=1");
    Run expected = Run.of(args.toArray());
    args.add("--threads=4");
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(expected, Run.of(args.toArray()));
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }
}

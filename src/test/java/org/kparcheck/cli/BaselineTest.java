package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.sysand.folder.Utf8Paths;
import org.kparcheck.testing.Kpar;

class BaselineTest extends Scratch {
  private static final String KNOWN = "known.json";
  private static final String FAULTY = "package P {\n    part a : Nope;\n    part b : Gone;\n}\n";

  private String update(Object... args) throws IOException {
    if (!Files.exists(root.resolve("kpar-check.toml"))) {
      write("kpar-check.toml", "baseline = 'known.json'");
    }
    Object[] all = new Object[args.length + 1];
    all[0] = "--update-baseline";
    System.arraycopy(args, 0, all, 1, args.length);
    Run run = Run.of(all);
    assertEquals(0, run.status(), run.out() + run.err());
    return Files.readString(root.resolve(KNOWN));
  }

  private void assertPasses(Object... args) {
    Run run = Run.of(args);
    assertEquals(0, run.status(), run.out() + run.err());
    assertFalse(run.out().contains("no longer"), run.out());
  }

  /** Users have stored this format, so the file must never change. */
  @Test
  void aFileOfVersion1IsReadAndWrittenAsItWas() throws IOException {
    Files.createDirectory(root.resolve("m"));
    Files.writeString(
        Utf8Paths.resolve(root, "m/Öfen.sysml"),
        """
        package Ovens {
            part def Lid; port p : Lid; // wrong
            part def A { part a : Nope; }
            part def B { /* again */ part   a : Nope { } }
            attribute s : 'Größe' = "a\\\\b";
        }
        """);
    Kpar.good().project("version", "\"1.0\"").unpackTo(root.resolve("pots"));
    Files.createDirectory(root.resolve("dist"));
    kpar("part b : Gone;").writeTo(root.resolve("dist/kettles-1.2.0.kpar"));
    String stored;
    try (InputStream in = getClass().getResourceAsStream("baseline-version-1.json")) {
      stored = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
    assertPasses("--baseline", write(KNOWN, stored), root);
    assertPasses(
        "--baseline", write(KNOWN, Normalizer.normalize(stored, Normalizer.Form.NFD)), root);
    assertPasses("--baseline", write(KNOWN, stored.replace("\"p\"", "\"Lid\"")), root);
    assertEquals(stored, update(root));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// A note.\r\n\r\npackage P {\r\n\tpart a : Nope;\r\n\tpart b : Gone;\r\n}\r\n",
        "\uFEFFpackage P { part def New; part b:Gone; part a : Nope; // old\n}",
        "package P {\n    part b : Gone\n    {\n    }\n    part a : Nope;\n}\n",
      })
  void anEntrySurvivesEditsAroundIt(String edited) throws IOException {
    write("m/m.sysml", FAULTY);
    update(root);
    write("m/m.sysml", edited);
    assertPasses(root.resolve("m"));
    assertEquals(2, results(root).at("/0/counts/suppressed").asInt());
  }

  @ParameterizedTest
  @CsvSource({"part c : Fresh;", "part c : Nope;", "part def D { part a : Nope; }"})
  void aNewFindingFails(String added) throws IOException {
    write("m.sysml", FAULTY);
    update(root);
    write("m.sysml", FAULTY.replace("}", added + "\n}"));
    assertEquals(List.of("error model/unresolved m.sysml:4"), findings(root));
  }

  @Test
  void aFixedFindingMakesNoRoomForAnother() throws IOException {
    write("m.sysml", FAULTY);
    update(root);
    write("m.sysml", FAULTY.replace("part a : Nope", "item other : Nope"));
    assertEquals(List.of("error model/unresolved m.sysml:2"), findings(root));
    assertTrue(Run.of(root).out().contains("1 entry of "), Run.of(root).out());
    assertTrue(Run.of("--format=json", root).err().contains("no longer matches"));
  }

  @Test
  void aNewVersionAndItsArchiveAreCoveredAndTheIndexStillRefuses() throws IOException {
    Kpar kpar = kpar("part a : Nope;").project("version", "\"1.0\"");
    Path project = kpar.unpackTo(root.resolve("p"));
    update(root);
    kpar.project("version", "\"1.1\"").unpackTo(project);
    Path built =
        kpar.writeTo(Files.createDirectory(project.resolve("output")).resolve("k-1.1.kpar"));
    assertPasses(project);
    assertPasses(built);
    assertTrue(Run.of(project).out().contains("would still refuse it for metadata/version"));
  }

  @Test
  void anArchiveKeepsItsEntriesInItsNextVersion() throws IOException {
    Path old = kpar("part a : Nope;").writeTo(root.resolve("k-1.0.0.kpar"));
    String before = update(root);
    Path next = Files.move(old, root.resolve("k-1.1.0-rc.1.kpar"));
    assertPasses(root);
    assertEquals(before, update(root));
    Files.delete(next);
    write("m.sysml", "package P;");
    assertFalse(update(root).contains("Nope"));
  }

  @Test
  void aFindingOfManyFilesFailsForOneMore() throws IOException {
    Kpar kpar = Kpar.good();
    List.of("a", "b", "c", "d").forEach(name -> kpar.file(name + ".txt", "x"));
    Path archive = kpar.writeTo(root.resolve("k.kpar"));
    update(root);
    kpar.without("a.txt").writeTo(archive);
    assertEquals(0, Run.of(root).status());
    kpar.file("e.txt", "x").writeTo(archive);
    assertEquals(1, Run.of(root).status());
  }

  @Test
  void anUpdateKeepsWhatTheRunDidNotLookFor() throws IOException {
    write("a/m.sysml", FAULTY);
    Path other = write("b/m.sysml", "package Q { part def Lid; port p : Lid; }");
    project("p", "part c : Lost;");
    project("p/inner", "part d : Astray;");
    String whole = update("--search", root);
    assertEquals(whole, update(root.resolve("a")));
    assertEquals(whole, update(root.resolve("p")));
    assertEquals(whole, update("--ignore=model/constraint", root));
    assertEquals(whole, update("--ignore=validatePortUsageType_", root));
    Files.delete(other);
    assertEquals(whole, update(root.resolve("a")));
    assertTrue(Run.of(root).out().contains("1 entry of "));
    assertEquals(whole.lines().count() - 1, update(root).lines().count());
  }

  @Test
  void aFixComesBeforeAnUpdateAndOtherwiseLeavesOldFindingsAlone() throws IOException {
    String text = "package P {\n    attribute a : Real;\n    part b : Gone;\n}\n";
    Path model = write("m.sysml", text);
    assertTrue(update(root).contains("Real"));
    assertPasses("--fix", root);
    assertEquals(text, Files.readString(model));
    String rest = update("--fix", root);
    assertTrue(rest.contains("Gone") && !rest.contains("Real"), rest);
  }

  @Test
  void withoutSettingsOneCommandStartsBothFiles() throws IOException {
    write("m/m.sysml", FAULTY);
    assertEquals(0, Run.of("--update-baseline", root).status());
    assertEquals(
        "baseline = \"kpar-check-baseline.json\"\n",
        Files.readString(root.resolve("kpar-check.toml")));
    assertPasses(root);
    assertEquals(1, Run.of("--isolated", root).status());
    assertPasses("--isolated", "--baseline", root.resolve("kpar-check-baseline.json"), root);
  }

  @Test
  void settingsAreNeverEdited() throws IOException {
    write("m.sysml", FAULTY);
    Path settings = write("kpar-check.toml", "strict = true");
    Run run = Run.of("--update-baseline", root);
    assertEquals(2, run.status());
    assertTrue(run.out().contains("add the line `baseline = "), run.out());
    assertEquals("strict = true", Files.readString(settings));
  }

  @Test
  void theFileMayBeSavedOrFormattedInAnyWay() throws IOException {
    write("m.sysml", FAULTY);
    String text = update(root);
    for (byte[] saved :
        List.of(
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.getBytes(UTF_16),
            text.replace("}\n]", ", \"note\": [1]},\n]").getBytes(UTF_8),
            new ObjectMapper().readTree(text).toPrettyString().getBytes(UTF_8))) {
      Files.write(root.resolve(KNOWN), saved);
      assertPasses(root);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{\"version\": 1, \"findings\": [|cut short",
        "{\"version\": 2, \"findings\": [1]}|format version 2",
        "{\"version\": 1, \"findings\": [{\"file\": \"m\"}]}|needs the strings",
        "{\"name\": \"a project\"}|needs a number",
        "[]|no JSON object",
        "package P;|not a baseline",
        "<<<<<<< HEAD\\npackage P;\\n=======|line 1: the baseline has a merge conflict",
      })
  void aBrokenFileIsNamedAndNeverOverwritten(String text, String says) throws IOException {
    write("m.sysml", FAULTY);
    Path file = write(KNOWN, text.replace("\\n", "\n"));
    for (String option : List.of("--update-baseline", "--quiet")) {
      Run run = Run.of(option, "--baseline", file, root);
      assertEquals(2, run.status());
      assertTrue(run.out().contains(KNOWN) && run.out().contains(says), run.out());
    }
    assertEquals(text.replace("\\n", "\n"), Files.readString(file));
  }

  @Test
  void aMissingOrHugeFileIsRefused() throws IOException {
    write("m.sysml", FAULTY);
    Path file = root.resolve(KNOWN);
    assertTrue(Run.of("--baseline", file, root).out().contains("does not exist"));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((64 << 20) + 1);
    }
    assertTrue(Run.of("--baseline", file, root).out().contains("64 MiB"));
  }

  @Test
  void anUpdateResolvesAMergeConflict() throws IOException {
    write("a/m.sysml", FAULTY);
    write("b/m.sysml", "package Q { part c : Lost; }");
    String clean = update(root);
    List<String> lines = clean.lines().toList();
    write(
        KNOWN,
        String.join(
            "\n",
            lines.get(0),
            "<<<<<<< HEAD",
            lines.get(3),
            "=======",
            lines.get(1),
            ">>>>>>> other",
            "]}"));
    assertTrue(Run.of(root).out().contains("line 2: the baseline has a merge conflict"));
    assertEquals(clean, update(root.resolve("a")));
  }

  @Test
  void anAcceptedBreakingChangeDoesNotCoverAnother() throws IOException {
    Path old = project(".git/old", "part def Lid; part def Spout; part def Pot;");
    Path project = project("p", "part def Spout; part def Pot;");
    update("--against", old, project);
    assertPasses("--against", old, project);
    assertPasses(project);
    project("p", "part def Lid; part def Pot;");
    assertEquals(1, Run.of("--against", old, project).status());
  }

  @Test
  void theReportIsNotWrittenOverTheBaseline() throws IOException {
    write("m.sysml", FAULTY);
    String text = update(root);
    assertEquals(2, Run.of("--output", root.resolve(KNOWN), root).status());
    assertEquals(text, Files.readString(root.resolve(KNOWN)));
  }

  @Test
  void aSecretIsNotStoredAndAnotherOneIsNew() throws IOException {
    String token = "ghp_" + "a1B2c3D4e5F6g7H8i9J0k1L2m3N4o5P6q7R8";
    String text = "package P { attribute key : Nope = \"" + token + "\"; }";
    write("m.sysml", text);
    String stored = update(root);
    assertTrue(stored.contains("safety/secret") && !stored.contains(token.substring(12)), stored);
    write("m.sysml", text.replace("q7R8", "z9Z9"));
    assertEquals(List.of("warning safety/secret m.sysml:1"), findings(root));
  }

  @Test
  void aRunOnOneOfTwoNamesakesKeepsTheirEntries() throws IOException {
    write("a/k.sysml", "package K;");
    Path other = write("b/k.sysml", "package K;");
    String both = update(root);
    assertPasses(root.resolve("a"));
    assertEquals(both, update(root.resolve("a")));
    Files.delete(other);
    assertFalse(update(root).contains("duplicate-name"));
  }

  @Test
  void anUpdateMakesTheFolderOfTheFile() throws IOException {
    write("m.sysml", FAULTY);
    write("kpar-check.toml", "baseline = '.ci/checks/known.json'");
    assertPasses("--update-baseline", root);
    assertPasses(root);
  }

  @Test
  void aModelThatIsNamedAsTheBaselineIsNeitherWrittenNorToBeDeleted() throws IOException {
    Path model = write("m.sysml", FAULTY);
    Run run = Run.of("--update-baseline", "--baseline", model, root);
    assertEquals(2, run.status());
    assertTrue(run.out().contains("name another file") && !run.out().contains("delete"), run.out());
    assertEquals(FAULTY, Files.readString(model));
  }

  @Test
  void oneMoreUseOfAWarnedNameIsNew() throws IOException {
    String model =
        "package A { part def X; } package B { part def X; }\n"
            + "package U { private import A::*; private import B::*;\npart a : X;\n%s}";
    write("m.sysml", model.formatted(""));
    update(root);
    write("m.sysml", model.formatted("part b : X;"));
    assertEquals(List.of("warning model/unresolved m.sysml:4"), findings(root));
  }

  @Test
  void aNewSyntaxErrorMakesNoEntryOfItsFileStale() throws IOException {
    write("m.sysml", FAULTY);
    String before = update(root);
    write("m.sysml", FAULTY.replace("P {", "P { /*"));
    Run run = Run.of(root);
    assertEquals(1, run.status());
    assertFalse(run.out().contains("no longer"), run.out());
    assertTrue(update(root).contains("Nope"));
    write("m.sysml", FAULTY);
    assertEquals(before, update(root));
  }
}

package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.testing.Git;
import org.kparcheck.testing.Kpar;

/** What {@code --fix} promises, on generated projects with random mistakes. */
class FixPropertiesTest {
  private static final int SEEDS = 40;
  private static final Pattern COMMENT = Pattern.compile("//[^\r\n]*|/\\* note \\d+ \\*/");
  private static final Pattern TOKEN = Pattern.compile(COMMENT + "|\\w+|:>>|::|:>|\\S");

  private static final List<String> MEMBERS =
      List.of(
          "part def Wheel# { attribute size : Real = 0.5; }",
          "part def Axle# :> Base {\n    part spare : Base[0..*];\n}",
          "enum def Color# {\n    red;\n    green;\n}",
          "port def Plug# { in attribute volts : Integer; }",
          "part car# : Base {\n    attribute :>> weight = 12;\n}",
          "action def Drive# {\n    action begin;\n    then action finish;\n}",
          "item def 'Thé #' {\n    doc /* note # */\n}");

  private static final List<String> WRONG_TOKENS =
      List.of("", "", "", ";", ",", ":", "{", "}", "Bsae", "Double", "state", "part", "def", "=");

  @TempDir Path scratch;
  private int folders;

  private static String legalModel(Random random, String name) {
    StringBuilder members = new StringBuilder("private import ScalarValues::*;\n");
    members.append("part def Base { attribute weight : Real; }\n");
    for (int i = random.nextInt(6); i >= 0; i--) {
      members.append(MEMBERS.get(random.nextInt(MEMBERS.size())).replace("#", "" + i));
      members.append(
          List.of("\n", " // note é" + i + "\n", "\n/* note " + i + " */\n")
              .get(random.nextInt(3)));
    }
    return "// "
        + name
        + "\npackage "
        + name
        + " {\n"
        + members.toString().indent(4)
        + (random.nextBoolean() ? "}\n" : "}");
  }

  private static String withMistakes(Random random, String legal) {
    String model =
        random.nextInt(3) == 0 ? legal.replace("    private import ScalarValues::*;\n", "") : legal;
    for (int i = random.nextInt(4); i > 0; i--) {
      boolean semicolon = random.nextBoolean();
      List<MatchResult> tokens =
          TOKEN
              .matcher(model)
              .results()
              .filter(
                  token -> semicolon ? token.group().equals(";") : !token.group().startsWith("/"))
              .toList();
      if (!tokens.isEmpty()) {
        MatchResult token = tokens.get(random.nextInt(tokens.size()));
        String wrong = semicolon ? "" : WRONG_TOKENS.get(random.nextInt(WRONG_TOKENS.size()));
        model = model.substring(0, token.start()) + wrong + model.substring(token.end());
      }
    }
    return model;
  }

  private static Kpar faultyProject(int seed) {
    Random random = new Random(seed);
    String lineEnd = seed % 2 == 0 ? "\n" : "\r\n";
    Kpar kpar = Kpar.withoutSources();
    for (String name : List.of("One", "Two")) {
      String model = withMistakes(random, legalModel(random, name)).replace("\n", lineEnd);
      kpar.source(name + ".sysml", (random.nextInt(4) == 0 ? "\uFEFF" : "") + model);
    }
    return switch (seed % 5) {
      case 0 -> kpar.project("license", "\"isc\"").project("version", "\"v2\",");
      case 1 -> kpar.meta("metamodel", null).file("more/Three.sysml", "package Three { part a }");
      default -> kpar;
    };
  }

  private Path unpack(Kpar kpar) throws IOException {
    return kpar.unpackTo(scratch.resolve("p" + folders++)).toRealPath();
  }

  private static Run run(String option, boolean unsafe, Path folder) {
    Run run = unsafe ? Run.of(option, "--unsafe-fixes", folder) : Run.of(option, folder);
    assertTrue(run.status() < 2 && !run.err().contains("cannot fix"), run::toString);
    return run;
  }

  private static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(path).toString(), Files.readString(path));
      }
    }
    return files;
  }

  private static List<String> comments(String model) {
    return COMMENT.matcher(model).results().map(MatchResult::group).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nothingIsLostAndASecondRunChangesNothing(boolean unsafe) throws IOException {
    int modelsChanged = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Path folder = unpack(faultyProject(seed));
      Map<String, String> before = files(folder);
      run("--fix", unsafe, folder);
      Map<String, String> after = files(folder);
      for (String name : List.of("One.sysml", "Two.sysml")) {
        String model = after.get(name);
        assertTrue(comments(model).containsAll(comments(before.get(name))), "seed " + seed);
        String otherLineEnd = seed % 2 == 0 ? "\r" : "(?<!\r)\n|\r(?!\n)";
        assertFalse(Pattern.compile(otherLineEnd).matcher(model).find(), "seed " + seed);
        modelsChanged += before.get(name).endsWith(model) ? 0 : 1;
      }
      run("--fix", unsafe, folder);
      assertEquals(after, files(folder), "seed " + seed);
    }
    assertTrue(modelsChanged > SEEDS / 2, "only " + modelsChanged + " models were changed");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theDiffThroughGitEqualsTheFix(boolean unsafe) throws Exception {
    int applied = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Path patched = unpack(faultyProject(seed));
      Path fixed = unpack(faultyProject(seed));
      String diff = run("--diff", unsafe, patched).out();
      assertEquals(files(fixed), files(patched), "seed " + seed);
      if (!diff.isEmpty()) {
        Git.apply(patched, diff.getBytes(UTF_8), 1);
        applied++;
      }
      run("--fix", unsafe, fixed);
      assertEquals(files(fixed), files(patched), "seed " + seed);
    }
    assertTrue(applied > SEEDS / 4);
  }

  @Test
  void aModelWithNoErrorIsUnchanged() throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Path folder =
          unpack(Kpar.withoutSources().source("M.sysml", legalModel(new Random(seed), "M")));
      Map<String, String> before = files(folder);
      assertEquals(0, run("--fix", true, folder).status(), "seed " + seed);
      assertEquals(before, files(folder), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE"})
  void aModelIsFixedAlikeHoweverItIsSaved(String charset) throws IOException {
    String model = "// thé\npackage M {\n    part def A\n    attribute a : Real;\n";
    Path plain = unpack(Kpar.withoutSources().source("M.sysml", model));
    assertEquals(0, run("--fix", true, plain).status());
    String expected =
        model
            .replace("def A", "def A;")
            .replace("M {\n", "M {\n    private import ScalarValues::Real;\n")
            .concat("}\n")
            .replace("\n", "\r\n");
    assertEquals(expected.replace("\r", ""), files(plain).get("M.sysml"));

    byte[] saved = ("\uFEFF" + model.replace("\n", "\r\n")).getBytes(charset);
    Path project = unpack(Kpar.withoutSources().source("M.sysml", saved));
    run("--fix", true, project);
    assertEquals(expected, files(project).get("M.sysml"));

    // Outside a project a BOM is no fault, so it stays.
    Path loose = Files.write(scratch.resolve("M.sysml"), saved);
    run("--fix", true, loose);
    assertEquals((charset.equals("UTF-8") ? "\uFEFF" : "") + expected, Files.readString(loose));
  }
}

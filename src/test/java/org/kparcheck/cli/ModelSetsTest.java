package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.discover.Discovery;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.discover.Target;

class ModelSetsTest extends Scratch {
  private static final String TOML = "kpar-check.toml";

  @BeforeEach
  void writeModels() throws IOException {
    write(TOML, "sets = ['examples/*', 'drafts/*.sysml']\nlibraries = ['common']");
    write("common/k.sysml", "package Kettles { part def Kettle; }");
    write("examples/a/m.sysml", "package Model { part def A; part k : Kettles::Kettle; }");
    write("examples/a/sub/u.sysml", "package Use { part a : Model::A; }");
    write("examples/b/m.sysml", "package Model { part a : Use::a; }");
    write("drafts/d.sysml", "package Model { part k : Kettles::Kettle; }");
    write("rest.sysml", "package Rest { part k : Kettles::Kettle; }");
  }

  @Test
  void eachSetSeesItselfAndTheLibraries() throws IOException {
    assertEquals(
        List.of(
            "models ./common pass",
            "models ./drafts/d.sysml pass",
            "models ./examples/a pass",
            "models ./examples/b fail",
            "models . pass"),
        verdicts(root));
    assertEquals(List.of("error model/unresolved m.sysml:1"), findings(root));
  }

  @Test
  void whatIsNamedIsCheckedWithItsSetOnce() throws IOException {
    Path set = root.resolve("examples/a");
    List<String> once = List.of("models ./examples/a pass");
    assertEquals(once, verdicts(set.resolve("sub/u.sysml")));
    assertEquals(once, verdicts(set.resolve("sub")));
    assertEquals(once, verdicts(set.resolve("sub/u.sysml"), set.resolve("m.sysml"), set));
    assertEquals(
        once, verdicts("--projects-only", set.resolve("sub/u.sysml"), root.resolve("rest.sysml")));
  }

  @Test
  void aSetWithSettingsOfItsOwnStaysASet() throws IOException {
    write("examples/b/" + TOML, "external = ['Use']");
    assertEquals(List.of("models ./examples/b pass"), verdicts(root.resolve("examples/b/m.sysml")));
    assertEquals(5, verdicts(root).size());
  }

  @Test
  void withoutSetsEachDuplicateNameIsOneWarning() throws IOException {
    write("examples/b/m.sysml", "package <M> Model;");
    write("examples/c/m.sysml", "package <M> Model;");
    write(TOML, "");
    assertEquals(
        List.of(
            "warning model/duplicate-name examples/a/m.sysml:1",
            "warning model/duplicate-name examples/c/m.sysml:1"),
        findings(root));
    assertEquals(4, results(root).at("/0/findings/0/files").size());
    assertTrue(Run.of(root).out().contains("`sets`"));
  }

  @Test
  void theInnermostOfOverlappingSetsWins() throws IOException {
    write(TOML, "sets = ['examples/*', 'examples/a/sub']\nlibraries = ['common']");
    assertTrue(verdicts(root).contains("models ./examples/a/sub fail"));
    assertTrue(Run.of(root).err().contains("the sets `examples/*` and `examples/a/sub` overlap"));
  }

  @Test
  void aSetThatFindsNoModelIsNamed() throws IOException {
    write("docs/a/notes.txt", "");
    write(TOML, "sets = ['exmaples/*', 'docs/*', 'common']");
    List<String> warnings = Run.of(root).err().lines().toList();
    assertEquals(2, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).contains("`exmaples/*` matches no file"));
    assertTrue(warnings.get(1).contains("`docs/*` has no model"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sets = 'examples/*'|must be a list",
        "libraries = ['comon']|the library `comon` matches no file",
        "libraries = ['//host/share']|takes a path from this file's folder",
        "baseline = true|must be a file's name",
        "lint = 'yes'|must be true or false",
        "<<<<<<< HEAD\\nlint = true|line 1: the file has a merge conflict",
      })
  void aMistakeIsNamed(String settings, String says) throws IOException {
    write(TOML, settings.replace("\\n", "\n"));
    Run run = Run.of(root);
    assertEquals(2, run.status());
    assertTrue(run.out().contains(says), run.out());
  }

  @Test
  void theSettingTurnsTheLintsOnAndTheOptionOff() throws IOException {
    write(TOML, "lint = true");
    Path model = root.resolve("common/k.sysml");
    assertTrue(!results(model).findValuesAsText("reason").contains("needs --lint"));
    assertTrue(results("--lint=false", model).findValuesAsText("reason").contains("needs --lint"));
  }

  @Test
  void standardInputStandsInForAFileOfASetOrJoinsIt() {
    byte[] text = "package Other {\n  part a : Model::A;\n  part b : Nope;\n}".getBytes(UTF_8);
    for (String name : List.of("examples/a/sub/u.sysml", "examples/a/new/new.sysml")) {
      Path file = root.resolve(name);
      Run run = Run.with(text, Map.of(), "", "--format=concise", "--stdin-filename", file, "-");
      assertTrue(run.out().startsWith(file + ":3:12: error[model/unresolved]"), run.out());
      assertTrue(run.out().contains("(1 error, "), run.out());
    }
  }

  @Test
  void anEditorGetsTheTargetThatASearchWouldGive() throws IOException {
    write("more/more.sysml", "package More;");
    assertEquals(Set.of("m.sysml", "sub/u.sysml"), filesFor("examples/a/m.sysml"));
    assertEquals(Set.of("more/more.sysml", "new.sysml", "rest.sysml"), filesFor("new.sysml"));
    write(TOML, "exclude = ['more']");
    assertEquals(Set.of("more.sysml"), filesFor("more/more.sysml"));
  }

  private Set<String> filesFor(String model) {
    SettingsFinder settings = new SettingsFinder(true, warning -> {});
    return ((Target.Models) Discovery.forFile(root.resolve(model), root, settings))
        .files()
        .keySet();
  }

  @Test
  void aPatternOfLibrariesPassesOverOtherFiles() throws IOException {
    write("common/README.md", "");
    write(TOML, "sets = ['examples/*']\nlibraries = ['common/*']");
    assertEquals(List.of("models ./examples/a pass"), verdicts(root.resolve("examples/a")));
  }

  @Test
  void aSetThatUsesAProjectBesideItIsToldOfLibraries() throws IOException {
    kpar("part def Kettle;").unpackTo(root.resolve("lib"));
    write(TOML, "sets = ['examples/*']\nexclude = ['common', 'examples/b']");
    String report = Run.of(root).out();
    assertTrue(report.contains("lib declares it; list that under `libraries`"), report);
    write(TOML, "sets = ['examples/*']\nexclude = ['common', 'examples/b']\nlibraries = ['lib']");
    assertTrue(verdicts(root).contains("models ./examples/a pass"));
  }
}

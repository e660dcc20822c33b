package org.kparcheck.sysand.dependencies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.options.Options;
import org.kparcheck.sysand.Toml;
import org.kparcheck.testing.FakeIndex;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

/** How the lock, sysand.toml, .sysand/ and an index together decide what names are judged by. */
class ClientFilesTest {
  private static final String ID = "pkg:sysand/example-works/";

  @TempDir Path temp;

  private final FakeIndex index = new FakeIndex();
  private final Options.Builder options = Options.builder().publisher("example-works");

  @AfterEach
  void stop() {
    index.close();
  }

  private static String use(String name, String constraint) {
    return "{\"resource\": \"%s%s\", \"versionConstraint\": \"%s\"}"
        .formatted(ID, name, constraint);
  }

  private static Kpar project(String name, String version, String members, String... usage) {
    return Kpar.withoutSources()
        .project("name", quoted(name))
        .project("version", quoted(version))
        .project("usage", List.of(usage).toString())
        .source("M.sysml", "package " + name + " {\n" + members + "}", name);
  }

  /** Version 1.N.0 has the one definition LidN. */
  private static Kpar lids(int minor) {
    return project("Lids", "1." + minor + ".0", "part def Lid" + minor + ";");
  }

  private void pots(String members, String... usage) throws IOException {
    project("Pots", "1.0.0", members, usage).unpackTo(temp.resolve("pots"));
  }

  private void write(String name, String text) throws IOException {
    Path file = temp.resolve("pots").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private void lock(int minor, String more) throws IOException {
    write(
        "sysand-lock.toml",
        """
        lock_version = "0.5"
        [[project]]
        name = "Lids"
        version = "1.%d.0"
        identifiers = ["%slids"]
        %s
        """
            .formatted(minor, ID, more));
  }

  private void install(int... minors) throws IOException {
    StringBuilder env = new StringBuilder("version = '0.1'\n");
    for (int minor : minors) {
      lids(minor).unpackTo(temp.resolve("pots/.sysand/lib/" + minor));
      env.append(
          "[[project]]\nname = 'Lids'\nversion = '1.%d.0'\npath = 'lib/%d'\nidentifiers = ['%slids']\n"
              .formatted(minor, minor, ID));
    }
    write(".sysand/env.toml", env.toString());
  }

  private void override(String source) throws IOException {
    write(
        "sysand.toml",
        "[[project]]\nidentifiers = ['%slids']\nsources = [{ %s }]".formatted(ID, source));
  }

  private void publish(int minor, String status) {
    index.publish("example-works/lids", "1." + minor + ".0", status, lids(minor).bytes());
    options.index(index.url());
  }

  private Outcome check() {
    return Outcome.of(temp.resolve("pots"), options);
  }

  @Test
  void lockChoosesAmongInstalledVersionsWhileItMeetsTheConstraint() throws IOException {
    install(0, 1, 2);
    pots("part a : Lids::Lid2;", use("lids", "1"));
    check().assertExactly();
    lock(1, "");
    check()
        .assertExactly("error model/unresolved M.sysml:2")
        .assertSays("`example-works/lids` version 1.1.0, from ", "pots/.sysand/lib/1");
    pots("part a : Lids::Lid2;", use("lids", "1.2"));
    check().assertExactly();
  }

  @Test
  void withoutALockTheIndexBeatsAnOlderInstalledVersion() throws IOException {
    install(0);
    publish(0, "available");
    publish(1, "available");
    publish(2, "yanked");
    pots("part a : Lids::Lid1;", use("lids", "1"));
    check().assertExactly();
    lock(2, "");
    pots("part a : Lids::Lid2;", use("lids", "1"));
    check().assertExactly();
  }

  @Test
  void exportsOfAnAbsentDependencyAreAllThatGoesUnjudged() throws IOException {
    pots("part a : Lids::Any;\npart b : Spuot;", use("lids", "1"));
    check()
        .assertExactly("warning model/dependency-missing .project.json")
        .assertSays("sysand lock && sysand sync)`");
    lock(0, "exports = ['Lids']");
    check()
        .assertExactly(
            "error model/unresolved M.sysml:3", "warning model/dependency-missing .project.json")
        .assertSkipped("model/unresolved")
        .assertSays("pots && sysand sync)`");
    pots("private import Lids::*; part b : Spuot;", use("lids", "1"));
    check().assertExactly("warning model/dependency-missing .project.json");
  }

  @Test
  void exportsCountOnlyWhereTheLockCoversEveryDependency() throws IOException {
    String warning = "warning model/dependency-missing .project.json";
    lock(0, "exports = ['Lids']");
    pots("part b : Spuot;", use("lids", "2"));
    check().assertExactly(warning);
    lock(0, "exports = ['Lids']\nusages = ['" + ID + "knobs']");
    pots("part b : Spuot;", use("lids", "1"));
    check().assertExactly(warning, warning);
  }

  @Test
  void localSourceOverridesTheIndex() throws IOException {
    publish(1, "available");
    lids(0).writeTo(temp.resolve("lids.kpar"));
    pots("part a : Lids::Lid0;", use("lids", "1"));
    override("kpar_path = '../lids.kpar'");
    check().assertExactly();
    pots("", use("lids", "1.1"));
    check()
        .assertExactly(
            "error metadata/usage-unavailable .project.json",
            "warning model/dependency-missing .project.json")
        .assertSays("its source in sysand.toml has only `1.0.0`");
  }

  @Test
  void noAddressInTheProjectsFilesIsContacted() throws IOException {
    pots("", use("lids", "1"));
    override("remote_kpar = '" + index.url() + "/lids.kpar'");
    lock(0, "sources = [{ index_kpar = '" + index.url() + "/lids.kpar' }]");
    check().assertExactly("warning model/dependency-missing .project.json");
    write("sysand.toml", "[[index]]\nurl = '" + index.url() + "'");
    check().assertExactly("warning model/dependency-missing .project.json");
    assertEquals(List.of(), index.requests());
  }

  @Test
  void localPathSuppliesNames() throws IOException {
    lids(0).unpackTo(temp.resolve("lids"));
    pots(
        "part a : Lids::Lid0;\npart b : Lids::Lid1;",
        "{\"dir\": \"../lids\", \"publisher\": \"Example Works\", \"name\": \"Lids\"}");
    check().assertExactly("error metadata/usage .project.json", "error model/unresolved M.sysml:3");
  }

  @Test
  void clashNamesBothConstraints() throws IOException {
    publish(0, "available");
    publish(1, "available");
    index.publish(
        "example-works/knobs",
        "1.0.0",
        "available",
        project("Knobs", "1.0.0", "", use("lids", "~1.0")).bytes());
    pots("part a : Lids::Lid0;", use("lids", "1"), use("knobs", "1"));
    check().assertExactly();
    pots("part a : Lids::Lid1;", use("lids", "1.1"), use("knobs", "1"));
    check()
        .assertExactly(
            "error metadata/usage-unavailable .project.json",
            "warning model/dependency-missing .project.json")
        .assertSays(
            "this project needs `"
                + ID
                + "lids 1.1`; `example-works/knobs` 1.0.0 needs `"
                + ID
                + "lids ~1.0`");
  }

  @Test
  void twoProjectsThatExportOneNameAreAWarning() throws IOException {
    install(0);
    options.library(lids(0).project("name", quoted("Caps")).writeTo(temp.resolve("caps.kpar")));
    pots("", use("lids", "1"), use("caps", "1"));
    check()
        .assertExactly("warning model/dependency-conflict .project.json")
        .assertSays("`example-works/lids` and `example-works/caps` both export `Lids`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sysand.toml        | [[project]                   | error   | not valid TOML (line 1)
          sysand.toml        | project = [{sources=[{a=1}]}] | error  | has a source that is not
          sysand.toml        | index = [{name="x"}]         | error   | lacks `index[0].url`
          .sysand/env.toml   | version = 0.1                | error   | wrong type in `version`
          .sysand/env.toml   | version = "0.2"              | warning | upgrade kpar-check
          sysand-lock.toml   | <<<<<<< HEAD                 | warning | has a merge conflict (line 1)
          sysand.toml        | <<<<<<< HEAD                 | error   | resolve the conflict
          .sysand/env.toml   | >>>>>>> main                 | error   | has a merge conflict
          sysand-lock.toml   | lock_version = "1"           | warning | upgrade kpar-check
          sysand-lock.toml   | lock_version = "0.5.1"       | warning | upgrade kpar-check
          sysand-lock.toml   | lock_version = "0.10"        | warning | upgrade kpar-check
          sysand-lock.toml   | lock_version = "0.4"         | warning | delete it
          sysand-lock.toml   | lock_version = "0.4"         | warning | version "0.4" of its format
          ../.workspace.json | {"projects": [], "meta": 1}  | error   | wrong type in `meta`
          """)
  void brokenFileIsNamed(String name, String text, String severity, String fault)
      throws IOException {
    pots("");
    write(name, text);
    check()
        .assertExactly(
            severity + " layout/client-file" + (name.startsWith("../") ? "" : " " + name))
        .assertSays(name.replace("../", ""), fault);
  }

  @Test
  void brokenLockLeavesTheDependenciesNamesUnjudged() throws IOException {
    install(1);
    pots("part a : Lids::Lid2;\npart b : Pots::Absent;", use("lids", "1"));
    lock(2, "<<<<<<< HEAD");
    check()
        .assertExactly(
            "warning layout/client-file sysand-lock.toml", "error model/unresolved M.sysml:3")
        .assertSkipped("model/unresolved");
  }

  @Test
  void newerLockMeansTheInstalledVersionIfThereIsOnlyOne() throws IOException {
    install(1);
    pots("part a : Lids::Lid0;", use("lids", "1"));
    write("sysand-lock.toml", "lock_version = '0.6'");
    String warning = "warning layout/client-file sysand-lock.toml";
    check().assertExactly(warning, "error model/unresolved M.sysml:2");
    install(0, 1);
    check().assertExactly(warning);
  }

  @Test
  void brokenProjectFileIsOneFault() throws IOException {
    install(0);
    pots("part a : Lids::Lid0;", use("lids", "1"));
    write(".project.json", "{\n<<<<<<< HEAD\n");
    check().assertExactly("error metadata/json .project.json");
  }

  @Test
  void requirementThatStopsTheClientIsNamedAlthoughAnOlderVersionWouldDoWithout()
      throws IOException {
    lids(0).writeTo(temp.resolve("lids0.kpar"));
    project("Lids", "1.1.0", "", use("knobs", "2"), use("caps", "1"))
        .writeTo(temp.resolve("lids1.kpar"));
    project("Knobs", "1.0.0", "").writeTo(temp.resolve("knobs.kpar"));
    project("Caps", "1.0.0", "").writeTo(temp.resolve("caps1.kpar"));
    project("Caps", "2.0.0", "").writeTo(temp.resolve("caps2.kpar"));
    options.library(temp);
    pots("", use("lids", "1"), use("caps", "2"));
    check()
        .assertExactly("warning model/dependency-missing .project.json")
        .assertSays("`example-works/lids` 1.1.0 needs `" + ID + "knobs 2`");
  }

  @Test
  void tomlIsReadInVersion11() throws IOException {
    lids(0).unpackTo(temp.resolve("lids"));
    pots("part a : Lids::Lid0;", use("lids", "1"));
    override("\n  src_path = \"../\\x6cids\", # a comment\n");
    check().assertExactly();
  }

  @Test
  void longTomlFileIsReadToItsEnd() throws IOException {
    String text = "a = {\n  b = 1,\n}\nc = [\n" + "  1,\n".repeat(2000) + "]\n";
    assertEquals(2000, Toml.parse(text).get("c").size());
    IOException late = assertThrows(IOException.class, () -> Toml.parse(text + "x y\n"));
    assertTrue(late.getMessage().contains("(line 2006)"), late.getMessage());
    IOException early = assertThrows(IOException.class, () -> Toml.parse("x y\n" + text));
    assertTrue(early.getMessage().contains("(line 1)"), early.getMessage());
  }

  @Test
  void filesSavedOnWindowsAreRead() throws IOException {
    lids(0).unpackTo(temp.resolve("lids"));
    pots("part a : Lids::Lid0;", use("lids", "1"));
    write(
        "sysand.toml",
        "\uFEFF[[project]]\r\nidentifiers = ['"
            + ID
            + "lids']\r\nsources = [{ editable = '../lids' }]\r\n");
    check().assertExactly();
  }
}

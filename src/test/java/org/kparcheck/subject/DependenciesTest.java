package org.kparcheck.subject;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.sysand.dependencies.Conflict;
import org.kparcheck.sysand.dependencies.DependencyCache;
import org.kparcheck.sysand.dependencies.Library;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.testing.FakeIndex;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class DependenciesTest {
  @TempDir Path temp;

  /** Each usage is a name, perhaps followed by a space and a constraint. */
  private static Kpar project(String name, String version, String... usages) {
    List<String> items = new ArrayList<>();
    for (String usage : usages) {
      String[] parts = (usage.contains(" ") ? usage : usage + " *").split(" ", 2);
      items.add(
          "{\"resource\": \"pkg:sysand/example-works/%s\", \"versionConstraint\": \"%s\"}"
              .formatted(parts[0], parts[1]));
    }
    return Kpar.good()
        .project("name", quoted(name))
        .project("version", quoted(version))
        .project("usage", items.toString());
  }

  private static Dependencies of(Path path, String index, Path... libraries) throws IOException {
    Archive archive = Files.isDirectory(path) ? ProjectFolder.read(path) : ZipReader.read(path, 1);
    DependencyCache dependencyCache =
        new DependencyCache(List.of(libraries), index == null ? List.of() : List.of(index), 1);
    return Dependencies.of(
        new Subject(archive, Options.builder().build(), dependencyCache, Subject.Origin.of(".")));
  }

  private static List<String> installed(Dependencies dependencies) {
    return dependencies.installed().stream()
        .map(
            r ->
                r.library().info().name()
                    + " "
                    + r.library().info().version()
                    + (r.demand() == null || r.demand().user() == null ? "" : " indirect"))
        .toList();
  }

  @Test
  void bestVersionIsFollowedTransitivelyAndCyclesEnd() throws IOException {
    Path libraries = Files.createDirectory(temp.resolve("libraries"));
    project("Lids", "1.0.0").writeTo(libraries.resolve("a.kpar"));
    project("Lids", "1.5.0", "knobs").writeTo(libraries.resolve("b.kpar"));
    project("Lids", "2.0.0").writeTo(libraries.resolve("c.kpar"));
    project("Knobs", "0.1.0", "lids", "pots").unpackTo(libraries.resolve("knobs"));
    project("Spouts", "1.0.0").unpackTo(libraries.resolve("spouts"));
    Files.writeString(libraries.resolve("broken.kpar"), "no archive");
    Path pots = project("Pots", "1.0.0", "lids 1").writeTo(libraries.resolve("pots.kpar"));

    Dependencies dependencies = of(pots, null, libraries);
    assertEquals(List.of("Lids 1.5.0", "Knobs 0.1.0 indirect"), installed(dependencies));
    assertFalse(dependencies.hasUnknownNames());
    assertEquals(Kpar.SOURCE, dependencies.installed().get(1).library().sources().get(0).name());
    assertEquals(
        List.of("example-works/spouts"),
        dependencies.undeclared().stream().map(Library::label).toList());
  }

  @Test
  void missingDependencyIsTracedToTheSubjectsOwnUsage() throws IOException {
    Path lids = project("Lids", "1.0.0", "knobs 2").writeTo(temp.resolve("lids.kpar"));
    Path knobs = project("Knobs", "1.0.0").writeTo(temp.resolve("knobs.kpar"));
    Outcome outcome =
        project("Pots", "1.0.0", "lids")
            .check(
                Options.builder().library(lids).library(knobs).ignore("model/dependency-conflict"))
            .assertExactly("warning model/dependency-missing .project.json")
            .assertSays("knobs 2`, which `example-works/lids` 1.0.0 uses", "are `1.0.0`");
    assertEquals("/usage/0/resource", outcome.first().pointer());
  }

  @Test
  void givenStandardLibraryCountsAndAnAbsentOneIsNotMissing() throws IOException {
    Path systems =
        project("SysML Systems Library", "2.0.0")
            .project("publisher", null)
            .writeTo(temp.resolve("s.kpar"));
    Path pots =
        Kpar.good()
            .project("usage", "[{\"resource\": \"urn:kpar:semantic-library\"}]")
            .writeTo(temp.resolve("p.kpar"));
    Dependencies dependencies = of(pots, null, systems);
    assertFalse(dependencies.hasUnknownNames());
    assertTrue(dependencies.installed().get(0).library().isStandard());
    assertEquals(List.of(), installed(of(systems, null, systems)));
  }

  @Test
  void installedProjectsServeTheFolderAndItsBuiltArchive() throws IOException {
    Kpar kpar = project("Pots", "1.0.0", "lids 1", "knobs", "spouts");
    Path pots = kpar.unpackTo(temp.resolve("pots"));
    project("Lids", "1.0.0").unpackTo(pots.resolve(".sysand/lib/x_1"));
    project("Lids", "2.0.0").unpackTo(pots.resolve(".sysand/lib/x_2"));
    project("Knobs", "1.0.0").unpackTo(temp.resolve("knobs"));
    project("Spouts", "1.0.0").unpackTo(temp.resolve("spouts"));
    project("Private", "1.0.0").unpackTo(temp.resolve("private"));
    String table =
        "[[project]]\nname = 'x'\nversion = '1'\npath = '%s'\nidentifiers = [\n  \"pkg:sysand/example-works/%s\",\n]\neditable = %s\n";
    Files.writeString(
        pots.resolve(".sysand/env.toml"),
        "version = \"0.1\" # comment\n"
            + table.formatted("lib/x_2", "lids", false)
            + table.formatted("lib/x_1", "lids", false)
            + table.formatted("../knobs", "knobs", true)
            + table.formatted("../../spouts", "spouts", false)
            + table.formatted("../private", "private", true));
    Path built = kpar.writeTo(Files.createDirectory(pots.resolve("output")).resolve("pots.kpar"));
    for (Path path : List.of(pots, built)) {
      Dependencies dependencies = of(path, null);
      assertEquals(List.of("Lids 1.0.0", "Knobs 1.0.0"), installed(dependencies));
      assertEquals(List.of(), dependencies.undeclared());
    }
    assertEquals(List.of(), installed(of(kpar.writeTo(pots.resolve("elsewhere.kpar")), null)));
    Files.writeString(pots.resolve(".sysand/env.toml"), "a = " + "[".repeat(100_000));
    assertEquals(3, of(pots, null).absent().size());
  }

  @Test
  void indexSuppliesTheBestAvailableVersion() throws IOException {
    try (FakeIndex index = new FakeIndex()) {
      index.publish(
          "example-works/lids", "1.0.0", "available", project("Lids", "1.0.0", "knobs").bytes());
      index.publish("example-works/lids", "1.1.0", "yanked", project("Lids", "1.1.0").bytes());
      index.publish(
          "example-works/knobs", "3.0.0", "available", project("Knobs", "3.0.0", "lids").bytes());
      Path pots = project("Pots", "1.0.0", "lids").writeTo(temp.resolve("p.kpar"));
      assertEquals(List.of("Lids 1.0.0", "Knobs 3.0.0 indirect"), installed(of(pots, index.url())));
    }
  }

  @Test
  void usagesAreFollowedUpToTheLimit() throws IOException {
    String[] usages = IntStream.range(0, 1100).mapToObj(i -> "lids" + i).toArray(String[]::new);
    Dependencies dependencies =
        of(project("Pots", "1.0.0", usages).writeTo(temp.resolve("p")), null);
    assertEquals(1001, dependencies.absent().size());
    assertTrue(dependencies.absent().get(1000).conflict() instanceof Conflict.OverLimit);
  }

  @Test
  void wrongLibraryPathIsAnError() {
    Outcome outcome = Kpar.good().check(Options.builder().library(temp.resolve("nowhere")));
    assertEquals(Verdict.UNREADABLE, outcome.result().verdict());
    assertTrue(outcome.result().problems().get(0).endsWith("nowhere: no such file or folder"));
  }

  @Test
  void neighboursSupplyWhatNothingElseDoes() throws IOException {
    Path pots = project("Pots", "1.0.0", "lids", "knobs").unpackTo(temp.resolve("pots"));
    Path given = project("Lids", "1.0.0").writeTo(temp.resolve("given.kpar"));
    List<Path> found =
        List.of(
            pots,
            project("Lids", "2.0.0").unpackTo(temp.resolve("lids")),
            project("Knobs", "3.0.0").writeTo(temp.resolve("knobs.kpar")),
            temp.resolve("gone"));
    DependencyCache cache = new DependencyCache(List.of(given), List.of(), 1).withNeighbours(found);
    Subject subject =
        new Subject(
            ProjectFolder.read(pots), Options.builder().build(), cache, Subject.Origin.of("."));
    assertEquals(List.of("Lids 1.0.0", "Knobs 3.0.0"), installed(Dependencies.of(subject)));
    assertTrue(Dependencies.of(subject).used().get(1).source().endsWith("/knobs.kpar"));
  }
}

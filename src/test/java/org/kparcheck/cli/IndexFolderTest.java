package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.archive.Hashes;
import org.kparcheck.testing.Kpar;

/** An index as a folder: its audit, and its use with --index. */
class IndexFolderTest extends Scratch {
  private static final String ID = "pkg:sysand/example-works/";
  private static final String LIDS = "index/example-works/lids/";
  private static final String LIDS_LIST = "example-works/lids/versions.json";

  private final Map<String, List<String>> entries = new HashMap<>();
  private Path index;

  @BeforeEach
  void publishTwoVersions() throws IOException {
    index = root.resolve("index");
    publish("index", "lids", "1.0.0", "available", "part def Old;");
    publish("index", "lids", "1.1.0", "available", "part def New;");
  }

  private static String use(String name, String constraint) {
    return "{\"resource\": \"%s%s\", \"versionConstraint\": \"%s\"}"
        .formatted(ID, name, constraint);
  }

  private static Kpar release(String name, String version, String members, String... usage) {
    return Kpar.withoutSources()
        .project("name", quoted(name))
        .project("version", quoted(version))
        .project("usage", List.of(usage).toString())
        .source("M.sysml", "package " + name + " {\n" + members + "}", name);
  }

  /** Oldest first. Each entry of versions.json is one line, from line 2. */
  private void publish(
      String folder, String name, String version, String status, String members, String... usage)
      throws IOException {
    Kpar kpar = release(name, version, members, usage);
    String project = folder + "/example-works/" + name;
    if (!status.equals("removed")) {
      for (String file : List.of(".project.json", ".meta.json")) {
        write(project + "/" + version + "/" + file, new String(kpar.files().get(file), UTF_8));
      }
      kpar.writeTo(root.resolve(project + "/" + version + "/project.kpar"));
    }
    List<String> listed = entries.computeIfAbsent(project, key -> new ArrayList<>());
    listed.add(
        0,
        "{\"version\": \"%s\", \"status\": \"%s\", \"usage\": %s, \"kpar_size\": %s, \"kpar_digest\": \"sha256:%s\"}"
            .formatted(
                version,
                status,
                List.of(usage),
                kpar.bytes().length,
                Hashes.hex(Hashes.SHA_256, kpar.bytes())));
    write(project + "/versions.json", "{\"versions\": [\n" + String.join(",\n", listed) + "\n]}");
    List<String> projects =
        entries.keySet().stream()
            .filter(key -> key.startsWith(folder + "/"))
            .map(key -> "{\"iri\": \"pkg:sysand" + key.substring(folder.length()) + "\"}")
            .sorted()
            .toList();
    write(folder + "/index.json", "{\"projects\": " + projects + "}");
  }

  private void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(root.resolve(file));
    assertTrue(text.contains(from), text);
    int at = text.indexOf(from);
    write(file, text.substring(0, at) + to + text.substring(at + from.length()));
  }

  private static String said(Object... args) {
    return Run.of(args).out();
  }

  @Test
  void everyWayIntoTheFolderGivesTheSameAudit() throws IOException {
    List<String> audit =
        List.of(
            "archive ./" + LIDS + "1.0.0/project.kpar pass",
            "archive ./" + LIDS + "1.1.0/project.kpar pass",
            "index ./index pass");
    for (String path :
        List.of("", "index", LIDS, LIDS + "1.0.0", LIDS + "1.0.0/.meta.json", "index/index.json")) {
      assertEquals(audit, verdicts(root.resolve(path)), path);
    }
    assertEquals(audit, verdicts("--index", index, index, root.resolve(LIDS + "versions.json")));
  }

  @Test
  void anotherToolsIndexJsonAndAFolderBesideThePublishersAreNoIndex() throws IOException {
    write("site/index.json", "{\"projects\": [{\"title\": \"Kettles\"}]}");
    write("site/M.sysml", "package M { part x : Absent; }");
    assertEquals(List.of("models ./site fail"), verdicts(root.resolve("site")));
    project("index/incoming/next", "");
    assertEquals(
        List.of("project ./index/incoming/next pass"), verdicts(root.resolve("index/incoming")));
  }

  @Test
  void releaseIsJudgedAgainstWhatAUserGetsToday() throws IOException {
    publish("index", "pots", "1.0.0", "available", "part x : lids::Old;", use("lids", "1"));
    assertEquals(List.of("error model/unresolved M.sysml:2"), findings(index));
    edit(LIDS + "versions.json", "available", "yanked");
    assertEquals(List.of(), findings(index));
    edit(LIDS + "versions.json", "available", "yanked");
    assertTrue(findings(index).contains("error metadata/usage-unavailable .project.json:6"));
    assertTrue(said(index).contains("or yank this release"));
  }

  @Test
  void yankedAndRemovedVersionsAreNotJudgedButAYankedOneMustStillBeThere() throws IOException {
    publish("index", "lids", "1.2.0", "yanked", "part x : Absent;");
    publish("index", "lids", "1.3.0", "removed", "part x : Absent;");
    assertEquals(List.of(), findings(index));
    Files.delete(root.resolve(LIDS + "1.2.0/project.kpar"));
    assertEquals(List.of("error index/listing " + LIDS_LIST + ":3"), findings(index));
  }

  @Test
  void dependencyFromAnotherIndexIsAWarningUntilThatIndexIsNamed() throws IOException {
    publish("index", "pots", "1.0.0", "available", "part x : knobs::K;", use("knobs", "1"));
    assertEquals(List.of("warning model/dependency-missing .project.json:6"), findings(index));
    publish("public", "caps", "1.0.0", "available", "");
    Path other = root.resolve("public");
    assertTrue(said("--index", other, index).contains("have no project example-works/knobs"));
    publish("public", "knobs", "1.0.0", "available", "part def K;");
    assertEquals(List.of(), findings("--index", other, index));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          versions.json       | "kpar_size":      | "kpar_size": 1, "was":   | set `kpar_size` to
          versions.json       | "usage": []       | "usage": [{"resource": "urn:a"}] | listed `usage` is not that of
          versions.json       | "1.0.0"           | "1.1.0"                  | lists a version twice
          versions.json       | "1.0.0"           | "../../../x"             | not a semantic version
          versions.json       | sha256:           | sha1:                    | its versions.json in this index cannot be read
          versions.json       | {"versions"       | <<<<<<< HEAD             | merge conflict
          1.1.0/.project.json | "MIT"             | "ISC"                    | differs from the archive's in `license`
          1.1.0/.meta.json    | "M.sysml"         | "N.sysml"                | differs from the archive's in `index`
          1.1.0/.meta.json    | {                 | [                        | not a valid JSON object
          ../../index.json    | example-works/lids"} | example-works/lids"}, {"iri": "pkg:sysand/../x"} | is not the id of a project
          ../../index.json    | lids"}            | lids"}, {"iri": "urn:a"} | is listed, but has no _iri/
          ../../index.json    | lids"}            | lids", "status": "removed"} | still offers it
          ../../index.json    | {"projects"       | <<<<<<< HEAD             | merge conflict
          """)
  void eachDisagreementIsOneErrorOfTheListing(String file, String from, String to, String fault)
      throws IOException {
    publish("index", "pots", "1.0.0", "available", "part x : lids::New;", use("lids", "1"));
    edit(LIDS + file, from, to);
    List<String> errors = findings(index).stream().filter(f -> f.startsWith("error")).toList();
    assertEquals(1, errors.size(), errors::toString);
    assertTrue(errors.get(0).startsWith("error index/listing"), errors::toString);
    Run run = Run.of(index);
    assertEquals(1, run.status());
    assertTrue(run.out().contains(fault), run.out());
  }

  @Test
  void copiesMayDifferFromTheArchiveWhereTheClientRewritesThem() throws IOException {
    edit(LIDS + "1.1.0/.project.json", "\"usage\": []", "\"topic\": [], \"website\": null");
    assertEquals(List.of(), findings(index));
  }

  @Test
  void replacedArchiveIsOneErrorAndLeavesItsUsersUnjudged() throws IOException {
    publish("index", "pots", "1.0.0", "available", "part x : lids::New;", use("lids", "1"));
    release("lids", "1.1.0", "").writeTo(root.resolve(LIDS + "1.1.0/project.kpar"));
    assertEquals(
        List.of(
            "warning model/dependency-missing .project.json:6",
            "error index/listing " + LIDS_LIST + ":2"),
        findings(index));
  }

  @Test
  void archiveOfAnotherVersionIsFoundAlthoughItsDigestIsListed() throws IOException {
    Files.move(root.resolve(LIDS + "1.1.0"), root.resolve(LIDS + "1.2.0"));
    edit(LIDS + "versions.json", "1.1.0", "1.2.0");
    assertEquals(List.of("error index/listing " + LIDS_LIST + ":2"), findings(index));
    assertTrue(said(index).contains("holds version 1.1.0"));
  }

  @Test
  void versionThatWasRewrittenWithItsListingDiffersFromAnEarlierCopy() throws IOException {
    publish("base", "lids", "1.0.0", "available", "part def Old;");
    assertEquals(List.of(), findings("--index", root.resolve("base"), index));
    publish("base", "lids", "1.1.0", "available", "part def Other;");
    assertEquals(
        List.of("error metadata/version-taken .project.json:4"),
        findings("--index", root.resolve("base"), index));
  }

  @Test
  void earlierCopyDoesNotSupplyWhatWasYankedSince() throws IOException {
    publish("base", "lids", "1.1.0", "available", "part def New;");
    publish("index", "pots", "1.0.0", "available", "", use("lids", "1.1"));
    edit(LIDS + "versions.json", "available", "yanked");
    assertTrue(
        findings("--index", root.resolve("base"), index)
            .contains("error metadata/usage-unavailable .project.json:6"));
  }

  @Test
  void projectThatOnlyTheClientWouldFindIsAuditedToo() throws IOException {
    publish("index", "pots", "1.0.0", "available", "part x : Absent;");
    edit("index/index.json", ", {\"iri\": \"" + ID + "pots\"}", "");
    assertEquals(
        List.of(
            "error model/unresolved M.sysml:2",
            "warning index/listing example-works/pots/versions.json:0"),
        findings(index));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noLinkLeadsOutsideTheFolder() throws IOException {
    Path inside = root.resolve(LIDS + "1.1.0");
    Files.createSymbolicLink(inside, Files.move(inside, root.resolve("outside")));
    assertEquals(
        List.of("archive ./" + LIDS + "1.0.0/project.kpar pass", "index ./index fail"),
        verdicts(index));
    Path pots = release("pots", "1.0.0", "", use("lids", "1")).unpackTo(root.resolve("pots"));
    Run run = Run.of("--index", index, pots);
    assertEquals(2, run.status());
    assertTrue(run.out().contains("link to outside the folder"), run.out());
  }

  @Test
  void fixWritesNothingThereEvenWhenTheListIsBroken() throws IOException {
    edit(LIDS + "1.1.0/.project.json", "MIT", "mit");
    write("index/index.json", "{");
    Path copy = root.resolve(LIDS + "1.1.0/.project.json");
    byte[] before = Files.readAllBytes(copy);
    Path stray = write(LIDS + "1.1.0/Stray.sysml", "package Stray { part def A }");
    for (Path path : List.of(root, index, copy.getParent(), copy, stray)) {
      assertEquals(1, Run.of("--fix", "--unsafe-fixes", path).status());
    }
    assertArrayEquals(before, Files.readAllBytes(copy));
    try (Stream<Path> files = Files.list(copy.getParent())) {
      assertEquals(4, files.count());
    }
  }

  @Test
  void fixOfModelsInAndOutsideWritesOnlyOutside() throws IOException {
    String faulty = "package Stray { part def A }";
    Path inside = write("index/example-works/Stray.sysml", faulty);
    Path outside = write("Loose.sysml", "package Loose { part def A }");
    assertEquals(1, Run.of("--fix", outside, inside).status());
    assertEquals(faulty, Files.readString(inside));
    assertTrue(Files.readString(outside).contains("part def A;"));
  }

  @Test
  void fixWritesNothingInAVersionWhoseIndexHasLostItsList() throws IOException {
    Files.delete(index.resolve("index.json"));
    assertEquals(1, Run.of("--fix", "--unsafe-fixes", index).status());
    try (Stream<Path> files = Files.list(root.resolve(LIDS + "1.1.0"))) {
      assertEquals(3, files.count());
    }
  }

  @Test
  void folderGatesANewUpload() throws IOException {
    Path next = root.resolve("next.kpar");
    release("lids", "1.1.0", "").writeTo(next);
    assertEquals(
        List.of("error metadata/version-taken .project.json:4"), findings("--index", index, next));
    release("pots", "1.0.0", "part x : lids::New;", use("lids", "1")).writeTo(next);
    assertEquals(List.of(), findings("--index", index, next));
    assertEquals(List.of(), findings("--index", index.toUri(), next));
    edit(LIDS + "versions.json", "1.1.0", "0.9.0");
    assertTrue(said("--index", index, next).contains("does not list the newest version first"));
    assertTrue(said("--index", root, next).contains("so this is not an index"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent", "C:\\absent", "C:/absent", "file:///absent"})
  void folderThatDoesNotExistIsNamed(String address) throws IOException {
    Path next = release("pots", "1.0.0", "", use("lids", "1")).writeTo(root.resolve("next.kpar"));
    Run run = Run.of("--index", index, "--index", address, next);
    assertEquals(2, run.status());
    assertTrue(run.out().contains("`" + address + "` is neither a folder nor"), run.out());
    assertFalse(said("--index", "me:hush@" + address, next).contains("hush"));
  }

  @Test
  void faultInTheProjectListStopsOnlyTheAudit() throws IOException {
    Path next = release("pots", "1.0.0", "", use("lids", "1")).writeTo(root.resolve("next.kpar"));
    edit("index/index.json", "lids\"", "lids\", \"status\": \"archived\"");
    edit("index/index.json", "{", "\uFEFF{");
    assertEquals(List.of(), findings("--index", index, next));
    assertEquals(1, Run.of(index).status());
    edit(LIDS + "versions.json", "{", "\uFEFF{");
    assertTrue(said("--index", index, next).contains("byte order mark"));
  }

  @Test
  void whatIsNoPartOfTheIndexIsNamedAsUnchecked() throws IOException {
    write("index/README.md", "Our index.");
    write("index/.github/CODEOWNERS", "");
    assertFalse(said(index).contains("leaves out"));
    project("index/sources", "part x : Absent;");
    write("index/example-works/caps/1.0.0/project.kpar", "");
    write("index/M.sysml", "package M { part x : Absent; }");
    Run run = Run.of("--strict", index);
    assertEquals(0, run.status());
    assertTrue(run.out().contains("`example-works/caps`, `sources` and `M.sysml`"), run.out());
  }

  @Test
  void indexIsNoLibrary() throws IOException {
    Path model = write("index/M.sysml", "package M;");
    assertTrue(said("--library", index, model).contains("give it with --index"));
  }

  @Test
  void uploadThatLiesAsDeepAsAPublishedArchiveIsStillNew() throws IOException {
    Path folder = Files.createDirectories(index.resolve("incoming/lids/1.1.0"));
    Path next = release("lids", "1.1.0", "").writeTo(folder.resolve("project.kpar"));
    assertEquals(
        List.of("error metadata/version-taken .project.json:4"), findings("--index", index, next));
  }

  @Test
  void removedProjectTakesNoNewVersion() throws IOException {
    publish("index", "pots", "1.0.0", "removed", "");
    Path next = release("pots", "2.0.0", "").writeTo(root.resolve("next.kpar"));
    assertEquals(List.of(), findings("--index", index, next));
    edit("index/index.json", "pots\"", "pots\", \"status\": \"removed\"");
    assertTrue(said("--index", index, next).contains("was removed from the index"));
  }

  @Test
  void firstIndexDecidesOnTheVersionAndWinsUnlessThereIsNoConstraint() throws IOException {
    publish("public", "lids", "1.5.0", "available", "part def Newest;");
    publish("public", "pots", "1.0.0", "available", "");
    Path pots = root.resolve("pots.kpar");
    Object[] both = {"--index", index, "--index", root.resolve("public"), pots};
    release("pots", "1.0.0", "part x : lids::New;", use("lids", "1")).writeTo(pots);
    assertEquals(List.of(), findings(both));
    release("pots", "1.0.0", "part x : lids::Newest;", use("lids", "1.2")).writeTo(pots);
    assertEquals(List.of(), findings(both));
    release("pots", "1.0.0", "part x : lids::Newest;", "{\"resource\": \"" + ID + "lids\"}")
        .writeTo(pots);
    assertEquals(List.of(), findings(both));
  }
}

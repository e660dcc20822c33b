package org.kparcheck.sysand.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class ProjectFolderTest {
  private static final String SYSML = "https://www.omg.org/spec/SysML/20250201";

  @TempDir Path temp;

  private static Outcome check(Path folder) {
    return Outcome.of(folder, Options.builder());
  }

  private Outcome check(Kpar kpar) throws IOException {
    return check(kpar.unpackTo(Files.createTempDirectory(temp, "a b")));
  }

  private static void assertUnreadable(Path folder, String cause) {
    Outcome outcome = check(folder);
    assertEquals(Verdict.UNREADABLE, outcome.result().verdict());
    assertTrue(
        outcome.result().problems().get(0).contains(cause), outcome.result().problems()::toString);
  }

  @Test
  void whatABuildMendsOrLeavesOutIsNoFault() throws IOException {
    check(
            Kpar.good()
                .meta("checksum", "{\"Kettles.sysml\": {\"value\": \"\", \"algorithm\": \"NONE\"}}")
                .meta("index", "{\"Gone\": \"Kettles.sysml\", \"B\": \"b.sysml\"}")
                .file("b.sysml", "package B;")
                .file("LICENSES/ISC.txt", "spare")
                .file("build.sh", "#!/bin/sh\n")
                .file(".cache/c.sysml", "")
                .file("other/.project.json", "{}")
                .file("other/d.sysml", ""))
        .assertExactly();
    check(Kpar.good().file(Kpar.SOURCE, Kpar.MODEL + "\n")).assertExactly();
  }

  @Test
  void whatStopsABuildIsAFault() throws IOException {
    check(
            Kpar.good()
                .meta(
                    "checksum",
                    "{\"Kettles.sysml\": {\"value\": \"\", \"algorithm\": \"sha256\"}}"))
        .assertExactly("error integrity/checksum-algorithm .meta.json:5");
    check(
            Kpar.good()
                .meta(
                    "checksum",
                    "{\"Kettles.sysml\": {\"value\": \"ab\", \"algorithm\": \"SHA256\"}}"))
        .assertExactly("error integrity/checksum-mismatch .meta.json:5");
    check(Kpar.good().without(Kpar.SOURCE))
        .assertExactly("error integrity/file-missing .meta.json:5");
    check(Kpar.good().file("README.md", "thé".getBytes(ISO_8859_1)))
        .assertExactly("error model/encoding README.md");
  }

  @Test
  void modelThatWasNeverIncludedIsAWarning() throws IOException {
    check(Kpar.good().file("more/tea cups.sysml", "not even a model"))
        .assertExactly("warning integrity/checksum-missing more/tea cups.sysml")
        .assertSays("sysand include \"more/tea cups.sysml\"");
  }

  @Test
  void licenseInTheRootIsPointedOut() throws IOException {
    check(Kpar.good().without("LICENSES/MIT.txt").file("LICENSE", "text"))
        .assertExactly("error layout/license-file-missing .project.json:5")
        .assertSays("copy `LICENSE` to `LICENSES/MIT.txt`");
  }

  @Test
  void fileOverTheLimitIsAFindingAndIsNotRead() throws IOException {
    Path root = Kpar.good().unpackTo(temp);
    try (RandomAccessFile file = new RandomAccessFile(root.resolve(Kpar.SOURCE).toFile(), "rw")) {
      file.setLength((64 << 20) + 1);
    }
    check(root).assertExactly("error safety/bomb Kettles.sysml").assertSays("64 MiB");
  }

  @Test
  void folderThatIsNoProjectNamesTheOneAroundIt() throws IOException {
    assertUnreadable(Kpar.good().unpackTo(temp).resolve("LICENSES"), "did you mean " + temp);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedInsideAndLoopsEnd() throws IOException {
    Path root = Kpar.good().without(Kpar.SOURCE).file("real.txt", Kpar.MODEL).unpackTo(temp);
    Files.createSymbolicLink(root.resolve(Kpar.SOURCE), Path.of("real.txt"));
    Files.createSymbolicLink(root.resolve("loop"), Path.of("."));
    check(root).assertExactly();
    Files.delete(root.resolve("real.txt"));
    Files.createSymbolicLink(root.resolve("real.txt"), Path.of(Kpar.SOURCE));
    check(root).assertExactly("error integrity/file-missing .meta.json:5");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void nothingOutsideTheFolderIsRead() throws IOException {
    Path secret = Files.writeString(temp.resolve("secret.sysml"), "hush");
    Kpar kpar = Kpar.withoutSources().without("LICENSES/MIT.txt");
    List<String> paths =
        List.of("link.sysml", "up/secret.sysml", "../secret.sysml", secret.toString());
    paths.forEach(path -> kpar.source(path, "").without(path));
    Path root = kpar.unpackTo(temp.resolve("project"));
    Files.createSymbolicLink(root.resolve("link.sysml"), secret);
    Files.createSymbolicLink(root.resolve("up"), temp);
    Files.createSymbolicLink(
        Files.createDirectory(root.resolve("LICENSES")).resolve("MIT.txt"), secret);

    assertEquals(
        List.of(".project.json", ".meta.json", "README.md", "CHANGELOG.md"),
        ProjectFolder.read(root).files().stream().map(entry -> entry.name()).toList());
    Outcome.of(root, Options.builder().ignore("safety/path"))
        .assertExactly(
            "error integrity/file-missing .meta.json:5",
            "error integrity/file-missing .meta.json:5")
        .assertSays("leads outside the project")
        .assertSkipped("layout/license-file-missing");

    Files.delete(root.resolve(".meta.json"));
    Files.createSymbolicLink(root.resolve(".meta.json"), secret);
    assertUnreadable(root, ".meta.json is a link to outside");
  }

  private Path workspace(String... members) throws IOException {
    List<String> projects = new ArrayList<>();
    for (String member : members) {
      projects.add("{\"path\": \"" + member + "\", \"iris\": []}");
    }
    Path root = Files.createDirectories(temp.resolve("workspace"));
    Files.writeString(
        root.resolve(".workspace.json"),
        "{\"projects\": " + projects + ", \"meta\": {\"metamodel\": \"" + SYSML + "\"}}");
    return root;
  }

  @Test
  void workspaceGivesOneResultAndLendsItsMetamodel() throws IOException {
    Path root = workspace("a", "./nested/b");
    Kpar.good().meta("metamodel", null).unpackTo(root.resolve("a"));
    Kpar.withoutSources()
        .source("b.kerml", "package B;", "B")
        .project("version", quoted("1"))
        .unpackTo(root.resolve("nested/b"));
    check(root)
        .assertExactly(
            "error layout/metamodel nested/b/.meta.json:4:16",
            "error metadata/version nested/b/.project.json:4:14");
    check(root.resolve("a")).assertExactly("error layout/metamodel .meta.json:1:1");
  }

  @Test
  void memberThatIsListedAgainIsCheckedOnce() throws IOException {
    Path root = workspace("a", "./a", "a/../a");
    Kpar.good().project("version", quoted("1")).unpackTo(root.resolve("a"));
    check(root).assertExactly("error metadata/version a/.project.json:4:14");
  }

  @Test
  void membersLendTheirNamesOnlyThroughAUsage() throws IOException {
    Path root = workspace("kettles", "user", "stranger");
    Kpar.good().unpackTo(root.resolve("kettles"));
    Kpar user =
        Kpar.withoutSources().source("u.sysml", "package U { part k : Kettles::Kettle; }", "U");
    user.project("name", quoted("Stranger")).unpackTo(root.resolve("stranger"));
    user.project("name", quoted("User"))
        .project("usage", "[{\"resource\": \"pkg:sysand/example-works/kettle-models\"}]")
        .unpackTo(root.resolve("user"));
    check(root)
        .assertExactly("error model/unresolved stranger/u.sysml:1:22")
        .assertSays("sysand add example-works/kettle-models");
  }

  @Test
  void brokenWorkspaceIsNeverAPass() throws IOException {
    Kpar.good().unpackTo(temp.resolve("outside"));
    assertUnreadable(workspace("../outside"), "is outside the workspace");
    assertUnreadable(workspace("gone"), "gone: the workspace lists it");
    assertUnreadable(
        workspace(Collections.nCopies(1001, "a").toArray(String[]::new)), "limit of 1,000");
    assertUnreadable(workspace(), "must list its members");
    assertUnreadable(workspace("\""), "is not valid JSON");
    Path file = workspace("a").resolve(".workspace.json");
    Files.writeString(file, Files.readString(file).replace("[]", "[\"works/a\"]"));
    assertUnreadable(file.getParent(), "\"works/a\" in `iris`, which is not an IRI");
  }
}

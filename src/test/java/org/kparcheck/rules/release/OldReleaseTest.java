package org.kparcheck.rules.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.rules.release.ReleaseRulesTest.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kparcheck.Input;
import org.kparcheck.KparCheck;
import org.kparcheck.finding.ReleaseComparison;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.testing.FakeIndex;
import org.kparcheck.testing.Git;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

/** Where the old release comes from, and what is said where it cannot be had. */
class OldReleaseTest {
  private static final String BREAK = "error release/breaking-change Kettles.sysml";
  private static final String KETTLES = "example-works/kettle-models";
  private static final Kpar OLD = release("1.0.0", "part def Lid; part def Pot;");
  private static final Kpar NOW = release("1.1.0", "part def Lid;");

  @TempDir Path root;

  private static Outcome check(Path project, Object against) {
    return Outcome.of(project, Options.builder().against(against.toString()));
  }

  private static void assertCannotCompare(Outcome outcome, String cause) {
    assertEquals(Verdict.UNREADABLE, outcome.result().verdict());
    assertEquals(1, outcome.result().problems().size());
    assertTrue(
        outcome.result().problems().get(0).contains(cause), outcome.result().problems()::toString);
  }

  private static void assertFirstRelease(Outcome outcome) {
    assertNull(outcome.assertExactly().assertSkipped("release/breaking-change").result().release());
  }

  /** The project `parts`, and the project `kettle-models` whose `Pot` specializes its `Vessel`. */
  private static void workspace(Path folder, String partsVersion, String vessel, String ownVersion)
      throws IOException {
    Kpar.withoutSources()
        .project("name", "\"parts\"")
        .project("version", Kpar.quoted(partsVersion))
        .source("Spares.sysml", "package Spares { part def Vessel { " + vessel + " } }", "Spares")
        .unpackTo(folder.resolve("parts"));
    release(ownVersion, "part def Pot :> Spares::Vessel;")
        .project(
            "usage",
            "[{\"resource\": \"pkg:sysand/example-works/parts\", \"versionConstraint\": \"^"
                + partsVersion
                + "\"}]")
        .unpackTo(folder.resolve("kettles"));
    Files.writeString(
        folder.resolve(".workspace.json"),
        "{\"projects\": [{\"path\": \"parts\", \"iris\": []}, {\"path\": \"kettles\", \"iris\": []}]}");
  }

  private static void assertThatTheNewDependencyBreaksUsers(Outcome outcome) {
    outcome
        .assertExactly("error release/breaking-change kettles/Kettles.sysml")
        .assertSays("`Kettles::Pot::volume` was removed from a dependency");
    assertEquals(
        List.of("pkg:sysand/example-works/parts", "pkg:sysand/" + KETTLES),
        outcome.result().release().members().stream().map(ReleaseComparison::project).toList());
  }

  @Test
  void aFolder() throws IOException {
    check(NOW.unpackTo(root.resolve("new")), OLD.unpackTo(root.resolve("old")))
        .assertExactly(BREAK);
  }

  @Test
  void aFolderOfArchivesGivesTheHighestVersionUpToThisOne() throws IOException {
    Path archives = Files.createDirectory(root.resolve("archives"));
    for (String version : List.of("0.9.0", "1.0.2", "1.0.1", "2.0.0")) {
      release(version, "part def Lid;").writeTo(archives.resolve(version + ".kpar"));
    }
    assertEquals(
        "1.0.2", check(NOW.unpackTo(root.resolve("new")), archives).result().release().against());
    assertFirstRelease(
        check(
            release("1.1.0", "").project("name", "\"urns\"").unpackTo(root.resolve("urns")),
            archives));
  }

  @Test
  void eachMemberOfAWorkspaceHasItsOwnPastInAFolder() throws IOException {
    workspace(root.resolve("old"), "1.0.0", "attribute volume;", "1.0.0");
    workspace(root.resolve("new"), "2.0.0", "", "1.1.0");
    assertThatTheNewDependencyBreaksUsers(check(root.resolve("new"), root.resolve("old")));
  }

  @Test
  void eachMemberOfAWorkspaceHasItsOwnPastInACommit() throws Exception {
    workspace(root, "1.0.0", "attribute volume;", "1.0.0");
    Git.commit(root);
    workspace(root, "2.0.0", "", "1.1.0");
    assertThatTheNewDependencyBreaksUsers(check(root, "git:HEAD"));
  }

  @Test
  void anOldArchiveFindsItsDependenciesAroundTheNewRelease() throws IOException {
    workspace(root.resolve("new"), "1.0.0", "attribute volume;", "1.1.0");
    Path old =
        release("1.0.0", "part def Pot :> Spares::Vessel { part lid; }")
            .project("usage", "[{\"resource\": \"pkg:sysand/example-works/parts\"}]")
            .writeTo(root.resolve("old.kpar"));
    check(root.resolve("new/kettles"), old)
        .assertExactly(BREAK)
        .assertSays("`Kettles::Pot::lid` was removed");
  }

  @Test
  void aCommitIsReadWithoutTouchingTheWorkTree() throws Exception {
    Path project = OLD.unpackTo(root.resolve("a folder"));
    Git.commit(root);
    Git.run(root, "tag", "-a", "v1.0.0", "-m", "First");
    NOW.unpackTo(project);
    String status = Git.run(root, "status", "--porcelain", "--ignored");
    check(project, "git:v1.0.0").assertExactly(BREAK);
    assertEquals(status, Git.run(root, "status", "--porcelain", "--ignored"));
    check(
            NOW.writeTo(Files.createDirectory(project.resolve("output")).resolve("new.kpar")),
            "git:HEAD")
        .assertExactly(BREAK);
    assertFirstRelease(check(NOW.unpackTo(root.resolve("later")), "git:HEAD"));
  }

  @Test
  void anArchiveBesideTheProjectsHasNoPastInACommit() throws Exception {
    OLD.unpackTo(root.resolve("kettles"));
    Kpar.good().project("name", "\"urns\"").writeTo(root.resolve("urns.kpar"));
    Git.commit(root);
    NOW.unpackTo(root.resolve("kettles"));
    List<Result> results =
        new KparCheck(Options.builder().against("git:HEAD").build())
            .search(List.of(Input.of(root)));
    new Outcome(results.get(0)).assertExactly(BREAK);
    assertFirstRelease(new Outcome(results.get(1)));
  }

  @Test
  void aRevisionIsNeverAnOption() throws Exception {
    Git.commit(OLD.unpackTo(root));
    assertCannotCompare(
        check(root, "git:--output=written"), "Git knows no commit `--output=written`");
    assertCannotCompare(check(root, "git:HEAD\nHEAD"), "name a revision");
    assertCannotCompare(check(root, "git:"), "name a revision");
    assertFalse(Files.exists(root.resolve("written")));
  }

  @Test
  void aShallowCloneIsNamedAsTheCause() throws Exception {
    Path origin = OLD.unpackTo(root.resolve("origin"));
    Git.commit(origin);
    Git.commit(NOW.unpackTo(origin));
    Git.run(root, "clone", "-q", "--depth", "1", origin.toUri().toString(), "clone");
    assertCannotCompare(check(root.resolve("clone"), "git:HEAD~1"), "shallow clone");
  }

  @Test
  void aPartialCloneIsNotAFirstRelease() throws Exception {
    Path origin = OLD.unpackTo(root.resolve("origin"));
    Git.commit(origin);
    Git.commit(NOW.unpackTo(origin));
    Git.run(origin, "config", "uploadpack.allowFilter", "true");
    Git.run(root, "clone", "-q", "--filter=blob:none", origin.toUri().toString(), "clone");
    assertCannotCompare(check(root.resolve("clone"), "git:HEAD~1"), "partial");
  }

  @Test
  void theIndexGivesTheHighestStableReleaseBelow() {
    try (FakeIndex index = new FakeIndex()) {
      Options.Builder options =
          Options.builder().index(index.url()).publisher("example-works").against("index");
      assertFirstRelease(NOW.check(options));
      index.publish(KETTLES, "1.0.0", "available", OLD.bytes());
      index.publish(KETTLES, "1.0.1", "yanked", release("1.0.1", "").bytes());
      index.publish(KETTLES, "1.1.0-rc.1", "available", release("1.1.0-rc.1", "").bytes());
      index.publish(KETTLES, "2.0.0", "available", release("2.0.0", "").bytes());
      assertEquals("1.0.0", NOW.check(options).assertExactly(BREAK).result().release().against());
    }
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    Path now = NOW.writeTo(root.resolve("new.kpar"));
    assertCannotCompare(check(now, "index"), "--index");
    assertCannotCompare(check(now, "git:HEAD"), "only with a project's folder");
    assertCannotCompare(check(now, root.resolve("absent")), "no such file");
    assertCannotCompare(
        check(now, Files.createDirectory(root.resolve("empty"))), "holds no project");
    assertCannotCompare(
        check(now, Files.writeString(root.resolve("text.kpar"), "Hello")), "not a ZIP");
    assertCannotCompare(
        check(now, Kpar.good().without(".project.json").writeTo(root.resolve("bare.kpar"))),
        "no readable .project.json");
    assertCannotCompare(
        check(now, Kpar.good().project("name", "\"urns\"").writeTo(root.resolve("urns.kpar"))),
        "another project: `pkg:sysand/example-works/urns`");
    assertCannotCompare(
        check(
            now,
            Kpar.good().file("README.md", new byte[20 << 20]).writeTo(root.resolve("bomb.kpar"))),
        "limit");
  }
}

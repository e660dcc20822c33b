package org.kparcheck.fix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.fix.TextChecker.safe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.kparcheck.finding.Edit;

class WritingTest {
  @TempDir Path scratch;
  private Path root;
  private TextChecker checker;

  @BeforeEach
  void start() throws IOException {
    root = Files.createDirectory(scratch.resolve("root"));
    checker = new TextChecker(root).replacing("bad", "good");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  private List<String> names() throws IOException {
    try (Stream<Path> paths = Files.list(root)) {
      return paths.map(path -> path.getFileName().toString()).sorted().toList();
    }
  }

  private void creates(String name) {
    checker.rule(
        "new",
        (file, at) ->
            List.of(
                safe(new Edit(file, at.start(), at.end(), "old"), new Edit(name, 0, 0, "text"))));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theFileIsReplacedNotRewrittenAndKeepsItsMode() throws IOException {
    Path file = write("a", "bad");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw----"));
    Path hardLink = Files.createLink(scratch.resolve("other"), file);
    assertEquals(List.of(), checker.plan().write());
    assertEquals("good", Files.readString(file));
    assertEquals("bad", Files.readString(hardLink));
    assertEquals("rwxrw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(List.of("a"), names());
  }

  @Test
  void untilTheRenameTheFileIsAsItWas() throws IOException {
    Path file = write("a", "bad");
    PendingWrite write = new PendingWrite(checker.plan().changes().get(0));
    assertEquals(Optional.empty(), write.prepare());
    assertEquals("bad", Files.readString(file));
    write("a", "sad");
    assertEquals(Optional.of("it changed since it was read"), write.commit());
    write.discard();
    assertEquals("sad", Files.readString(file));
    assertEquals(List.of("a"), names());
  }

  @Test
  void aFileThatChangedIsLeftAloneWithThoseThatShareItsFix() throws IOException {
    creates("made");
    Path changed = write("a", "new");
    Path other = write("b", "bad");
    Path deleted = write("c", "bad");
    FixPlan plan = checker.plan();
    write("a", "mew");
    Files.delete(deleted);
    assertEquals(
        List.of(
            new Refusal("a", "it changed since it was read"),
            new Refusal("c", "it changed since it was read"),
            new Refusal("made", "it shares a fix with `a`")),
        plan.write());
    assertEquals(
        List.of("mew", "good"), List.of(Files.readString(changed), Files.readString(other)));
    assertEquals(List.of("a", "b"), names());
  }

  @Test
  void aFailureToWriteIsReportedAndLosesNothing() throws IOException {
    creates("folder/made");
    Path file = write("a", "new");
    FixPlan plan = checker.plan();
    write("folder", "in the way");
    assertTrue(plan.write().get(1).reason().startsWith("it cannot be written"));
    assertEquals("new", Files.readString(file));
    assertEquals(List.of("a", "folder"), names());
  }

  @Test
  void aNewFileGetsItsFolderAndReplacesNothing() throws IOException {
    creates("folder/made");
    write("a", "new");
    FixPlan late = checker.plan();
    assertEquals(List.of(), checker.plan().write());
    assertEquals("text", Files.readString(root.resolve("folder/made")));
    write("a", "new");
    Path theirs = write("folder/made", "theirs");
    assertEquals(2, late.write().size());
    assertEquals("theirs", Files.readString(theirs));
  }

  @Test
  void aReadOnlyFileAndADependencyAreRefused() throws IOException {
    Path file = write("a", "bad");
    write(".sysand/lib/b", "bad");
    assertTrue(file.toFile().setReadOnly());
    FixPlan plan = checker.plan();
    assertEquals(List.of(), plan.changes());
    assertEquals(
        List.of(
            new Refusal(".sysand/lib/b", "it belongs to a dependency"),
            new Refusal("a", "it is read-only")),
        plan.refused());
    assertTrue(file.toFile().setWritable(true));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noLinkLeadsAWriteOutside() throws IOException {
    Files.createSymbolicLink(
        root.resolve("a"), Files.writeString(scratch.resolve("outside"), "bad"));
    Files.createSymbolicLink(
        root.resolve("folder"), Files.createDirectory(scratch.resolve("away")));
    Files.createSymbolicLink(root.resolve("dangling"), scratch.resolve("nothing"));
    creates("folder/made");
    creates("dangling");
    creates("../beside");
    write("b", "new");
    FixPlan plan = checker.plan();
    assertEquals(List.of(), plan.changes());
    assertEquals(
        List.of("../beside", "a", "dangling", "folder/made"),
        plan.refused().stream().map(Refusal::file).toList());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkInsideStaysALinkAndItsFileIsFixedOnce() throws IOException {
    Path link = Files.createSymbolicLink(root.resolve("a"), write("real", "bad"));
    FixPlan plan = checker.plan();
    assertTrue(new String(plan.diff(root.toRealPath()), UTF_8).startsWith("--- a/real\n"));
    assertEquals(List.of(), plan.write());
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("good", Files.readString(link));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkMadeAfterTheCheckIsNotFollowed() throws IOException {
    Path file = write("folder/a", "bad");
    FixPlan plan = checker.plan();
    Files.createSymbolicLink(
        file.getParent(), Files.move(file.getParent(), scratch.resolve("away")));
    assertEquals(1, plan.write().size());
    assertEquals("bad", Files.readString(file));
  }
}

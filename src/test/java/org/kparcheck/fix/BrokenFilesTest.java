package org.kparcheck.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.check.FixRun;
import org.kparcheck.discover.Discovery;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.finding.Finding;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Outcome;

/** Files that Git or a failed copy has broken get one error, and are left alone. */
class BrokenFilesTest {
  @TempDir Path root;

  private FixRun run(boolean unsafe) {
    SettingsFinder settings = new SettingsFinder(false, warning -> {});
    Discovery discovery =
        new Discovery(settings, Discovery.Search.PLAIN_FOLDERS, false, warning -> {});
    discovery.add(root.toString());
    return new FixRun(discovery.targets(), Options.builder().build(), settings, unsafe, w -> {});
  }

  private List<String> errorsLeftAlone(String text, boolean unsafe) throws IOException {
    Path model = Files.writeString(root.resolve("m.sysml"), text);
    run(unsafe).apply();
    assertEquals(text, Files.readString(model));
    return Outcome.of(model, Options.builder()).result().findings().stream()
        .map(Finding::message)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<<<<<<< HEAD\npart def Car {\n=======\npart def Auto {\n>>>>>>> rename\n}",
        "<<<<<<< ours\r\npart a\r\n||||||| base\r\n=======\r\n>>>>>>> theirs\r",
        "part a;\n>>>>>>> feature/rename",
        "part a;\n=======\npart b;"
      })
  void mergeConflict(String members) throws IOException {
    assertEquals(
        List.of("the file has merge-conflict markers"),
        errorsLeftAlone("package A {\n" + members + "\n}\n", true));
  }

  @Test
  void markersInACommentStillKeepAFileFromBeingWritten() throws IOException {
    String text =
        "/*\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> b\n*/\npackage A { attribute a : Real; }";
    assertEquals(List.of("cannot find `Real`"), errorsLeftAlone(text, true));
  }

  @Test
  void anUnderlinedHeadingIsNoMarker() throws IOException {
    Path model = Files.writeString(root.resolve("m.sysml"), "/*\nSummary\n=======\n*/\npart a");
    run(false).apply();
    assertTrue(Files.readString(model).endsWith("part a;"));
  }

  @Test
  void lfsPointer() throws IOException {
    assertEquals(
        List.of("this is a Git LFS pointer, not the model that it stands for"),
        errorsLeftAlone(
            "version https://git-lfs.github.com/spec/v1\noid sha256:aa\nsize 9\n", true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"part e;\n", "part e", "part e :", "doc /* The eng", "ref n = \"ca"})
  void cutShort(String end) throws IOException {
    assertEquals(
        List.of("the file ends inside 2 open bodies, and may be cut short"),
        errorsLeftAlone("package A {\n  part def Car {\n    " + end, false));
  }

  @Test
  void aStoppedRunNamesWhatItChangedAndWritesNoMore() throws IOException {
    Path model = Files.writeString(root.resolve("m.sysml"), "part a");
    FixRun stopped = run(false);
    assertEquals(List.of(), stopped.stop());
    stopped.apply();
    assertEquals("part a", Files.readString(model));
    assertEquals(List.of("m.sysml"), List.of(root.toFile().list()));

    FixRun finished = run(false);
    finished.apply();
    assertEquals(List.of(model.toRealPath().toString()), finished.stop());
  }
}

package org.kparcheck.rules.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.KparCheck;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;
import org.kparcheck.testing.ZipBytes;
import org.kparcheck.testing.ZipItem;

class ArchiveLayoutTest {
  private static void assertNotZip(byte[] bytes, String says) {
    Outcome.of(bytes)
        .assertExactly("error layout/not-zip")
        .assertSays(says)
        .assertSkipped("model/syntax");
  }

  @Test
  void aGoodArchiveHasNoFinding() {
    assertEquals(Verdict.PASS, Kpar.good().check().assertExactly().result().verdict());
  }

  @Test
  void whatIsNoZipIsNamed() {
    byte[] whole = Kpar.good().bytes();
    assertNotZip(new byte[0], "empty");
    assertNotZip(Arrays.copyOf(whole, whole.length - 5), "cut short");
    assertNotZip(new byte[] {0x1F, (byte) 0x8B, 8, 0, 0, 0}, "gzip");
    assertNotZip("version https://git-lfs.github.com/spec/v1\n".getBytes(UTF_8), "git lfs pull");
    assertNotZip("<!DOCTYPE html>\n<title>404</title>".getBytes(UTF_8), "web page");
    assertNotZip(Kpar.MODEL.getBytes(UTF_8), "is text");
  }

  @Test
  void readingStopsAtTheSizeLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] target, int at, int count) {
            return count;
          }
        };
    new Outcome(new KparCheck(Options.builder().build()).check("-", endless))
        .assertExactly("error layout/size")
        .assertSays("100 MiB");
  }

  @Test
  void aMissingMetadataFileStopsOnlyTheRulesThatNeedIt() {
    Kpar.good()
        .without(".meta.json")
        .project("version", "\"1\"")
        .check()
        .assertExactly("error layout/metadata-missing", "error metadata/version .project.json")
        .assertSkipped("integrity/checksum-mismatch");
  }

  @ParameterizedTest
  @ValueSource(strings = {"project.json", ".Project.json", ".project.json.txt", "a/.project.json"})
  void aMisnamedMetadataFileIsOneFault(String name) {
    Kpar.good()
        .without(".project.json")
        .file(name, "{}")
        .check()
        .assertExactly("error layout/metadata-missing " + name);
  }

  @Test
  void aProjectZippedWithItsFolderIsOneFault() {
    Kpar.good()
        .every(item -> item.name = ZipBytes.join("kettles/".getBytes(UTF_8), item.name))
        .check()
        .assertExactly("error layout/metadata-missing kettles/.project.json");
  }

  @Test
  void storedEntriesAreOneCause() {
    Kpar stored = Kpar.good().every(item -> item.method = ZipItem.STORED);
    stored
        .check()
        .assertExactly("error layout/compression .meta.json")
        .assertSays("6 files", "3 more");
    stored.check(Options.builder().profile(Profile.KERML)).assertExactly();
  }

  @Test
  void anEntryThatCannotBeInflatedIsSkippedNotPassed() {
    Kpar.good()
        .entry(Kpar.SOURCE, item -> item.method = 93)
        .check()
        .assertExactly("error layout/compression " + Kpar.SOURCE)
        .assertSays("Zstandard")
        .assertSkipped("integrity/corrupt-entry")
        .assertSkipped("safety/executable");
  }

  @Test
  void aFolderEntryMustBeStored() {
    Kpar folder = Kpar.good().add(new ZipItem("LICENSES/", ""));
    folder.check().assertExactly();
    folder
        .entry("LICENSES/", item -> item.method = ZipItem.DEFLATE)
        .check()
        .assertExactly("error layout/compression LICENSES/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LICENSE", "docs/README.md", "LICENSES/old/MIT.txt", "Spare.sysml"})
  void otherFilesAreUnknownToTheIndex(String name) {
    Kpar kpar = Kpar.good().file(name, "// spare");
    kpar.check().assertExactly("error layout/unknown-file " + name);
    kpar.check(Options.builder().profile(Profile.KERML)).assertExactly();
  }

  @Test
  void manyUnknownFilesAreSaidOnce() {
    Kpar kpar = Kpar.good();
    for (int i = 10; i < 60; i++) {
      kpar.file(".git/" + i, "x");
    }
    kpar.check().assertExactly("error layout/unknown-file .git/10").assertSays("50 entries");
  }

  @Test
  void aNoteFailsNothing() {
    Outcome outcome = Kpar.good().without("README.md").check(Options.builder().strict(true));
    outcome.assertExactly("note layout/recommended-file").assertSays("README.md");
    assertEquals(Verdict.PASS, outcome.result().verdict());
  }
}

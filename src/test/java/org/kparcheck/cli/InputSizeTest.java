package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.cli.InputSize.LARGE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputSizeTest {
  @TempDir Path folder;

  private Path file(String name, long size) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, new byte[(int) size]);
  }

  private static boolean isLarge(Path... paths) {
    return InputSize.isLarge(List.of(paths), InputStream.nullInputStream());
  }

  @Test
  void modelsAddUpWhetherNamedOrInAFolder() throws IOException {
    Path first = file("a/A.sysml", LARGE / 2);
    Path second = file("b/B.KerML", LARGE / 2);
    assertFalse(isLarge(first));
    assertTrue(isLarge(first, second));
    assertTrue(isLarge(folder));
  }

  @Test
  void whatAFolderHoldsBesideItsSourcesDoesNotCount() throws IOException {
    file("output/old.kpar", LARGE);
    file(".git/A.sysml", LARGE);
    assertFalse(isLarge(folder, folder.resolve("absent")));
    assertTrue(isLarge(folder.resolve(".git")));
  }

  @Test
  void archivesCountByTheirSizeAndNumber() throws IOException {
    Path small = file("small.kpar", 1000);
    assertFalse(isLarge(small));
    assertTrue(isLarge(file("large.kpar", LARGE / 2)));
    assertTrue(isLarge(Collections.nCopies(1000, small).toArray(Path[]::new)));
  }

  @Test
  void standardInputIsJudgedWithoutBeingRead() throws IOException {
    InputStream much = new ByteArrayInputStream(new byte[1 << 16]);
    assertFalse(isLarge(Path.of("-")));
    assertTrue(InputSize.isLarge(List.of(Path.of("-")), much));
    assertEquals(1 << 16, much.available());
  }
}

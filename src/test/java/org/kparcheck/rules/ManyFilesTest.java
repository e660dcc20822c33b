package org.kparcheck.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.Finding;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.ZipItem;

class ManyFilesTest {
  private static List<String> names(String extension) {
    return IntStream.range(0, 5).mapToObj(i -> "f" + i + extension).toList();
  }

  private static void assertNamesAll(
      String extension, String rule, BiConsumer<Kpar, String> fault) {
    Kpar kpar = Kpar.good();
    names(extension).forEach(name -> fault.accept(kpar, name));
    Finding finding = kpar.check().first();
    assertEquals(rule, finding.rule().id());
    assertEquals(names(extension), finding.files());
  }

  @Test
  void aFindingAboutManyFilesNamesThemAll() {
    assertNamesAll(".txt", "layout/unknown-file", (kpar, name) -> kpar.file(name, ""));
    assertNamesAll(
        ".sysml",
        "layout/compression",
        (kpar, name) -> kpar.source(name, "").entry(name, item -> item.method = ZipItem.STORED));
    assertNamesAll(
        ".sysml", "integrity/file-missing", (kpar, name) -> kpar.source(name, "").without(name));
    assertNamesAll(
        ".sysml",
        "integrity/checksum-mismatch",
        (kpar, name) -> kpar.source(name, "").file(name, " "));
    assertNamesAll(".SYSML", "integrity/extension", (kpar, name) -> kpar.source(name, ""));
    assertNamesAll(".sysml", "model/encoding", (kpar, name) -> kpar.source(name, "\uFEFF"));
  }

  @Test
  void aFindingAboutOneFileHasOnlyItsPlace() {
    assertEquals(List.of(), Kpar.good().file("a.txt", "").check().first().files());
  }
}

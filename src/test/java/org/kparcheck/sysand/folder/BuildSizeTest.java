package org.kparcheck.sysand.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Flaw;

class BuildSizeTest {
  /** Files of 1 MiB that share their bytes. */
  private static List<Flaw.Kind> flaws(int files, byte[] content) {
    List<Entry> entries = Collections.nCopies(files, Entry.of("a.sysml", content));
    return BuildSize.flaws(entries).stream().map(Flaw::kind).toList();
  }

  @Test
  void whatCountsIsTheCompressedSize() {
    byte[] content = new byte[1 << 20];
    assertEquals(List.of(), flaws(15, content));
    assertEquals(List.of(Flaw.Kind.BOMB), flaws(16, content));
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      content[i] = (byte) random.nextInt();
    }
    assertEquals(List.of(), flaws(101, content));
    random.nextBytes(content);
    assertEquals(List.of(), flaws(99, content));
    assertEquals(List.of(Flaw.Kind.TOO_LARGE), flaws(100, content));
  }
}

package org.kparcheck.archive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.ZipBytes;
import org.kparcheck.testing.ZipItem;

class ZipReaderTest {
  private static Archive read(byte[] bytes) throws IOException {
    return ZipReader.read(new ByteArrayInputStream(bytes), 1);
  }

  /** Each byte is damaged in turn. What passes must look the same to another ZIP reader. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatHasNoFlawIsUnambiguous(boolean streamed) throws IOException {
    byte[] whole = Kpar.good().every(item -> item.streamed = item.zip64 = streamed).bytes();
    int compared = 0;
    for (int at = 0; at < whole.length; at++) {
      for (int bits : new int[] {0x01, 0xFF}) {
        byte[] damaged = whole.clone();
        damaged[at] = (byte) (damaged[at] ^ bits);
        Archive archive = read(damaged);
        if (Stream.of(Flaw.Kind.values()).allMatch(kind -> archive.flaws(kind).isEmpty())) {
          assertSameToCommonsCompress(archive, damaged, "byte " + at);
          compared++;
        }
      }
    }
    assertTrue(compared > 0 && compared < whole.length);
  }

  private static void assertSameToCommonsCompress(Archive ours, byte[] bytes, String what) {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> theirs = Collections.list(zip.getEntries());
      assertEquals(theirs.size(), ours.entries().size(), what);
      for (ZipArchiveEntry entry : theirs) {
        assertArrayEquals(
            zip.getInputStream(entry).readAllBytes(), ours.file(entry.getName()).content(), what);
      }
    } catch (IOException e) {
      throw new AssertionError(what, e);
    }
  }

  @Test
  void readsBzip2() throws IOException {
    ZipItem item = new ZipItem("a", Kpar.MODEL);
    ByteArrayOutputStream raw = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(raw)) {
      out.write(item.data);
    }
    item.method = 12;
    item.raw = raw.toByteArray();
    assertArrayEquals(item.data, read(ZipBytes.of(List.of(item))).file("a").content());
    assertFalse(read(ZipBytes.of(Collections.nCopies(2000, item))).file("a").isReadable());
    item.size = 3L;
    assertEquals(1, read(ZipBytes.of(List.of(item))).flaws(Flaw.Kind.CORRUPT).size());
  }
}

package org.kparcheck.archive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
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

  /**
   * Each byte is damaged in turn. What passes must look the same to one that reads only local
   * headers.
   */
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
          assertSameToAStreamingReader(archive, damaged, "byte " + at);
          compared++;
        }
      }
    }
    assertTrue(compared > 0 && compared < whole.length);
  }

  private static void assertSameToAStreamingReader(Archive ours, byte[] bytes, String what) {
    try (ZipArchiveInputStream zip = new ZipArchiveInputStream(new ByteArrayInputStream(bytes))) {
      int count = 0;
      for (ZipArchiveEntry entry; (entry = zip.getNextEntry()) != null; count++) {
        assertArrayEquals(zip.readAllBytes(), ours.file(entry.getName()).content(), what);
      }
      assertEquals(count, ours.entries().size(), what);
    } catch (IOException e) {
      throw new AssertionError(what, e);
    }
  }

  /** The library interprets these fields; we do not need them, so they must not stop us. */
  @ParameterizedTest
  @ValueSource(
      ints = {0x0A, 0x14, 0x15, 0x16, 0x17, 0x19, 0x5455, 0x6375, 0x756E, 0x7875, 0xA11E, 0xCAFE})
  void anyContentOfAnUnneededExtraFieldIsFine(int id) throws IOException {
    Random random = new Random(id);
    for (int run = 0; run < 2000; run++) {
      byte[] content = new byte[run % 50];
      for (int i = 0; i < content.length; i++) {
        content[i] = (byte) new int[] {0, 0, 1, 24, -1, random.nextInt()}[random.nextInt(6)];
      }
      ZipItem item = new ZipItem("a", "text");
      item.extra = ZipBytes.join(ZipBytes.numbers(2, id, content.length), content);
      Archive archive = read(ZipBytes.of(List.of(item)));
      assertTrue(
          archive.isOpen(), () -> Arrays.toString(content) + archive.flaws(Flaw.Kind.NOT_ZIP));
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

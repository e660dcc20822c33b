package org.kparcheck.rules.integrity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;
import org.kparcheck.testing.ZipBytes;
import org.kparcheck.testing.ZipItem;

class EntryIntegrityTest {
  private static void assertCorrupt(Consumer<ZipItem> damage, String says) {
    Kpar.good()
        .entry(Kpar.SOURCE, damage)
        .check()
        .assertExactly("error integrity/corrupt-entry " + Kpar.SOURCE)
        .assertSays(says);
  }

  private static String code(List<ZipItem> items, Options.Builder options) {
    return Outcome.of(ZipBytes.of(items), options).result().digests().packageVerificationCode();
  }

  @Test
  void anEntryMustInflateToItsSizeAndCrc() {
    assertCorrupt(item -> item.crc = 7L, "CRC");
    assertCorrupt(item -> item.size = 5L, "header says 5");
    assertCorrupt(item -> item.size = 5000L, "header says 5000");
    assertCorrupt(item -> item.size = 4_000_000_000L, "header says 4000000000");
    assertCorrupt(item -> item.raw = new byte[] {-1, -1, -1}, "damaged");
    assertCorrupt(item -> item.raw = Arrays.copyOf(ZipItem.deflate(item.data, 6), 9), "damaged");
  }

  @Test
  void anEmptyFileNeedsNoDeflateStream() {
    Kpar.good()
        .file("README.md", "")
        .entry("README.md", item -> item.raw = new byte[0])
        .check()
        .assertExactly();
  }

  @Test
  void theVerificationCodeFollowsSpdx() {
    // The expected codes were computed with Python's hashlib.
    List<ZipItem> items =
        List.of(new ZipItem("a", "one"), new ZipItem("d/", ""), new ZipItem("b", "two"));
    assertEquals("1352a4b8934de6f3866f3b605cd80bff78d59663", code(items, Options.builder()));
    assertEquals(
        "7285db8f3810702a72c3f827d0639ad199741cb01f0b638b5a76910146c97801",
        code(items, Options.builder().verificationAlgorithm("sha256")));
    assertEquals(
        "b1168d5d9adc0c951c2445657f6e8f533b55c878",
        code(items, Options.builder().verificationExclude("./b")));
    assertEquals("0", code(List.of(), Options.builder()));
  }

  @Test
  void theVerificationCodeIsCompared() {
    String code = code(Kpar.good().items(), Options.builder()).toUpperCase(Locale.ROOT);
    Options.Builder expecting = Options.builder().verificationCode(code);
    Kpar.good().check(expecting).assertExactly();
    Kpar.good()
        .file("README.md", "other")
        .check(expecting)
        .assertExactly("error integrity/verification-code");
    Kpar.good()
        .entry("README.md", item -> item.crc = 1L)
        .check(expecting)
        .assertExactly("error integrity/corrupt-entry README.md")
        .assertSkipped("integrity/verification-code");
  }
}

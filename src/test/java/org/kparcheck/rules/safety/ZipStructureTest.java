package org.kparcheck.rules.safety;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kparcheck.testing.ZipBytes.join;
import static org.kparcheck.testing.ZipBytes.numbers;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.finding.Profile;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;
import org.kparcheck.testing.ZipBytes;
import org.kparcheck.testing.ZipItem;

class ZipStructureTest {
  private static final byte[] NONE = {};
  private static final byte[] JUNK = "junk".getBytes(UTF_8);
  private static final int MIB = 1 << 20;

  private static Outcome readme(Consumer<ZipItem> change) {
    return Kpar.good().entry("README.md", change).check();
  }

  private static void assertAmbiguous(Consumer<ZipItem> change, String says) {
    readme(change).assertExactly("error safety/ambiguous-zip README.md").assertSays(says);
  }

  private static byte[] unicodePath(String name) {
    return unicode(0x7075, "README.md".getBytes(UTF_8), name.getBytes(UTF_8));
  }

  private static byte[] unicode(int id, byte[] replaced, byte[] text) {
    CRC32 crc = new CRC32();
    crc.update(replaced);
    return field(id, join(numbers(1, 1), numbers(4, crc.getValue()), text));
  }

  private static byte[] field(int id, byte[] data) {
    return join(numbers(2, id, data.length), data);
  }

  private static byte[] timestamp(int flags, int length) {
    return field(0x5455, join(numbers(1, flags), new byte[length]));
  }

  private static byte[] ntfs(int tag, int length) {
    return field(0x000A, join(numbers(2, 0, 0, tag, length), new byte[length]));
  }

  private static byte[] spaces(int count) {
    byte[] spaces = new byte[count];
    Arrays.fill(spaces, (byte) ' ');
    return spaces;
  }

  @Test
  void whatHonestToolsWriteIsFine() {
    Kpar.good().every(item -> item.streamed = true).check().assertExactly();
    Kpar.good().every(item -> item.zip64 = true).check().assertExactly();
    Kpar.good()
        .file("README.md", "")
        .every(item -> item.zip64 = item.streamed = true)
        .check()
        .assertExactly();
    Kpar.good().every(item -> item.extra = new byte[3]).check().assertExactly();
    readme(item -> item.extra = unicodePath("README.md")).assertExactly();
    byte[] comment = join("PK\5\6".getBytes(UTF_8), spaces(40));
    Outcome.of(ZipBytes.of(NONE, Kpar.good().items(), comment)).assertExactly();
  }

  @ParameterizedTest
  @ValueSource(strings = {"PK\7\b", "PK00"})
  void aSplitMarkerMayStandBeforeTheFirstEntry(String text) {
    byte[] marker = text.getBytes(UTF_8);
    Outcome.of(ZipBytes.of(marker, Kpar.good().items(), NONE)).assertExactly();
    Outcome.of(join(marker, Kpar.good().bytes())).assertExactly();
    Outcome.of(join(marker, JUNK, Kpar.good().bytes())).assertExactly("error safety/ambiguous-zip");
    readme(item -> item.gap = marker).assertExactly("error safety/ambiguous-zip");
  }

  @Test
  void extraFieldsThatTheClientReadsAreFine() {
    for (byte[] extra :
        List.of(
            timestamp(0, 0),
            timestamp(7, 4),
            timestamp(7, 12),
            ntfs(1, 24),
            unicode(0x6375, NONE, JUNK),
            join(unicode(0x6375, NONE, JUNK), unicode(0x6375, JUNK, NONE)),
            field(0x0001, new byte[16]),
            field(0x7875, NONE),
            numbers(2, 0x1234))) {
      readme(item -> item.extra = extra).assertExactly();
    }
  }

  @Test
  void extraFieldsThatTheClientRefusesAreErrors() {
    byte[] name = "README.md".getBytes(UTF_8);
    assertRefused(unicode(0x7075, JUNK, name), "Unicode path field with a stale CRC");
    assertRefused(unicode(0x7075, name, NONE), "Unicode path field that is empty");
    assertRefused(field(0x7075, JUNK), "Unicode path field that is cut short");
    assertRefused(unicode(0x6375, JUNK, JUNK), "Unicode comment field with a stale CRC");
    assertRefused(unicode(0x6375, NONE, numbers(1, 0xFF)), "not UTF-8");
    assertRefused(field(0x5455, NONE), "timestamp");
    assertRefused(timestamp(1, 3), "timestamp");
    assertRefused(timestamp(7, 8), "timestamp");
    assertRefused(timestamp(1, 8), "timestamp");
    assertRefused(ntfs(2, 24), "NTFS");
    assertRefused(ntfs(1, 16), "NTFS");
    assertRefused(field(0x9901, new byte[7]), "AES");
    assertRefused(field(0x0001, new byte[24]), "ZIP64");
    assertRefused(numbers(2, 0x5455), "cut short");
  }

  private static void assertRefused(byte[] extra, String says) {
    Kpar kpar = Kpar.good().entry("README.md", item -> item.extra = extra);
    kpar.check().assertExactly("error safety/ambiguous-zip README.md").assertSays(says);
    kpar.check(Options.builder().profile(Profile.KERML))
        .assertExactly("warning safety/ambiguous-zip README.md");
  }

  @Test
  void theTwoHeadersMustAgree() {
    assertAmbiguous(item -> item.localName = "other.md", "`other.md` in its local header");
    assertAmbiguous(item -> item.localMethod = ZipItem.STORED, "method");
    assertAmbiguous(item -> item.localCrc = 5L, "CRC");
    assertAmbiguous(item -> item.extra = unicodePath("../x"), "`../x` in an extra field");
    assertAmbiguous(item -> item.extra = numbers(2, 0x1234, 9), "cut short");
  }

  @Test
  void everyByteBelongsToAnEntry() {
    String error = "error safety/ambiguous-zip";
    byte[] whole = Kpar.good().bytes();
    Outcome.of(join(JUNK, whole)).assertExactly(error).assertSays("4 bytes before the first");
    Outcome.of(ZipBytes.of(JUNK, Kpar.good().items(), NONE)).assertExactly(error);
    Outcome.of(join(whole, JUNK)).assertExactly(error).assertSays("after the end");
    Outcome.of(join(whole, whole)).assertExactly(error);
    readme(item -> item.gap = JUNK).assertExactly(error).assertSays("between two entries");
    assertAmbiguous(item -> item.raw = join(ZipItem.deflate(item.data, 6), JUNK), "after the end");
    Kpar.good().add(new ZipItem("a/", "hidden")).check().assertExactly(error + " a/");
  }

  @Test
  void aFaultAroundTheDirectoryHidesNoOther() {
    byte[] whole = Kpar.good().project("version", "\"1\"").bytes();
    String version = "error metadata/version .project.json";
    int end = whole.length - 22;
    byte[] endRecord = Arrays.copyOfRange(whole, end, whole.length);
    Outcome.of(join(Arrays.copyOf(whole, end), JUNK, endRecord))
        .assertExactly(version, "error safety/ambiguous-zip")
        .assertSays("4 bytes after the central directory");
    Outcome.of(join(whole, new byte[70_000])).assertExactly(version, "error safety/ambiguous-zip");
    // The highest byte of the offset, which stands just before the name.
    whole[new String(whole, ISO_8859_1).lastIndexOf("README.md") - 1] = 0x7F;
    Outcome.of(whole).assertExactly(version, "error integrity/corrupt-entry README.md");
  }

  @Test
  void oneByteAfterTheCompressedDataIsSeen() {
    for (int size : new int[] {1, 511, 512, 513, 70_000}) {
      for (int level : new int[] {0, 6}) {
        Kpar kpar = Kpar.good().file("README.md", spaces(size));
        byte[] raw = ZipItem.deflate(spaces(size), level);
        kpar.entry("README.md", item -> item.raw = raw).check().assertExactly();
        kpar.entry("README.md", item -> item.raw = join(raw, new byte[1]))
            .check()
            .assertExactly("error safety/ambiguous-zip README.md");
      }
    }
  }

  @Test
  void theExtraFieldsOfAnEntryAreLimited() {
    readme(item -> item.extra = new byte[4 * 16]).assertExactly();
    readme(item -> item.extra = new byte[4 * 17])
        .assertExactly("error safety/bomb")
        .assertSays("16 extra fields");
  }

  @Test
  void theEndRecordMustCountEveryEntry() {
    byte[] bytes = Kpar.good().bytes();
    bytes[bytes.length - 12]--;
    bytes[bytes.length - 14]--;
    Outcome.of(bytes).assertExactly("error safety/ambiguous-zip").assertSays("says 5");
  }

  @Test
  void aNameMayOccurOnce() {
    Kpar.good()
        .add(new ZipItem("README.md", "2"))
        .add(new ZipItem("README.md", "3"))
        .check()
        .assertExactly("error safety/ambiguous-zip README.md");
  }

  @Test
  void aNameOutsideAsciiMustSayItsEncoding() {
    String name = "Thé.sysml";
    Kpar kpar = Kpar.good().source(name, "package T;", "T").every(item -> item.flags = 0);
    kpar.check().assertExactly("error safety/ambiguous-zip " + name);
    kpar.entry(
        name,
        item -> item.extra = unicode(0x7075, name.getBytes(ISO_8859_1), name.getBytes(UTF_8)));
    kpar.entry(name, item -> item.name = name.getBytes(ISO_8859_1)).check().assertExactly();
  }

  @Test
  void entriesMayNotShareData() {
    Kpar.good()
        .entry("CHANGELOG.md", item -> item.sameDataAs = "README.md")
        .check()
        .assertExactly("error safety/bomb CHANGELOG.md");
  }

  @Test
  void theRatioCountsFromSixteenMebibytesOfRealBytes() {
    Kpar.good().file("README.md", spaces(15 * MIB)).check().assertExactly();
    Kpar bomb = Kpar.good().file("README.md", spaces(17 * MIB));
    bomb.check().assertExactly("error safety/bomb README.md").assertSays("200 to 1");
    bomb.entry("README.md", item -> item.size = 9L)
        .check()
        .assertExactly("error safety/bomb README.md");
  }

  @Test
  void theRatioHoldsForAllEntriesTogether() {
    Kpar.good()
        .file("README.md", spaces(9 * MIB))
        .file("CHANGELOG.md", spaces(9 * MIB))
        .project("version", "\"1\"")
        .check()
        .assertExactly("error metadata/version .project.json", "error safety/bomb")
        .assertSays("together");
  }

  @Test
  void oneEntryMayNotPassSixtyFourMebibytes() {
    Kpar.good()
        .file("README.md", spaces(64 * MIB + 1))
        .entry("README.md", item -> item.level = 0)
        .check()
        .assertExactly("error safety/bomb README.md")
        .assertSays("64 MiB");
  }

  @Test
  void theNumberOfEntriesIsLimited() {
    List<ZipItem> items = Kpar.good().items();
    while (items.size() < 65_535) {
      items.add(new ZipItem(items.size() + "/", ""));
    }
    Outcome.of(ZipBytes.of(items)).assertExactly();
    items.add(new ZipItem("last/", ""));
    Outcome.of(ZipBytes.of(items)).assertExactly("error safety/bomb").assertSays("65,535");
  }
}

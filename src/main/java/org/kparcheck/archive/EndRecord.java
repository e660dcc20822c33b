package org.kparcheck.archive;

import org.jspecify.annotations.Nullable;

/**
 * The end of a ZIP file, which says where the central directory is (APPNOTE 4.3.14 to 4.3.16).
 *
 * @param directoryStart where the directory really starts in the file
 * @param shift what to add to each stated offset, where something was put before the ZIP
 * @param start where the first end record starts
 * @param end where the last one ends, with its comment
 * @param consistent whether the ZIP64 record, if there is one, agrees with the classic one
 */
record EndRecord(
    long entries,
    int directoryStart,
    int directoryEnd,
    int shift,
    int start,
    int end,
    boolean split,
    boolean consistent) {
  static final int SIGNATURE = 0x06054B50;
  static final int SIZE = 22;
  private static final int LOCATOR_SIGNATURE = 0x07064B50;
  private static final int LOCATOR_SIZE = 20;
  private static final int ZIP64_SIGNATURE = 0x06064B50;
  private static final int ZIP64_SIZE = 56;

  /** The last end record that leads to a directory, or null. */
  static @Nullable EndRecord find(Bytes bytes) {
    for (int at = bytes.length() - SIZE; at >= 0; at--) {
      if (bytes.u8(at) == 'P' && bytes.u32(at) == SIGNATURE) {
        EndRecord found = read(bytes, at);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static @Nullable EndRecord read(Bytes bytes, int at) {
    int end = at + SIZE + bytes.u16(at + 20);
    if (end > bytes.length()) {
      return null;
    }
    boolean split = bytes.u16(at + 4) != 0;
    long entries = bytes.u16(at + 10);
    long size = bytes.u32(at + 12);
    long offset = bytes.u32(at + 16);
    boolean consistent = split || bytes.u16(at + 8) == entries;
    int start = zip64Start(bytes, at);
    if (start < at) {
      split = bytes.u32(start + 16) != 0;
      consistent =
          (entries == 0xFFFF || entries == (bytes.u64(start + 32) & 0xFFFF))
              && (size == ZipHeader.IN_ZIP64 || size == bytes.u64(start + 40))
              && (offset == ZipHeader.IN_ZIP64 || offset == bytes.u64(start + 48));
      entries = bytes.u64(start + 32);
      size = bytes.u64(start + 40);
      offset = bytes.u64(start + 48);
    }
    if (offset + size > start || (size == 0 && entries != 0)) {
      return null;
    }
    long directory = start - size;
    if (size > 0
        && !bytes.isRecord(directory, CentralDirectory.SIGNATURE, CentralDirectory.RECORD_SIZE)) {
      directory = offset;
      if (!bytes.isRecord(directory, CentralDirectory.SIGNATURE, CentralDirectory.RECORD_SIZE)) {
        return null;
      }
    }
    int shift = (int) (directory - offset);
    return new EndRecord(
        entries, (int) directory, (int) (directory + size), shift, start, end, split, consistent);
  }

  /** Where the ZIP64 end record starts, or {@code classic} where there is none. */
  private static int zip64Start(Bytes bytes, int classic) {
    int locator = classic - LOCATOR_SIZE;
    if (!bytes.isRecord(locator, LOCATOR_SIGNATURE, LOCATOR_SIZE)) {
      return classic;
    }
    for (long start : new long[] {bytes.u64(locator + 8), locator - ZIP64_SIZE}) {
      if (start + ZIP64_SIZE <= locator
          && bytes.isRecord(start, ZIP64_SIGNATURE, ZIP64_SIZE)
          && start + 12 + bytes.u64((int) start + 4) == locator) {
        return (int) start;
      }
    }
    return classic;
  }
}

package org.kparcheck.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/** The extra fields of a header that change what a reader sees (APPNOTE 4.5 and 4.6). */
final class ExtraFields {
  private static final int ZIP64 = 0x0001;
  private static final int UNICODE_PATH = 0x7075;
  private static final int UNICODE_PATH_PREFIX = 5;

  private final Bytes bytes;
  private int zip64Next;
  private int zip64End;
  private @Nullable String unicodeName;
  private boolean malformed;
  private int count;

  ExtraFields(Bytes bytes, int start, int length) {
    this.bytes = bytes;
    int end = start + length;
    // Up to three bytes at the end are padding, which alignment tools leave.
    for (int at = start; at + 4 <= end; ) {
      int id = bytes.u16(at);
      int data = at + 4;
      at = data + bytes.u16(at + 2);
      count++;
      if (at > end) {
        malformed = true;
      } else if (id == ZIP64) {
        malformed |= zip64End != 0;
        zip64Next = data;
        zip64End = at;
      } else if (id == UNICODE_PATH && at - data > UNICODE_PATH_PREFIX) {
        int name = data + UNICODE_PATH_PREFIX;
        malformed |= unicodeName != null;
        unicodeName = new String(bytes.copy(name, at - name), UTF_8);
      }
    }
  }

  /** The value of a local header's 32-bit size. Ask for the compressed size second. */
  long widen(long value) {
    if (value != ZipHeader.IN_ZIP64 || zip64Next + 8 > zip64End) {
      return value;
    }
    zip64Next += 8;
    return bytes.u64(zip64Next - 8);
  }

  int count() {
    return count;
  }

  @Nullable String unicodeName() {
    return unicodeName;
  }

  /** Whether a field is cut short, or one that matters is given twice. */
  boolean isMalformed() {
    return malformed;
  }
}

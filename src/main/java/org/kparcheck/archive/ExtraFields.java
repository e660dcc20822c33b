package org.kparcheck.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The extra fields of a header (APPNOTE 4.5 and 4.6), as they are written. */
final class ExtraFields {
  static final int ZIP64 = 0x0001;
  static final int UNICODE_PATH = 0x7075;

  /** A Unicode path or comment starts with a version byte and the CRC of the text it replaces. */
  static final int UNICODE_PREFIX = 5;

  /** One field, with the offset and the length of its data in the archive. */
  record Field(int id, int start, int length) {}

  private final Bytes bytes;
  private final int start;
  private final int end;
  private int zip64Next;
  private int zip64End;
  private @Nullable String unicodeName;
  private boolean malformed;
  private int count;
  private int paddingId = -1;

  ExtraFields(Bytes bytes, int start, int length) {
    this.bytes = bytes;
    this.start = start;
    end = start + length;
    int at = start;
    while (at + 4 <= end) {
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
      } else if (id == UNICODE_PATH && at - data > UNICODE_PREFIX) {
        int name = data + UNICODE_PREFIX;
        malformed |= unicodeName != null;
        unicodeName = new String(bytes.copy(name, at - name), UTF_8);
      }
    }
    if (at + 2 <= end) {
      paddingId = bytes.u16(at);
    }
  }

  /** The fields that are not cut short. */
  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    for (int at = start; at + 4 <= end; at += 4 + bytes.u16(at + 2)) {
      if (at + 4 + bytes.u16(at + 2) <= end) {
        fields.add(new Field(bytes.u16(at), at + 4, bytes.u16(at + 2)));
      }
    }
    return fields;
  }

  /** Alignment tools leave up to three bytes at the end: the id that those spell, or -1. */
  int paddingId() {
    return paddingId;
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

package org.kparcheck.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.ExtraFields.Field;
import org.kparcheck.text.TextEncoding;

/**
 * What the Sysand client's ZIP reader demands of the extra fields of a central record, as seen by
 * publishing with version 0.2.1. It does not read those of a local header.
 */
final class ClientExtraFields {
  private static final int NTFS = 0x000A;
  private static final int TIMESTAMP = 0x5455;
  private static final int UNICODE_COMMENT = 0x6375;
  private static final int AES = 0x9901;
  private static final int ALIGNMENT = 0xA11E;
  private static final Set<Integer> KNOWN =
      Set.of(
          ExtraFields.ZIP64,
          NTFS,
          TIMESTAMP,
          UNICODE_COMMENT,
          ExtraFields.UNICODE_PATH,
          AES,
          ALIGNMENT);

  private final Bytes bytes;
  private final ZipHeader header;
  private final int shift;

  /** The comment so far: each Unicode comment field replaces it. */
  private byte[] comment;

  private ClientExtraFields(Bytes bytes, ZipHeader header, int shift) {
    this.bytes = bytes;
    this.header = header;
    this.shift = shift;
    comment = header.comment().getBytes(UTF_8);
  }

  /** What the client refuses, to follow the entry's name in a sentence; null if nothing. */
  static @Nullable String refusal(Bytes bytes, ZipHeader header, int shift) {
    if (KNOWN.contains(header.extra.paddingId())) {
      return "has an extra field that is cut short";
    }
    ClientExtraFields reader = new ClientExtraFields(bytes, header, shift);
    for (Field field : header.extra.fields()) {
      String fault = reader.fault(field);
      if (fault != null) {
        return "has " + fault;
      }
    }
    return null;
  }

  private @Nullable String fault(Field field) {
    return switch (field.id()) {
      case ExtraFields.ZIP64 ->
          agreesWithHeader(field) ? null : "a ZIP64 field that disagrees with its header";
      case NTFS -> holdsThreeTimes(field) ? null : "an NTFS field that is not just three times";
      case TIMESTAMP -> fitsItsFlags(field) ? null : "a timestamp field of the wrong length";
      case AES -> header.isEncrypted() ? null : "an AES encryption field, but is not encrypted";
      case ExtraFields.UNICODE_PATH ->
          field.length() == ExtraFields.UNICODE_PREFIX
              ? "a Unicode path field that is empty"
              : unicodeFault(field, "a Unicode path field", header.rawName);
      case UNICODE_COMMENT -> commentFault(field);
      default -> null;
    };
  }

  /** From a field with room for all three numbers, the client takes them all, needed or not. */
  private boolean agreesWithHeader(Field field) {
    return field.length() < 24
        || (bytes.u64(field.start() + 8) == header.compressedSize
            && bytes.u64(field.start() + 16) + shift == header.offset);
  }

  private boolean holdsThreeTimes(Field field) {
    return field.length() == 32
        && bytes.u16(field.start() + 4) == 1
        && bytes.u16(field.start() + 6) == 24;
  }

  /** A byte of flags, and then either one time or a time for each flag. */
  private boolean fitsItsFlags(Field field) {
    return field.length() == 5
        || (field.length() > 0
            && field.length() == 1 + 4 * Integer.bitCount(bytes.u8(field.start())));
  }

  private @Nullable String commentFault(Field field) {
    String fault = unicodeFault(field, "a Unicode comment field", comment);
    if (fault == null) {
      comment = text(field);
    }
    return fault;
  }

  private @Nullable String unicodeFault(Field field, String what, byte[] replaced) {
    if (field.length() < ExtraFields.UNICODE_PREFIX) {
      return what + " that is cut short";
    }
    CRC32 crc = new CRC32();
    crc.update(replaced);
    if (crc.getValue() != bytes.u32(field.start() + 1)) {
      return what + " with a stale CRC";
    }
    return TextEncoding.firstInvalidUtf8(text(field)) < 0 ? null : what + " that is not UTF-8";
  }

  private byte[] text(Field field) {
    int prefix = ExtraFields.UNICODE_PREFIX;
    return bytes.copy(field.start() + prefix, field.length() - prefix);
  }
}

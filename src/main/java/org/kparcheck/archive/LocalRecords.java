package org.kparcheck.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.GeneralPurposeBit;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Flaw.Kind;

/**
 * Walks the file from its start, as a streaming reader would, and compares each local header with
 * the central directory. Every byte must belong to exactly one record.
 */
final class LocalRecords {
  static final int SIGNATURE = 0x04034B50;
  private static final int SIZE = 30;
  private static final int LONGEST_QUOTE = 120;
  private static final int DESCRIPTOR_SIGNATURE = 0x08074B50;

  /** What a writer that was ready to split the archive puts first (APPNOTE 8.5.3 and 8.5.4). */
  private static final Set<Long> SPLIT_MARKERS = Set.of((long) DESCRIPTOR_SIGNATURE, 0x30304B50L);

  private final Bytes bytes;
  private final EndRecord end;
  private final List<Flaw> flaws;
  private int position;
  private String previous = "";
  private boolean lost;

  private LocalRecords(Bytes bytes, EndRecord end, List<Flaw> flaws) {
    this.bytes = bytes;
    this.end = end;
    this.flaws = flaws;
  }

  /** Tells each item where its data is, where that can be known. */
  static void walk(Bytes bytes, EndRecord end, List<Packed> items, List<Flaw> flaws) {
    List<Packed> inFileOrder = new ArrayList<>(items);
    inFileOrder.sort(Comparator.comparingLong(item -> item.header.offset));
    LocalRecords walk = new LocalRecords(bytes, end, flaws);
    for (Packed item : inFileOrder) {
      walk.lost |= item.header.offset >= end.directoryStart();
    }
    for (Packed item : inFileOrder) {
      walk.visit(item);
    }
    walk.expectNoGap(walk.position, end.directoryStart(), "before the central directory");
    walk.expectNoGap(end.directoryEnd(), end.start(), "after the central directory");
    walk.expectNoGap(end.end(), bytes.length(), "after the end of the ZIP");
  }

  private void visit(Packed item) {
    ZipHeader header = item.header;
    if (header.offset < position) {
      flaws.add(new Flaw(Kind.OVERLAP, header.name, "overlaps the data of " + quote(previous)));
      lost = true;
      return;
    }
    if (header.offset >= end.directoryStart() || !bytes.isRecord(header.offset, SIGNATURE, SIZE)) {
      damaged(header, "has no local header where the central directory says");
      return;
    }
    int at = (int) header.offset;
    if (position > 0) {
      expectNoGap(position, at, "between two entries");
    } else if (at != 4 || !SPLIT_MARKERS.contains(bytes.u32(0))) {
      expectNoGap(0, at, "before the first entry");
    }
    int nameLength = bytes.u16(at + 26);
    int extraLength = bytes.u16(at + 28);
    int data = at + SIZE + nameLength + extraLength;
    if (data + header.compressedSize > end.directoryStart()) {
      damaged(header, "claims more data than the archive holds");
      return;
    }
    item.locate(data);
    position = data + (int) header.compressedSize;
    previous = header.name;
    ExtraFields extra = new ExtraFields(bytes, at + SIZE + nameLength, extraLength);
    GeneralPurposeBit flags = GeneralPurposeBit.parse(bytes.copy(at + 6, 2), 0);
    String difference = difference(header, at, flags, extra);
    if (flags.usesDataDescriptor() && !skipDescriptor(header) && difference == null) {
      difference = "has a data descriptor that disagrees with the central directory";
    }
    if (difference != null) {
      flaws.add(new Flaw(Kind.AMBIGUOUS, header.name, difference));
      return;
    }
    String refusal = ClientExtraFields.refusal(bytes, header, end.shift());
    if (refusal != null) {
      flaws.add(new Flaw(Kind.REFUSED_EXTRA_FIELD, header.name, refusal));
    }
  }

  private @Nullable String difference(
      ZipHeader header, int at, GeneralPurposeBit flags, ExtraFields extra) {
    byte[] name = bytes.copy(at + SIZE, bytes.u16(at + 26));
    if (!Arrays.equals(name, header.rawName)) {
      return "is named " + quote(new String(name, UTF_8)) + " in its local header";
    }
    String otherName = header.otherName(header.extra);
    otherName = otherName == null ? header.otherName(extra) : otherName;
    if (otherName != null) {
      return "is named " + quote(otherName) + " in an extra field";
    }
    if (extra.isMalformed() || header.extra.isMalformed()) {
      return "has an extra field that is cut short or repeated";
    }
    if (bytes.u16(at + 8) != header.method()) {
      return "has another compression method in its local header";
    }
    if (flags.usesEncryption() != header.flags.usesEncryption()) {
      return "is encrypted by one of its headers and not by the other";
    }
    boolean deferred = flags.usesDataDescriptor();
    long size = extra.widen(bytes.u32(at + 22));
    long compressedSize = extra.widen(bytes.u32(at + 18));
    if (differs(size, header.size, deferred)
        || differs(compressedSize, header.compressedSize, deferred)) {
      return "has another size in its local header";
    }
    // Info-ZIP keeps the time in a streamed, encrypted entry's CRC field.
    return !header.isEncrypted() && differs(bytes.u32(at + 14), header.crc, deferred)
        ? "has another CRC in its local header"
        : null;
  }

  /** Clipped, since a name of 64 KB could be repeated for every entry. */
  private static String quote(String name) {
    return "`"
        + (name.length() > LONGEST_QUOTE ? name.substring(0, LONGEST_QUOTE) + "..." : name)
        + "`";
  }

  private static boolean differs(long local, long central, boolean deferred) {
    return local != central && !(deferred && (local == 0 || local == ZipHeader.IN_ZIP64));
  }

  /** Writers differ on the signature and on the width of the sizes, so each form is tried. */
  private boolean skipDescriptor(ZipHeader header) {
    int match = -1;
    for (int form = 0; form < 4; form++) {
      boolean signed = form < 2;
      int width = form % 2 == 0 ? 4 : 8;
      int crc = position + (signed ? 4 : 0);
      int after = crc + 4 + 2 * width;
      if (after <= end.directoryStart()
          && (!signed || bytes.u32(position) == DESCRIPTOR_SIGNATURE)
          && bytes.u32(crc) == header.crc
          && number(crc + 4, width) == header.compressedSize
          && number(crc + 4 + width, width) == header.size
          && (match < 0 || !startsRecord(match))) {
        match = after;
      }
    }
    if (match < 0) {
      lost = true;
      return false;
    }
    position = match;
    return true;
  }

  private boolean startsRecord(int at) {
    return at == end.directoryStart() || bytes.isRecord(at, SIGNATURE, SIZE);
  }

  private long number(int at, int width) {
    return width == 4 ? bytes.u32(at) : bytes.u64(at);
  }

  private void damaged(ZipHeader header, String detail) {
    flaws.add(new Flaw(Kind.CORRUPT, header.name, detail));
    lost = true;
  }

  /** Once an entry is out of place, a gap is only the same fault seen again. */
  private void expectNoGap(int from, int to, String where) {
    if (from < to && !lost) {
      String what =
          to - from == 1
              ? "1 byte " + where + " belongs"
              : (to - from) + " bytes " + where + " belong";
      flaws.add(new Flaw(Kind.AMBIGUOUS, null, what + " to no entry"));
      lost = true;
    }
  }
}

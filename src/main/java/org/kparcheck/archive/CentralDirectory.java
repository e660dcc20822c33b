package org.kparcheck.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.kparcheck.archive.Flaw.Kind;

/**
 * Lists a ZIP's entries with commons-compress. That has no limits of its own and makes many objects
 * of a record, so it gets the records a batch at a time, once they are known to be in bounds.
 */
final class CentralDirectory {
  static final int SIGNATURE = 0x02014B50;
  static final int RECORD_SIZE = 46;

  private static final int BATCH_BYTES = 64 << 10;
  private static final String DAMAGED = "the ZIP's central directory is damaged";

  private final Bytes bytes;
  private final EndRecord end;
  private int position;

  /** What the library would change: it merges extra fields that repeat, and decodes comments. */
  private record Raw(ExtraFields extra, ByteBuffer comment) {}

  private final List<Raw> raws = new ArrayList<>();

  private CentralDirectory(Bytes bytes, EndRecord end) {
    this.bytes = bytes;
    this.end = end;
    position = end.directoryStart();
  }

  static List<ZipHeader> read(Bytes bytes, EndRecord end) throws Unopened {
    CentralDirectory directory = new CentralDirectory(bytes, end);
    List<ZipHeader> headers = new ArrayList<>();
    while (directory.position < end.directoryEnd()) {
      for (ZipArchiveEntry entry : parse(directory.nextBatch())) {
        Raw raw = directory.raws.get(headers.size());
        headers.add(new ZipHeader(entry, raw.extra(), raw.comment(), end.shift()));
      }
    }
    return headers;
  }

  private static List<ZipArchiveEntry> parse(ByteBuffer records) throws Unopened {
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new DirectoryChannel(records))
            .setIgnoreLocalFileHeader(true)
            .setUseUnicodeExtraFields(false)
            .get()) {
      return Collections.list(zip.getEntries());
    } catch (IOException | IllegalArgumentException e) {
      String reason = (e.getCause() == null ? e : e.getCause()).getMessage();
      throw new Unopened(Kind.NOT_ZIP, reason == null ? DAMAGED : DAMAGED + ": " + reason);
    }
  }

  private ByteBuffer nextBatch() throws Unopened {
    int start = position;
    while (position < end.directoryEnd() && position - start < BATCH_BYTES) {
      skipRecord();
    }
    return bytes.slice(start, position - start);
  }

  private void skipRecord() throws Unopened {
    if (!bytes.isRecord(position, SIGNATURE, RECORD_SIZE)) {
      throw new Unopened(Kind.NOT_ZIP, DAMAGED);
    }
    int extraStart = position + RECORD_SIZE + bytes.u16(position + 28);
    int extraLength = bytes.u16(position + 30);
    int commentLength = bytes.u16(position + 32);
    position = extraStart + extraLength + commentLength;
    if (position > end.directoryEnd()) {
      throw new Unopened(Kind.NOT_ZIP, DAMAGED);
    }
    if (raws.size() == Limits.ENTRIES) {
      throw new Unopened(
          Kind.LARGE_DIRECTORY, "the archive has more than the limit of 65,535 entries");
    }
    ExtraFields extra = new ExtraFields(bytes, extraStart, extraLength);
    if (extra.count() > Limits.EXTRA_FIELDS) {
      throw new Unopened(
          Kind.LARGE_DIRECTORY,
          "an entry has more than the limit of " + Limits.EXTRA_FIELDS + " extra fields");
    }
    raws.add(new Raw(extra, bytes.slice(position - commentLength, commentLength)));
  }
}

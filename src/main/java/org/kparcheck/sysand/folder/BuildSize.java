package org.kparcheck.sysand.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.zip.Deflater;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Flaw;
import org.kparcheck.archive.Limits;

/** The limits on size that the archive built from a folder would pass. */
final class BuildSize {
  /** A local and a central header, without the name that each holds. */
  private static final int HEADER_BYTES = 76;

  private static final int END_RECORD_BYTES = 22;

  private BuildSize() {}

  /** Compresses no more than it takes to know, which for most projects is nothing. */
  static List<Flaw> flaws(List<Entry> entries) {
    List<Entry> files = entries.stream().filter(Entry::isReadable).toList();
    long size = files.stream().mapToLong(Entry::size).sum();
    if (size < Limits.RATIO_FREE_BYTES) {
      return List.of();
    }
    String ratio = "past the limit of " + Limits.RATIO + " to 1";
    for (Entry file : files) {
      if (file.size() >= Limits.RATIO_FREE_BYTES && isBomb(List.of(file), file.size())) {
        return List.of(new Flaw(Flaw.Kind.BOMB, file.name(), "would be compressed " + ratio));
      }
    }
    if (isBomb(files, size)) {
      return List.of(new Flaw(Flaw.Kind.BOMB, null, "the files would be compressed " + ratio));
    }
    long room = Limits.ARCHIVE_BYTES - END_RECORD_BYTES;
    for (Entry file : files) {
      room -= HEADER_BYTES + 2L * file.name().getBytes(UTF_8).length;
    }
    // DEFLATE adds less than a thousandth to what it cannot compress.
    return size + size / 1000 > room && compressToMoreThan(room, files)
        ? List.of(new Flaw(Flaw.Kind.TOO_LARGE, null, "the built archive would be over 100 MiB"))
        : List.of();
  }

  private static boolean isBomb(List<Entry> files, long size) {
    return !compressToMoreThan((size - 1) / Limits.RATIO, files);
  }

  private static boolean compressToMoreThan(long limit, List<Entry> files) {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    byte[] discarded = new byte[1 << 16];
    long compressed = 0;
    try {
      for (int i = 0; i < files.size() && compressed <= limit; i++) {
        deflater.reset();
        deflater.setInput(files.get(i).content());
        deflater.finish();
        while (!deflater.finished() && compressed <= limit) {
          compressed += deflater.deflate(discarded);
        }
      }
    } finally {
      deflater.end();
    }
    return compressed > limit;
  }
}

package org.kparcheck.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Flaw.Kind;

/** An entry's compressed data, and the means to inflate it without trusting its header. */
final class Packed {
  private static final int DEFLATE64 = 9;
  private static final int BZIP2 = 12;
  private static final int SCRATCH = 1 << 16;

  final ZipHeader header;
  private final Bytes bytes;
  private int start = -1;

  /**
   * What inflating gave.
   *
   * @param size the bytes that came out, which passes the cap if it was stopped there
   * @param flaw what is wrong, unless it was stopped or all is well
   */
  record Inflation(long size, boolean stopped, @Nullable Flaw flaw) {
    boolean isWhole() {
      return !stopped && (flaw == null || flaw.kind() != Kind.CORRUPT);
    }
  }

  Packed(Bytes bytes, ZipHeader header) {
    this.bytes = bytes;
    this.header = header;
  }

  void locate(int dataStart) {
    start = dataStart;
  }

  boolean canInflate() {
    boolean quick = header.method() == ZipHeader.DEFLATE || header.method() == ZipHeader.STORED;
    return start >= 0 && !header.isEncrypted() && (quick || isSlow());
  }

  /** Whether its method is one that is inflated in Java, many times slower than DEFLATE. */
  boolean isSlow() {
    return header.method() == DEFLATE64 || header.method() == BZIP2;
  }

  void leaveUnread() {
    start = -1;
  }

  /** Fills {@code content}, and only counts what comes after it, until the cap is passed. */
  Inflation inflate(byte[] content, long cap) {
    CRC32 crc = new CRC32();
    long size = 0;
    Bytes.Stream data = bytes.stream(start, (int) header.compressedSize);
    try (InputStream source = decompress(data)) {
      byte[] scratch = new byte[cap > content.length ? SCRATCH : 1];
      while (size <= cap) {
        boolean fits = size < content.length;
        byte[] target = fits ? content : scratch;
        int at = fits ? (int) size : 0;
        int count = source.read(target, at, target.length - at);
        if (count < 0) {
          return new Inflation(size, false, judge(size, crc.getValue(), data.isUsedUp()));
        }
        crc.update(target, at, count);
        size += count;
      }
      return new Inflation(size, true, null);
    } catch (IOException | RuntimeException e) {
      // The decompressors of commons-compress also throw unchecked exceptions at damaged data.
      return new Inflation(size, false, flaw(Kind.CORRUPT, "has damaged compressed data"));
    }
  }

  private @Nullable Flaw judge(long size, long crc, boolean usedUp) {
    if (size != header.size) {
      return flaw(
          Kind.CORRUPT, "inflates to " + size + " bytes, but its header says " + header.size);
    }
    if (crc != header.crc) {
      return flaw(Kind.CORRUPT, "does not match the CRC in its header");
    }
    if (size > 0 && header.name.endsWith("/")) {
      return flaw(Kind.AMBIGUOUS, "is a folder, yet holds data");
    }
    return usedUp ? null : flaw(Kind.AMBIGUOUS, "has bytes after the end of its compressed data");
  }

  private Flaw flaw(Kind kind, String detail) {
    return new Flaw(kind, header.name, detail);
  }

  private InputStream decompress(Bytes.Stream data) throws IOException {
    // Some tools write no stream at all for an empty file.
    return switch (data.isUsedUp() ? ZipHeader.STORED : header.method()) {
      case ZipHeader.DEFLATE -> {
        DeflateParameters raw = new DeflateParameters();
        raw.setWithZlibHeader(false);
        yield new DeflateCompressorInputStream(data, raw);
      }
      case DEFLATE64 -> new Deflate64CompressorInputStream(data);
      case BZIP2 -> new BZip2CompressorInputStream(data);
      default -> data;
    };
  }
}

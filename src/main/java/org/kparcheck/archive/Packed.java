package org.kparcheck.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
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
    try (Source source = open()) {
      byte[] scratch = new byte[cap > content.length ? SCRATCH : 1];
      while (size <= cap) {
        boolean fits = size < content.length;
        byte[] target = fits ? content : scratch;
        int at = fits ? (int) size : 0;
        int count = source.read(target, at, target.length - at);
        if (count < 0) {
          return new Inflation(size, false, judge(size, crc.getValue(), source.unusedBytes()));
        }
        crc.update(target, at, count);
        size += count;
      }
      return new Inflation(size, true, null);
    } catch (IOException | DataFormatException | RuntimeException e) {
      // The decompressors of commons-compress also throw unchecked exceptions at damaged data.
      return new Inflation(size, false, flaw(Kind.CORRUPT, "has damaged compressed data"));
    }
  }

  private @Nullable Flaw judge(long size, long crc, int unusedBytes) {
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
    return unusedBytes == 0
        ? null
        : flaw(Kind.AMBIGUOUS, "has bytes after the end of its compressed data");
  }

  private Flaw flaw(Kind kind, String detail) {
    return new Flaw(kind, header.name, detail);
  }

  private Source open() throws IOException {
    int length = (int) header.compressedSize;
    if (header.method() == ZipHeader.DEFLATE && length > 0) {
      return new Deflated(bytes, start, length);
    }
    return Streamed.open(
        length == 0 ? ZipHeader.STORED : header.method(), bytes.stream(start, length));
  }

  private interface Source extends AutoCloseable {
    /** Gives -1 at the end. */
    int read(byte[] target, int at, int most) throws IOException, DataFormatException;

    int unusedBytes();

    @Override
    void close() throws IOException;
  }

  /** The JDK's inflater itself, since a stream around it hides where the data ended. */
  private static final class Deflated implements Source {
    private final Inflater inflater = new Inflater(true);

    Deflated(Bytes bytes, int start, int length) {
      inflater.setInput(bytes.slice(start, length));
    }

    @Override
    public int read(byte[] target, int at, int most) throws DataFormatException {
      if (inflater.finished()) {
        return -1;
      }
      int count = inflater.inflate(target, at, most);
      if (count == 0 && !inflater.finished() && inflater.needsInput()) {
        throw new DataFormatException("cut short");
      }
      return count;
    }

    @Override
    public int unusedBytes() {
      return inflater.getRemaining();
    }

    @Override
    public void close() {
      inflater.end();
    }
  }

  private record Streamed(InputStream in) implements Source {
    static Source open(int method, InputStream raw) throws IOException {
      return new Streamed(
          switch (method) {
            case DEFLATE64 -> new Deflate64CompressorInputStream(raw);
            case BZIP2 -> new BZip2CompressorInputStream(raw);
            default -> raw;
          });
    }

    @Override
    public int read(byte[] target, int at, int most) throws IOException {
      return in.read(target, at, most);
    }

    @Override
    public int unusedBytes() {
      return 0;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}

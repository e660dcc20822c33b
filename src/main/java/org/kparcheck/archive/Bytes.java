package org.kparcheck.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bytes of a ZIP file, as the little-endian numbers that its records hold. */
final class Bytes {
  /** Far above every limit, yet so low that sums of such numbers cannot overflow. */
  static final long SATURATED = 1L << 44;

  private static final int CHUNK = 1 << 20;

  /** A larger archive is kept off the heap, which a small heap needs for the entries. */
  private static final int MOST_ON_HEAP = 8 << 20;

  private final ByteBuffer buffer;

  Bytes(byte[] bytes) {
    this(ByteBuffer.wrap(bytes));
  }

  private Bytes(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  /** Reads to the end of the stream, or gives null as soon as it passes the archive limit. */
  static @Nullable Bytes read(InputStream in) throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    int total = 0;
    byte[] chunk;
    do {
      chunk = readChunk(in);
      chunks.add(chunk);
      total += chunk.length;
      if (total > Limits.ARCHIVE_BYTES) {
        return null;
      }
    } while (chunk.length == CHUNK);
    if (chunks.size() == 1) {
      return new Bytes(chunk);
    }
    ByteBuffer all =
        total > MOST_ON_HEAP ? ByteBuffer.allocateDirect(total) : ByteBuffer.allocate(total);
    for (byte[] part : chunks) {
      all.put(part);
    }
    return new Bytes(all.flip());
  }

  /** Not {@code readNBytes(int)}: a FileInputStream's own seeks, which fails on a pipe. */
  private static byte[] readChunk(InputStream in) throws IOException {
    byte[] chunk = new byte[CHUNK / 16];
    int length = in.readNBytes(chunk, 0, chunk.length);
    if (length == chunk.length) {
      chunk = Arrays.copyOf(chunk, CHUNK);
      length += in.readNBytes(chunk, length, CHUNK - length);
    }
    return length == CHUNK ? chunk : Arrays.copyOf(chunk, length);
  }

  int length() {
    return buffer.limit();
  }

  boolean has(long at, long count) {
    return at >= 0 && count >= 0 && at <= length() && count <= length() - at;
  }

  int u8(int at) {
    return buffer.get(at) & 0xFF;
  }

  int u16(int at) {
    return u8(at) | (u8(at + 1) << 8);
  }

  long u32(int at) {
    return u16(at) | ((long) u16(at + 2) << 16);
  }

  long u64(int at) {
    return u32(at + 4) < SATURATED >> 32 ? u32(at) | (u32(at + 4) << 32) : SATURATED;
  }

  /** Whether a record with that signature starts here and its fixed part fits. */
  boolean isRecord(long at, int signature, int size) {
    return has(at, size) && u32((int) at) == signature;
  }

  byte[] copy(int at, int count) {
    byte[] copy = new byte[count];
    buffer.get(at, copy);
    return copy;
  }

  ByteBuffer slice(int at, int count) {
    return buffer.slice(at, count);
  }

  Stream stream(int at, int count) {
    return new Stream(slice(at, count));
  }

  /**
   * A range as a stream that gives its last byte only when nothing else is left. A decompressor
   * reads ahead, and this way leaves that byte exactly if its data ends early.
   */
  static final class Stream extends InputStream {
    private final ByteBuffer rest;

    private Stream(ByteBuffer rest) {
      this.rest = rest;
    }

    boolean isUsedUp() {
      return !rest.hasRemaining();
    }

    @Override
    public int read() {
      return isUsedUp() ? -1 : rest.get() & 0xFF;
    }

    @Override
    public int read(byte[] target, int at, int most) {
      if (isUsedUp()) {
        return most == 0 ? 0 : -1;
      }
      int count = Math.min(most, Math.max(1, rest.remaining() - 1));
      rest.get(target, at, count);
      return count;
    }
  }
}

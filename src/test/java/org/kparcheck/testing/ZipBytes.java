package org.kparcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a ZIP file byte by byte, so that it can be wrong in exactly one way. */
public final class ZipBytes {
  private static final long IN_ZIP64 = 0xFFFFFFFFL;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private ZipBytes() {}

  public static byte[] of(List<ZipItem> items) {
    return of(new byte[0], items, new byte[0]);
  }

  public static byte[] of(byte[] prefix, List<ZipItem> items, byte[] comment) {
    ZipBytes body = new ZipBytes().bytes(prefix);
    ZipBytes directory = new ZipBytes();
    Map<String, Integer> offsets = new HashMap<>();
    for (ZipItem item : items) {
      byte[] raw = item.compressed();
      int offset = item.sameDataAs == null ? body.out.size() : offsets.get(item.sameDataAs);
      offsets.put(new String(item.name, UTF_8), offset);
      if (item.sameDataAs == null) {
        body.local(item, raw);
      }
      directory.central(item, raw.length, offset);
    }
    int start = body.out.size();
    int length = directory.out.size();
    body.bytes(directory.out.toByteArray());
    if (items.size() > 0xFFFF) {
      body.put(4, 0x06064B50).put(8, 44).put(2, 45, 45).put(4, 0, 0);
      body.put(8, items.size(), items.size(), length, start);
      body.put(4, 0x07064B50, 0).put(8, (long) start + length).put(4, 1);
    }
    int count = Math.min(items.size(), 0xFFFF);
    body.put(4, 0x06054B50).put(2, 0, 0, count, count).put(4, length, start);
    return body.put(2, comment.length).bytes(comment).out.toByteArray();
  }

  /** Little-endian numbers of one width, as extra fields need them. */
  public static byte[] numbers(int width, long... values) {
    return new ZipBytes().put(width, values).out.toByteArray();
  }

  public static byte[] join(byte[]... parts) {
    ZipBytes joined = new ZipBytes();
    for (byte[] part : parts) {
      joined.bytes(part);
    }
    return joined.out.toByteArray();
  }

  private void local(ZipItem item, byte[] raw) {
    byte[] name = item.localName == null ? item.name : item.localName.getBytes(UTF_8);
    byte[] extra = extra(item, raw.length);
    put(4, 0x04034B50).shared(item, item.localMethod == null ? item.method : item.localMethod);
    if (item.streamed) {
      put(4, 0, 0, 0);
    } else {
      put(4, item.localCrc == null ? item.declaredCrc() : item.localCrc).sizes(item, raw.length);
    }
    put(2, name.length, extra.length).bytes(name).bytes(extra).bytes(raw);
    if (item.streamed) {
      put(4, 0x08074B50, item.declaredCrc()).put(item.zip64 ? 8 : 4, raw.length, size(item));
    }
    bytes(item.gap);
  }

  private void central(ZipItem item, int compressed, int offset) {
    byte[] extra = extra(item, compressed);
    put(4, 0x02014B50).put(1, 45, item.host).shared(item, item.method);
    put(4, item.declaredCrc()).sizes(item, compressed);
    put(2, item.name.length, extra.length, 0, 0, 0);
    put(4, (long) item.mode << 16, offset).bytes(item.name).bytes(extra);
  }

  private void shared(ZipItem item, int method) {
    put(2, item.zip64 ? 45 : 20, item.flags | (item.streamed ? 8 : 0), method, 0, 0x21);
  }

  private void sizes(ZipItem item, int compressed) {
    put(4, item.zip64 ? IN_ZIP64 : compressed, item.zip64 ? IN_ZIP64 : size(item));
  }

  private static byte[] extra(ZipItem item, int compressed) {
    return item.zip64
        ? join(numbers(2, 1, 16), numbers(8, size(item), compressed), item.extra)
        : item.extra;
  }

  private static long size(ZipItem item) {
    return item.size == null ? item.data.length : item.size;
  }

  private ZipBytes put(int width, long... values) {
    for (long value : values) {
      for (int i = 0; i < width; i++) {
        out.write((int) (value >>> (8 * i)));
      }
    }
    return this;
  }

  private ZipBytes bytes(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }
}

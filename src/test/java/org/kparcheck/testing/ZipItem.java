package org.kparcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** One entry for {@link ZipBytes}, with every header field open to change. */
public final class ZipItem {
  public static final int STORED = 0;
  public static final int DEFLATE = 8;

  public byte[] name;
  public byte[] data;
  public int method = DEFLATE;
  public int level = 6;
  public int mode = 0100644;
  public int host = 3;

  public int flags = 0x800;
  public byte[] extra = {};

  /** Sizes follow the data, in a data descriptor. */
  public boolean streamed;

  public boolean zip64;

  /** Bytes between this entry and the next. */
  public byte[] gap = {};

  // Each of these, unless null, replaces the true value.
  public byte[] raw;
  public Long size;
  public Long crc;
  public String localName;
  public Integer localMethod;
  public Long localCrc;

  /** The entry has no data of its own, and points at that of the named one. */
  public String sameDataAs;

  public ZipItem(String name, byte[] data) {
    this.name = name.getBytes(UTF_8);
    this.data = data;
    if (name.endsWith("/")) {
      method = STORED;
      mode = 040755;
    }
  }

  public ZipItem(String name, String text) {
    this(name, text.getBytes(UTF_8));
  }

  byte[] compressed() {
    if (raw != null) {
      return raw;
    }
    return method == DEFLATE ? deflate(data, level) : data;
  }

  long declaredCrc() {
    CRC32 sum = new CRC32();
    sum.update(data);
    return crc != null ? crc : sum.getValue();
  }

  public static byte[] deflate(byte[] data, int level) {
    Deflater deflater = new Deflater(level, true);
    deflater.setInput(data);
    deflater.finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[8192];
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return out.toByteArray();
  }
}

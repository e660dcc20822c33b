package org.kparcheck.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.IntBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** How an editor saved a text file, and the way back to the plain UTF-8 that Sysand demands. */
public enum TextEncoding {
  PLAIN_UTF_8("UTF-8"),
  UTF_8_WITH_BOM("UTF-8 with a byte order mark (BOM)"),
  UTF_16LE("UTF-16LE"),
  UTF_16BE("UTF-16BE"),
  UTF_32LE("UTF-32LE"),
  UTF_32BE("UTF-32BE"),
  LEGACY("a legacy code page such as Windows-1252");

  /** The length of a byte order mark in UTF-8. */
  public static final int BOM_BYTES = 3;

  private static final int SNIFFED_BYTES = 256;

  private final String label;

  TextEncoding(String label) {
    this.label = label;
  }

  /** The name to show an author. */
  public String label() {
    return label;
  }

  /** The charset of UTF-16 or UTF-32. */
  public Charset charset() {
    return Charset.forName(label);
  }

  public static TextEncoding of(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8_WITH_BOM;
    }
    TextEncoding wide = wide(bytes);
    if (wide != null) {
      return wide;
    }
    return firstInvalidUtf8(bytes) < 0 ? PLAIN_UTF_8 : LEGACY;
  }

  /** UTF-16 or UTF-32, by a byte order mark or by where the zero bytes are; otherwise null. */
  public static @Nullable TextEncoding wide(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return startsWith(bytes, 0xFF, 0xFE, 0, 0) ? UTF_32LE : UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || looksLikeUtf32(bytes, ByteOrder.BIG_ENDIAN)) {
      return UTF_32BE;
    } else if (looksLikeUtf32(bytes, ByteOrder.LITTLE_ENDIAN)) {
      return UTF_32LE;
    } else if (looksLikeUtf16(bytes, ByteOrder.LITTLE_ENDIAN)) {
      return UTF_16LE;
    }
    return looksLikeUtf16(bytes, ByteOrder.BIG_ENDIAN) ? UTF_16BE : null;
  }

  /** The same text as valid UTF-8 without a BOM; the array itself where it is that already. */
  public byte[] toUtf8(byte[] bytes) {
    return switch (this) {
      case PLAIN_UTF_8 -> bytes;
      case UTF_8_WITH_BOM -> decodeWithWindows1252(bytes, BOM_BYTES).getBytes(UTF_8);
      case LEGACY -> decodeWithWindows1252(bytes, 0).getBytes(UTF_8);
      default -> {
        String text = new String(bytes, charset());
        yield (text.startsWith("\uFEFF") ? text.substring(1) : text).getBytes(UTF_8);
      }
    };
  }

  /** The offset of the first byte that starts no UTF-8 character, or -1. */
  public static int firstInvalidUtf8(byte[] bytes) {
    // Most sources are ASCII, which the decoder would copy: 20 ms on 35 MB.
    int ascii = 0;
    while (ascii < bytes.length && bytes[ascii] >= 0) {
      ascii++;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, ascii, bytes.length - ascii);
    CharBuffer discarded = CharBuffer.allocate(Math.min(in.remaining(), 1024));
    CoderResult result;
    do {
      result = decoder.decode(in, discarded.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  /** Keeps what is UTF-8 and reads each other byte as Windows-1252, so lines and ASCII survive. */
  private static String decodeWithWindows1252(byte[] bytes, int from) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }

  /** Four bytes of other text hardly ever make a code point, which has at most 21 bits. */
  private static boolean looksLikeUtf32(byte[] bytes, ByteOrder order) {
    IntBuffer units = head(bytes, order).asIntBuffer();
    // In UTF-16 a tab or a line feed can be the high half of such a number, so ask for ASCII too.
    boolean ascii = false;
    while (units.hasRemaining()) {
      int unit = units.get();
      if (unit < '\t' || !Character.isValidCodePoint(unit)) {
        return false;
      }
      ascii |= unit < 0x80;
    }
    return ascii;
  }

  /** Without a BOM, UTF-16 shows as characters with a zero byte: the first two, or most. */
  private static boolean looksLikeUtf16(byte[] bytes, ByteOrder order) {
    CharBuffer units = head(bytes, order).asCharBuffer();
    int latin = 0;
    for (int i = 0; i < units.length(); i++) {
      if (units.get(i) < '\t') {
        return false;
      }
      latin += units.get(i) < 0x100 ? 1 : 0;
    }
    return units.length() >= 2
        && ((units.get(0) | units.get(1)) < 0x100
            || (bytes.length % 2 == 0 && latin * 2 > units.length()));
  }

  private static ByteBuffer head(byte[] bytes, ByteOrder order) {
    return ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES)).order(order);
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    if (bytes.length < prefix.length) {
      return false;
    }
    for (int i = 0; i < prefix.length; i++) {
      if ((bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}

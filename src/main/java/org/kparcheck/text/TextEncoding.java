package org.kparcheck.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;

/** How an editor saved a text file, and the way back to the plain UTF-8 that Sysand demands. */
public enum TextEncoding {
  PLAIN_UTF_8("UTF-8"),
  UTF_8_WITH_BOM("UTF-8 with a byte order mark (BOM)"),
  UTF_16LE("UTF-16LE"),
  UTF_16BE("UTF-16BE"),
  UTF_32LE("UTF-32LE"),
  UTF_32BE("UTF-32BE"),
  LEGACY("a legacy code page such as Windows-1252");

  private static final int SNIFFED_BYTES = 256;

  private final String label;

  TextEncoding(String label) {
    this.label = label;
  }

  /** The name to show an author. */
  public String label() {
    return label;
  }

  public static TextEncoding of(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8_WITH_BOM;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return UTF_32LE;
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return UTF_32BE;
    } else if (startsWith(bytes, 0xFF, 0xFE) || looksLikeUtf16(bytes, 0)) {
      return UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF) || looksLikeUtf16(bytes, 1)) {
      return UTF_16BE;
    }
    return firstInvalidUtf8(bytes, 0) < 0 ? PLAIN_UTF_8 : LEGACY;
  }

  /** The same text as valid UTF-8 without a BOM; the array itself where it is that already. */
  public byte[] toUtf8(byte[] bytes) {
    if (this == PLAIN_UTF_8) {
      return bytes;
    } else if (this == UTF_8_WITH_BOM) {
      return repair(bytes, 3);
    } else if (this == LEGACY) {
      return repair(bytes, 0);
    }
    String text = new String(bytes, Charset.forName(label));
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).getBytes(UTF_8);
  }

  /** The offset of the first byte from {@code from} on that starts no UTF-8 character, or -1. */
  public static int firstInvalidUtf8(byte[] bytes, int from) {
    int at = from;
    while (at < bytes.length) {
      if (bytes[at] >= 0) {
        at++;
      } else {
        int length = sequenceLength(bytes, at);
        if (length == 0) {
          return at;
        }
        at += length;
      }
    }
    return -1;
  }

  /** RFC 3629 section 4; 0 for a sequence that is cut short, overlong or a surrogate. */
  private static int sequenceLength(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length == 0 || at + length > bytes.length) {
      return 0;
    }
    int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (int i = 1; i < length; i++) {
      int next = bytes[at + i] & 0xFF;
      if (next < low || next > high) {
        return 0;
      }
      low = 0x80;
      high = 0xBF;
    }
    return length;
  }

  /** Keeps what is UTF-8 and reads each other byte as Windows-1252, so lines and ASCII survive. */
  private static byte[] repair(byte[] bytes, int from) {
    int invalid = firstInvalidUtf8(bytes, from);
    if (invalid < 0) {
      return Arrays.copyOfRange(bytes, from, bytes.length);
    }
    Charset windows = Charset.forName("windows-1252");
    byte[][] replacements = new byte[128][];
    for (int i = 0; i < replacements.length; i++) {
      replacements[i] = new String(new byte[] {(byte) (128 + i)}, windows).getBytes(UTF_8);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length + 64);
    int at = from;
    while (invalid >= 0) {
      out.write(bytes, at, invalid - at);
      out.writeBytes(replacements[bytes[invalid] & 0x7F]);
      at = invalid + 1;
      invalid = firstInvalidUtf8(bytes, at);
    }
    out.write(bytes, at, bytes.length - at);
    return out.toByteArray();
  }

  /** Without a BOM, UTF-16 shows as ASCII characters that each have a zero byte on one side. */
  private static boolean looksLikeUtf16(byte[] bytes, int lowByte) {
    if (bytes.length < 4 || bytes.length % 2 != 0) {
      return false;
    }
    int units = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int ascii = 0;
    for (int i = 0; i < units; i++) {
      byte low = bytes[2 * i + lowByte];
      if (bytes[2 * i + 1 - lowByte] == 0) {
        if (low >= 0 && low < '\t') {
          return false;
        }
        ascii++;
      }
    }
    return ascii * 2 > units;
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

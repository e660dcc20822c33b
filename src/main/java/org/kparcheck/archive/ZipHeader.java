package org.kparcheck.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.commons.compress.archivers.zip.GeneralPurposeBit;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;

/** An entry's record in the central directory (APPNOTE 4.3.12), exactly as it is written. */
public final class ZipHeader {
  public static final int STORED = 0;
  public static final int DEFLATE = 8;

  static final long IN_ZIP64 = 0xFFFFFFFFL;

  private static final int AES = 99;
  private static final int DOS_FOLDER = 0x10;

  final byte[] rawName;
  final String name;
  final GeneralPurposeBit flags;
  final ExtraFields extra;
  final long crc;
  final long size;
  final long compressedSize;
  final long offset;
  private final ByteBuffer comment;
  private final int method;
  private final long attributes;

  /** The entry's own name will not do: it has its backslashes turned into slashes. */
  ZipHeader(ZipArchiveEntry entry, ExtraFields extra, ByteBuffer comment, int shift) {
    this.comment = comment;
    this.extra = extra;
    flags = entry.getGeneralPurposeBit();
    method = entry.getMethod();
    crc = entry.getCrc();
    attributes = entry.getExternalAttributes();
    rawName = entry.getRawName();
    size = Math.min(entry.getSize(), Bytes.SATURATED);
    compressedSize = Math.min(entry.getCompressedSize(), Bytes.SATURATED);
    offset = entry.getLocalHeaderOffset() + shift;
    name = decodeName();
  }

  public int method() {
    return method;
  }

  /** The compression method, as people call it. */
  public String methodName() {
    ZipMethod known = ZipMethod.getMethodByCode(method);
    return switch (known == null ? ZipMethod.UNKNOWN : known) {
      case STORED -> "stored";
      case DEFLATED -> "DEFLATE";
      case ENHANCED_DEFLATED -> "Deflate64";
      case BZIP2 -> "bzip2";
      case LZMA -> "LZMA";
      case ZSTD, ZSTD_DEPRECATED -> "Zstandard";
      case XZ -> "XZ";
      case PPMD -> "PPMd";
      default -> "method " + method;
    };
  }

  public boolean isEncrypted() {
    return flags.usesEncryption() || method == AES;
  }

  /** Whether the encryption hides the real compression method. */
  public boolean hidesMethod() {
    return method == AES;
  }

  /** The Unix mode, or 0. The client reads it whatever system the ZIP says it was made on. */
  public int mode() {
    int mode = (int) (attributes >>> 16);
    return mode == 0 && (attributes & DOS_FOLDER) != 0
        ? UnixStat.DIR_FLAG | UnixStat.DEFAULT_DIR_PERM
        : mode;
  }

  public boolean isSymlink() {
    return (mode() & UnixStat.FILE_TYPE_FLAG) == UnixStat.LINK_FLAG;
  }

  /** Whether the name's encoding is beyond doubt. */
  boolean hasMarkedName() {
    return isAscii()
        || extra.unicodeName() != null
        || (flags.usesUTF8ForNames() && Arrays.equals(name.getBytes(UTF_8), rawName));
  }

  private String decodeName() {
    String utf8 = new String(rawName, UTF_8);
    if (isAscii() || flags.usesUTF8ForNames() || Arrays.equals(utf8.getBytes(UTF_8), rawName)) {
      return utf8;
    }
    String unicode = extra.unicodeName();
    return unicode != null && spellsLikeCodePage(unicode) ? unicode : inCodePage437(rawName);
  }

  /** The code page is unknown, so all that can be compared is the shape of the path. */
  private boolean spellsLikeCodePage(String unicode) {
    return shape(unicode).equals(shape(new String(rawName, UTF_8)));
  }

  private static String shape(String path) {
    int dot = path.lastIndexOf('.');
    return path.replaceAll("[^/.]", "") + (dot < 0 ? "" : path.substring(dot));
  }

  /** The entry's comment, decoded as its flags say. */
  String comment() {
    byte[] raw = new byte[comment.remaining()];
    comment.get(0, raw);
    return flags.usesUTF8ForNames() || raw.length == 0
        ? new String(raw, UTF_8)
        : inCodePage437(raw);
  }

  private static String inCodePage437(byte[] text) {
    return new String(text, Charset.forName("IBM437"));
  }

  private boolean isAscii() {
    for (byte b : rawName) {
      if (b < 0) {
        return false;
      }
    }
    return true;
  }

  /** The other name that those extra fields give the entry, or null. */
  @Nullable String otherName(ExtraFields fields) {
    String unicode = fields.unicodeName();
    return unicode == null || unicode.equals(name) ? null : unicode;
  }
}

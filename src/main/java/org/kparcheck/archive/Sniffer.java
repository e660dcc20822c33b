package org.kparcheck.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.FileType.Kind;
import org.kparcheck.text.TextEncoding;

/**
 * Tells a file's type from its content. A signature made of letters counts only in a file that also
 * has control bytes, since a README may well start with "MZ" or "GIF89a".
 */
final class Sniffer {
  /** Text may have a stray control character or two; with this many it is binary data. */
  private static final int MANY_CONTROLS = 8;

  /** The bytes below 32 that text has: BEL to CR, the DOS end-of-file mark, and ESC. */
  private static final int TEXT_CONTROLS = 0b111_1111 << 7 | 1 << 0x1A | 1 << 0x1B;

  private static final int HEAD = 512;
  private static final String BOM = "\357\273\277";
  private static final Pattern PROLOG_PART =
      Pattern.compile("(?s)\\s++|<!--.*?-->|<\\?[^>]*+>|<![A-Za-z][^>]*+>|]\\s*+>");

  /** How much UTF-16 or UTF-32 is decoded to judge it. */
  private static final int WIDE_SAMPLE = 1 << 20;

  /** Pairs of a signature, in ISO 8859-1, and what it marks. */
  private static final String[] EXECUTABLES = {
    "\177ELF", "an ELF executable",
    "\376\355\372\316", "a Mach-O executable",
    "\376\355\372\317", "a Mach-O executable",
    "\316\372\355\376", "a Mach-O executable",
    "\317\372\355\376", "a Mach-O executable",
    "\312\376\272\277", "a Mach-O executable",
    "\312\376\272\276\0\0\0", "a Java class or a universal Mach-O executable",
    "\312\376\272\276", "a Java class",
    "\0asm", "a WebAssembly module",
  };

  private static final String[] OTHERS = {
    "\211PNG", "a PNG image",
    "\377\330\377", "a JPEG image",
    "GIF8", "a GIF image",
    "RIFF", "a RIFF image or sound",
    "\037\213", "a gzip file",
    "BZh", "a bzip2 file",
    "\3757zXZ", "an XZ file",
    "(\265/\375", "a Zstandard file",
    "7z\274\257", "a 7-Zip archive",
    "Rar!", "a RAR archive",
    "\320\317\021\340", "a Microsoft Office document",
  };

  private Sniffer() {}

  static FileType typeOf(byte[] bytes) {
    TextEncoding wide = TextEncoding.wide(bytes);
    if (wide != null && EndRecord.find(new Bytes(bytes)) == null) {
      String text = new String(bytes, 0, Math.min(bytes.length, WIDE_SAMPLE), wide.charset());
      int undecodable = text.length() - text.replace("\uFFFD", "").length();
      if (undecodable < MANY_CONTROLS) {
        return typeOfNarrow(text.getBytes(UTF_8));
      }
    }
    return typeOfNarrow(bytes);
  }

  private static FileType typeOfNarrow(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
    int controls = countControls(bytes);
    FileType type = bySignature(head, EXECUTABLES, Kind.EXECUTABLE);
    if (type == null && controls > 0) {
      type = binaryType(bytes, head, controls >= MANY_CONTROLS || controls * 4 > bytes.length);
    }
    if (type == null) {
      type = textInDisguise(bytes, head);
    }
    return type == null ? FileType.TEXT : type;
  }

  private static int countControls(byte[] bytes) {
    int count = 0;
    for (byte b : bytes) {
      if ((b & 0xE0) == 0 && (TEXT_CONTROLS >>> b & 1) == 0 && ++count == MANY_CONTROLS) {
        break;
      }
    }
    return count;
  }

  private static @Nullable FileType binaryType(byte[] bytes, String head, boolean surelyBinary) {
    if (head.startsWith("MZ") && surelyBinary) {
      return new FileType(Kind.EXECUTABLE, "a Windows (PE) executable");
    }
    // Readers look for a ZIP from the end of a file, so one may follow anything.
    if (head.startsWith("PK\3\4") || EndRecord.find(new Bytes(bytes)) != null) {
      return new FileType(Kind.ZIP, "a ZIP archive");
    }
    if (head.startsWith("ustar", 257)) {
      return new FileType(Kind.OTHER, "a tar archive");
    }
    FileType known = bySignature(head, OTHERS, Kind.OTHER);
    if (known == null) {
      known = textInDisguise(bytes, head);
    }
    return known == null && surelyBinary ? new FileType(Kind.OTHER, "binary data") : known;
  }

  private static @Nullable FileType bySignature(String head, String[] table, Kind kind) {
    for (int i = 0; i < table.length; i += 2) {
      if (head.startsWith(table[i])) {
        return new FileType(kind, table[i + 1]);
      }
    }
    return null;
  }

  /** Only the very start counts: further down, a text merely quotes a script. */
  private static @Nullable FileType textInDisguise(byte[] bytes, String head) {
    int at = head.startsWith(BOM) ? BOM.length() : 0;
    while (head.startsWith("\n", at) || head.startsWith("\r", at)) {
      at++;
    }
    if (at == head.length() || "#@<%".indexOf(head.charAt(at)) < 0) {
      return null;
    }
    String start = head.substring(at).toLowerCase(Locale.ROOT);
    if (start.startsWith("#!") && start.substring(2).stripLeading().startsWith("/")) {
      return new FileType(Kind.SCRIPT, "a script with a `#!` line");
    }
    if (start.startsWith("@echo off")) {
      return new FileType(Kind.SCRIPT, "a Windows batch script");
    }
    if (start.startsWith("#requires -")) {
      return new FileType(Kind.SCRIPT, "a PowerShell script");
    }
    if (start.startsWith("<?php")) {
      return new FileType(Kind.SCRIPT, "a PHP script");
    }
    if (start.startsWith("%pdf-")) {
      return new FileType(Kind.OTHER, "a PDF document");
    }
    if (start.startsWith("<script") && isOnly("script", bytes)) {
      return new FileType(Kind.SCRIPT, "an HTML script");
    }
    boolean svg = (start.startsWith("<svg") || start.startsWith("<?xml")) && isOnly("svg", bytes);
    return svg ? new FileType(Kind.OTHER, "an SVG image") : null;
  }

  /** Whether nothing but such elements is there. Markdown may start and end with one too. */
  private static boolean isOnly(String element, byte[] bytes) {
    String text = new String(bytes, ISO_8859_1).stripTrailing();
    if (!text.endsWith("</" + element + ">")) {
      return false;
    }
    Matcher tag = Pattern.compile("(?i)<(/?)" + element + "(?=[\\s/>])[^<>]*+>").matcher(text);
    int depth = 0;
    int outside = text.startsWith(BOM) ? BOM.length() : 0;
    while (tag.find()) {
      if (depth == 0 && !isProlog(text, outside, tag.start())) {
        return false;
      }
      if (!tag.group(1).isEmpty()) {
        depth = Math.max(0, depth - 1);
      } else if (!tag.group().endsWith("/>")) {
        // A script may quote a start tag, but cannot hold another script.
        depth = element.equals("script") ? 1 : depth + 1;
      }
      outside = tag.end();
    }
    return true;
  }

  /** Whether a range has only white space, comments and XML declarations. */
  private static boolean isProlog(String text, int start, int end) {
    Matcher part = PROLOG_PART.matcher(text);
    int at = start;
    while (at < end && part.region(at, end).lookingAt()) {
      at = part.end();
    }
    return at == end;
  }
}

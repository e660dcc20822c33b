package org.kparcheck.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Flaw.Cause;
import org.kparcheck.archive.Flaw.Kind;

/** Reads a ZIP file into entries and flaws. Only a failure to get at the bytes is an exception. */
public final class ZipReader {
  private ZipReader() {}

  public static Archive read(Path file, int threads) throws IOException {
    try (InputStream in = open(file)) {
      return read(file, Bytes.read(in), threads);
    }
  }

  /** Reads the stream to its end or to the size limit, and leaves it open. */
  public static Archive read(InputStream in, int threads) throws IOException {
    return read(null, Bytes.read(in), threads);
  }

  private static Archive read(@Nullable Path path, @Nullable Bytes bytes, int threads) {
    if (bytes == null) {
      String limit = Limits.ARCHIVE_BYTES / Limits.MIB + " MiB";
      return Archive.closed(
          path, null, new Flaw(Kind.TOO_LARGE, null, "the archive is over the limit of " + limit));
    }
    try {
      EndRecord end = endOf(bytes);
      List<Packed> items =
          CentralDirectory.read(bytes, end).stream()
              .map(header -> new Packed(bytes, header))
              .toList();
      List<Flaw> flaws = directoryFlaws(end, items);
      LocalRecords.walk(bytes, end, items, flaws);
      return Archive.ofZip(path, bytes, Unpacker.unpack(items, threads, flaws), flaws);
    } catch (Unopened e) {
      return Archive.closed(path, bytes, e.flaw);
    }
  }

  private static EndRecord endOf(Bytes bytes) throws Unopened {
    EndRecord end = EndRecord.find(bytes);
    if (end == null) {
      throw whatItIsInstead(bytes);
    } else if (end.split()) {
      throw notZip("one part of a split ZIP archive", Cause.UNKNOWN);
    }
    return end;
  }

  /**
   * NIO's channels take several milliseconds to load, so they are used only to say why opening
   * failed.
   */
  private static InputStream open(Path file) throws IOException {
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      return Files.newInputStream(file);
    }
    try {
      return new FileInputStream(file.toFile());
    } catch (FileNotFoundException e) {
      return Files.newInputStream(file);
    }
  }

  private static List<Flaw> directoryFlaws(EndRecord end, List<Packed> items) {
    List<Flaw> flaws = new ArrayList<>();
    if (end.entries() != items.size()) {
      String detail =
          "the central directory has "
              + items.size()
              + " entries, but its end record says "
              + end.entries();
      flaws.add(new Flaw(Kind.AMBIGUOUS, null, detail));
    } else if (!end.consistent()) {
      flaws.add(new Flaw(Kind.AMBIGUOUS, null, "the ZIP's end records disagree with one another"));
    }
    for (Packed item : items) {
      if (!item.header.hasMarkedName() && !item.header.name.endsWith("/")) {
        String detail = "has a name outside ASCII that is not stored and marked as UTF-8";
        flaws.add(new Flaw(Kind.UNMARKED_NAME, item.header.name, detail));
      }
    }
    return flaws;
  }

  private static Unopened whatItIsInstead(Bytes bytes) {
    if (bytes.length() == 0) {
      return notZip("empty", Cause.UNKNOWN);
    }
    byte[] head = bytes.copy(0, Math.min(bytes.length(), 4096));
    String text = new String(head, ISO_8859_1).stripLeading().toLowerCase(Locale.ROOT);
    if (text.startsWith("pk\3\4") || text.startsWith("pk\5\6") || text.startsWith("pk\7\b")) {
      return notZip(
          "a ZIP archive that is cut short or damaged: its central directory cannot be found",
          Cause.FAILED_TRANSFER);
    }
    if (text.startsWith("version https://git-lfs")) {
      return notZip("a Git LFS pointer, not the archive that it stands for", Cause.GIT_LFS_POINTER);
    }
    if (text.startsWith("<!doctype html") || text.startsWith("<html")) {
      return notZip("a web page, not a ZIP archive", Cause.FAILED_TRANSFER);
    }
    return notZip(Sniffer.typeOf(head).description() + ", not a ZIP archive", Cause.UNKNOWN);
  }

  private static Unopened notZip(String what, Cause cause) {
    return new Unopened(Kind.NOT_ZIP, "the file is " + what, cause);
  }
}

package org.kparcheck.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads a ZIP file into entries. Only a failure to get at the bytes is an exception. */
public final class ZipReader {
  private ZipReader() {}

  public static Archive read(Path file, int threads) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file, in);
    }
  }

  public static Archive read(InputStream in, int threads) throws IOException {
    return read(null, in);
  }

  private static Archive read(@Nullable Path path, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes((int) Limits.ARCHIVE_BYTES);
    String sha256 = Hashes.hex(Hashes.SHA_256, bytes);
    List<Entry> entries = new ArrayList<>();
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream data = zip.getInputStream(entry)) {
          entries.add(new Entry(entry.getName(), data.readNBytes((int) Limits.ENTRY_BYTES)));
        } catch (IOException | NoClassDefFoundError e) {
          entries.add(new Entry(entry.getName(), null));
        }
      }
    } catch (IOException e) {
      return new Archive(path, false, false, sha256, List.of());
    }
    return new Archive(path, false, true, sha256, entries);
  }
}

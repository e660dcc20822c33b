package org.kparcheck.archive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entries of a ZIP file, or the files of a project folder that would become them. */
public final class Archive {
  private final @Nullable Path path;
  private final boolean folder;
  private final boolean open;
  private final @Nullable Bytes zip;
  private final List<Entry> entries;
  private final List<Flaw> flaws;
  private final List<Entry> files = new ArrayList<>();
  private final Map<String, Entry> filesByName = new HashMap<>();

  private Archive(
      @Nullable Path path,
      boolean folder,
      boolean open,
      @Nullable Bytes zip,
      List<Entry> entries,
      List<Flaw> flaws) {
    this.path = path;
    this.folder = folder;
    this.open = open;
    this.zip = zip;
    this.entries = List.copyOf(entries);
    this.flaws = List.copyOf(flaws);
    for (Entry entry : entries) {
      if (!entry.isDirectory() && filesByName.putIfAbsent(entry.name(), entry) == null) {
        files.add(entry);
      }
    }
  }

  /** A project folder, with the files that would be packed. */
  public static Archive ofFolder(Path root, List<Entry> entries, List<Flaw> flaws) {
    return new Archive(root, true, true, null, entries, flaws);
  }

  static Archive ofZip(@Nullable Path path, Bytes zip, List<Entry> entries, List<Flaw> flaws) {
    return new Archive(path, false, true, zip, entries, flaws);
  }

  static Archive closed(@Nullable Path path, @Nullable Bytes zip, Flaw why) {
    return new Archive(path, false, false, zip, List.of(), List.of(why));
  }

  /** The flaws of one kind that the reader met. */
  public List<Flaw> flaws(Flaw.Kind kind) {
    return flaws.stream().filter(flaw -> flaw.kind() == kind).toList();
  }

  /** The file or folder on disk, or null for an archive that came from a stream. */
  public @Nullable Path path() {
    return path;
  }

  public boolean isFolder() {
    return folder;
  }

  /** Whether its entries could be listed. */
  public boolean isOpen() {
    return open;
  }

  /**
   * Hashes the ZIP file anew: that takes 0.14 s for 9 MB, and few reports need it. Null for a
   * folder, and for a file too large to read.
   */
  public @Nullable String sha256() {
    return zip == null ? null : Hashes.hex(Hashes.SHA_256, zip.slice(0, zip.length()));
  }

  /** Every entry in the archive's order, folders and repeated names included. */
  public List<Entry> entries() {
    return entries;
  }

  /** The first file of each name, in the archive's order. */
  public List<Entry> files() {
    return Collections.unmodifiableList(files);
  }

  /** The first file of exactly that name, or null. */
  public @Nullable Entry file(String name) {
    return filesByName.get(name);
  }
}

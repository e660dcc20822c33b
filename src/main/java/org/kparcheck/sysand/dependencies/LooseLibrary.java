package org.kparcheck.sysand.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Limits;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.sysand.ShownPath;
import org.kparcheck.sysand.folder.FolderListing;
import org.kparcheck.sysand.folder.Utf8Paths;

/** Models outside any project that are given as a library: one file, or those below a folder. */
public final class LooseLibrary {
  private final Path path;

  /** The real path of each model, by the name that messages give it. */
  private final Map<String, Path> files;

  private final Library whole;

  private LooseLibrary(Path path, Map<String, Path> files) throws IOException {
    this.path = path;
    this.files = files;
    whole = library(files);
  }

  /** Null where the path leads to no loose model. */
  static @Nullable LooseLibrary at(Path path) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    if (Files.isDirectory(path)) {
      for (String name : FolderListing.of(path)) {
        Path file = Utf8Paths.resolve(path, name);
        if (MetamodelLanguage.ofFile(name) != null
            && !Utf8Paths.fileName(file).startsWith(".")
            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          files.put(ShownPath.of(file), file.toRealPath());
        }
      }
    } else if (MetamodelLanguage.ofFile(path.toString()) != null && Files.isRegularFile(path)) {
      files.put(ShownPath.of(path), path.toRealPath());
    }
    return files.isEmpty() ? null : new LooseLibrary(path, files);
  }

  /** A library of its files whose real paths are not yet taken, or null. It marks them as taken. */
  public @Nullable Library take(Set<Path> taken) throws IOException {
    Map<String, Path> left = new TreeMap<>(files);
    left.values().removeIf(file -> !taken.add(file));
    if (left.isEmpty()) {
      return null;
    }
    return left.size() == files.size() ? whole : library(left);
  }

  /** It is read as a project whose name is its path, and which has no id. */
  private Library library(Map<String, Path> models) throws IOException {
    String shown = ShownPath.of(path);
    Entry info = json(ProjectInfo.FILE, "{\"name\": " + JsonValue.literal(shown) + "}");
    Archive metadata = Archive.ofFolder(Path.of(""), List.of(info), List.of());
    return Library.reloading(metadata, List.of(), shown, () -> read(models));
  }

  private Archive read(Map<String, Path> models) {
    List<Entry> entries = new ArrayList<>(List.of(json(ProjectMeta.FILE, "{}")));
    long left = Limits.TOTAL_BYTES;
    for (Map.Entry<String, Path> model : models.entrySet()) {
      long limit = Math.min(left, Limits.ENTRY_BYTES);
      Entry entry = Entry.unread(model.getKey());
      try (InputStream in = Files.newInputStream(model.getValue())) {
        if (Files.size(model.getValue()) <= limit) {
          entry = Entry.of(model.getKey(), in.readNBytes((int) limit));
          left -= entry.size();
        }
      } catch (IOException e) {
        // It stays unread, so the names that could come from it are not judged.
      }
      entries.add(entry);
    }
    return Archive.ofFolder(path, entries, List.of());
  }

  private static Entry json(String name, String text) {
    return Entry.of(name, text.getBytes(UTF_8));
  }
}

package org.kparcheck.sysand.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Flaw;
import org.kparcheck.archive.Limits;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.parallel.Parallel;

/**
 * Reads the files that {@code sysand build} would pack. Like the client it follows links, but only
 * those that stay inside the folder, since the folder may be a stranger's.
 */
public final class ProjectFolder {
  /** What a name in a folder leads to. */
  public enum Presence {
    FILE,
    ABSENT,
    FOLDER,
    LINK_TO_OUTSIDE,
    /** A link that leads back to itself, or that cannot be followed for another reason. */
    BROKEN_LINK
  }

  private final Path root;
  private final Map<String, byte[]> inMemory;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Flaw> flaws = new ArrayList<>();
  private long total;

  private ProjectFolder(Path root, Map<String, byte[]> inMemory) {
    this.root = root;
    this.inMemory = inMemory;
  }

  public static boolean isProject(Path folder) {
    return Files.exists(folder.resolve(ProjectInfo.FILE), LinkOption.NOFOLLOW_LINKS)
        || Files.exists(folder.resolve(ProjectMeta.FILE), LinkOption.NOFOLLOW_LINKS);
  }

  /** The nearest project or workspace folder at or above an absolute path, or null. */
  public static @Nullable Path around(Path start) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (isProject(folder) || Workspace.isWorkspace(folder)) {
        return folder;
      }
    }
    return null;
  }

  public static Archive read(Path root) throws IOException {
    return read(root, List.of(), Map.of(), 1);
  }

  /**
   * Names are paths from the root, with {@code /}.
   *
   * @param extraModels models to check with the project, although it may not include them
   * @param inMemory bytes that stand in for files, whether or not those exist
   */
  public static Archive read(
      Path root, Collection<String> extraModels, Map<String, byte[]> inMemory, int threads)
      throws IOException {
    if (!isProject(root)) {
      Path around = around(root.toAbsolutePath().normalize());
      throw new IOException(
          "not a project: the folder has no .project.json, .meta.json or .workspace.json; "
              + (around == null
                  ? "`sysand init --publisher NAME` in it starts one"
                  : "did you mean " + around + "?"));
    }
    ProjectFolder folder = new ProjectFolder(root, inMemory);
    JsonDocument infoFile = folder.addMetadata(ProjectInfo.FILE);
    JsonDocument metaFile = folder.addMetadata(ProjectMeta.FILE);
    ProjectInfo info = infoFile == null ? null : ProjectInfo.of(infoFile);
    ProjectMeta meta = metaFile == null ? null : ProjectMeta.of(metaFile);
    Set<String> names = new LinkedHashSet<>();
    if (meta != null) {
      names.addAll(meta.sources().keySet());
    }
    names.addAll(extraModels);
    names.addAll(List.of("README.md", "CHANGELOG.md"));
    List<String> licenses = info == null ? null : info.licenseFiles();
    if (licenses != null) {
      names.addAll(licenses);
    }
    names.removeAll(List.of(ProjectInfo.FILE, ProjectMeta.FILE));
    Map<String, byte[]> contents = new LinkedHashMap<>();
    for (String name : names) {
      byte[] content =
          inMemory.containsKey(name) || presence(root, name) == Presence.FILE
              ? folder.content(name)
              : null;
      if (content != null) {
        contents.put(name, content);
      }
    }
    folder.hash(List.copyOf(contents.entrySet()), threads);
    folder.flaws.addAll(BuildSize.flaws(folder.entries));
    return Archive.ofFolder(root, folder.entries, folder.flaws);
  }

  /** Just {@code .project.json}, which says which project this is. */
  public static Archive readInfo(Path root) throws IOException {
    ProjectFolder folder = new ProjectFolder(root, Map.of());
    if (presence(root, ProjectInfo.FILE) == Presence.FILE) {
      byte[] content = folder.content(ProjectInfo.FILE);
      if (content != null) {
        folder.entries.add(Entry.of(ProjectInfo.FILE, content));
      }
    }
    return Archive.ofFolder(root, folder.entries, folder.flaws);
  }

  /** A pipe, a device, and a link to nothing all count as absent. */
  public static Presence presence(Path root, String name) {
    if (!ProjectMeta.isSafePath(name)) {
      return Presence.ABSENT;
    }
    try {
      Path real = Utf8Paths.resolve(root, name).toRealPath();
      if (!real.startsWith(root.toRealPath())) {
        return Presence.LINK_TO_OUTSIDE;
      } else if (Files.isDirectory(real)) {
        return Presence.FOLDER;
      }
      return Files.isRegularFile(real) ? Presence.FILE : Presence.ABSENT;
    } catch (NoSuchFileException | IllegalArgumentException e) {
      return Presence.ABSENT;
    } catch (IOException e) {
      boolean link = Files.isSymbolicLink(Utf8Paths.resolve(root, name));
      return link ? Presence.BROKEN_LINK : Presence.ABSENT;
    }
  }

  /** The bytes of a file in the folder, at most one more than the limit; null if it has none. */
  public static byte @Nullable [] readInside(Path root, String name, long limit)
      throws IOException {
    Presence presence = presence(root, name);
    if (presence == Presence.LINK_TO_OUTSIDE) {
      throw new IOException(name + " is a link to outside the folder, and is therefore not read");
    } else if (presence != Presence.FILE) {
      return null;
    }
    return readFile(root, name, limit);
  }

  private static byte[] readFile(Path root, String name, long limit) throws IOException {
    try (InputStream in = Files.newInputStream(Utf8Paths.resolve(root, name))) {
      return in.readNBytes((int) limit + 1);
    } catch (IOException e) {
      throw new IOException("cannot read " + name, e);
    }
  }

  private @Nullable JsonDocument addMetadata(String name) throws IOException {
    byte[] content =
        inMemory.containsKey(name) || presence(root, name) == Presence.FILE
            ? content(name)
            : readInside(root, name, Limits.ENTRY_BYTES);
    if (content == null) {
      return null;
    }
    entries.add(Entry.of(name, content));
    return JsonDocument.read(content);
  }

  /** The bytes of a file that is in memory or present; null where it is over a limit. */
  private byte @Nullable [] content(String name) throws IOException {
    long limit = Math.min(Limits.ENTRY_BYTES, Limits.TOTAL_BYTES - total);
    byte[] content = inMemory.get(name);
    if (content == null && Files.size(Utf8Paths.resolve(root, name)) > limit) {
      String passed = limit == Limits.ENTRY_BYTES ? "64 MiB a file" : "1 GiB for all files";
      flaws.add(new Flaw(Flaw.Kind.BOMB, name, "is over the limit of " + passed));
      entries.add(Entry.unread(name));
      return null;
    }
    content = content != null ? content : readFile(root, name, limit);
    total += content.length;
    return content;
  }

  private void hash(List<Map.Entry<String, byte[]>> files, int threads) {
    Entry[] hashed = new Entry[files.size()];
    Parallel.forEach(
        hashed.length,
        threads,
        i -> hashed[i] = Entry.of(files.get(i).getKey(), files.get(i).getValue()));
    entries.addAll(List.of(hashed));
  }
}

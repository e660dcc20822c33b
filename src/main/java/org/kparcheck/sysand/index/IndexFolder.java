package org.kparcheck.sysand.index;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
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
import org.kparcheck.sysand.ShownPath;
import org.kparcheck.sysand.folder.FolderListing;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Utf8Paths;

/**
 * A folder that {@code sysand index init} made. Its paths are built from validated ids and
 * versions, and a link that leaves the folder is never followed.
 */
public final class IndexFolder implements IndexFiles {
  public static final String ARCHIVE = "project.kpar";

  /**
   * A project of the index.
   *
   * @param path its folder, from the root
   * @param listed what {@code index.json} says of it; null where it has only a {@code
   *     versions.json}, which is all that the client needs to install it
   */
  public record Project(String path, ProjectList.@Nullable Item listed) {
    /** The folder above its own. */
    public String publisher() {
      return path.substring(0, path.indexOf('/'));
    }

    public String versionsFile() {
      return path + "/" + VersionList.FILE;
    }

    /** A file of one of its releases, from the root. */
    public String file(Release release, String name) {
      return path + "/" + release.label() + "/" + name;
    }
  }

  private final Path root;

  public IndexFolder(Path root) {
    this.root = root;
  }

  /** The folder in which an index keeps that project; null for an id that no index can have. */
  public static @Nullable String pathOf(String id) {
    return ProjectPath.of(id);
  }

  public ProjectList projectList() throws IOException {
    byte[] bytes = read(ProjectList.FILE, ListFile.MAX_BYTES);
    if (bytes == null) {
      throw new IOException(name(ProjectList.FILE) + " does not exist, so this is not an index");
    }
    return new ProjectList(bytes);
  }

  /** Those that {@code index.json} lists and those that have a {@code versions.json}, by path. */
  public List<Project> projects() {
    Map<String, Project> projects = new TreeMap<>();
    try {
      for (ProjectList.Item item : projectList().projects()) {
        String path = pathOf(item.iri().text());
        if (path != null) {
          projects.putIfAbsent(path, new Project(path, item));
        }
      }
    } catch (IOException e) {
      // The audit says why it cannot be read.
    }
    foldersWithVersions().forEach(path -> projects.putIfAbsent(path, new Project(path, null)));
    return List.copyOf(projects.values());
  }

  /** Null where the project has no {@code versions.json}. */
  public @Nullable VersionList versionList(Project project) throws IOException {
    byte[] bytes = read(project.versionsFile(), ListFile.MAX_BYTES);
    return bytes == null ? null : new VersionList(bytes);
  }

  /** The archives of the versions that a user can newly get, as far as they are there. */
  public List<String> availableArchives() {
    List<String> archives = new ArrayList<>();
    for (Project project : projects()) {
      try {
        VersionList list = versionList(project);
        List<VersionList.Item> items = list == null ? List.of() : list.items();
        for (int i = items.size() - 1; i >= 0; i--) {
          Release release = items.get(i).release();
          if (release.isAvailable() && has(project.file(release, ARCHIVE))) {
            archives.add(project.file(release, ARCHIVE));
          }
        }
      } catch (IOException e) {
        // The audit says why it cannot be read.
      }
    }
    return archives;
  }

  /** Its lists, as the files that the findings of an audit quote. */
  public Archive lists() {
    List<String> names = new ArrayList<>(List.of(ProjectList.FILE));
    projects().forEach(project -> names.add(project.versionsFile()));
    List<Entry> entries = new ArrayList<>();
    for (String name : names) {
      try {
        byte[] bytes = read(name, ListFile.MAX_BYTES);
        entries.add(bytes == null ? Entry.unread(name) : Entry.of(name, bytes));
      } catch (IOException e) {
        entries.add(Entry.unread(name));
      }
    }
    return Archive.ofFolder(root, entries, List.of());
  }

  public boolean has(String path) {
    return ProjectFolder.presence(root, path) == ProjectFolder.Presence.FILE;
  }

  /** The folders in that one, from the root, without hidden ones and links. */
  public List<String> subfolders(String path) {
    if (!path.isEmpty() && ProjectFolder.presence(root, path) != ProjectFolder.Presence.FOLDER) {
      return List.of();
    }
    return FolderListing.children(path.isEmpty() ? root : Utf8Paths.resolve(root, path)).stream()
        .filter(child -> Files.isDirectory(child, NOFOLLOW_LINKS))
        .map(Utf8Paths::fileName)
        .filter(name -> !name.startsWith("."))
        .map(name -> path.isEmpty() ? name : path + "/" + name)
        .toList();
  }

  /** The folders, models and archives in it that belong to none of those projects. */
  public List<String> strays(List<Project> projects) {
    Set<String> publishers = projects.stream().map(Project::publisher).collect(toSet());
    Set<String> paths = projects.stream().map(Project::path).collect(toSet());
    List<String> strays = new ArrayList<>();
    for (String folder : subfolders("")) {
      if (publishers.contains(folder)) {
        subfolders(folder).stream().filter(path -> !paths.contains(path)).forEach(strays::add);
      } else {
        strays.add(folder);
      }
    }
    FolderListing.children(root).stream()
        .map(Utf8Paths::fileName)
        .filter(name -> name.endsWith(".kpar") || MetamodelLanguage.ofFile(name) != null)
        .forEach(strays::add);
    return strays;
  }

  List<String> foldersWithVersions() {
    return subfolders("").stream()
        .flatMap(publisher -> subfolders(publisher).stream())
        .filter(project -> has(project + "/" + VersionList.FILE))
        .toList();
  }

  @Override
  public byte @Nullable [] read(String path, long limit) throws IOException {
    byte[] bytes = ProjectFolder.readInside(root, path, limit);
    if (bytes != null && bytes.length > limit) {
      throw new IOException(path + " is over the limit of " + limit / Limits.MIB + " MiB");
    }
    return bytes;
  }

  @Override
  public String name(String path) {
    return ShownPath.of(root.resolve(path));
  }

  @Override
  public String address() {
    return ShownPath.of(root);
  }
}

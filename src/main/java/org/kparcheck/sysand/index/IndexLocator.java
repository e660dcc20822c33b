package org.kparcheck.sysand.index;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Utf8Paths;

/** Recognizes the folder of an index, and the paths that are part of one. */
public final class IndexLocator {
  private IndexLocator() {}

  /**
   * Other tools write an {@code index.json} too, so it must have the client's form or, since it may
   * be damaged, lie above a published version.
   */
  public static boolean isIndex(Path folder) {
    if (!Files.exists(folder.resolve(ProjectList.FILE), NOFOLLOW_LINKS)) {
      return false;
    }
    IndexFolder index = new IndexFolder(folder);
    try {
      if (index.projectList().faults().isEmpty() && !ProjectFolder.isProject(folder)) {
        return true;
      }
    } catch (IOException e) {
      // The audit says why it cannot be read.
    }
    return index.foldersWithVersions().stream()
        .flatMap(project -> index.subfolders(project).stream())
        .anyMatch(version -> index.has(version + "/" + IndexFolder.ARCHIVE));
  }

  /**
   * The index that an absolute path is part of, or null. A folder beside the publishers' folders,
   * such as one for new uploads, is no part of it.
   */
  public static @Nullable Path around(Path path) {
    Path child = null;
    for (Path folder = path; folder != null; child = folder, folder = folder.getParent()) {
      if (isIndex(folder) && (child == null || isPartOf(folder, Utf8Paths.fileName(child)))) {
        return folder;
      }
    }
    return null;
  }

  private static boolean isPartOf(Path root, String child) {
    return child.equals(ProjectList.FILE)
        || new IndexFolder(root).projects().stream().anyMatch(p -> p.publisher().equals(child));
  }

  /**
   * Whether the file with that real path belongs to an index, and so must never be written. A
   * published version counts even where its index has lost its {@code index.json}.
   */
  public static boolean holds(Path file) {
    Path parent = file.getParent();
    for (Path folder = parent; folder != null; folder = folder.getParent()) {
      if (isVersionFolder(folder)) {
        return true;
      }
    }
    return parent != null && around(parent) != null;
  }

  private static boolean isVersionFolder(Path folder) {
    return Files.exists(folder.resolve(IndexFolder.ARCHIVE))
        && Files.exists(folder.resolveSibling(VersionList.FILE));
  }

  /** The root above a published PUBLISHER/NAME/VERSION/project.kpar; null for any other file. */
  public static @Nullable Path rootFor(Path archive) {
    Path root =
        archive.endsWith(IndexFolder.ARCHIVE)
            ? archive.toAbsolutePath().normalize().getParent()
            : null;
    if (root == null || !isVersionFolder(root)) {
      return null;
    }
    for (int level = 0; level < 3 && root != null; level++) {
      root = root.getParent();
    }
    return root;
  }
}

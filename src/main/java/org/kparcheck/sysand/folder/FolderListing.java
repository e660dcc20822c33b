package org.kparcheck.sysand.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kparcheck.metadata.ProjectInfo;

/** The files that lie in a project's folder. No link is followed, so no loop can trap the walk. */
public final class FolderListing {
  /** A project at the root of a huge repository must not make every check walk all of it. */
  private static final int MOST_NAMES = 100_000;

  private record Folder(Path path, String prefix) {}

  private FolderListing() {}

  /** Paths from the root, shallow ones first, without hidden folders and other projects. */
  public static List<String> of(Path root) {
    List<String> files = new ArrayList<>();
    ArrayDeque<Folder> pending = new ArrayDeque<>(List.of(new Folder(root, "")));
    int seen = 0;
    while (!pending.isEmpty() && seen < MOST_NAMES) {
      Folder folder = pending.remove();
      for (Path child : children(folder.path())) {
        seen++;
        String name = Utf8Paths.fileName(child);
        if (!Files.isDirectory(child, NOFOLLOW_LINKS)) {
          files.add(folder.prefix() + name);
        } else if (!isSetAside(name) && !Files.exists(child.resolve(ProjectInfo.FILE))) {
          pending.add(new Folder(child, folder.prefix() + name + "/"));
        }
      }
    }
    return files;
  }

  private static boolean isSetAside(String folder) {
    return folder.startsWith(".") || folder.equals("node_modules") || folder.equals("sysand_env");
  }

  /** Sorted; none for a folder that cannot be listed. */
  public static List<Path> children(Path folder) {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path child : stream) {
        children.add(child);
      }
    } catch (IOException | DirectoryIteratorException e) {
      return List.of();
    }
    Collections.sort(children);
    return children;
  }
}

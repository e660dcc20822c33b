package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.sysand.folder.FolderListing;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Workspace;
import org.kparcheck.sysand.index.Index;

/**
 * The given libraries, the workspaces and the index. One run shares them, so that each is read
 * once.
 */
public final class DependencyCache {
  private final List<Path> paths;
  private final @Nullable Index index;
  private final int threads;
  private final Map<Path, Environment> workspaces;
  private final @Nullable DependencyCache shared;
  private final List<Path> neighbourPaths;
  private @Nullable List<Library> given;
  private @Nullable List<Library> neighbours;

  public DependencyCache(List<Path> paths, @Nullable String indexUrl, int threads) {
    this.paths = paths;
    this.index = indexUrl == null ? null : new Index(indexUrl, System.getenv());
    this.threads = threads;
    this.workspaces = new ConcurrentHashMap<>();
    this.shared = null;
    this.neighbourPaths = List.of();
  }

  private DependencyCache(DependencyCache shared, List<Path> neighbourPaths) {
    this.paths = shared.paths;
    this.index = shared.index;
    this.threads = shared.threads;
    this.workspaces = shared.workspaces;
    this.shared = shared;
    this.neighbourPaths = List.copyOf(neighbourPaths);
  }

  /**
   * The same cache for what was found under one searched folder: its projects, workspaces and
   * archives supply one another's dependencies. They are read only once a dependency is sought.
   */
  public DependencyCache withNeighbours(List<Path> found) {
    return new DependencyCache(this, found);
  }

  synchronized List<Library> neighbours() {
    if (neighbours == null) {
      List<Library> libraries = new ArrayList<>();
      for (Path path : neighbourPaths) {
        try {
          add(path, libraries);
        } catch (IOException e) {
          // Its own result says what is wrong with it.
        }
      }
      neighbours = List.copyOf(libraries);
    }
    return neighbours;
  }

  /** Null unless the user named one; nothing else opens a socket. */
  public @Nullable Index index() {
    return index;
  }

  /** The projects at the given paths, each an archive, a project folder or a folder of either. */
  public synchronized List<Library> given() throws IOException {
    if (shared != null) {
      return shared.given();
    } else if (given == null) {
      List<Library> libraries = new ArrayList<>();
      for (Path path : paths) {
        try {
          add(path, libraries);
        } catch (IOException e) {
          String why = Files.exists(path) ? e.getMessage() : "no such file or folder";
          throw new IOException("cannot use the library " + path + ": " + why, e);
        }
      }
      given = List.copyOf(libraries);
    }
    return given;
  }

  Environment environmentOf(Archive subject) {
    return Environment.around(subject, workspaces);
  }

  private void add(Path path, List<Library> libraries) throws IOException {
    if (!Files.isDirectory(path) || ProjectFolder.isProject(path)) {
      libraries.add(open(path));
    } else if (Workspace.isWorkspace(path)) {
      for (Workspace.Member member : Workspace.read(path).members()) {
        libraries.add(Library.inFolder(member.folder(), member.iris()));
      }
    } else {
      for (Path child : FolderListing.children(path)) {
        boolean archive = child.toString().endsWith(".kpar") && Files.isRegularFile(child);
        if (archive || ProjectFolder.isProject(child)) {
          libraries.addAll(openIfSound(child));
        }
      }
    }
  }

  /** One broken neighbour must not stop the check; if it is needed, it is reported as missing. */
  private List<Library> openIfSound(Path path) {
    try {
      return List.of(open(path));
    } catch (IOException e) {
      return List.of();
    }
  }

  private Library open(Path path) throws IOException {
    return Files.isDirectory(path)
        ? Library.inFolder(path, List.of())
        : Library.of(ZipReader.read(path, threads), List.of());
  }
}

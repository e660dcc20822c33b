package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.sysand.ShownPath;
import org.kparcheck.sysand.folder.FolderListing;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Workspace;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.sysand.index.Release;
import org.kparcheck.text.Quoted;

/**
 * The given libraries, the workspaces and the index. One run shares them, so that each is read
 * once.
 */
public final class DependencyCache {
  private static final class Shared {
    final List<Path> paths;
    final @Nullable Index index;
    final int threads;
    final Map<Path, ClientFolder> workspaces = new ConcurrentHashMap<>();
    final Map<String, Library> downloads = new HashMap<>();
    @Nullable List<Library> given;

    Shared(List<Path> paths, @Nullable Index index, int threads) {
      this.paths = paths;
      this.index = index;
      this.threads = threads;
    }
  }

  private final Shared shared;
  private final List<Path> neighbourPaths;
  private @Nullable List<Library> neighbours;

  public DependencyCache(List<Path> paths, @Nullable String indexUrl, int threads) {
    this(
        new Shared(paths, indexUrl == null ? null : new Index(indexUrl, System.getenv()), threads),
        List.of());
  }

  private DependencyCache(Shared shared, List<Path> neighbourPaths) {
    this.shared = shared;
    this.neighbourPaths = List.copyOf(neighbourPaths);
  }

  /**
   * The same cache for what was found under one searched folder: its projects, workspaces and
   * archives supply one another's dependencies. They are read only once a dependency is sought.
   */
  public DependencyCache withNeighbours(List<Path> found) {
    return new DependencyCache(shared, found);
  }

  /** Null unless the user named one; nothing else opens a socket. */
  public @Nullable Index index() {
    return shared.index;
  }

  /** The projects at the given paths, each an archive, a project folder or a folder of either. */
  public List<Library> given() throws IOException {
    synchronized (shared) {
      if (shared.given == null) {
        List<Library> libraries = new ArrayList<>();
        for (Path path : shared.paths) {
          try {
            libraries.addAll(Files.isDirectory(path) ? projectsAt(path) : List.of(readWhole(path)));
          } catch (IOException e) {
            String why = Files.exists(path) ? e.getMessage() : "no such file or folder";
            throw new IOException("cannot use the library " + path + ": " + why, e);
          }
        }
        shared.given = List.copyOf(libraries);
      }
      return shared.given;
    }
  }

  /** It may be a pipe, which cannot be read twice. */
  private Library readWhole(Path archive) throws IOException {
    return Library.of(ZipReader.read(archive, shared.threads), List.of(), ShownPath.of(archive));
  }

  /** The other projects under the searched folder. */
  public synchronized List<Library> neighbours() {
    if (neighbours == null) {
      List<Library> libraries = new ArrayList<>();
      for (Path path : neighbourPaths) {
        try {
          libraries.addAll(projectsAt(path));
        } catch (IOException e) {
          // Its own result says what is wrong with it.
        }
      }
      neighbours = List.copyOf(libraries);
    }
    return neighbours;
  }

  public Environment environmentOf(Archive subject) {
    return Environment.around(subject, shared.workspaces);
  }

  Library download(String id, Release release) throws IOException {
    Index index = Objects.requireNonNull(shared.index);
    String key = id + " " + release.label();
    synchronized (shared.downloads) {
      Library library = shared.downloads.get(key);
      if (library == null) {
        Archive archive = index.download(id, release);
        try {
          library = Library.of(archive, List.of(id), index.address());
        } catch (IOException e) {
          throw new IOException(
              "cannot use the index: its " + Quoted.code(key) + " is " + e.getMessage(), e);
        }
        shared.downloads.put(key, library);
      }
      return library;
    }
  }

  private static List<Library> projectsAt(Path path) throws IOException {
    if (!Files.isDirectory(path) || ProjectFolder.isProject(path)) {
      return List.of(Library.open(path, List.of()));
    }
    List<Library> libraries = new ArrayList<>();
    if (Workspace.isWorkspace(path)) {
      for (Workspace.Member member : Workspace.read(path).members()) {
        libraries.add(Library.open(member.folder(), member.iris()));
      }
      return libraries;
    }
    for (Path child : FolderListing.children(path)) {
      if (child.toString().endsWith(".kpar") || ProjectFolder.isProject(child)) {
        Library.tryOpen(child, List.of()).ifPresent(libraries::add);
      }
    }
    return libraries;
  }
}

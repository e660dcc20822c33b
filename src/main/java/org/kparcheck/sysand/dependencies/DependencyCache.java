package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.sysand.ShownPath;

/**
 * The given libraries, the workspaces and the indexes. One run shares them, so that each is read
 * once.
 */
public final class DependencyCache {
  private static final class Shared {
    final int threads;
    final Map<Path, ClientFolder> workspaces = new ConcurrentHashMap<>();
    final Map<Path, GivenLibraries> given = new HashMap<>();

    Shared(int threads) {
      this.threads = threads;
    }
  }

  /** The other projects under a searched folder, which are read once a dependency is sought. */
  private static final class Neighbours {
    final List<Path> paths;
    @Nullable List<Library> libraries;

    Neighbours(List<Path> paths) {
      this.paths = List.copyOf(paths);
    }
  }

  private final Shared shared;
  private final List<Path> libraryPaths;
  private final List<Library> inMemory;
  private final Neighbours neighbours;
  private final Indexes indexes;

  /** Each index is a URL or a folder. */
  public DependencyCache(List<Path> libraries, List<String> indexes, int threads) {
    this(
        new Shared(threads), libraries, List.of(), new Neighbours(List.of()), new Indexes(indexes));
  }

  private DependencyCache(
      Shared shared,
      List<Path> libraryPaths,
      List<Library> inMemory,
      Neighbours neighbours,
      Indexes indexes) {
    this.shared = shared;
    this.libraryPaths = libraryPaths;
    this.inMemory = inMemory;
    this.neighbours = neighbours;
    this.indexes = indexes;
  }

  /**
   * The same cache for what was found under one searched folder: its projects, workspaces and
   * archives supply one another's dependencies.
   */
  public DependencyCache withNeighbours(List<Path> found) {
    return new DependencyCache(shared, libraryPaths, inMemory, new Neighbours(found), indexes);
  }

  /** The same cache with more given libraries. */
  public DependencyCache withLibraries(List<Path> more) {
    Set<Path> paths = new LinkedHashSet<>(libraryPaths);
    return paths.addAll(more)
        ? new DependencyCache(shared, List.copyOf(paths), inMemory, neighbours, indexes)
        : this;
  }

  /** The same cache with these projects as given libraries. One without metadata is left out. */
  public DependencyCache withProjects(List<Archive> projects) {
    List<Library> libraries = new ArrayList<>(inMemory);
    for (Archive project : projects) {
      Path path = project.path();
      try {
        libraries.add(Library.of(project, List.of(), path == null ? "-" : ShownPath.of(path)));
      } catch (IOException e) {
        // If it is needed, it is reported as missing.
      }
    }
    return new DependencyCache(shared, libraryPaths, libraries, neighbours, indexes);
  }

  /** The same cache for that archive: if an index's folder holds it, that index is asked first. */
  public DependencyCache forArchive(Archive archive) {
    return new DependencyCache(
        shared, libraryPaths, inMemory, neighbours, indexes.forArchive(archive));
  }

  public Indexes indexes() {
    return indexes;
  }

  /** The projects among the given libraries. */
  public List<Library> given() throws IOException {
    List<Library> projects = new ArrayList<>(inMemory);
    for (Path path : libraryPaths) {
      projects.addAll(givenAt(path).projects());
    }
    return projects;
  }

  /** The loose models among the given libraries. */
  public List<LooseLibrary> givenModels() throws IOException {
    List<LooseLibrary> all = new ArrayList<>();
    for (Path path : libraryPaths) {
      LooseLibrary models = givenAt(path).models();
      if (models != null) {
        all.add(models);
      }
    }
    return all;
  }

  private GivenLibraries givenAt(Path path) throws IOException {
    synchronized (shared.given) {
      GivenLibraries given = shared.given.get(path);
      if (given == null) {
        given = GivenLibraries.at(path, shared.threads);
        shared.given.put(path, given);
      }
      return given;
    }
  }

  /** The other projects under the searched folder. */
  public List<Library> neighbours() {
    synchronized (neighbours) {
      if (neighbours.libraries == null) {
        List<Library> libraries = new ArrayList<>();
        for (Path path : neighbours.paths) {
          try {
            libraries.addAll(Library.allAt(path));
          } catch (IOException e) {
            // Its own result says what is wrong with it.
          }
        }
        neighbours.libraries = List.copyOf(libraries);
      }
      return neighbours.libraries;
    }
  }

  public Environment environmentOf(Archive subject) {
    return Environment.around(subject, shared.workspaces);
  }
}

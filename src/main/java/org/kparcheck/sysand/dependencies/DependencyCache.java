package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.sysand.ShownPath;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.sysand.index.IndexFolder;
import org.kparcheck.sysand.index.Release;
import org.kparcheck.text.Quoted;

/**
 * The given libraries, the workspaces and the indexes. One run shares them, so that each is read
 * once.
 */
public final class DependencyCache {
  private record Listing(@Nullable Index audited, String id) {}

  private static final class Shared {
    final List<Index> indexes;
    final int threads;
    final Map<Path, ClientFolder> workspaces = new ConcurrentHashMap<>();
    final Map<Path, Optional<Index>> audited = new ConcurrentHashMap<>();
    final Map<Listing, List<Candidate>> candidates = new ConcurrentHashMap<>();
    final Map<PublishedVersion, Library> downloads = new HashMap<>();
    final Map<Path, GivenLibraries> given = new HashMap<>();

    Shared(List<Index> indexes, int threads) {
      this.indexes = indexes;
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
  private final @Nullable Index audited;

  /** Each index is a URL or a folder. */
  public DependencyCache(List<Path> libraries, List<String> indexes, int threads) {
    this(
        new Shared(indexes.isEmpty() ? List.of() : Index.allOf(indexes, System.getenv()), threads),
        libraries,
        List.of(),
        new Neighbours(List.of()),
        null);
  }

  private DependencyCache(
      Shared shared,
      List<Path> libraryPaths,
      List<Library> inMemory,
      Neighbours neighbours,
      @Nullable Index audited) {
    this.shared = shared;
    this.libraryPaths = libraryPaths;
    this.inMemory = inMemory;
    this.neighbours = neighbours;
    this.audited = audited;
  }

  /**
   * The same cache for what was found under one searched folder: its projects, workspaces and
   * archives supply one another's dependencies.
   */
  public DependencyCache withNeighbours(List<Path> found) {
    return new DependencyCache(shared, libraryPaths, inMemory, new Neighbours(found), audited);
  }

  /** The same cache with more given libraries. */
  public DependencyCache withLibraries(List<Path> more) {
    Set<Path> paths = new LinkedHashSet<>(libraryPaths);
    return paths.addAll(more)
        ? new DependencyCache(shared, List.copyOf(paths), inMemory, neighbours, audited)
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
    return new DependencyCache(shared, libraryPaths, libraries, neighbours, audited);
  }

  /** The same cache for that archive: if an index's folder holds it, that index is asked first. */
  public DependencyCache forArchive(Archive archive) {
    Path file = archive.isFolder() ? null : archive.path();
    Path root = file == null ? null : IndexFolder.rootFor(file);
    if (root == null) {
      return this;
    }
    return shared
        .audited
        .computeIfAbsent(
            root, key -> Optional.of(key).filter(IndexFolder::isIndex).map(Index::audited))
        .map(index -> new DependencyCache(shared, libraryPaths, inMemory, neighbours, index))
        .orElse(this);
  }

  /** The first index that the user named, which is asked about the publisher and the version. */
  public @Nullable Index index() {
    return shared.indexes.isEmpty() ? null : shared.indexes.get(0);
  }

  /** The index whose folder lists the subject, in an audit. */
  public @Nullable Index auditedIndex() {
    return audited;
  }

  /** Those that are asked about dependencies, in order. Nothing else opens a socket. */
  public List<Index> indexes() {
    if (audited == null) {
      return shared.indexes;
    }
    List<Index> all = new ArrayList<>(List.of(audited));
    shared.indexes.stream().filter(i -> !i.address().equals(audited.address())).forEach(all::add);
    return all;
  }

  /** Every version of a project, in the client's order: index by index, each highest first. */
  public List<PublishedVersion> published(String id) throws IOException {
    List<PublishedVersion> versions = new ArrayList<>();
    for (Index index : indexes()) {
      for (Release release : index.releases(id)) {
        if (!isCopyOfAudited(index, id, release)) {
          versions.add(new PublishedVersion(index, id, release));
        }
      }
    }
    return versions;
  }

  /** The available ones of {@link #published}. An audit asks for each thousands of times. */
  List<Candidate> available(String id) throws IOException {
    Listing key = new Listing(audited, id);
    List<Candidate> known = shared.candidates.get(key);
    if (known == null) {
      known =
          published(id).stream()
              .filter(version -> version.release().isAvailable())
              .map(version -> Candidate.of(version).asListed())
              .toList();
      shared.candidates.put(key, known);
    }
    return known;
  }

  /** An earlier copy of the audited folder must not offer what has since been withdrawn. */
  private boolean isCopyOfAudited(Index index, String id, Release release) throws IOException {
    return audited != null
        && index.isFolder()
        && !index.isAudited()
        && audited.releases(id).stream().anyMatch(own -> own.sha256().equals(release.sha256()));
  }

  /**
   * Whether {@link #published} has all that a user could get. An audit without {@code --index}
   * cannot know that of a project which its folder lacks: it may be in the public index.
   */
  public boolean knowsAllVersions(String id) throws IOException {
    return audited == null
        || !audited.releases(id).isEmpty()
        || (!shared.indexes.isEmpty() && !audited.hasBrokenList(id));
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

  /** Downloads it once a run, and verifies it against its listed size and digest. */
  public Library download(PublishedVersion version) throws IOException {
    synchronized (shared.downloads) {
      Library library = shared.downloads.get(version);
      if (library == null) {
        library = read(version);
        shared.downloads.put(version, library);
      }
      return library;
    }
  }

  private static Library read(PublishedVersion version) throws IOException {
    Index index = version.index();
    Library.Loader loader = () -> index.download(version.id(), version.release());
    Archive archive = loader.load();
    List<String> ids = List.of(version.id());
    try {
      return index.isFolder()
          ? Library.reloading(archive, ids, index.address(), loader)
          : Library.of(archive, ids, index.address());
    } catch (IOException e) {
      String name = Quoted.code(version.id() + " " + version.release().label());
      throw new IOException("cannot use the index: its " + name + " is " + e.getMessage(), e);
    }
  }
}

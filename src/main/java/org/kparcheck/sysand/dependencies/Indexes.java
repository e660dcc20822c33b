package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.sysand.index.IndexLocator;
import org.kparcheck.sysand.index.Release;
import org.kparcheck.text.Quoted;

/**
 * The indexes that a check asks about dependencies: in an audit the audited one, and then those
 * that the user named. Nothing else opens a socket.
 */
public final class Indexes {
  private final List<Index> named;
  private final @Nullable Index audited;
  private final List<Index> asked = new ArrayList<>();

  /** Shared by all the instances of a run. */
  private final Map<PublishedVersion, Library> downloads;

  private final Map<Path, Indexes> byArchiveRoot = new ConcurrentHashMap<>();
  private final Map<String, List<Candidate>> available = new ConcurrentHashMap<>();

  /** Each address is a URL or a folder. */
  Indexes(List<String> addresses) {
    this(
        addresses.isEmpty() ? List.of() : Index.allOf(addresses, System.getenv()),
        null,
        new HashMap<>());
  }

  private Indexes(
      List<Index> named, @Nullable Index audited, Map<PublishedVersion, Library> downloads) {
    this.named = named;
    this.audited = audited;
    this.downloads = downloads;
    if (audited != null) {
      asked.add(audited);
    }
    for (Index index : named) {
      if (audited == null || !index.address().equals(audited.address())) {
        asked.add(index);
      }
    }
  }

  /** Those to ask for that archive: if an index's folder holds it, that index comes first. */
  Indexes forArchive(Archive archive) {
    Path file = archive.isFolder() ? null : archive.path();
    Path root = file == null ? null : IndexLocator.rootFor(file);
    if (root == null) {
      return this;
    }
    return byArchiveRoot.computeIfAbsent(
        root,
        key ->
            IndexLocator.isIndex(key) ? new Indexes(named, Index.audited(key), downloads) : this);
  }

  /** The first that the user named, which is asked about the publisher and the version. */
  public @Nullable Index first() {
    return named.isEmpty() ? null : named.get(0);
  }

  /** The index whose folder lists the subject, in an audit. */
  public @Nullable Index audited() {
    return audited;
  }

  public boolean isEmpty() {
    return asked.isEmpty();
  }

  public int size() {
    return asked.size();
  }

  /** Every version of a project, in the client's order: index by index, each highest first. */
  public List<PublishedVersion> published(String id) throws IOException {
    List<PublishedVersion> versions = new ArrayList<>();
    for (Index index : asked) {
      for (Release release : index.releases(id)) {
        if (!isCopyOfAudited(index, id, release)) {
          versions.add(new PublishedVersion(index, id, release));
        }
      }
    }
    return versions;
  }

  /** The available ones of {@link #published}. Cached, since an audit asks for each archive. */
  List<Candidate> available(String id) throws IOException {
    List<Candidate> known = available.get(id);
    if (known == null) {
      known =
          published(id).stream()
              .filter(version -> version.release().isAvailable())
              .map(version -> Candidate.of(version).asListed())
              .toList();
      available.put(id, known);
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
        || (!named.isEmpty() && !audited.hasBrokenList(id));
  }

  /** Downloads it once a run, and verifies it against its listed size and digest. */
  Library download(PublishedVersion version) throws IOException {
    synchronized (downloads) {
      Library library = downloads.get(version);
      if (library == null) {
        library = read(version);
        downloads.put(version, library);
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

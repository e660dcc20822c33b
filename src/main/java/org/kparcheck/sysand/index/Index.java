package org.kparcheck.sysand.index;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Hashes;
import org.kparcheck.archive.Limits;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.metadata.json.JsonFault;
import org.kparcheck.metadata.value.Purl;

/**
 * Reads a Sysand index. Each list is read once. After one failure of a server every question fails
 * the same way at once, so an index that is down costs one time-out.
 */
public final class Index {
  private interface Question<T> {
    T ask() throws IOException;
  }

  private final IndexFiles files;
  private final boolean audited;
  private final Map<String, List<Release>> releases = new HashMap<>();
  private final Set<String> brokenLists = new HashSet<>();
  private @Nullable ProjectList projects;
  private @Nullable IOException failure;

  private Index(IndexFiles files, boolean audited) {
    this.files = files;
    this.audited = audited;
  }

  /**
   * One for each URL or folder. The environment variables give the credentials, proxies and
   * certificate authorities.
   */
  public static List<Index> allOf(List<String> addresses, Map<String, String> environment) {
    List<Index> indexes = new ArrayList<>();
    Credentials.Rank rank = Credentials.Rank.FIRST;
    for (String address : addresses) {
      Path folder = folderAt(address);
      if (folder != null) {
        indexes.add(new Index(new IndexFolder(folder), false));
      } else {
        indexes.add(new Index(new IndexServer(address, environment, rank), false));
        rank = Credentials.Rank.LATER;
      }
    }
    return List.copyOf(indexes);
  }

  /**
   * An index whose own faults the audit reports. A project with a broken list has no releases
   * there, so that one fault does not stop the check of every archive.
   */
  public static Index audited(Path folder) {
    return new Index(new IndexFolder(folder), true);
  }

  private static @Nullable Path folderAt(String address) {
    try {
      if (address.isEmpty() || (address.contains("://") && !address.startsWith("file:///"))) {
        return null;
      }
      Path path = address.startsWith("file:///") ? Path.of(URI.create(address)) : Path.of(address);
      return Files.isDirectory(path) ? path : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** Its URL or folder for a report, without any secret. */
  public String address() {
    return files.address();
  }

  public boolean isFolder() {
    return files instanceof IndexFolder;
  }

  public boolean isAudited() {
    return audited;
  }

  /** Whether a project of this publisher is listed. An account without one does not show. */
  public boolean showsPublisher(String normalized) throws IOException {
    String prefix = Purl.PREFIX + normalized + "/";
    return answer(this::projects).projects().stream()
        .anyMatch(project -> project.iri().text().startsWith(prefix));
  }

  /** Whether the whole project was removed, so that it takes no new version. */
  public boolean hasRemoved(String id) throws IOException {
    List<Release> all = releases(id);
    return !all.isEmpty()
        && all.stream().allMatch(release -> release.status() == Release.Status.REMOVED)
        && answer(this::projects).projects().stream()
            .anyMatch(project -> project.removed() && project.iri().text().equals(id));
  }

  /** Every version that was ever published, highest first; none for a project that is not there. */
  public List<Release> releases(String id) throws IOException {
    String folder = ProjectPath.of(id);
    return folder == null ? List.of() : answer(() -> readReleases(folder));
  }

  /** Whether an audited index gave no {@link #releases} because it could not read their list. */
  public synchronized boolean hasBrokenList(String id) {
    return brokenLists.contains(ProjectPath.of(id));
  }

  /** One of the {@link #releases}, verified against the size and the digest that it lists. */
  public Archive download(String id, Release release) throws IOException {
    String path = ProjectPath.of(id) + "/" + release.label() + "/" + IndexFolder.ARCHIVE;
    return ZipReader.read(new ByteArrayInputStream(answer(() -> readArchive(path, release))), 1);
  }

  private synchronized <T> T answer(Question<T> question) throws IOException {
    if (failure != null) {
      throw failure;
    }
    try {
      return question.ask();
    } catch (IOException e) {
      // No cause is kept: its text could carry a secret into the log.
      IOException told = new IOException(files.redact("cannot use the index: " + e.getMessage()));
      failure = isFolder() ? null : told;
      throw told;
    }
  }

  private ProjectList projects() throws IOException {
    if (projects == null) {
      byte[] bytes = files.read(ProjectList.FILE, ListFile.MAX_BYTES);
      if (bytes == null) {
        throw fault(ProjectList.FILE, "does not exist, so this is not an index");
      }
      // The client installs without this list, so a faulty entry or a BOM stops no check.
      ProjectList list = new ProjectList(bytes);
      projects = list.hasArray() ? list : accepted(list, ProjectList.FILE);
    }
    return projects;
  }

  private List<Release> readReleases(String folder) throws IOException {
    List<Release> known = releases.get(folder);
    if (known == null) {
      try {
        known = readList(folder);
      } catch (IOException e) {
        if (!audited) {
          throw e;
        }
        known = List.of();
        brokenLists.add(folder);
      }
      releases.put(folder, known);
    }
    return known;
  }

  private List<Release> readList(String folder) throws IOException {
    String path = folder + "/" + VersionList.FILE;
    byte[] bytes = files.read(path, ListFile.MAX_BYTES);
    if (bytes == null) {
      // Any server can answer 404. Only from an index does that mean "not published".
      if (!audited) {
        projects();
      }
      return List.of();
    }
    VersionList list = accepted(new VersionList(bytes), path);
    return list.items().stream().map(VersionList.Item::release).toList();
  }

  private <T extends ListFile> T accepted(T list, String path) throws IOException {
    if (list.faults().isEmpty()) {
      return list;
    }
    ListFile.Fault first = list.faults().get(0);
    JsonFault syntax = first.syntax();
    // The JSON reader may quote the text, into which a server may have echoed a secret.
    String message =
        syntax != null && (isFolder() || syntax.cause() == JsonFault.Cause.ENCODING)
            ? syntax.message()
            : first.message();
    throw fault(path, message + " (line " + first.place().line() + ")");
  }

  private byte[] readArchive(String path, Release release) throws IOException {
    if (release.size() > Limits.ARCHIVE_BYTES) {
      throw fault(path, "is listed as larger than the limit of 100 MiB");
    }
    byte[] bytes = files.read(path, isFolder() ? Limits.ARCHIVE_BYTES : release.size());
    if (bytes == null) {
      throw fault(path, "is listed, but does not exist");
    } else if (bytes.length != release.size()
        || !Hashes.hex(Hashes.SHA_256, bytes).equals(release.sha256())) {
      throw fault(path, "does not match its listed size and SHA-256 digest");
    }
    return bytes;
  }

  private IOException fault(String path, String why) throws IOException {
    return new IOException(files.name(path) + " " + why);
  }
}

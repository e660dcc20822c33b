package org.kparcheck.sysand.index;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Hashes;
import org.kparcheck.archive.Limits;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.sysand.Records;

/**
 * Reads a Sysand index. Each list is fetched once. After one failure every question fails the same
 * way at once, so an index that is down costs one time-out.
 */
public final class Index {
  private static final long JSON_BYTES = 10 * Limits.MIB;

  private interface Question<T> {
    T ask() throws IOException;
  }

  private final String url;
  private final Fetcher fetcher;
  private final Map<String, List<Release>> releases = new HashMap<>();
  private @Nullable IndexRoot root;
  private @Nullable Set<String> publishers;
  private @Nullable IOException failure;

  /** The environment variables give the credentials, proxies and certificate authorities. */
  public Index(String url, Map<String, String> environment) {
    this.url = url;
    this.fetcher = new Fetcher(environment);
  }

  /** Its URL for a report: without the query, which may hold a token. */
  public String address() {
    return fetcher.redact(url.replaceFirst("(?s)[?#].*", "").replaceFirst("//[^/]*@", "//"));
  }

  /** Whether a project of this publisher is listed. An account without one does not show. */
  public boolean showsPublisher(String normalized) throws IOException {
    return answer(this::publishers).contains(normalized);
  }

  /** Every version that was ever published, highest first; none for a project that is not there. */
  public List<Release> releases(String id) throws IOException {
    String folder = ProjectPath.of(id);
    return folder == null ? List.of() : answer(() -> fetchReleases(folder));
  }

  /** One of the {@link #releases}, verified against the size and the digest that it lists. */
  public Archive download(String id, Release release) throws IOException {
    String path = ProjectPath.of(id) + "/" + release.label() + "/project.kpar";
    return answer(() -> fetchArchive(root().resolve(path), release));
  }

  private synchronized <T> T answer(Question<T> question) throws IOException {
    if (failure == null) {
      try {
        return question.ask();
      } catch (IOException e) {
        // No cause is kept: its text could carry a secret into the log.
        failure = new IOException(fetcher.redact("cannot use the index: " + e.getMessage()));
      }
    }
    throw failure;
  }

  private IndexRoot root() throws IOException {
    if (root == null) {
      IndexRoot given = new IndexRoot(url, "its address");
      Address address = given.resolve("sysand-index-config.json");
      fetcher.trust(address);
      Replies.Discovery discovery = fetch(address, Replies.Discovery.class);
      if (discovery != null && discovery.apiRoot() != null) {
        // It is never used here, but the client refuses an index where it is malformed.
        var unused = new IndexRoot(discovery.apiRoot(), "api_root in " + address);
      }
      String moved = discovery == null ? null : discovery.indexRoot();
      root = moved == null ? given : new IndexRoot(moved, "index_root in " + address);
    }
    return root;
  }

  private Set<String> publishers() throws IOException {
    if (publishers == null) {
      Address address = root().resolve("index.json");
      Replies.Projects index = fetch(address, Replies.Projects.class);
      if (index == null) {
        throw new IOException(address + " does not exist, so this is not an index");
      }
      publishers =
          index.projects().stream()
              .flatMap(project -> Stream.ofNullable(Purl.parse(project.iri())))
              .map(Purl::publisher)
              .collect(Collectors.toSet());
    }
    return publishers;
  }

  private List<Release> fetchReleases(String folder) throws IOException {
    List<Release> known = releases.get(folder);
    if (known != null) {
      return known;
    }
    Address address = root().resolve(folder + "/versions.json");
    Replies.Versions reply = fetch(address, Replies.Versions.class);
    List<Release> listed = new ArrayList<>();
    if (reply == null) {
      // Any server can answer 404. Only from an index does that mean "not published".
      publishers();
    } else {
      try {
        for (Replies.Listed entry : reply.versions()) {
          listed.add(entry.toRelease());
        }
      } catch (IOException e) {
        throw badReply(address, e.getMessage());
      }
    }
    listed.sort(Comparator.comparing(Release::version).reversed());
    List<Release> sorted = List.copyOf(listed);
    releases.put(folder, sorted);
    return sorted;
  }

  private Archive fetchArchive(Address address, Release release) throws IOException {
    if (release.size() > Limits.ARCHIVE_BYTES) {
      throw badReply(address, "is listed as larger than the limit of 100 MiB");
    }
    byte[] bytes = fetcher.get(address, release.size());
    if (bytes == null) {
      throw badReply(address, "is listed, but does not exist");
    } else if (bytes.length != release.size()
        || !Hashes.hex(Hashes.SHA_256, bytes).equals(release.sha256())) {
      throw badReply(address, "does not match its listed size and SHA-256 digest");
    }
    return ZipReader.read(new ByteArrayInputStream(bytes), 1);
  }

  private <T> @Nullable T fetch(Address address, Class<T> type) throws IOException {
    byte[] bytes = fetcher.get(address, JSON_BYTES);
    try {
      return bytes == null ? null : Records.fromJson(bytes, type);
    } catch (IOException e) {
      throw badReply(address, e.getMessage());
    }
  }

  private static IOException badReply(Address address, @Nullable String why) {
    return new IOException("bad reply from " + address + ": it " + why);
  }
}

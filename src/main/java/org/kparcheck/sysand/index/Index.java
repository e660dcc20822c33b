package org.kparcheck.sysand.index;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Hashes;
import org.kparcheck.archive.Limits;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.json.JsonValue.Kind;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.sysand.dependencies.Library;

/**
 * Reads a Sysand index. Each answer is fetched once. After one failure every question fails the
 * same way at once, so an index that is down costs one time-out.
 */
public final class Index {
  /** How many projects one check may ask about; an archive or an index could invent no end. */
  public static final int MOST_PROJECTS = 1000;

  private static final long JSON_BYTES = 10 * Limits.MIB;
  private static final String DIGEST_PREFIX = "sha256:";

  private interface Question<T> {
    T ask() throws IOException;
  }

  private final String url;
  private final Fetcher fetcher;
  private final Map<String, List<Release>> releases = new HashMap<>();
  private final Map<String, Library> downloads = new HashMap<>();
  private @Nullable IndexRoot root;
  private @Nullable Set<String> publishers;
  private @Nullable IOException failure;

  /** The environment variables give the credentials and proxies. */
  public Index(String url, Map<String, String> environment) {
    this(url, new Fetcher(environment));
  }

  Index(String url, Fetcher fetcher) {
    this.url = url;
    this.fetcher = fetcher;
  }

  /** Whether a project of this publisher is listed. An account without one does not show. */
  public boolean showsPublisher(String normalized) throws IOException {
    return answer(this::publishers).contains(normalized);
  }

  /** Every version that was ever published; none for a project that is not in the index. */
  public List<Release> releases(Purl project) throws IOException {
    return answer(() -> fetchReleases(project));
  }

  /** The archive, verified against the size and the digest that the index lists. */
  public Library download(Purl project, Release release) throws IOException {
    return answer(() -> fetchArchive(project, release));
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
      URI discovery = given.resolve("sysand-index-config.json");
      fetcher.trust(discovery);
      JsonValue config = fetchObject(discovery);
      if (config != null) {
        discovered(discovery, config, "api_root", given);
      }
      root = config == null ? given : discovered(discovery, config, "index_root", given);
    }
    return root;
  }

  private static IndexRoot discovered(URI uri, JsonValue config, String name, IndexRoot otherwise)
      throws IOException {
    JsonValue value = config.get(name);
    if (value == null || value.is(Kind.NULL)) {
      return otherwise;
    }
    String text = field(uri, config, name, Kind.STRING).text();
    return new IndexRoot(text, name + " in " + Fetcher.shown(uri));
  }

  private Set<String> publishers() throws IOException {
    if (publishers == null) {
      URI uri = root().resolve("index.json");
      JsonValue index = fetchObject(uri);
      if (index == null) {
        throw new IOException(Fetcher.shown(uri) + " does not exist, so this is not an index");
      }
      Set<String> found = new HashSet<>();
      for (JsonValue project : field(uri, index, "projects", Kind.ARRAY).items()) {
        Purl purl = Purl.parse(field(uri, project, "iri", Kind.STRING).text());
        if (purl != null) {
          found.add(purl.publisher());
        }
      }
      publishers = found;
    }
    return publishers;
  }

  private List<Release> fetchReleases(Purl project) throws IOException {
    List<Release> listed = releases.get(project.path());
    if (listed == null) {
      URI uri = root().resolve(project.path() + "/versions.json");
      JsonValue versions = fetchObject(uri);
      listed = new ArrayList<>();
      if (versions == null) {
        // Any server can answer 404. Only from an index does that mean "not published".
        publishers();
      } else {
        for (JsonValue entry : field(uri, versions, "versions", Kind.ARRAY).items()) {
          listed.add(release(uri, entry));
        }
      }
      releases.put(project.path(), listed);
    }
    return List.copyOf(listed);
  }

  private static Release release(URI uri, JsonValue entry) throws IOException {
    JsonValue label = field(uri, entry, "version", Kind.STRING);
    Version version = Version.parse(label.text());
    JsonValue size = field(uri, entry, "kpar_size", Kind.NUMBER);
    JsonValue digest = field(uri, entry, "kpar_digest", Kind.STRING);
    JsonValue status = entry.get("status");
    boolean stated = status != null && !status.is(Kind.NULL);
    field(uri, entry, "usage", Kind.ARRAY);
    if (version == null) {
      throw nonsense(uri, label.pointer() + " is not a semantic version");
    } else if (!size.text().matches("[0-9]{1,18}")) {
      throw nonsense(uri, size.pointer() + " is not a plain unsigned integer");
    } else if (!digest.text().matches(DIGEST_PREFIX + "[0-9a-f]{64}")) {
      throw nonsense(uri, digest.pointer() + " is not sha256: and 64 lower-case hex digits");
    }
    String state = stated ? field(uri, entry, "status", Kind.STRING).text() : Release.AVAILABLE;
    if (!List.of(Release.AVAILABLE, "yanked", "removed").contains(state)) {
      throw nonsense(uri, entry.pointer() + "/status is not available, yanked or removed");
    }
    String sha256 = digest.text().substring(DIGEST_PREFIX.length());
    return new Release(label.text(), version, state, Long.parseLong(size.text()), sha256);
  }

  private Library fetchArchive(Purl project, Release release) throws IOException {
    String path = project.path() + "/" + release.label() + "/project.kpar";
    Library library = downloads.get(path);
    if (library == null) {
      URI uri = root().resolve(path);
      if (release.size() > Limits.ARCHIVE_BYTES) {
        throw nonsense(uri, "it is listed as larger than the limit of 100 MiB");
      }
      byte[] bytes = fetcher.get(uri, release.size());
      if (bytes == null) {
        throw nonsense(uri, "it is listed as available, but does not exist");
      } else if (bytes.length != release.size()
          || !Hashes.hex(Hashes.SHA_256, bytes).equals(release.sha256())) {
        throw nonsense(uri, "it does not match its listed size and SHA-256 digest");
      }
      try {
        library =
            Library.of(ZipReader.read(new ByteArrayInputStream(bytes), 1), List.of(project.iri()));
      } catch (IOException e) {
        throw new IOException(Fetcher.shown(uri) + " is " + e.getMessage(), e);
      }
      downloads.put(path, library);
    }
    return library;
  }

  private @Nullable JsonValue fetchObject(URI uri) throws IOException {
    byte[] bytes = fetcher.get(uri, JSON_BYTES);
    if (bytes == null) {
      return null;
    }
    JsonDocument document = JsonDocument.read(bytes);
    if (!document.faults().isEmpty()) {
      throw nonsense(uri, "it " + document.faults().get(0).message());
    } else if (document.object() == null) {
      throw nonsense(uri, "it is not a JSON object");
    }
    return document.object();
  }

  private static JsonValue field(URI uri, JsonValue object, String name, Kind kind)
      throws IOException {
    JsonValue value = object.get(name, kind);
    if (value == null) {
      throw nonsense(uri, object.pointer() + "/" + name + " is not " + kind.label());
    }
    return value;
  }

  private static IOException nonsense(URI uri, String why) {
    return new IOException("bad reply from " + Fetcher.shown(uri) + ": " + why);
  }
}

package org.kparcheck.sysand.index;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.sysand.Records;

/** The files of an index that is served over HTTP. */
final class IndexServer implements IndexFiles {
  /** {@code sysand-index-config.json}. */
  record Config(
      @JsonProperty("index_root") @JsonSetter(nulls = Nulls.SET) @Nullable String indexRoot,
      @JsonProperty("api_root") @JsonSetter(nulls = Nulls.SET) @Nullable String apiRoot) {}

  private final String url;
  private final Fetcher fetcher;
  private final Credentials.Rank rank;
  private @Nullable IndexRoot root;

  IndexServer(String url, Map<String, String> environment, Credentials.Rank rank) {
    this.url = url;
    this.fetcher = new Fetcher(environment);
    this.rank = rank;
  }

  @Override
  public byte @Nullable [] read(String path, long limit) throws IOException {
    return fetcher.get(root().resolve(path), limit);
  }

  @Override
  public String name(String path) throws IOException {
    return root().resolve(path).toString();
  }

  /** Without the query, which may hold a token. */
  @Override
  public String address() {
    return redact(url.replaceFirst("(?s)[?#].*", "").replaceFirst("//[^/]*@", "//"));
  }

  @Override
  public String redact(String message) {
    return fetcher.redact(message);
  }

  private IndexRoot root() throws IOException {
    if (root == null) {
      if (!url.matches("(?is)\\s*https?:.*")) {
        // It may be a mistyped URL with a password or a token.
        String shown = url.matches("(?s).*[@?].*") ? "its address" : "`" + url + "`";
        throw new IOException(shown + " is neither a folder nor an absolute http or https URL");
      }
      IndexRoot given = new IndexRoot(url, "its address");
      Address address = given.resolve("sysand-index-config.json");
      fetcher.trust(address, rank);
      Config config = config(address);
      if (config.apiRoot() != null) {
        // It is never used here, but the client refuses an index where it is malformed.
        var unused = new IndexRoot(config.apiRoot(), "api_root in " + address);
      }
      String moved = config.indexRoot();
      root = moved == null ? given : new IndexRoot(moved, "index_root in " + address);
    }
    return root;
  }

  private Config config(Address address) throws IOException {
    byte[] bytes = fetcher.get(address, ListFile.MAX_BYTES);
    try {
      return bytes == null ? new Config(null, null) : Records.fromJson(bytes, Config.class);
    } catch (IOException e) {
      throw new IOException(address + " " + e.getMessage(), e);
    }
  }
}

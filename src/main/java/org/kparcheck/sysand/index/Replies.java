package org.kparcheck.sysand.index;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.value.Version;

/** The JSON files of an index. */
final class Replies {
  private Replies() {}

  /** {@code sysand-index-config.json}. */
  record Discovery(
      @JsonProperty("index_root") @JsonSetter(nulls = Nulls.SET) @Nullable String indexRoot,
      @JsonProperty("api_root") @JsonSetter(nulls = Nulls.SET) @Nullable String apiRoot) {}

  /** {@code index.json}. */
  record Projects(List<Project> projects) {}

  record Project(String iri) {}

  /** A project's {@code versions.json}. */
  record Versions(List<Listed> versions) {}

  record Listed(
      String version,
      List<Release.Usage> usage,
      @JsonProperty("kpar_size") long size,
      @JsonProperty("kpar_digest") String digest,
      @JsonSetter(nulls = Nulls.SET) @Nullable String status) {
    private static final String DIGEST_PREFIX = "sha256:";

    /** The exception's message reads on from the name of the file. */
    Release toRelease() throws IOException {
      Version parsed = Version.parse(version);
      if (parsed == null) {
        throw fault("that is not a semantic version");
      } else if (size < 0) {
        throw fault("with a negative `kpar_size`");
      } else if (!digest.matches(DIGEST_PREFIX + "[0-9a-f]{64}")) {
        throw fault("whose `kpar_digest` is not sha256: and 64 lower-case hex digits");
      }
      for (Release.Status known : Release.Status.values()) {
        if (known.label().equals(status == null ? "available" : status)) {
          String sha256 = digest.substring(DIGEST_PREFIX.length());
          return new Release(version, parsed, known, size, sha256, usage);
        }
      }
      throw fault("whose `status` is not available, yanked or removed");
    }

    private static IOException fault(String what) {
      return new IOException("lists a version " + what);
    }
  }
}

package org.kparcheck.sysand.dependencies;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import org.jspecify.annotations.Nullable;

/** An item of {@code sources} in the lock or in {@code sysand.toml}. */
record SourceEntry(
    @JsonSetter(nulls = Nulls.SET) @Nullable String editable,
    @JsonProperty("src_path") @JsonSetter(nulls = Nulls.SET) @Nullable String folder,
    @JsonProperty("kpar_path") @JsonSetter(nulls = Nulls.SET) @Nullable String archive,
    @JsonProperty("remote_src")
        @JsonAlias({"remote_kpar", "remote_git", "index_kpar"})
        @JsonSetter(nulls = Nulls.SET)
        @Nullable String url) {
  /** Null for a remote source. */
  @Nullable String localPath() {
    return editable != null ? editable : folder != null ? folder : archive;
  }

  boolean isKnownKind() {
    return localPath() != null || url != null;
  }
}

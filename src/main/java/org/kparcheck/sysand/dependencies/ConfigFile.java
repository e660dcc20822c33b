package org.kparcheck.sysand.dependencies;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;

/** {@code sysand.toml}. Its indexes are checked for their form, and never contacted. */
record ConfigFile(
    @JsonProperty("index") @JsonSetter(nulls = Nulls.AS_EMPTY) List<IndexEntry> indexes,
    @JsonProperty("project") @JsonSetter(nulls = Nulls.AS_EMPTY) List<Project> projects) {
  static final String NAME = "sysand.toml";

  record IndexEntry(String url) {}

  /** Overrides where the projects with these ids come from. */
  record Project(
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> identifiers,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<SourceEntry> sources) {}
}

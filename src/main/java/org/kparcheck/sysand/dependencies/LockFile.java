package org.kparcheck.sysand.dependencies;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;

/** {@code sysand-lock.toml}: the version of each dependency that {@code sysand sync} installs. */
record LockFile(
    @JsonProperty("project") @JsonSetter(nulls = Nulls.AS_EMPTY) List<Project> projects) {
  static final String NAME = "sysand-lock.toml";
  static final String VERSION = "0.5";

  /** {@code exports} are its top-level names, and {@code usages} the ids of its dependencies. */
  record Project(
      String name,
      String version,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> identifiers,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> exports,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> usages,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<SourceEntry> sources) {}

  /** Read first, since the other fields differ between versions of the format. */
  record Header(@JsonProperty("lock_version") String version) {}
}

package org.kparcheck.sysand.dependencies;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;

/** {@code .sysand/env.toml}: what {@code sysand sync} has installed. */
record EnvFile(
    @JsonProperty("project") @JsonSetter(nulls = Nulls.AS_EMPTY) List<Project> projects) {
  static final String FOLDER = ".sysand";
  static final String NAME = FOLDER + "/env.toml";
  static final String VERSION = "0.1";

  /** The path starts at {@code .sysand/}, or for an editable project at the folder above. */
  record Project(
      String name,
      String version,
      String path,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> identifiers,
      @JsonSetter(nulls = Nulls.AS_EMPTY) boolean editable) {}

  /** Read first, since the other fields may differ between versions of the format. */
  record Header(String version) {}
}

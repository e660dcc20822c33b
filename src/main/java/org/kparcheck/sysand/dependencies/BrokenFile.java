package org.kparcheck.sysand.dependencies;

import java.nio.file.Path;
import org.kparcheck.sysand.folder.Workspace;

/**
 * A file of the client that cannot be used.
 *
 * @param folder the project or workspace that has it
 * @param fault a sentence that starts with the file's name
 * @param stopsBuild whether {@code sysand build} fails on it
 */
public record BrokenFile(Kind kind, Path folder, String fault, Cause cause, boolean stopsBuild) {
  /** The faults that have a remedy of their own. */
  public enum Cause {
    MERGE_CONFLICT,
    NEWER_FORMAT,
    OTHER
  }

  /** The files, each with its path from the folder. */
  public enum Kind {
    WORKSPACE(Workspace.FILE),
    CONFIG(ConfigFile.NAME),
    LOCK(LockFile.NAME),
    ENVIRONMENT(EnvFile.NAME);

    private final String path;

    Kind(String path) {
      this.path = path;
    }

    public String path() {
      return path;
    }
  }
}

package org.kparcheck.fix;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The old and the new content of one file. The caller must not change the arrays. */
public final class FileChange {
  private final String file;
  private final Path path;
  private final byte @Nullable [] before;
  private final byte[] after;

  FileChange(String file, Path path, byte @Nullable [] before, byte[] after) {
    this.file = file;
    this.path = path;
    this.before = before;
    this.after = after;
  }

  /** The name that findings give it. */
  public String file() {
    return file;
  }

  /** Where it is, with no link on the way. */
  public Path path() {
    return path;
  }

  /** Null for a new file. */
  public byte @Nullable [] before() {
    return before;
  }

  public byte[] after() {
    return after;
  }
}

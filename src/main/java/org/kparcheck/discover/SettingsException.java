package org.kparcheck.discover;

import java.io.IOException;
import java.nio.file.Path;

/** A mistake in a settings file, with its place, which an editor can underline. */
public final class SettingsException extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient Path file;
  private final int line;
  private final String reason;

  SettingsException(Path file, String name, int line, String reason) {
    super(name + (line < 1 ? "" : ", line " + line) + ": " + reason);
    this.file = file;
    this.line = Math.max(0, line);
    this.reason = reason;
  }

  public Path file() {
    return file;
  }

  /** From 1, or 0 where it is not known. */
  public int line() {
    return line;
  }

  /** The message without the place. */
  public String reason() {
    return reason;
  }
}

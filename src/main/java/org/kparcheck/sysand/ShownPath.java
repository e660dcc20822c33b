package org.kparcheck.sysand;

import java.io.File;
import java.nio.file.Path;

/** A path as a message gives it: one that leads there from the current folder. */
public final class ShownPath {
  private ShownPath() {}

  /** Relative where it lies below the current folder or was given so; {@code .} for that folder. */
  public static String of(Path path) {
    Path here = Path.of("").toAbsolutePath();
    Path absolute = path.toAbsolutePath().normalize();
    Path shown = absolute.startsWith(here) ? here.relativize(absolute) : path.normalize();
    return absolute.equals(here) ? "." : shown.toString().replace(File.separatorChar, '/');
  }
}

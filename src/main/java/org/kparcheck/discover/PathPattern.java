package org.kparcheck.discover;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Expands a path argument with wildcards, which the shells of Windows leave to the program. */
final class PathPattern {
  private static final int MAX_NAMES = 200_000;

  private PathPattern() {}

  /** Whether the argument has a wildcard and is not the name of a file. */
  static boolean isPattern(String argument) {
    return Glob.hasWildcard(argument) && !new File(argument).exists();
  }

  /**
   * The matches in order, written as the pattern is.
   *
   * @throws IOException with a message for the user, if there is none
   */
  static List<Path> expand(String pattern) throws IOException {
    int fixed = fixedLength(pattern);
    Glob.Matches matches;
    try {
      matches =
          new Glob(pattern.substring(fixed))
              .find(Path.of(pattern.substring(0, fixed)), Integer.MAX_VALUE, MAX_NAMES);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "no such file or folder, and not a valid pattern: " + e.getMessage(), e);
    }
    if (!matches.complete()) {
      throw new IOException("the pattern needs a look at more than the limit of 200,000 files");
    } else if (matches.paths().isEmpty()) {
      throw new IOException("no such file or folder: the pattern matches nothing");
    }
    return matches.paths().stream()
        .map(path -> path.toString().isEmpty() ? Path.of(".") : path)
        .toList();
  }

  /** The length of the leading folders that are no patterns, with a drive's letter if any. */
  private static int fixedLength(String pattern) {
    int length = File.separatorChar == '\\' && pattern.startsWith(":", 1) ? 2 : 0;
    for (int i = length; i < pattern.length(); i++) {
      if (pattern.charAt(i) == '/' || pattern.charAt(i) == File.separatorChar) {
        if (isPattern(pattern.substring(0, i))) {
          break;
        }
        length = i + 1;
      }
    }
    return length;
  }
}

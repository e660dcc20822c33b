package org.kparcheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;

/** Estimates from file sizes whether a run is long enough to pay for the parallel collector. */
final class InputSize extends SimpleFileVisitor<Path> {
  /** The bytes of models from which an input is large. */
  static final long LARGE = 8 << 20;

  /** About how many bytes of models one byte of an archive holds. */
  private static final int INFLATION = 4;

  /** Checking one more archive or project takes about as long as this many bytes of models. */
  private static final int COST_OF_A_SUBJECT = 40 << 10;

  /** A pipe that is this full has more behind it. */
  private static final int FULL_PIPE = 64 << 10;

  /** The estimate must stay quick in a project that also holds, say, a Python environment. */
  private static final int MAX_OTHER_FILES = 1000;

  private long bytes;
  private int otherFiles;
  private Path root = Path.of("");

  private InputSize() {}

  static boolean isLarge(List<Path> paths, InputStream standardInput) {
    InputSize size = new InputSize();
    for (Path path : paths) {
      try {
        size.add(path, standardInput);
      } catch (IOException e) {
        // The check itself reports a path that cannot be read.
      }
      if (size.bytes >= LARGE) {
        return true;
      }
    }
    return false;
  }

  private void add(Path path, InputStream standardInput) throws IOException {
    if (path.toString().equals("-")) {
      bytes += standardInput.available() >= FULL_PIPE ? LARGE : 0;
    } else if (Files.isDirectory(path)) {
      bytes += COST_OF_A_SUBJECT;
      root = path.toRealPath();
      Files.walkFileTree(root, this);
    } else if (isModel(path)) {
      bytes += Files.size(path);
    } else {
      bytes += COST_OF_A_SUBJECT + INFLATION * Files.size(path);
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    String name = String.valueOf(folder.getFileName());
    boolean holdsNoSources = name.startsWith(".") || name.equals("node_modules");
    return holdsNoSources && !folder.equals(root)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (isModel(file)) {
      bytes += attributes.size();
    } else {
      otherFiles++;
    }
    return bytes >= LARGE || otherFiles > MAX_OTHER_FILES
        ? FileVisitResult.TERMINATE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) {
    return FileVisitResult.CONTINUE;
  }

  private static boolean isModel(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".sysml") || name.endsWith(".kerml");
  }
}

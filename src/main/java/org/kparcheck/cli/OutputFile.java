package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import org.kparcheck.discover.FileErrors;
import org.kparcheck.discover.Settings;

/** A file that the run writes whole or not at all, and never over one of its inputs. */
final class OutputFile {
  private static final List<String> PROJECT_FILES =
      List.of(
          ".project.json",
          ".meta.json",
          ".workspace.json",
          "README.md",
          "CHANGELOG.md",
          "env.toml",
          "sysand.toml",
          "sysand-lock.toml",
          Settings.FILE);

  private final String name;
  private final Path path;

  /** A failure whose message names the file. */
  static final class WriteException extends IOException {
    private static final long serialVersionUID = 1L;

    WriteException(String name, IOException cause) {
      super("cannot write " + name + ": " + FileErrors.describe(cause), cause);
    }
  }

  /** What goes into the file. */
  interface Body {
    void writeTo(Writer out) throws IOException;
  }

  /**
   * Settles the file before any work is done.
   *
   * @throws IllegalArgumentException if it is a folder, has no folder, or is among the inputs
   */
  OutputFile(String name, List<String> inputs) {
    this.name = name;
    path = Path.of(name).toAbsolutePath();
    if (Files.isDirectory(path)) {
      throw new IllegalArgumentException("cannot write " + name + ": it is a folder");
    }
    Path folder = path.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new IllegalArgumentException("cannot write " + name + ": its folder does not exist");
    }
    for (String input : inputs) {
      if (Files.isRegularFile(path) && belongsTo(input.equals("-") ? "/dev/stdin" : input)) {
        throw new IllegalArgumentException("will not overwrite " + name + ", which is an input");
      }
    }
  }

  boolean isSameAs(OutputFile other) {
    return path.normalize().equals(other.path.normalize());
  }

  private boolean belongsTo(String input) {
    try {
      Path source = Path.of(input);
      Path real = path.toRealPath();
      return Files.isDirectory(source)
          ? real.startsWith(source.toRealPath()) && isProjectFile(real)
          : Files.isSameFile(path, source);
    } catch (IOException | InvalidPathException e) {
      return false; // An input that cannot be reached is not this file.
    }
  }

  private static boolean isProjectFile(Path file) {
    String last = String.valueOf(file.getFileName());
    String lower = last.toLowerCase(Locale.ROOT);
    Path folder = file.getParent();
    return PROJECT_FILES.contains(last)
        || lower.endsWith(".sysml")
        || lower.endsWith(".kerml")
        || lower.endsWith(".kpar")
        || (folder != null && folder.endsWith("LICENSES"));
  }

  void write(Body body) throws WriteException {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        writeTo(path, body, StandardOpenOption.WRITE); // A device or a pipe cannot be replaced.
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path, body);
      }
    } catch (IOException e) {
      throw new WriteException(name, e);
    }
  }

  private static void replace(Path target, Body body) throws IOException {
    Path draft =
        target.resolveSibling(".kpar-check-" + Long.toHexString(System.nanoTime()) + ".tmp");
    try {
      writeTo(draft, body, StandardOpenOption.CREATE_NEW);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeTo(Path file, Body body, StandardOpenOption how) throws IOException {
    try (OutputStream stream = Files.newOutputStream(file, how);
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8))) {
      body.writeTo(out);
    }
  }
}

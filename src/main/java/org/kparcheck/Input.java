package org.kparcheck;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.options.Options;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Workspace;

/** Something to check, with the name that its result goes by. */
public final class Input {
  private final String name;
  private final @Nullable Path path;
  private final @Nullable InputStream stream;
  private final @Nullable OutputStream sbom;

  private Input(
      String name, @Nullable Path path, @Nullable InputStream stream, @Nullable OutputStream sbom) {
    this.sbom = sbom;
    this.name = name;
    this.path = path;
    this.stream = stream;
  }

  /** An archive or a project folder. */
  public static Input of(Path path) {
    return new Input(path.toString(), path, null, null);
  }

  /** An archive or a project folder, by a path as a user typed it. */
  public static Input of(String path) {
    try {
      return new Input(path, Path.of(path), null, null);
    } catch (InvalidPathException e) {
      return new Input(path, null, null, null);
    }
  }

  /** The archive in a stream, which is left open. */
  public static Input of(String name, InputStream archive) {
    return new Input(name, null, archive, null);
  }

  /** The project or workspace that the current folder is in, or null. */
  public static @Nullable Input enclosingProject() {
    Path here = Path.of("").toAbsolutePath();
    Path project = ProjectFolder.around(here);
    return project == null
        ? null
        : of(project.equals(here) ? Path.of(".") : here.relativize(project));
  }

  /**
   * The same input, whose check also writes an SPDX 2.3 document in JSON to the stream. It writes
   * nothing for a workspace, and for a project that cannot be read whole.
   */
  public Input withSbom(OutputStream sbom) {
    return new Input(name, path, stream, sbom);
  }

  @Nullable OutputStream sbom() {
    return sbom;
  }

  /** The name that its result goes by. */
  public String name() {
    return name;
  }

  /** Whether it can be read a second time, as a stream or a pipe cannot. */
  boolean isRepeatable() {
    return path != null && (Files.isRegularFile(path) || Files.isDirectory(path));
  }

  Archive read(Options options) throws IOException {
    if (stream != null) {
      return ZipReader.read(stream, options.threads());
    }
    if (path == null || name.isEmpty()) {
      throw new IOException("not a valid path on this system or in this locale");
    }
    return Files.isDirectory(path)
        ? ProjectFolder.read(path)
        : ZipReader.read(path, options.threads());
  }

  /** The folder, if it is a workspace. One that is a project too is built as that project. */
  @Nullable Path workspace() {
    boolean workspace = path != null && !name.isEmpty() && Workspace.isWorkspace(path);
    return workspace && path != null && !ProjectFolder.isProject(path) ? path : null;
  }

  /** Why a file could not be used, in plain words. Not part of the stable API. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException known && known.getReason() != null) {
      return known.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}

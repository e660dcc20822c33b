package org.kparcheck.discover;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kparcheck.finding.Result.Kind;

/** One thing to check, which gives one result. */
public sealed interface Target {
  /** The name that its result goes by: as the user typed it, or would. */
  String path();

  Kind kind();

  /** The archives, folders or models that a check of it reads. */
  List<Path> sources();

  /** The projects found under the same searched folder, which may be its dependencies. */
  default List<Path> neighbours() {
    return List.of();
  }

  /** An archive in a file, or in a pipe that has a path. */
  record ArchiveFile(String path, Path file, List<Path> neighbours) implements Target {
    @Override
    public Kind kind() {
      return Kind.ARCHIVE;
    }

    @Override
    public List<Path> sources() {
      return List.of(file);
    }
  }

  /** An archive in a stream, which is left open. */
  record ArchiveStream(String path, InputStream stream) implements Target {
    @Override
    public Kind kind() {
      return Kind.ARCHIVE;
    }

    @Override
    public List<Path> sources() {
      return List.of(Path.of("-"));
    }
  }

  /**
   * A project or a workspace.
   *
   * @param namedModels absolute paths of models to check with their project, included or not
   */
  record Folder(String path, Kind kind, Path folder, Set<Path> namedModels, List<Path> neighbours)
      implements Target {
    @Override
    public List<Path> sources() {
      return List.of(folder);
    }
  }

  /**
   * Models outside any project, which are checked together.
   *
   * @param root the folder that holds them all, as the user would type it
   * @param files by their names from the root, with {@code /}
   */
  record Models(String path, Path root, Map<String, Path> files, List<Path> neighbours)
      implements Target {
    public Models(String path, Path root, Map<String, Path> files) {
      this(path, root, files, List.of());
    }

    @Override
    public Kind kind() {
      return Kind.MODELS;
    }

    @Override
    public List<Path> sources() {
      return List.copyOf(files.values());
    }
  }

  /** A path that leads to nothing that can be checked, and why. */
  record Unreadable(String path, Kind kind, String problem) implements Target {
    @Override
    public List<Path> sources() {
      return List.of();
    }
  }
}

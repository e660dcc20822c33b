package org.kparcheck.discover;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Limits;
import org.kparcheck.finding.Result.Kind;

/** One walk of a folder for its projects, workspaces, archives and other models. */
final class FolderSearch {
  private static final int MAX_NAMES = 1_000_000;
  private static final int MAX_RESULTS = 10_000;

  /** An archive, project, workspace or index, or a folder that could not be searched and why. */
  record Found(Path path, Kind kind, @Nullable String problem) {}

  /** Ends the whole search, unlike a folder that cannot be read. */
  static final class LimitException extends Exception {
    private static final long serialVersionUID = 1L;

    LimitException(String limit) {
      super(
          "the folder holds more than the limit of "
              + limit
              + "; name a folder inside it, or `exclude` some in "
              + Settings.FILE);
    }
  }

  private final SettingsFinder settings;
  private final Projects projects;
  private final List<Found> found = new ArrayList<>();
  private final List<Path> models = new ArrayList<>();
  private final List<Path> links = new ArrayList<>();
  private final Path root;
  private int names;

  /**
   * Searches the folder at an absolute path.
   *
   * @throws IOException if its settings are broken
   */
  FolderSearch(Path root, SettingsFinder settings, Projects projects)
      throws IOException, LimitException {
    this.root = root;
    this.settings = settings;
    this.projects = projects;
    Settings nearest = settings.nearest(root);
    settings.warnOfUnmatched(nearest, nearest.excluded());
    // A folder that the user names is searched although the settings exclude it.
    visitFolder(root, nearest.excludes(root) ? List.of() : List.of(nearest), false);
  }

  /** In path order. A workspace stands for its members. */
  List<Found> found() {
    return found;
  }

  /** The models that are in none of the projects found. */
  List<Path> models() {
    return models;
  }

  /**
   * The links that were not followed, although they lead to a folder or are named like a file to
   * check.
   */
  List<Path> links() {
    return links;
  }

  private void visitFolder(Path folder, List<Settings> above, boolean inProject)
      throws LimitException {
    Kind kind = Projects.kindOf(folder);
    if (kind == Kind.INDEX) {
      add(new Found(folder, kind, null));
      return;
    }
    List<Settings> applying = new ArrayList<>(above);
    List<Path> children;
    try {
      children = list(folder);
      if (!folder.equals(root)) {
        settings.in(folder).ifPresent(applying::add);
      }
    } catch (IOException e) {
      add(new Found(folder, kind == null ? Kind.MODELS : kind, FileErrors.describe(e)));
      return;
    }
    if (kind != null && !(kind == Kind.PROJECT && isInWorkspaceFound(folder))) {
      add(new Found(folder, kind, null));
    }
    for (Path child : children) {
      String name = String.valueOf(child.getFileName());
      if (!PathNames.isLeftOut(name)
          && !(kind != null && name.equals("output"))
          && applying.stream().noneMatch(some -> some.excludes(child))) {
        visit(child, applying, inProject || kind == Kind.PROJECT);
      }
    }
  }

  private void visit(Path path, List<Settings> applying, boolean inProject) throws LimitException {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return; // Deleted since its folder was listed.
    } catch (IOException e) {
      add(new Found(path, Kind.MODELS, FileErrors.describe(e)));
      return;
    }
    boolean looseModel = !inProject && PathNames.isModel(path);
    // Java gives a junction of Windows as a folder that is also "other".
    if (attributes.isSymbolicLink() || (attributes.isDirectory() && attributes.isOther())) {
      if (looseModel || PathNames.isArchive(path) || !Files.isRegularFile(path)) {
        links.add(path);
      }
    } else if (attributes.isDirectory()) {
      visitFolder(path, applying, inProject);
    } else if (attributes.isRegularFile() && PathNames.isArchive(path)) {
      add(new Found(path, Kind.ARCHIVE, null));
    } else if (attributes.isRegularFile() && looseModel) {
      models.add(path);
      if (models.size() > Limits.ENTRIES) {
        throw new LimitException("65,535 models");
      }
    }
  }

  private boolean isInWorkspaceFound(Path project) {
    Path workspace = projects.workspaceOf(project);
    return workspace != null && workspace.startsWith(root);
  }

  private List<Path> list(Path folder) throws IOException, LimitException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path child : stream) {
        children.add(child);
        if (++names > MAX_NAMES) {
          throw new LimitException("1,000,000 files");
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(FileErrors.describe(Objects.requireNonNull(e.getCause())), e);
    }
    Collections.sort(children);
    return children;
  }

  private void add(Found one) throws LimitException {
    found.add(one);
    if (found.size() > MAX_RESULTS) {
      throw new LimitException("10,000 projects and archives");
    }
  }
}

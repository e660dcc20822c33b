package org.kparcheck.discover;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Result.Kind;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Workspace;
import org.kparcheck.sysand.index.IndexLocator;

/** Says which project or workspace a file or folder belongs to. Its paths are absolute. */
final class Projects {
  private static final String WORKSPACE_FILE = ".workspace.json";
  private static final Set<String> METADATA =
      Set.of(
          ProjectInfo.FILE,
          ProjectMeta.FILE,
          WORKSPACE_FILE,
          "sysand.toml",
          "sysand-lock.toml",
          Settings.FILE);

  private final Map<Path, Set<Path>> membersByWorkspace = new HashMap<>();

  /** Null for any other folder. One that is both is built as a project. */
  static @Nullable Kind kindOf(Path folder) {
    if (IndexLocator.isIndex(folder)) {
      return Kind.INDEX;
    } else if (ProjectFolder.isProject(folder)) {
      return Kind.PROJECT;
    }
    return Workspace.isWorkspace(folder) ? Kind.WORKSPACE : null;
  }

  /** Whether a file of that name, inside a project, stands for the project. */
  static boolean isProjectFile(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    Path folder = file.getParent();
    return !PathNames.isArchive(file)
        && (PathNames.isModel(file)
            || METADATA.contains(name)
            || name.matches("(readme|changelog|licen[cs]e)(\\.\\w+)?")
            || (folder != null && folder.endsWith("LICENSES")));
  }

  /** The project that a file is in or, for a member, its workspace; null outside any project. */
  @Nullable Path ownerOf(Path file) {
    if (file.endsWith(WORKSPACE_FILE)) {
      return file.getParent();
    }
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (ProjectFolder.isProject(folder)) {
        Path workspace = workspaceOf(folder);
        return workspace == null ? folder : workspace;
      }
    }
    return null;
  }

  /** The nearest workspace above a project that lists it, or null. */
  @Nullable Path workspaceOf(Path project) {
    for (Path folder = project.getParent(); folder != null; folder = folder.getParent()) {
      if (kindOf(folder) == Kind.WORKSPACE
          && membersByWorkspace
              .computeIfAbsent(folder, Projects::members)
              .contains(PathNames.real(project))) {
        return folder;
      }
    }
    return null;
  }

  /** None where the workspace's file is broken, which a check of the workspace reports. */
  private static Set<Path> members(Path workspace) {
    Set<Path> members = new HashSet<>();
    try {
      Workspace.read(workspace)
          .members()
          .forEach(member -> members.add(PathNames.real(member.folder())));
    } catch (IOException e) {
      return Set.of();
    }
    return members;
  }
}

package org.kparcheck.sysand.dependencies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.sysand.folder.BuildOutput;
import org.kparcheck.sysand.folder.Workspace;

/**
 * What lies around a project folder, or around an archive in its {@code output/}: the client's
 * files in the project, and then those in its workspace. Any other archive has nothing around it.
 */
public final class Environment {
  public static final Environment NONE = new Environment(List.of());

  private final List<ClientFolder> folders;

  private Environment(List<ClientFolder> folders) {
    this.folders = folders;
  }

  /** A workspace is read once for all its members, and kept in the map. */
  static Environment around(Archive subject, Map<Path, ClientFolder> workspaces) {
    Path source = BuildOutput.sourceOf(subject);
    if (source == null) {
      return NONE;
    }
    Path project = source.toAbsolutePath().normalize();
    Path workspace = project;
    while (workspace != null && !Workspace.isWorkspace(workspace)) {
      workspace = workspace.getParent();
    }
    List<ClientFolder> folders = new ArrayList<>();
    if (!project.equals(workspace)) {
      folders.add(new ClientFolder(project, workspace == null));
    }
    if (workspace != null) {
      folders.add(workspaces.computeIfAbsent(workspace, root -> new ClientFolder(root, true)));
    }
    return new Environment(folders);
  }

  /** Whether there is a folder in which the client could install dependencies. */
  public boolean hasProject() {
    return !folders.isEmpty();
  }

  public List<BrokenFile> brokenFiles() {
    return folders.stream().flatMap(folder -> folder.broken().stream()).toList();
  }

  /** A broken lock or {@code sysand.toml}, without which the dependencies' versions are open. */
  public @Nullable BrokenFile unreadChoice() {
    for (ClientFolder folder : folders) {
      if (folder.hasLock()) {
        return null;
      }
      for (BrokenFile file : folder.broken()) {
        if (file.kind() == BrokenFile.Kind.LOCK || file.kind() == BrokenFile.Kind.CONFIG) {
          return file;
        }
      }
    }
    return null;
  }

  /** The workspace's members, and the projects that are installed. */
  public List<Library> projects() {
    return Stream.concat(workspaceMembers().stream(), installed().stream()).toList();
  }

  List<Library> workspaceMembers() {
    return folders.stream().flatMap(folder -> folder.members().stream()).toList();
  }

  /** Those inside the project or its workspace. */
  List<Library> installed() {
    return folders.stream().flatMap(folder -> folder.installed().stream()).toList();
  }

  List<Path> editableElsewhere(String id) {
    return folders.stream().flatMap(f -> Stream.ofNullable(f.editableElsewhere(id))).toList();
  }

  /** What the nearest lock says of a project. */
  LockFile.@Nullable Project pin(String id) {
    return folders.stream()
        .filter(ClientFolder::hasLock)
        .findFirst()
        .map(f -> f.pin(id))
        .orElse(null);
  }

  /** The sources that the nearest {@code sysand.toml} gives a project; null where none does. */
  @Nullable List<SourceEntry> override(String id) {
    return folders.stream()
        .flatMap(f -> Stream.ofNullable(f.override(id)))
        .findFirst()
        .orElse(null);
  }

  /** A path that one of the project's files gives, from the project or else from its workspace. */
  Optional<Path> locate(@Nullable String path) {
    return path == null
        ? Optional.empty()
        : folders.stream()
            .flatMap(folder -> Stream.ofNullable(ClientFolder.realPath(folder.root(), path)))
            .findFirst();
  }
}

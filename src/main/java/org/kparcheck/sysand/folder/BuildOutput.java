package org.kparcheck.sysand.folder;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonDocument;

/** Traces an archive in {@code output/} back to the folder that {@code sysand build} made it of. */
public final class BuildOutput {
  private BuildOutput() {}

  /**
   * The folder itself, or the project that an archive was built from; its workspace where no member
   * has the archive's name. Null for an archive that lies anywhere else.
   */
  public static @Nullable Path sourceOf(Archive archive) {
    Path path = archive.path();
    if (path == null || archive.isFolder()) {
      return path;
    }
    Path output = path.toAbsolutePath().normalize().getParent();
    Path root = output == null || !output.endsWith("output") ? null : output.getParent();
    if (root == null || ProjectFolder.isProject(root)) {
      return root;
    }
    return Workspace.isWorkspace(root) ? member(root, nameOf(archive)) : null;
  }

  private static Path member(Path workspace, @Nullable String name) {
    try {
      for (Workspace.Member member : Workspace.read(workspace).members()) {
        if (name != null && name.equals(nameOf(ProjectFolder.readInfo(member.folder())))) {
          return member.folder();
        }
      }
      return workspace;
    } catch (IOException e) {
      return workspace;
    }
  }

  private static @Nullable String nameOf(Archive archive) {
    Entry entry = archive.file(ProjectInfo.FILE);
    ProjectInfo info =
        entry == null || !entry.isReadable()
            ? null
            : ProjectInfo.of(JsonDocument.read(entry.content()));
    return info == null ? null : info.name();
  }
}

package org.kparcheck.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.discover.PathNames;
import org.kparcheck.discover.Target;
import org.kparcheck.finding.Result.Kind;
import org.kparcheck.subject.Editing;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Workspace;
import org.kparcheck.sysand.index.IndexFolder;

/**
 * What one run of the chain judges: an archive, a project, a workspace's member, or loose models.
 *
 * @param root the archive or folder that its files are named from, as the user would type it
 * @param folder that folder, or the one that the archive is in
 * @param member its name within its workspace, or empty
 * @param metamodel the one that its workspace gives it
 */
record Unit(
    String path,
    Kind kind,
    String root,
    Path folder,
    String member,
    @Nullable String metamodel,
    Reader reader) {
  private static final Path HERE = Path.of("");

  /** The files, and what kept any of them from being read. */
  record Contents(Archive archive, List<String> problems) {
    Contents(Archive archive) {
      this(archive, List.of());
    }
  }

  interface Reader {
    /** Reads the files, with these bytes in place of those on disk. An archive takes none. */
    Contents read(Map<String, byte[]> replaced) throws IOException;
  }

  /**
   * One for each member of a workspace, and otherwise one.
   *
   * @throws IOException with a message for the user, if the target cannot be checked
   */
  static List<Unit> of(Target target, int threads) throws IOException {
    String path = target.path();
    if (target instanceof Target.ArchiveFile archive) {
      // A pipe is in no folder of the user's.
      Path folder =
          Files.isRegularFile(archive.file())
              ? Objects.requireNonNull(PathNames.absolute(archive.file()).getParent())
              : HERE;
      return List.of(
          archive(path, folder, replaced -> new Contents(ZipReader.read(archive.file(), threads))));
    } else if (target instanceof Target.ArchiveStream archive) {
      return List.of(
          archive(path, HERE, replaced -> new Contents(ZipReader.read(archive.stream(), threads))));
    } else if (target instanceof Target.Models models) {
      return List.of(
          new Unit(
              path,
              Kind.MODELS,
              models.root().toString(),
              models.root(),
              "",
              null,
              replaced -> LooseModels.read(models, replaced)));
    } else if (target instanceof Target.Folder index && index.kind() == Kind.INDEX) {
      return List.of(
          new Unit(
              path,
              Kind.INDEX,
              path,
              index.folder(),
              "",
              null,
              replaced -> new Contents(new IndexFolder(index.folder()).lists())));
    } else if (target instanceof Target.Folder folder) {
      return folder.kind() == Kind.WORKSPACE
          ? members(folder, threads)
          : List.of(
              new Unit(
                  path,
                  Kind.PROJECT,
                  path,
                  folder.folder(),
                  "",
                  null,
                  project(folder.folder(), folder, threads)));
    }
    throw new IOException(((Target.Unreadable) target).problem());
  }

  /** The unsaved files that are in this unit's folder, by their names from it. */
  Map<String, byte[]> unsaved(Editing editing) {
    Map<String, byte[]> named = new HashMap<>();
    editing
        .unsaved()
        .forEach(
            (file, text) -> {
              Path base = PathNames.absolute(folder);
              if (file.startsWith(base)) {
                named.put(PathNames.from(base, file), text);
              }
            });
    return named;
  }

  private static Unit archive(String path, Path folder, Reader reader) {
    return new Unit(path, Kind.ARCHIVE, path, folder, "", null, reader);
  }

  private static List<Unit> members(Target.Folder target, int threads) throws IOException {
    Workspace workspace = Workspace.read(target.folder());
    List<Unit> members = new ArrayList<>();
    for (Workspace.Member member : workspace.distinctMembers()) {
      String path =
          target.path().equals(".")
              ? member.name()
              : target.folder().resolve(member.name()).toString();
      Reader reader =
          ProjectFolder.isProject(member.folder())
              ? project(member.folder(), target, threads)
              : replaced -> {
                throw new IOException("the workspace lists it, but there is no such project");
              };
      members.add(
          new Unit(
              path,
              Kind.PROJECT,
              path,
              member.folder(),
              member.name(),
              workspace.metamodel(),
              reader));
    }
    return members;
  }

  private static Reader project(Path folder, Target.Folder target, int threads) {
    List<String> named = new ArrayList<>();
    for (Path model : new TreeSet<>(target.namedModels())) {
      Path project = model.getParent();
      while (project != null && !ProjectFolder.isProject(project)) {
        project = project.getParent();
      }
      if (project != null && PathNames.real(project).equals(PathNames.real(folder))) {
        named.add(PathNames.from(project, model));
      }
    }
    return replaced -> new Contents(ProjectFolder.read(folder, named, replaced, threads));
  }
}

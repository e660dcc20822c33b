package org.kparcheck.rules.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.sysand.folder.FolderListing;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Workspace;
import org.kparcheck.text.Quoted;

/** The projects and archives under a folder that {@code --against} names. */
final class EarlierProjects {
  private static final int DEEPEST = 32;

  /** An earlier state of the wanted project. */
  private record Match(Path path, @Nullable Version version) {}

  private final ProjectInfo wanted;
  private final List<Path> all = new ArrayList<>();
  private final List<Match> matches = new ArrayList<>();

  EarlierProjects(Path folder, ProjectInfo wanted) throws IOException {
    this.wanted = wanted;
    search(folder, 0);
    if (all.isEmpty()) {
      throw new IOException("the folder holds no project and no archive");
    }
  }

  List<Path> all() {
    return all;
  }

  /** The highest version that is not above the wanted project's; else the first that was found. */
  @Nullable Path best() {
    Version limit = wanted.semanticVersion();
    Comparator<Match> lowerFirst =
        Comparator.comparing(
            Match::version, Comparator.nullsFirst(Comparator.<Version>naturalOrder()));
    return matches.stream()
        .filter(
            match ->
                match.version() == null || limit == null || match.version().compareTo(limit) <= 0)
        .max(lowerFirst)
        .or(() -> matches.stream().findFirst())
        .map(Match::path)
        .orElse(null);
  }

  /** Like the search for things to check, it leaves out hidden folders and follows no link. */
  private void search(Path folder, int depth) throws IOException {
    for (Path child : FolderListing.children(folder)) {
      String name = String.valueOf(child.getFileName());
      if (name.startsWith(".") || name.equals("node_modules") || Files.isSymbolicLink(child)) {
        continue;
      }
      if (Files.isDirectory(child)
          ? ProjectFolder.isProject(child)
          : name.endsWith(".kpar") && Files.isRegularFile(child)) {
        add(child);
      } else if (Files.isDirectory(child)
          && depth < DEEPEST
          && !(name.equals("output") && Workspace.isWorkspace(folder))) {
        search(child, depth + 1);
      }
    }
  }

  /** One that cannot be read is an error, since it may be the wanted one. */
  private void add(Path path) throws IOException {
    all.add(path);
    try {
      ProjectInfo info =
          OldRelease.infoOf(
              Files.isDirectory(path) ? ProjectFolder.readInfo(path) : ZipReader.read(path, 1));
      if (OldRelease.isSameProject(wanted, info)) {
        matches.add(new Match(path, info.semanticVersion()));
      }
    } catch (IOException e) {
      throw new IOException(Quoted.code(path.toString()) + ": " + e.getMessage(), e);
    }
  }
}

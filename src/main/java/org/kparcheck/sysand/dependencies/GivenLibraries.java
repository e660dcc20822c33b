package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.sysand.ShownPath;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Workspace;
import org.kparcheck.sysand.index.IndexLocator;

/** What one {@code --library} holds. */
record GivenLibraries(List<Library> projects, @Nullable LooseLibrary models) {
  static GivenLibraries at(Path path, int threads) throws IOException {
    try {
      return read(path, threads);
    } catch (IOException e) {
      String why = Files.exists(path) ? e.getMessage() : "no such file or folder";
      throw new IOException("cannot use the library " + ShownPath.of(path) + ": " + why, e);
    }
  }

  private static GivenLibraries read(Path path, int threads) throws IOException {
    if (ProjectFolder.isProject(path) || Workspace.isWorkspace(path)) {
      return new GivenLibraries(Library.allAt(path), null);
    }
    LooseLibrary models = LooseLibrary.at(path);
    if (!Files.isDirectory(path)) {
      // It may be a pipe, which cannot be read twice.
      return models != null
          ? new GivenLibraries(List.of(), models)
          : new GivenLibraries(
              List.of(Library.of(ZipReader.read(path, threads), List.of(), ShownPath.of(path))),
              null);
    }
    List<Library> projects = Library.allAt(path);
    if (projects.isEmpty() && IndexLocator.isIndex(path)) {
      throw new IOException("it is an index, so give it with --index");
    } else if (projects.isEmpty() && models == null) {
      throw new IOException(
          "no readable archive or project is directly in it, and no .sysml or .kerml file outside a project is below it");
    }
    return new GivenLibraries(projects, models);
  }
}

package org.kparcheck.sysand.dependencies;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Limits;
import org.kparcheck.metadata.ProjectUsage;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Workspace;

/**
 * The projects around a project folder, or around an archive in its {@code output/}: the members of
 * its workspace, and what {@code sysand sync} has installed in {@code .sysand/}. Whatever cannot be
 * read is simply not at hand.
 */
final class Environment {
  private static final String FOLDER = ".sysand";
  private static final long MOST_BYTES = Limits.MIB;

  /** A {@code [[project]]} table of {@code env.toml}. */
  private static final class Installed {
    final List<String> identifiers = new ArrayList<>();
    String path = "";
    boolean editable;
  }

  private final List<Library> libraries = new ArrayList<>();
  private final List<Workspace.Member> elsewhere = new ArrayList<>();

  private Environment() {}

  /** What lies around a workspace is read once for all its members, and kept in the map. */
  static Environment around(Archive subject, Map<Path, Environment> workspaces) {
    Environment environment = new Environment();
    Path project = projectAround(subject);
    Path workspace = project;
    while (workspace != null && !Workspace.isWorkspace(workspace)) {
      workspace = workspace.getParent();
    }
    if (workspace != null) {
      Environment shared = workspaces.computeIfAbsent(workspace, Environment::ofWorkspace);
      environment.libraries.addAll(shared.libraries);
      environment.elsewhere.addAll(shared.elsewhere);
    }
    if (project != null && !project.equals(workspace)) {
      environment.addInstalled(project);
    }
    return environment;
  }

  private static Environment ofWorkspace(Path workspace) {
    Environment environment = new Environment();
    for (Workspace.Member member : members(workspace)) {
      environment.libraries.addAll(open(member));
    }
    environment.addInstalled(workspace);
    return environment;
  }

  /** Those inside the project or its workspace. */
  List<Library> libraries() {
    return libraries;
  }

  /** An editable project may lie anywhere, so it is read only once a usage has named it. */
  List<Library> named(String id) {
    List<Library> named = new ArrayList<>();
    for (Library library : libraries) {
      if (library.isNamedBy(id)) {
        named.add(library);
      }
    }
    for (Workspace.Member project : elsewhere) {
      if (project.iris().stream().map(ProjectUsage::idOf).anyMatch(id::equals)) {
        named.addAll(open(project));
      }
    }
    return named;
  }

  private static @Nullable Path projectAround(Archive subject) {
    Path path = subject.path();
    if (path == null) {
      return null;
    }
    Path absolute = path.toAbsolutePath().normalize();
    if (subject.isFolder()) {
      return absolute;
    }
    Path output = absolute.getParent();
    Path project = output == null || !output.endsWith("output") ? null : output.getParent();
    boolean built =
        project != null && (ProjectFolder.isProject(project) || Workspace.isWorkspace(project));
    return built ? project : null;
  }

  private static List<Workspace.Member> members(Path workspace) {
    try {
      return Workspace.read(workspace).members();
    } catch (IOException e) {
      return List.of();
    }
  }

  private void addInstalled(Path root) {
    for (Installed installed : installed(root)) {
      Path folder = realPath(installed.editable ? root : root.resolve(FOLDER), installed.path);
      Path realRoot = realPath(root, ".");
      if (folder == null || realRoot == null) {
        continue;
      }
      Workspace.Member project =
          new Workspace.Member(installed.path, folder, installed.identifiers);
      if (folder.startsWith(realRoot)) {
        libraries.addAll(open(project));
      } else if (installed.editable) {
        elsewhere.add(project);
      }
    }
  }

  private static @Nullable Path realPath(Path base, String path) {
    try {
      return base.resolve(path).toRealPath();
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  private static List<Library> open(Workspace.Member project) {
    try {
      return List.of(Library.inFolder(project.folder(), project.iris()));
    } catch (IOException e) {
      return List.of();
    }
  }

  private static List<Installed> installed(Path root) {
    try {
      byte[] toml = ProjectFolder.readInside(root, FOLDER + "/env.toml", MOST_BYTES);
      return toml == null || toml.length > MOST_BYTES ? List.of() : parse(toml);
    } catch (IOException e) {
      return List.of();
    }
  }

  private static List<Installed> parse(byte[] toml) throws IOException {
    List<Installed> projects = new ArrayList<>();
    try (JsonParser parser = new TomlFactory().createParser(toml)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        boolean listsProjects = parser.currentName().equals("project");
        if (parser.nextToken() == JsonToken.START_ARRAY && listsProjects) {
          while (parser.nextToken() == JsonToken.START_OBJECT) {
            projects.add(parseProject(parser));
          }
          break;
        }
        parser.skipChildren();
      }
    }
    return projects;
  }

  private static Installed parseProject(JsonParser parser) throws IOException {
    Installed project = new Installed();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      JsonToken value = parser.nextToken();
      if (key.equals("path") && value == JsonToken.VALUE_STRING) {
        project.path = parser.getText();
      } else if (key.equals("identifiers") && value == JsonToken.START_ARRAY) {
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          project.identifiers.add(parser.getText());
        }
      } else {
        project.editable |= key.equals("editable") && value == JsonToken.VALUE_TRUE;
        parser.skipChildren();
      }
    }
    return project;
  }
}

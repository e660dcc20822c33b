package org.kparcheck.sysand.folder;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Limits;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonFault;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.json.JsonValue.Kind;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.text.Quoted;

/**
 * A folder of projects that are built together, as its {@code .workspace.json} lists them.
 *
 * @param metamodel the one that a build of the workspace gives to members that have none
 */
public record Workspace(List<Member> members, @Nullable String metamodel) {
  private static final String FILE = ".workspace.json";

  /**
   * A project's path from the root, its folder, and the IRIs by which the other members may use it.
   */
  public record Member(String name, Path folder, List<String> iris) {}

  public static boolean isWorkspace(Path folder) {
    return Files.exists(folder.resolve(FILE));
  }

  /** Each folder once, however often and by whatever links it is listed. */
  public List<Member> distinctMembers() throws IOException {
    Map<Path, Member> byFolder = new LinkedHashMap<>();
    for (Member member : members) {
      Path folder = member.folder();
      byFolder.putIfAbsent(Files.exists(folder) ? folder.toRealPath() : folder, member);
    }
    return List.copyOf(byFolder.values());
  }

  /** Throws an exception that says what is wrong, unless the file is sound. */
  public static Workspace read(Path root) throws IOException {
    byte[] bytes = ProjectFolder.readInside(root, FILE, Limits.ENTRY_BYTES);
    JsonDocument document = JsonDocument.read(bytes == null ? new byte[0] : bytes);
    if (!document.faults().isEmpty()) {
      JsonFault fault = document.faults().get(0);
      throw new IOException(
          FILE + " " + fault.message() + " (line " + fault.place().line() + "); " + fault.help());
    }
    JsonValue object = document.object();
    JsonValue projects = object == null ? null : object.get("projects", Kind.ARRAY);
    if (object == null || projects == null || projects.items().isEmpty()) {
      throw new IOException(FILE + " must list its members in the array `projects`");
    }
    if (projects.items().size() > Index.MOST_PROJECTS) {
      throw new IOException(FILE + " lists more than the limit of 1,000 projects");
    }
    List<Member> members = new ArrayList<>();
    for (JsonValue project : projects.items()) {
      members.add(member(root, project));
    }
    JsonValue meta = object.get("meta");
    return new Workspace(List.copyOf(members), meta == null ? null : meta.string("metamodel"));
  }

  private static Member member(Path root, JsonValue project) throws IOException {
    String path = project.string("path");
    JsonValue listed = project.get("iris", Kind.ARRAY);
    if (path == null || listed == null) {
      throw invalid(project, "each project needs a string `path` and an array `iris`");
    }
    List<String> iris = new ArrayList<>();
    for (JsonValue iri : listed.items()) {
      if (!iri.is(Kind.STRING)) {
        throw invalid(iri, "`iris` must hold strings");
      }
      iris.add(iri.text());
    }
    try {
      Path base = root.toAbsolutePath().normalize();
      Path folder = base.resolve(path).normalize();
      if (!folder.startsWith(base)
          || (Files.exists(folder) && !folder.toRealPath().startsWith(base.toRealPath()))) {
        throw invalid(project, Quoted.of(path) + " is outside the workspace; check it by itself");
      }
      return new Member(
          base.relativize(folder).toString().replace(File.separatorChar, '/'),
          folder,
          List.copyOf(iris));
    } catch (InvalidPathException e) {
      throw invalid(project, Quoted.of(path) + " is not a path on this system");
    }
  }

  private static IOException invalid(JsonValue value, String why) {
    return new IOException(FILE + ", line " + value.place().line() + ": " + why);
  }
}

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
import org.kparcheck.text.Quoted;

/**
 * A folder of projects that are built together, as its {@code .workspace.json} lists them.
 *
 * @param metamodel the one that a build of the workspace gives to members that have none
 */
public record Workspace(List<Member> members, @Nullable String metamodel) {
  public static final String FILE = ".workspace.json";

  private static final int MAX_MEMBERS = 1000;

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

  /** Throws an exception that says what is wrong, unless every member can be checked. */
  public static Workspace read(Path root) throws IOException {
    WorkspaceFile file = WorkspaceFile.read(root);
    if (file.projects().isEmpty()) {
      throw new IOException(FILE + " must list its members in the array `projects`");
    } else if (file.projects().size() > MAX_MEMBERS) {
      throw new IOException(FILE + " lists more than the limit of 1,000 projects");
    }
    List<Member> members = new ArrayList<>();
    for (WorkspaceFile.Project project : file.projects()) {
      members.add(member(root, project));
    }
    WorkspaceFile.Meta meta = file.meta();
    return new Workspace(List.copyOf(members), meta == null ? null : meta.metamodel());
  }

  /** Why the client refuses the file, and so builds no project below it; null if it does not. */
  public static @Nullable String refusal(Path root) {
    try {
      if (ProjectFolder.presence(root, FILE) != ProjectFolder.Presence.LINK_TO_OUTSIDE) {
        WorkspaceFile.read(root);
      }
      return null;
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  private static Member member(Path root, WorkspaceFile.Project project) throws IOException {
    String listed = FILE + ": " + Quoted.of(project.path());
    try {
      Path base = root.toAbsolutePath().normalize();
      Path folder = base.resolve(project.path()).normalize();
      if (!folder.startsWith(base)
          || (Files.exists(folder) && !folder.toRealPath().startsWith(base.toRealPath()))) {
        throw new IOException(listed + " is outside the workspace; check it by itself");
      }
      String name = base.relativize(folder).toString().replace(File.separatorChar, '/');
      return new Member(name, folder, project.iris());
    } catch (InvalidPathException e) {
      throw new IOException(listed + " is not a path on this system", e);
    }
  }
}

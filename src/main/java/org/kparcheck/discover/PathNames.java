package org.kparcheck.discover;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.sysand.folder.Utf8Paths;

/** What the name of a file says about it, and how a path is written for the user. */
public final class PathNames {
  /** Folders of installed packages. The last is where older clients put a project's. */
  private static final Set<String> INSTALLED =
      Set.of("node_modules", "site-packages", "sysand_env");

  private PathNames() {}

  /**
   * Without {@code .} and {@code ..}. Links stay, unless a {@code ..} after one leads elsewhere.
   */
  public static Path absolute(Path path) {
    Path absolute = path.toAbsolutePath();
    Path plain = absolute.normalize();
    return plain.equals(absolute) || real(plain).equals(real(absolute)) ? plain : real(absolute);
  }

  /** One path for a file however it is reached, if it exists. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  /** The name of a file from a folder above it, with {@code /}. Both paths are absolute. */
  public static String from(Path folder, Path file) {
    return String.join("/", segments(folder, file));
  }

  static List<String> segments(Path folder, Path file) {
    List<String> names = new ArrayList<>();
    for (Path at = file; at != null && !at.equals(folder); at = at.getParent()) {
      names.add(0, Utf8Paths.fileName(at));
    }
    return names;
  }

  /** An absolute path, written from the current folder unless the user wrote an absolute one. */
  static Path asTyped(Path path, Path typed) {
    Path here = absolute(Path.of(""));
    if (typed.isAbsolute() || !path.startsWith(here.getRoot())) {
      return path;
    }
    return path.equals(here) ? Path.of(".") : here.relativize(path);
  }

  static boolean isModel(Path file) {
    return MetamodelLanguage.ofFile(file.toString()) != null;
  }

  static boolean isArchive(Path file) {
    String name = file.toString();
    return name.regionMatches(true, name.length() - ".kpar".length(), ".kpar", 0, ".kpar".length());
  }

  /** Whether a search passes over a file or folder of that name. */
  static boolean isLeftOut(String name) {
    return name.startsWith(".") || INSTALLED.contains(name);
  }
}

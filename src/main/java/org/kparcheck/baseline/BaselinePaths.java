package org.kparcheck.baseline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.sysand.folder.FolderListing;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.folder.Utf8Paths;

/** How a baseline names files: from its own folder, and the same on every system. */
final class BaselinePaths {
  /** Ends the name of an archive, and precedes the name of an entry in it. */
  static final String ARCHIVE_MARK = "!";

  private static final Pattern VERSION_IN_NAME =
      Pattern.compile("(?i)([-_])v?\\d+(\\.\\d+)+([-+][^/]*)?(?=\\.kpar$)");

  private final Path folder;

  BaselinePaths(Path folder) {
    this.folder = real(folder);
  }

  /** Without links, as far as the path exists. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path absolute = path.toAbsolutePath().normalize();
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(parent.relativize(absolute));
    }
  }

  /** The name of a folder; {@code .} for the baseline's own. */
  String ofFolder(Path path) {
    Deque<String> names = new ArrayDeque<>();
    Path at = real(path);
    for (; at != null && !folder.startsWith(at); at = at.getParent()) {
      names.addFirst(at.getParent() == null ? at.toString() : Utf8Paths.fileName(at));
    }
    for (int up = at == null ? 0 : folder.getNameCount() - at.getNameCount(); up > 0; up--) {
      names.addFirst("..");
    }
    return join(".", String.join("/", names));
  }

  /**
   * The name of an archive, with {@code *} for its version, so that the next release has it too.
   */
  String ofArchive(@Nullable Path file) {
    Path parent = file == null ? null : file.toAbsolutePath().getParent();
    if (file == null || parent == null || !Files.isRegularFile(file)) {
      return "-" + ARCHIVE_MARK;
    }
    return join(ofFolder(parent), archiveName(file));
  }

  private static String archiveName(Path file) {
    return VERSION_IN_NAME.matcher(Utf8Paths.fileName(file)).replaceFirst("$1*") + ARCHIVE_MARK;
  }

  /** In NFC, since macOS may give a name in another form. */
  static String join(String root, String file) {
    if (file.isEmpty()) {
      return root;
    }
    return Normalizer.normalize(root.equals(".") ? file : root + "/" + file, Normalizer.Form.NFC);
  }

  /** The folder or archive that has the named file; null above the highest that has a name. */
  static @Nullable String parent(String name) {
    if (name.equals(".") || name.equals("..") || name.endsWith("/..")) {
      return null;
    }
    int slash = name.lastIndexOf('/');
    return slash < 0 ? "." : name.substring(0, slash);
  }

  /** Whether the name is that of an archive or a project. */
  boolean isPackage(String name) {
    Path path = resolve(name);
    return name.endsWith(ARCHIVE_MARK) || (path != null && ProjectFolder.isProject(path));
  }

  /** Whether the file, or the archive that it is in, was below that real folder and is gone. */
  boolean isDeletedFrom(Path searched, String name) {
    int mark = (name + "/").indexOf(ARCHIVE_MARK + "/");
    String outer = mark < 0 ? name : name.substring(0, mark + 1);
    String above = parent(outer);
    Path parent = above == null || outer.equals("-" + ARCHIVE_MARK) ? null : resolve(above);
    if (above == null || parent == null || !parent.startsWith(searched)) {
      return false;
    } else if (mark >= 0) {
      return FolderListing.children(parent).stream()
          .noneMatch(child -> join(above, archiveName(child)).equals(outer));
    }
    Path file = resolve(name);
    return file != null && Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
  }

  /** Null for a name that no file here can have, or that is absolute and so may be a host's. */
  private @Nullable Path resolve(String name) {
    if (name.startsWith("/") || name.contains("\\")) {
      return null;
    }
    try {
      return Utf8Paths.resolve(folder, name).normalize();
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}

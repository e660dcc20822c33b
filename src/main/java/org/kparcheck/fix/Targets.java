package org.kparcheck.fix;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.sysand.folder.Utf8Paths;
import org.kparcheck.sysand.index.IndexLocator;
import org.kparcheck.text.GitArtifacts;
import org.kparcheck.text.TextEncoding;

/** Decides which files of a folder may be written, and where they really are. */
final class Targets {
  private static final Set<String> DEPENDENCY_FOLDERS = Set.of(".sysand", "sysand_env");

  private final Path root;
  private final Map<String, Path> allowed = new HashMap<>();
  private final Set<Path> taken = new HashSet<>();
  private final SortedMap<String, String> refused = new TreeMap<>();

  Targets(Path root) throws IOException {
    this.root = root.toRealPath();
  }

  /**
   * Remembers its answer.
   *
   * @param content null if the check did not read the file, which may then only be created
   */
  boolean mayWrite(String file, byte @Nullable [] content) {
    if (!allowed.containsKey(file) && !refused.containsKey(file)) {
      try {
        Path path = realPath(Utf8Paths.resolve(root, file));
        String reason = objection(path, content);
        if (reason == null) {
          allowed.put(file, path);
          taken.add(path);
        } else {
          refused.put(file, reason);
        }
      } catch (IOException | IllegalArgumentException e) {
        refused.put(file, "its path leads nowhere");
      }
    }
    return allowed.containsKey(file);
  }

  /** The real path of a file that may be written. */
  Path path(String file) {
    return Objects.requireNonNull(allowed.get(file));
  }

  List<Refusal> refusals() {
    return refused.entrySet().stream()
        .map(file -> new Refusal(file.getKey(), file.getValue()))
        .toList();
  }

  private @Nullable String objection(Path path, byte @Nullable [] content) throws IOException {
    if (!path.startsWith(root)) {
      return "a link leads outside the checked folder";
    }
    for (Path part : root.relativize(path)) {
      if (DEPENDENCY_FOLDERS.contains(part.toString())) {
        return "it belongs to a dependency";
      }
    }
    if (IndexLocator.holds(path)) {
      return "it belongs to an index";
    }
    if (taken.contains(path)) {
      return "it is fixed under another name";
    }
    if (content == null) {
      return Files.exists(path, NOFOLLOW_LINKS) ? "something else has its name" : null;
    }
    return isReadOnly(path) ? "it is read-only" : gitFault(content);
  }

  /** Why a file that Git has left unfinished must stay as it is; null for any other. */
  static @Nullable String gitFault(byte[] content) {
    byte[] text = TextEncoding.of(content).toUtf8(content);
    if (GitArtifacts.conflictMarker(text).isPresent()) {
      return "it has merge-conflict markers";
    }
    return GitArtifacts.isLfsPointer(text) ? "it is a Git LFS pointer" : null;
  }

  /** A rename would replace such a file, and the superuser may write any, so the mode counts. */
  static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isWritable(file)
        || (posix != null
            && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
  }

  /** Follows every link of a path whose last parts need not exist. */
  static Path realPath(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path, NOFOLLOW_LINKS)
        ? path.toRealPath()
        : realPath(parent).resolve(path.getFileName()).normalize();
  }
}

package org.kparcheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Excerpt;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;

/**
 * Places findings in the files that an author commits, for the reports that annotate them. An
 * archive's entry is traced to the project that the archive lies in, if that has the same line.
 */
final class Repository {
  private static final String PROJECT_FILE = ".project.json";
  private static final long LARGEST_FILE = 64 << 20;

  private final Path root;
  private @Nullable Path cachedFile;
  private List<String> cachedLines = List.of();

  /**
   * Where to put an annotation.
   *
   * @param path with forward slashes, relative to the repository where it is inside it
   * @param line from 1, or 0 for the file as a whole
   * @param real false for an entry that exists only inside the archive
   */
  record Spot(String path, int line, boolean real) {}

  Repository(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  Spot locate(Result result, Finding finding) {
    Location at = finding.location();
    if (at == null) {
      boolean project = result.kind() == Result.Kind.PROJECT;
      return new Spot(
          project ? exact(result, PROJECT_FILE) : relative(Path.of(result.path())), 0, true);
    }
    Spot source = result.folder() ? null : inSources(result, at, finding.excerpt());
    return source != null ? source : new Spot(exact(result, at.file()), at.line(), result.folder());
  }

  /** The very file that was checked, which for an archive is {@code ARCHIVE!/ENTRY}. */
  String exact(Result result, String file) {
    String root = relative(Path.of(result.root()));
    if (!result.folder()) {
      return root + "!/" + file;
    }
    return root.isEmpty() || root.endsWith("/") ? root + file : root + "/" + file;
  }

  String relative(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    Path shown = absolute.startsWith(root) ? root.relativize(absolute) : absolute;
    return shown.toString().replace(File.separatorChar, '/');
  }

  private @Nullable Spot inSources(Result result, Location at, @Nullable Excerpt excerpt) {
    try {
      for (Path project : projectsAround(Path.of(result.path()))) {
        Path file = project.resolve(at.file());
        // The name is the archive's own, so it must not lead out of the project.
        if (Files.isRegularFile(file) && file.toRealPath().startsWith(project.toRealPath())) {
          int line = excerpt == null ? at.line() : findLine(file, at.line(), excerpt);
          if (line >= 0) {
            return new Spot(relative(file), line, true);
          }
        }
      }
      return null;
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  /** The nearest project that holds the archive, or the members of the nearest workspace. */
  private static List<Path> projectsAround(Path archive) throws IOException {
    Path folder = archive.toAbsolutePath().normalize().getParent();
    for (; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(PROJECT_FILE))) {
        return List.of(folder);
      }
      if (Files.exists(folder.resolve(".workspace.json"))) {
        try (Stream<Path> children = Files.list(folder)) {
          return children.filter(child -> built(archive, child)).sorted().toList();
        }
      }
    }
    return List.of();
  }

  /** Whether the archive is named as {@code sysand build} names that of the member's folder. */
  private static boolean built(Path archive, Path member) {
    String stem = String.valueOf(member.getFileName()).replaceAll("[^\\p{L}\\p{N}]", "_");
    return Files.exists(member.resolve(PROJECT_FILE))
        && String.valueOf(archive.getFileName()).startsWith(stem + "-");
  }

  /** A build reformats the JSON files, so the line may have moved. Gives -1 where it is gone. */
  private int findLine(Path file, int line, Excerpt excerpt) throws IOException {
    if (!file.equals(cachedFile)) {
      byte[] bytes = Files.size(file) > LARGEST_FILE ? new byte[0] : Files.readAllBytes(file);
      cachedLines = new String(bytes, UTF_8).lines().toList();
      cachedFile = file;
    }
    String text = (excerpt.before() + excerpt.marked() + excerpt.after()).strip();
    String wanted = text.replaceAll("^\\.\\.\\.|(\\.\\.\\.|,)$", "");
    if (line > 0 && line <= cachedLines.size() && cachedLines.get(line - 1).contains(wanted)) {
      return line;
    }
    for (int i = 0; i < cachedLines.size() && file.toString().endsWith(".json"); i++) {
      if (cachedLines.get(i).contains(wanted)) {
        return i + 1;
      }
    }
    return -1;
  }
}

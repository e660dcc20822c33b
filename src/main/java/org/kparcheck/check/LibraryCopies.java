package org.kparcheck.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.discover.Settings;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Grouping;
import org.kparcheck.finding.Location;
import org.kparcheck.language.library.LibraryTable;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.StandardLibraryUsage;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;

/** Counts the findings in copies of the standard libraries, which are not the author's to fix. */
final class LibraryCopies {
  private final Subject subject;
  private final Map<String, Tally> byCopy = new TreeMap<>();

  /** The loose models that are no copies, and every folder above them; computed on first use. */
  private @Nullable Set<String> authored;

  LibraryCopies(Subject subject) {
    this.subject = subject;
  }

  /** Counts the finding if it is in a copy, and says whether the rest of the subject is not one. */
  boolean setsAside(Finding finding) {
    String copy = copyOf(finding.location());
    if (copy != null) {
      byCopy.computeIfAbsent(copy, path -> new Tally()).add(finding);
    }
    return copy != null && !copy.isEmpty();
  }

  /** The highest folder, or else the file, that holds only libraries; empty for the subject. */
  private @Nullable String copyOf(@Nullable Location at) {
    if (!subject.isLooseModels()) {
      ProjectInfo info = subject.archive().isOpen() ? ProjectFiles.of(subject).info() : null;
      String name = info == null ? null : info.name();
      return name != null && StandardLibraryUsage.ofProjectName(name) != null ? "" : null;
    } else if (at == null || ParsedSources.of(subject).file(at.file()) == null) {
      return null;
    }
    String copy = null;
    for (String path = at.file(); path != null && !authored().contains(path); path = parent(path)) {
      copy = path;
    }
    return copy;
  }

  private Set<String> authored() {
    if (authored == null) {
      Set<String> paths = new HashSet<>();
      for (var file : subject.archive().files()) {
        if (!isLibrary(ParsedSources.of(subject).file(file.name()))) {
          for (String path = file.name(); path != null && paths.add(path); ) {
            path = parent(path);
          }
        }
      }
      authored = paths;
    }
    return authored;
  }

  private static boolean isLibrary(@Nullable ParsedFile file) {
    if (file != null) {
      for (Element member : file.root().members()) {
        if (member.isNamed()) {
          return member.has(Flag.STANDARD)
              && LibraryTable.BUILT_IN.packageNames().contains(member.name());
        }
      }
    }
    return false;
  }

  private static @Nullable String parent(String path) {
    return path.isEmpty() ? null : path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  List<Grouping.LibraryCopy> all(Settings settings) {
    Path root = Objects.requireNonNullElse(subject.archive().path(), Path.of(""));
    List<Grouping.LibraryCopy> copies = new ArrayList<>();
    byCopy.forEach(
        (path, tally) ->
            copies.add(
                new Grouping.LibraryCopy(path, settings.patternFor(root, path), tally.byRule())));
    return copies;
  }
}

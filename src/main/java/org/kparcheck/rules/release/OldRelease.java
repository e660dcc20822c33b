package org.kparcheck.rules.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Flaw;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.subject.CannotCheckException;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.dependencies.DependencyCache;
import org.kparcheck.sysand.dependencies.DependencyChoice;
import org.kparcheck.sysand.dependencies.Library;
import org.kparcheck.sysand.folder.BuildOutput;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.sysand.index.Release;
import org.kparcheck.text.Quoted;

/**
 * The release that {@code --against} names for a subject.
 *
 * @param subject null where the project did not exist yet
 * @param whyNone the reason for that
 */
record OldRelease(@Nullable Subject subject, String whyNone) {
  private static final String GIT = "git:";
  private static final String INDEX = "index";

  /** Throws {@link CannotCheckException} where it cannot be read. */
  static OldRelease of(Subject now, ProjectInfo info) {
    String against = Objects.requireNonNull(now.options().against());
    try {
      if (against.equals(INDEX)) {
        return inIndex(now, info);
      }
      return against.startsWith(GIT)
          ? inCommit(now, info, against.substring(GIT.length()))
          : atPath(now, info, Path.of(against));
    } catch (IOException | InvalidPathException e) {
      throw new CannotCheckException(
          "cannot compare with " + Quoted.code(against) + ": " + e.getMessage());
    }
  }

  private static OldRelease none(String why) {
    return new OldRelease(null, why);
  }

  private static OldRelease inIndex(Subject now, ProjectInfo info) throws IOException {
    Index named = now.dependencyCache().indexes().first();
    Index index = named != null ? named : now.dependencyCache().indexes().audited();
    if (index == null) {
      throw new IOException("name the index with `--index URL`");
    }
    String id = Library.idOf(info);
    Version version = info.semanticVersion();
    if (id == null || version == null) {
      return none("needs a valid `publisher`, `name` and `version` to find the earlier release");
    }
    for (Release release : index.releases(id)) {
      if (release.isAvailable()
          && release.version().pre().isEmpty()
          && release.version().compareTo(version) < 0) {
        Archive archive = index.download(id, release);
        requireSameProject(info, infoOf(archive));
        return withDependencies(now, archive, List.of());
      }
    }
    return none("the index has no earlier release of this project");
  }

  private static OldRelease inCommit(Subject now, ProjectInfo info, String revision)
      throws IOException {
    Path folder = BuildOutput.sourceOf(now.archive());
    if (folder == null || !ProjectFolder.isProject(folder)) {
      String why =
          "a commit can be compared only with a project's folder, or with an archive in its `output`";
      // An archive that a search came upon must not spoil the comparison of the projects beside it.
      DependencyCache cache = now.dependencyCache();
      if (cache.indexes().audited() != null || !cache.neighbours().isEmpty()) {
        return none(why);
      }
      throw new IOException(why);
    }
    Archive archive = GitCommit.read(folder, revision);
    if (archive == null) {
      return none(
          Quoted.code(nameOf(info))
              + " did not exist yet in "
              + Quoted.code(revision)
              + ", or was in another folder");
    }
    ProjectInfo old = infoOf(archive);
    if (!isSameProject(info, old)) {
      return none(
          "in "
              + Quoted.code(revision)
              + " the folder held another project, "
              + Quoted.code(nameOf(old)));
    }
    Subject withToday = subjectOf(archive, now.dependencyCache(), now);
    List<Archive> siblings = siblingsInCommit(withToday, revision);
    return new OldRelease(
        siblings.isEmpty()
            ? withToday
            : subjectOf(archive, now.dependencyCache().withProjects(siblings), now),
        "");
  }

  /** The commit's own state of each nearby project whose version of today does not suit. */
  private static List<Archive> siblingsInCommit(Subject old, String revision) {
    List<Archive> siblings = new ArrayList<>();
    for (DependencyChoice.Absent absent : Dependencies.of(old).absent()) {
      String id = absent.demand().requirement().id();
      Stream.concat(
              Dependencies.environment(old).projects().stream(),
              old.dependencyCache().neighbours().stream())
          .filter(project -> project.isNamedBy(id))
          .flatMap(project -> Stream.ofNullable(inCommitIfAny(Path.of(project.source()), revision)))
          .findFirst()
          .ifPresent(siblings::add);
    }
    return siblings;
  }

  private static @Nullable Archive inCommitIfAny(Path folder, String revision) {
    try {
      Archive archive = Files.isDirectory(folder) ? GitCommit.read(folder, revision) : null;
      if (archive != null) {
        infoOf(archive);
      }
      return archive;
    } catch (IOException e) {
      // The dependency stays absent, which the report lists as skipped.
      return null;
    }
  }

  private static OldRelease atPath(Subject now, ProjectInfo info, Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new IOException("no such file or folder; for a commit, write `git:REV`");
    }
    if (!Files.isDirectory(path) || ProjectFolder.isProject(path)) {
      Archive archive = read(path, now);
      requireSameProject(info, infoOf(archive));
      return withDependencies(now, archive, List.of());
    }
    EarlierProjects projects = new EarlierProjects(path, info);
    Path found = projects.best();
    return found == null
        ? none("the project is not in " + Quoted.code(path.toString()))
        : withDependencies(now, read(found, now), projects.all());
  }

  private static Archive read(Path path, Subject now) throws IOException {
    int threads = now.options().threads();
    return Files.isDirectory(path)
        ? ProjectFolder.read(path, List.of(), Map.of(), threads)
        : ZipReader.read(path, threads);
  }

  /** Refuses what is no project, and what passes a limit. */
  static ProjectInfo infoOf(Archive archive) throws IOException {
    for (Flaw.Kind kind :
        List.of(
            Flaw.Kind.NOT_ZIP,
            Flaw.Kind.TOO_LARGE,
            Flaw.Kind.LARGE_DIRECTORY,
            Flaw.Kind.BOMB,
            Flaw.Kind.OVERLAP)) {
      for (Flaw flaw : archive.flaws(kind)) {
        throw new IOException(
            (flaw.entry() == null ? "" : Quoted.code(flaw.entry()) + " ") + flaw.detail());
      }
    }
    Entry entry = archive.file(ProjectInfo.FILE);
    ProjectInfo info =
        entry == null || !entry.isReadable()
            ? null
            : ProjectInfo.of(JsonDocument.read(entry.content()));
    if (info == null) {
      throw new IOException("it has no readable " + ProjectInfo.FILE);
    }
    return info;
  }

  private static void requireSameProject(ProjectInfo info, ProjectInfo old) throws IOException {
    if (!isSameProject(info, old)) {
      throw new IOException(
          "it is another project: "
              + Quoted.code(nameOf(old))
              + ", not "
              + Quoted.code(nameOf(info)));
    }
  }

  /** By id, or by name alone where either has no valid id. */
  static boolean isSameProject(ProjectInfo one, ProjectInfo other) {
    String id = Library.idOf(one);
    String otherId = Library.idOf(other);
    return (id != null && otherId != null)
        ? id.equals(otherId)
        : Objects.equals(one.name(), other.name());
  }

  static String nameOf(ProjectInfo info) {
    String id = Library.idOf(info);
    return id != null ? id : Objects.requireNonNullElse(info.name(), "");
  }

  /**
   * The old release's dependencies are sought around it. If some are missing there, they are sought
   * around the new release, where the client has mostly installed them.
   */
  private static OldRelease withDependencies(Subject now, Archive old, List<Path> neighbours) {
    DependencyCache cache =
        neighbours.isEmpty()
            ? now.dependencyCache()
            : now.dependencyCache().withNeighbours(neighbours);
    Subject own = subjectOf(old, cache, now);
    Path folder = BuildOutput.sourceOf(now.archive());
    if (folder == null || Dependencies.of(own).absent().isEmpty()) {
      return new OldRelease(own, "");
    }
    Subject moved =
        subjectOf(Archive.ofFolder(folder, old.files(), List.of()), now.dependencyCache(), now);
    return new OldRelease(
        Dependencies.of(moved).absent().size() < Dependencies.of(own).absent().size() ? moved : own,
        "");
  }

  static Subject subjectOf(Archive archive, DependencyCache cache, Subject like) {
    return new Subject(
        archive,
        like.options(),
        cache,
        new Subject.Origin(like.path(), false, like.workspaceMetamodel(), like.external()));
  }
}

package org.kparcheck.subject;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Result;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.sysand.dependencies.Demand;
import org.kparcheck.sysand.dependencies.DependencyCache;
import org.kparcheck.sysand.dependencies.DependencyChoice;
import org.kparcheck.sysand.dependencies.DependencyResolver;
import org.kparcheck.sysand.dependencies.Environment;
import org.kparcheck.sysand.dependencies.Library;
import org.kparcheck.sysand.dependencies.LooseLibrary;
import org.kparcheck.sysand.dependencies.Requirement;
import org.kparcheck.sysand.folder.Utf8Paths;

/** The projects whose names the subject may use. */
public final class Dependencies {
  private static final Derived<Environment> ENVIRONMENT =
      subject ->
          subject.isLooseModels()
              ? Environment.NONE
              : subject.dependencyCache().environmentOf(subject.archive());

  private static final Derived<Dependencies> VALUE =
      subject -> {
        try {
          return new Dependencies(subject);
        } catch (IOException e) {
          throw new CannotCheckException(e);
        }
      };

  /**
   * A dependency whose files are available.
   *
   * @param demand what leads to it; null for a given library that counts without being required
   * @param contents held here, so that the library keeps them throughout the check
   */
  public record Resolved(Library library, @Nullable Demand demand, Library.Contents contents) {}

  private final Subject subject;
  private final DependencyCache cache;
  private final Environment environment;
  private final @Nullable String ownId;
  private final List<Resolved> installed = new ArrayList<>();
  private final List<DependencyChoice.Absent> absent;
  private final Set<String> followed = new HashSet<>();
  private final Set<String> absentNames = new HashSet<>();
  private final boolean hasUnknownUsage;
  private final boolean hasUnknownNames;

  private Dependencies(Subject subject) throws IOException {
    this.subject = subject;
    cache = subject.dependencyCache().withLibraries(subject.options().libraries());
    environment = environment(subject);
    ProjectInfo info = ProjectFiles.of(subject).info();
    ownId = info == null ? null : Library.idOf(info);
    List<Requirement> requirements = info == null ? List.of() : Requirement.allOf(info);
    DependencyChoice resolution =
        requirements.isEmpty()
            ? new DependencyChoice(List.of(), List.of())
            : new DependencyResolver(cache, environment, ownId).resolve(requirements);
    for (DependencyChoice.Found found : resolution.found()) {
      installed.add(new Resolved(found.library(), found.demand(), found.contents()));
      followed.add(found.demand().requirement().id());
    }
    absent = resolution.absent();
    for (DependencyChoice.Absent project : absent) {
      followed.add(project.demand().requirement().id());
      absentNames.addAll(project.exports());
      project.exports().forEach(name -> absentNames.add(ParsedFile.decodeName(name)));
    }
    addGiven();
    addGivenModels();
    hasUnknownUsage =
        !(subject.isLooseModels() || (info != null && isWellFormed(info, requirements)))
            || (!absent.isEmpty() && environment.unreadChoice() != null);
    hasUnknownNames =
        hasUnknownUsage
            || absent.stream().anyMatch(project -> project.exports().isEmpty())
            || installed.stream().anyMatch(d -> !d.contents().models().unread().isEmpty());
  }

  public static Dependencies of(Subject subject) {
    return subject.get(VALUE);
  }

  /** The client's files around the subject. */
  public static Environment environment(Subject subject) {
    return subject.get(ENVIRONMENT);
  }

  private static boolean isWellFormed(ProjectInfo info, List<Requirement> requirements) {
    JsonValue usage = info.root().get("usage");
    return usage == null
        || usage.is(JsonValue.Kind.NULL)
        || (usage.is(JsonValue.Kind.ARRAY) && usage.items().size() == requirements.size());
  }

  /**
   * The standard libraries are in scope whatever {@code usage} says, so a given copy always counts.
   * Loose models have no {@code usage}, so for them every given project does.
   */
  private void addGiven() throws IOException {
    List<Library> given = new ArrayList<>(cache.given());
    if (subject.isLooseModels()) {
      given.sort(
          Comparator.comparing(
              library -> library.info().semanticVersion(),
              Comparator.nullsLast(Comparator.<Version>reverseOrder())));
    }
    for (Library library : given) {
      String id = library.id();
      if ((subject.isLooseModels() || library.isStandard())
          && !isSubject(library)
          && (id == null || followed.add(id))) {
        installed.add(new Resolved(library, null, library.contents()));
      }
    }
  }

  /** No {@code usage} can name loose models, so all but the subject's own are in scope. */
  private void addGivenModels() throws IOException {
    List<LooseLibrary> given = cache.givenModels();
    Set<Path> taken = given.isEmpty() ? Set.of() : ownFiles();
    for (LooseLibrary models : given) {
      Library library = models.take(taken);
      if (library != null) {
        installed.add(new Resolved(library, null, library.contents()));
      }
    }
  }

  /** Their real paths. */
  private Set<Path> ownFiles() {
    Set<Path> files = new HashSet<>();
    Path root = subject.archive().path();
    if (root != null && subject.archive().isFolder()) {
      for (Entry entry : subject.archive().files()) {
        try {
          files.add(Utf8Paths.resolve(root, entry.name()).toRealPath());
        } catch (IOException | IllegalArgumentException e) {
          // It exists only in memory, so no library has it.
        }
      }
    }
    return files;
  }

  /** Breadth first, each project once. */
  public List<Resolved> installed() {
    return List.copyOf(installed);
  }

  /** Those whose files are not available. Standard libraries are never among them. */
  public List<DependencyChoice.Absent> absent() {
    return List.copyOf(absent);
  }

  /** What {@link #installed} holds, for a report. */
  public List<Result.Dependency> used() {
    List<Result.Dependency> used = new ArrayList<>();
    for (Resolved resolved : installed) {
      Library library = resolved.library();
      String id = resolved.demand() != null ? resolved.demand().requirement().id() : library.id();
      used.add(
          new Result.Dependency(
              id == null ? library.label() : id, library.info().version(), library.source()));
    }
    return used;
  }

  /** Whether the lock says that an absent dependency has this top-level name. */
  boolean isExportedByAbsent(String name) {
    return absentNames.contains(name);
  }

  /** Whether some dependency could have any name at all, since nothing says which it has. */
  boolean hasUnknownNames() {
    return hasUnknownNames;
  }

  /** Projects that are available, but that nothing requires. Their sources load on first use. */
  List<Library> undeclared() {
    if (hasUnknownUsage) {
      return List.of();
    }
    List<Library> available;
    try {
      available = new ArrayList<>(cache.given());
    } catch (IOException e) {
      throw new CannotCheckException(e);
    }
    available.addAll(environment.projects());
    // An unrelated project in the same repository may well share a name with an absent dependency.
    if (!hasUnknownNames) {
      available.addAll(cache.neighbours());
    }
    Set<Library> inUse = installed.stream().map(Resolved::library).collect(Collectors.toSet());
    available.removeIf(l -> inUse.contains(l) || isSubject(l) || followed.contains(l.id()));
    return available;
  }

  private boolean isSubject(Library library) {
    Path path = subject.archive().path();
    return (ownId != null && library.isNamedBy(ownId))
        || (!subject.isLooseModels() && path != null && library.isAt(path));
  }
}

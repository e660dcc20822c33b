package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.sysand.index.Release;

/** Lists the versions of a project that could be used, with one method for each place. */
final class CandidateFinder {
  private static final Comparator<Candidate> HIGHEST_FIRST =
      Comparator.comparing(
          Candidate::semanticVersion, Comparator.nullsLast(Comparator.<Version>reverseOrder()));

  private final DependencyCache cache;
  private final Environment environment;

  CandidateFinder(DependencyCache cache, Environment environment) {
    this.cache = cache;
    this.environment = environment;
  }

  /** Best first, each version once. */
  List<Candidate> find(Requirement requirement) throws IOException {
    String id = requirement.id();
    List<Candidate> found = new ArrayList<>(given(id));
    found.addAll(workspaceMembers(id));
    List<Candidate> overriding = overriding(id);
    found.addAll(overriding);
    if (overriding.isEmpty()) {
      found.addAll(installable(requirement, !found.isEmpty()));
    }
    Set<@Nullable String> versions = new HashSet<>();
    return found.stream().filter(candidate -> versions.add(candidate.version())).toList();
  }

  /** What {@code sysand sync} would choose among: the pinned version, then the highest. */
  private List<Candidate> installable(Requirement requirement, boolean foundLocally)
      throws IOException {
    String id = requirement.id();
    List<Candidate> installed = installed(id);
    List<Candidate> local = new ArrayList<>(installed);
    local.addAll(at(id, environment.locate(requirement.localPath()).stream()));
    local.addAll(named(id, cache.neighbours()));
    List<Release> releases = releases(requirement, foundLocally || !local.isEmpty());
    List<Candidate> published = new ArrayList<>();
    for (Release release : releases) {
      if (release.isAvailable()) {
        published.add(withVersion(release.label(), local).orElse(Candidate.of(id, release)));
      }
    }
    List<Candidate> found = new ArrayList<>();
    LockFile.Project pin = environment.pin(id);
    if (pin != null) {
      found.add(pinned(id, pin, local, releases));
    }
    // An installed copy only caches the index, but a project nearby is meant to replace it.
    found.addAll(installed.isEmpty() ? local : published);
    found.addAll(installed.isEmpty() ? published : local);
    return found;
  }

  private List<Candidate> given(String id) throws IOException {
    List<Candidate> given = named(id, cache.given());
    LockFile.Project pin = environment.pin(id);
    Optional<Candidate> pinned = pin == null ? Optional.empty() : withVersion(pin.version(), given);
    return Stream.concat(pinned.stream(), given.stream()).toList();
  }

  private List<Candidate> workspaceMembers(String id) {
    return named(id, environment.workspaceMembers());
  }

  /** The local sources of {@code sysand.toml}, in its order. A remote one is never contacted. */
  private List<Candidate> overriding(String id) {
    List<SourceEntry> sources = environment.override(id);
    return sources == null ? List.of() : fromSources(id, sources);
  }

  private List<Candidate> installed(String id) {
    List<Candidate> installed = new ArrayList<>(named(id, environment.installed()));
    installed.addAll(at(id, environment.editableElsewhere(id).stream()));
    installed.sort(HIGHEST_FIRST);
    return installed;
  }

  /** An index that is down is no reason not to use a local copy; the rules on it report that. */
  private List<Release> releases(Requirement requirement, boolean foundLocally) throws IOException {
    Index index = cache.index();
    boolean elsewhere =
        requirement.localPath() != null || environment.override(requirement.id()) != null;
    try {
      return index == null || elsewhere ? List.of() : index.releases(requirement.id());
    } catch (IOException e) {
      if (foundLocally) {
        return List.of();
      }
      throw e;
    }
  }

  /** A pinned version is installed even after it was yanked. */
  private Candidate pinned(
      String id, LockFile.Project pin, List<Candidate> local, List<Release> releases) {
    return withVersion(pin.version(), local)
        .or(() -> fromSources(id, pin.sources()).stream().findFirst())
        .or(
            () ->
                releases.stream()
                    .filter(
                        r ->
                            r.label().equals(pin.version()) && r.status() != Release.Status.REMOVED)
                    .findFirst()
                    .map(release -> Candidate.of(id, release)))
        .orElseGet(() -> Candidate.of(id, pin));
  }

  private List<Candidate> fromSources(String id, List<SourceEntry> sources) {
    return at(id, sources.stream().flatMap(s -> environment.locate(s.localPath()).stream()));
  }

  private static List<Candidate> at(String id, Stream<Path> paths) {
    return paths
        .distinct()
        .flatMap(path -> Library.tryOpen(path, List.of(id)).stream())
        .map(library -> Candidate.of(id, library))
        .toList();
  }

  private static List<Candidate> named(String id, List<Library> libraries) {
    return libraries.stream()
        .filter(library -> library.isNamedBy(id))
        .map(library -> Candidate.of(id, library))
        .sorted(HIGHEST_FIRST)
        .toList();
  }

  private static Optional<Candidate> withVersion(String version, List<Candidate> candidates) {
    return candidates.stream().filter(c -> version.equals(c.version())).findFirst();
  }
}

package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.sysand.index.Release;

/** Lists the versions of a project that could be used, with one method for each place. */
final class CandidateFinder {
  private static final Comparator<Candidate> HIGHEST_FIRST =
      Comparator.comparing(
          Candidate::semanticVersion, Comparator.nullsLast(Comparator.<Version>reverseOrder()));

  private final DependencyCache cache;
  private final Indexes indexes;
  private final Environment environment;

  CandidateFinder(DependencyCache cache, Environment environment) {
    this.cache = cache;
    this.indexes = cache.indexes();
    this.environment = environment;
  }

  /** Best first. A version is there once, or once for each index that lists it. */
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
    Set<@Nullable String> listed = new HashSet<>();
    List<Candidate> distinct = new ArrayList<>();
    for (Candidate candidate : found) {
      String version = candidate.version();
      if (versions.add(version) || (candidate.listed() && listed.contains(version))) {
        distinct.add(candidate);
        if (candidate.listed()) {
          listed.add(version);
        }
      }
    }
    return distinct;
  }

  /** What {@code sysand sync} would choose among: the pinned version, then the highest. */
  private List<Candidate> installable(Requirement requirement, boolean foundLocally)
      throws IOException {
    String id = requirement.id();
    List<Candidate> installed = installed(id);
    BrokenFile unread = environment.unreadChoice();
    if (unread != null && requirement.localPath() == null) {
      // A newer client installed what its lock pins, so a single installed version is that one.
      return unread.cause() == BrokenFile.Cause.NEWER_FORMAT && installed.size() == 1
          ? installed
          : List.of();
    }
    List<Candidate> local = new ArrayList<>(installed);
    local.addAll(at(id, environment.locate(requirement.localPath()).stream()));
    local.addAll(named(id, cache.neighbours()));
    boolean asksIndexes = asksIndexes(requirement, foundLocally || !local.isEmpty());
    List<Candidate> published = new ArrayList<>();
    for (Candidate listed : asksIndexes ? indexes.available(id) : List.<Candidate>of()) {
      published.add(withVersion(listed.version(), local).map(Candidate::asListed).orElse(listed));
    }
    List<Candidate> found = new ArrayList<>();
    LockFile.Project pin = environment.pin(id);
    if (pin != null) {
      found.add(pinned(id, pin, local, asksIndexes ? indexes.published(id) : List.of()));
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
  private boolean asksIndexes(Requirement requirement, boolean foundLocally) throws IOException {
    if (requirement.localPath() != null || environment.override(requirement.id()) != null) {
      return false;
    }
    try {
      String id = requirement.id();
      return !indexes.available(id).isEmpty() || !indexes.published(id).isEmpty();
    } catch (IOException e) {
      if (foundLocally) {
        return false;
      }
      throw e;
    }
  }

  /** A pinned version is installed even after it was yanked. */
  private Candidate pinned(
      String id, LockFile.Project pin, List<Candidate> local, List<PublishedVersion> releases) {
    return withVersion(pin.version(), local)
        .or(() -> fromSources(id, pin.sources()).stream().findFirst())
        .or(
            () ->
                releases.stream()
                    .filter(listed -> listed.release().label().equals(pin.version()))
                    .filter(listed -> listed.release().status() != Release.Status.REMOVED)
                    .findFirst()
                    .map(Candidate::of))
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

  private static Optional<Candidate> withVersion(
      @Nullable String version, List<Candidate> candidates) {
    for (Candidate candidate : candidates) {
      if (Objects.equals(version, candidate.version())) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }
}

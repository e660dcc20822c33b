package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses a version of each dependency of one project, and loads it. */
public final class DependencyResolver {
  private final Indexes indexes;
  private final Environment environment;
  private final @Nullable String ownId;
  private final CandidateFinder finder;
  private final Map<String, List<Candidate>> candidates = new HashMap<>();
  private final Map<String, Conflict> conflicts = new LinkedHashMap<>();

  public DependencyResolver(
      DependencyCache cache, Environment environment, @Nullable String ownId) {
    this.indexes = cache.indexes();
    this.environment = environment;
    this.ownId = ownId;
    this.finder = new CandidateFinder(cache, environment);
  }

  /** A project that has no fitting version is absent, and the others are chosen without it. */
  public DependencyChoice resolve(List<Requirement> requirements) throws IOException {
    VersionSolver solver = new VersionSolver(this::localCandidates);
    while (true) {
      VersionSolver.Solution solution = solver.solve(requirements);
      Conflict conflict = solution.conflict();
      if (conflict == null) {
        return load(requirements, solution.chosen());
      } else if (conflict instanceof Conflict.OverLimit) {
        return new DependencyChoice(List.of(), List.of(absent(conflict.demand(), conflict)));
      }
      conflicts.put(conflict.demand().requirement().id(), conflict);
    }
  }

  /**
   * What would stop someone who installs the project from the indexes, and so has neither its lock
   * nor its local sources; null if nothing would.
   */
  public static @Nullable Conflict conflictInIndexes(
      Indexes indexes, List<Requirement> requirements, @Nullable String ownId) throws IOException {
    VersionSolver.Catalog published =
        requirement ->
            !isFollowed(requirement, ownId) || !indexes.knowsAllVersions(requirement.id())
                ? null
                : indexes.available(requirement.id());
    return new VersionSolver(published).solve(requirements).conflict();
  }

  private static boolean isFollowed(Requirement requirement, @Nullable String ownId) {
    return !requirement.isStandardLibrary() && !requirement.id().equals(ownId);
  }

  private @Nullable List<Candidate> localCandidates(Requirement requirement) throws IOException {
    String id = requirement.id();
    if (!isFollowed(requirement, ownId) || conflicts.containsKey(id)) {
      return null;
    }
    if (!candidates.containsKey(id) && candidates.size() < VersionSolver.MAX_PROJECTS) {
      candidates.put(id, finder.find(requirement));
    }
    List<Candidate> found = candidates.getOrDefault(id, List.of());
    return found.isEmpty() ? null : found;
  }

  private DependencyChoice load(List<Requirement> requirements, Map<String, Candidate> chosen)
      throws IOException {
    List<DependencyChoice.Found> found = new ArrayList<>();
    List<DependencyChoice.Absent> absent = new ArrayList<>();
    Set<String> followed = new HashSet<>();
    Set<Library> loaded = new HashSet<>();
    Deque<Demand> pending = new ArrayDeque<>(requirements.stream().map(Demand::direct).toList());
    while (!pending.isEmpty()) {
      Demand demand = pending.remove();
      String id = demand.requirement().id();
      if (!isFollowed(demand.requirement(), ownId) || !followed.add(id)) {
        continue;
      } else if (followed.size() > VersionSolver.MAX_PROJECTS) {
        absent.add(absent(demand, new Conflict.OverLimit(demand, VersionSolver.PROJECT_LIMIT)));
        break;
      }
      Candidate candidate = chosen.get(id);
      if (candidate == null) {
        absent.add(absent(demand, conflicts.get(id)));
        continue;
      }
      Library library = null;
      if (candidate.contents() instanceof Candidate.Local local) {
        library = local.library();
      } else if (candidate.contents() instanceof PublishedVersion published) {
        library = download(published);
        if (library == null) {
          absent.add(absent(demand, new Conflict.Damaged(demand, candidate.label())));
        }
      } else if (candidate.contents() instanceof Candidate.Locked locked) {
        absent.add(
            new DependencyChoice.Absent(
                demand, candidate.version(), locked.exports(), null, isOverridden(id)));
      }
      if (library != null) {
        // A workspace gives a project several ids, so it can be met again under another.
        if ((ownId != null && library.isNamedBy(ownId)) || !loaded.add(library)) {
          continue;
        }
        found.add(new DependencyChoice.Found(demand, library, library.contents()));
      }
      for (Requirement next : library != null ? library.requirements() : candidate.requirements()) {
        pending.add(new Demand(next, candidate.label(), demand.origin()));
      }
    }
    // The client stops at such a conflict, even where the final choice does without the project.
    conflicts.forEach(
        (id, conflict) -> {
          if (conflict instanceof Conflict.Unmet && !followed.contains(id)) {
            absent.add(absent(conflict.demand(), conflict));
          }
        });
    return new DependencyChoice(found, absent);
  }

  /** Null for a damaged archive of an audited index, which the audit reports. */
  private @Nullable Library download(PublishedVersion version) throws IOException {
    try {
      return indexes.download(version);
    } catch (IOException e) {
      if (version.index().isAudited()) {
        return null;
      }
      throw e;
    }
  }

  private DependencyChoice.Absent absent(Demand demand, @Nullable Conflict conflict) {
    boolean overridden = isOverridden(demand.requirement().id());
    return new DependencyChoice.Absent(demand, null, List.of(), conflict, overridden);
  }

  private boolean isOverridden(String id) {
    List<SourceEntry> sources = environment.override(id);
    return sources != null && sources.stream().allMatch(source -> source.localPath() != null);
  }
}

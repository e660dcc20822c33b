package org.kparcheck.sysand.dependencies;

import static org.kparcheck.sysand.dependencies.Terms.intersection;
import static org.kparcheck.sysand.dependencies.Terms.isSubset;
import static org.kparcheck.sysand.dependencies.Terms.union;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.sysand.dependencies.ProjectState.Assignment;

/**
 * Chooses one version of each project with PubGrub, the algorithm that the client uses: decide on a
 * version, derive what follows, and on a conflict learn its cause and jump back. Where several sets
 * would do, the order of the decisions picks one, so that order is the client's too.
 */
final class VersionSolver {
  /** How many projects one check may ask about; a project or an index could invent no end. */
  static final int MAX_PROJECTS = 1000;

  static final String PROJECT_LIMIT = "1,000 projects";

  private static final long MAX_STEPS = 10_000_000;

  interface Catalog {
    /** The versions of the project, best first; null for a requirement that is not followed. */
    @Nullable List<Candidate> candidates(Requirement requirement) throws IOException;
  }

  /** The version of each project by its id; none where there is a conflict. */
  record Solution(Map<String, Candidate> chosen, @Nullable Conflict conflict) {}

  private static final class Unsolvable extends Exception {
    private static final long serialVersionUID = 1L;
    final transient Conflict conflict;

    Unsolvable(Conflict conflict) {
      super(null, null, false, false);
      this.conflict = conflict;
    }
  }

  private final Catalog catalog;
  private final Map<String, ProjectState> projects = new LinkedHashMap<>();
  private final List<Assignment> trail = new ArrayList<>();
  private int level;
  private boolean hasBacktracked;
  private long steps;

  VersionSolver(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The bound on the work holds for all calls together. */
  Solution solve(List<Requirement> requirements) throws IOException {
    projects.clear();
    trail.clear();
    level = 0;
    hasBacktracked = false;
    try {
      for (Requirement requirement : requirements) {
        require(new Incompatibility(Demand.direct(requirement), List.of()));
      }
      for (ProjectState project : List.copyOf(projects.values())) {
        propagate(project);
      }
      for (ProjectState next = nextToDecide(); next != null; next = nextToDecide()) {
        decide(next);
        propagate(next);
      }
    } catch (Unsolvable e) {
      return new Solution(Map.of(), e.conflict);
    }
    Map<String, Candidate> chosen = new HashMap<>();
    projects.forEach(
        (id, project) -> {
          if (project.isDecided()) {
            chosen.put(id, project.candidates.get(project.best()));
          }
        });
    return new Solution(chosen, null);
  }

  /**
   * Completes and records "the user is chosen, and the requirement is not met"; false where the
   * requirement is not followed. Like the client, it gives up at a requirement that no version
   * meets by itself, although an older version of its user might do without.
   */
  private boolean require(Incompatibility incompatibility) throws IOException, Unsolvable {
    Demand demand = Objects.requireNonNull(incompatibility.demand);
    Requirement requirement = demand.requirement();
    ProjectState project = projects.get(requirement.id());
    if (project == null) {
      List<Candidate> candidates = catalog.candidates(requirement);
      if (candidates == null) {
        return false;
      } else if (projects.size() == MAX_PROJECTS) {
        throw new Unsolvable(new Conflict.OverLimit(demand, PROJECT_LIMIT));
      }
      project = new ProjectState(candidates, demand);
      projects.put(requirement.id(), project);
    }
    spend(project.candidates.size(), project);
    BitSet admitted = new BitSet();
    for (int i = 0; i < project.candidates.size(); i++) {
      admitted.set(i, requirement.admits(project.versions.get(i)));
    }
    if (admitted.isEmpty()) {
      List<String> versions =
          project.candidates.stream().map(c -> String.valueOf(c.version())).distinct().toList();
      throw new Unsolvable(new Conflict.Unmet(demand, versions));
    }
    admitted.set(project.anyOther, !requirement.isConstrained());
    incompatibility.with(project, project.not(admitted)).register();
    return true;
  }

  /** One without a constraint, else the one with the fewest versions left; then the first met. */
  private @Nullable ProjectState nextToDecide() throws Unsolvable {
    ProjectState best = null;
    int fewest = Integer.MAX_VALUE;
    for (ProjectState project : projects.values()) {
      spend(1, project);
      BitSet allowed = project.allowed();
      int count = allowed.get(project.anyOther) ? 0 : allowed.cardinality();
      if (!allowed.get(project.notNeeded) && !project.isDecided() && count < fewest) {
        best = project;
        fewest = count;
      }
    }
    return best;
  }

  private void decide(ProjectState project) throws IOException, Unsolvable {
    int best = project.best();
    BitSet choice = new BitSet();
    choice.set(best);
    if (best == project.anyOther) {
      new Incompatibility(null, List.of()).with(project, choice).register();
      return;
    }
    boolean conflicts = false;
    if (!project.expanded.get(best)) {
      project.expanded.set(best);
      Candidate candidate = project.candidates.get(best);
      for (Requirement requirement : candidate.requirements()) {
        Demand demand = new Demand(requirement, candidate.label(), project.firstDemand.origin());
        Incompatibility added = new Incompatibility(demand, List.of()).with(project, choice);
        conflicts |= require(added) && added.holdsWith(project, choice);
      }
    }
    if (!conflicts || !hasBacktracked) {
      level++;
      assign(project, choice, null);
    }
  }

  private void assign(ProjectState project, BitSet term, @Nullable Incompatibility cause) {
    BitSet allowed = intersection(project.allowed(), term);
    Assignment assignment = new Assignment(project, term, allowed, cause, level, trail.size());
    project.assignments.add(assignment);
    trail.add(assignment);
  }

  /** Where all terms of an incompatibility but one hold, derives that the last does not. */
  private void propagate(ProjectState start) throws Unsolvable {
    List<ProjectState> changed = new ArrayList<>(List.of(start));
    while (!changed.isEmpty()) {
      ProjectState project = changed.remove(changed.size() - 1);
      for (int i = project.incompatibilities.size() - 1; i >= 0; i--) {
        Incompatibility incompatibility = project.incompatibilities.get(i);
        spend(incompatibility.terms.size(), project);
        List<ProjectState> open = incompatibility.openTerms();
        if (open == null || open.size() > 1) {
          continue;
        } else if (open.isEmpty()) {
          changed.clear();
          changed.add(backjump(incompatibility));
          break;
        }
        refute(open.get(0), incompatibility);
        if (!changed.contains(open.get(0))) {
          changed.add(open.get(0));
        }
      }
    }
  }

  private void refute(ProjectState project, Incompatibility cause) {
    assign(project, project.not(Objects.requireNonNull(cause.terms.get(project))), cause);
  }

  /** Learns the root cause of a conflict and undoes it; returns the project that it rules on. */
  private ProjectState backjump(Incompatibility conflict) throws Unsolvable {
    Incompatibility learnt = conflict;
    while (!learnt.terms.isEmpty()) {
      List<Assignment> satisfiers = new ArrayList<>();
      for (Map.Entry<ProjectState, BitSet> term : learnt.terms.entrySet()) {
        satisfiers.add(earliestWithin(term.getKey(), term.getValue()));
      }
      satisfiers.sort(Comparator.comparingInt(Assignment::position));
      Assignment latest = satisfiers.remove(satisfiers.size() - 1);
      ProjectState project = latest.project();
      BitSet term = Objects.requireNonNull(learnt.terms.get(project));
      satisfiers.add(earliestWithin(project, union(term, project.not(latest.term()))));
      int previousLevel = satisfiers.stream().mapToInt(Assignment::level).max().orElse(0);
      Incompatibility cause = latest.cause();
      if (cause == null || previousLevel < latest.level()) {
        undoDownTo(previousLevel);
        if (learnt != conflict) {
          learnt.register();
        }
        refute(project, learnt);
        return project;
      }
      learnt = Incompatibility.resolve(learnt, cause, project);
    }
    throw new Unsolvable(learnt.clash());
  }

  private Assignment earliestWithin(ProjectState project, BitSet term) throws Unsolvable {
    spend(project.assignments.size(), project);
    return project.assignments.stream()
        .filter(assignment -> isSubset(assignment.allowed(), term))
        .findFirst()
        .orElseThrow();
  }

  private void undoDownTo(int kept) {
    while (!trail.isEmpty() && trail.get(trail.size() - 1).level() > kept) {
      List<Assignment> assignments = trail.remove(trail.size() - 1).project().assignments;
      assignments.remove(assignments.size() - 1);
    }
    level = kept;
    hasBacktracked = true;
  }

  private void spend(int work, ProjectState project) throws Unsolvable {
    steps += work;
    if (steps > MAX_STEPS) {
      throw new Unsolvable(new Conflict.OverLimit(project.firstDemand, "10 million steps"));
    }
  }
}

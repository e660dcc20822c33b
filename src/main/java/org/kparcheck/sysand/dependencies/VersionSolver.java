package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.value.Version;

/**
 * Chooses one version of each project with PubGrub, the algorithm that the client uses: decide on a
 * version, derive what follows, and on a conflict learn its cause and jump back. Where several sets
 * would do, the order of the decisions picks one, so that order is the client's too.
 *
 * <p>A term is the set of outcomes that it allows for a project: a bit for each candidate, then one
 * for "any other version" and one for "not needed".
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

  private static final class Project {
    final List<Candidate> candidates;
    final List<@Nullable Version> versions = new ArrayList<>();
    final Demand firstDemand;
    final List<Incompatibility> incompatibilities = new ArrayList<>();
    final List<Assignment> assignments = new ArrayList<>();
    final BitSet expanded = new BitSet();
    final int anyOther;
    final int notNeeded;

    Project(List<Candidate> candidates, Demand firstDemand) {
      this.candidates = candidates;
      this.firstDemand = firstDemand;
      candidates.forEach(candidate -> versions.add(candidate.semanticVersion()));
      anyOther = candidates.size();
      notNeeded = anyOther + 1;
    }

    BitSet allowed() {
      return assignments.isEmpty() ? not(new BitSet()) : last(assignments).allowed();
    }

    boolean isDecided() {
      return !assignments.isEmpty() && last(assignments).cause() == null;
    }

    BitSet not(BitSet term) {
      BitSet complement = (BitSet) term.clone();
      complement.flip(0, notNeeded + 1);
      return complement;
    }
  }

  /** Terms that cannot all hold, because of a requirement or of other incompatibilities. */
  private static final class Incompatibility {
    final Map<Project, BitSet> terms = new LinkedHashMap<>();
    final @Nullable Demand demand;
    final List<Incompatibility> causes;

    Incompatibility(@Nullable Demand demand, List<Incompatibility> causes) {
      this.demand = demand;
      this.causes = causes;
    }

    Incompatibility with(Project project, BitSet term) {
      terms.merge(project, term, VersionSolver::intersection);
      return this;
    }
  }

  /**
   * A decision, which has no cause, or a term that was derived.
   *
   * @param allowed what this and the project's earlier assignments leave
   */
  private record Assignment(
      Project project,
      BitSet term,
      BitSet allowed,
      @Nullable Incompatibility cause,
      int level,
      int position) {}

  private static final class Unsolvable extends Exception {
    private static final long serialVersionUID = 1L;
    final transient Conflict conflict;

    Unsolvable(Conflict conflict) {
      super(null, null, false, false);
      this.conflict = conflict;
    }
  }

  private final Catalog catalog;
  private final Map<String, Project> projects = new LinkedHashMap<>();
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
      for (Project project : List.copyOf(projects.values())) {
        propagate(project);
      }
      for (Project next = nextToDecide(); next != null; next = nextToDecide()) {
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
            chosen.put(id, project.candidates.get(project.allowed().nextSetBit(0)));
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
    Project project = projects.get(requirement.id());
    if (project == null) {
      List<Candidate> candidates = catalog.candidates(requirement);
      if (candidates == null) {
        return false;
      } else if (projects.size() == MAX_PROJECTS) {
        throw new Unsolvable(new Conflict.OverLimit(demand, PROJECT_LIMIT));
      }
      project = new Project(candidates, demand);
      projects.put(requirement.id(), project);
    }
    spend(project.candidates.size(), project);
    BitSet admitted = new BitSet();
    for (int i = 0; i < project.candidates.size(); i++) {
      admitted.set(i, requirement.admits(project.versions.get(i)));
    }
    if (admitted.isEmpty()) {
      List<String> versions =
          project.candidates.stream().map(c -> String.valueOf(c.version())).toList();
      throw new Unsolvable(new Conflict.Unmet(demand, versions));
    }
    admitted.set(project.anyOther, !requirement.isConstrained());
    record(incompatibility.with(project, project.not(admitted)));
    return true;
  }

  private static void record(Incompatibility incompatibility) {
    incompatibility.terms.keySet().forEach(p -> p.incompatibilities.add(incompatibility));
  }

  /** One without a constraint, else the one with the fewest versions left; then the first met. */
  private @Nullable Project nextToDecide() throws Unsolvable {
    Project best = null;
    int fewest = Integer.MAX_VALUE;
    for (Project project : projects.values()) {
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

  private void decide(Project project) throws IOException, Unsolvable {
    int best = project.allowed().nextSetBit(0);
    BitSet choice = new BitSet();
    choice.set(best);
    if (best == project.anyOther) {
      record(new Incompatibility(null, List.of()).with(project, choice));
      return;
    }
    boolean conflicts = false;
    if (!project.expanded.get(best)) {
      project.expanded.set(best);
      Candidate candidate = project.candidates.get(best);
      for (Requirement requirement : candidate.requirements()) {
        Demand demand = new Demand(requirement, candidate.label(), project.firstDemand.origin());
        Incompatibility added = new Incompatibility(demand, List.of()).with(project, choice);
        conflicts |= require(added) && holdsWith(project, choice, added);
      }
    }
    if (!conflicts || !hasBacktracked) {
      level++;
      assign(project, choice, null);
    }
  }

  private static boolean holdsWith(Project decided, BitSet choice, Incompatibility added) {
    return added.terms.entrySet().stream()
        .allMatch(
            t -> isSubset(t.getKey() == decided ? choice : t.getKey().allowed(), t.getValue()));
  }

  private void assign(Project project, BitSet term, @Nullable Incompatibility cause) {
    BitSet allowed = intersection(project.allowed(), term);
    Assignment assignment = new Assignment(project, term, allowed, cause, level, trail.size());
    project.assignments.add(assignment);
    trail.add(assignment);
  }

  /** Where all terms of an incompatibility but one hold, derives that the last does not. */
  private void propagate(Project start) throws Unsolvable {
    List<Project> changed = new ArrayList<>(List.of(start));
    while (!changed.isEmpty()) {
      Project project = changed.remove(changed.size() - 1);
      for (int i = project.incompatibilities.size() - 1; i >= 0; i--) {
        Incompatibility incompatibility = project.incompatibilities.get(i);
        spend(incompatibility.terms.size(), project);
        List<Project> open = openTerms(incompatibility);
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

  /** The projects whose terms may or may not come to hold; null where one never will. */
  private static @Nullable List<Project> openTerms(Incompatibility incompatibility) {
    List<Project> open = new ArrayList<>();
    for (Map.Entry<Project, BitSet> term : incompatibility.terms.entrySet()) {
      BitSet allowed = term.getKey().allowed();
      if (!allowed.intersects(term.getValue())) {
        return null;
      } else if (!isSubset(allowed, term.getValue())) {
        open.add(term.getKey());
      }
    }
    return open;
  }

  private void refute(Project project, Incompatibility cause) {
    assign(project, project.not(Objects.requireNonNull(cause.terms.get(project))), cause);
  }

  /** Learns the root cause of a conflict and undoes it; returns the project that it rules on. */
  private Project backjump(Incompatibility conflict) throws Unsolvable {
    Incompatibility learnt = conflict;
    while (!learnt.terms.isEmpty()) {
      List<Assignment> satisfiers = new ArrayList<>();
      for (Map.Entry<Project, BitSet> term : learnt.terms.entrySet()) {
        satisfiers.add(earliestWithin(term.getKey(), term.getValue()));
      }
      satisfiers.sort(Comparator.comparingInt(Assignment::position));
      Assignment latest = satisfiers.remove(satisfiers.size() - 1);
      Project project = latest.project();
      BitSet term = Objects.requireNonNull(learnt.terms.get(project));
      satisfiers.add(earliestWithin(project, union(term, project.not(latest.term()))));
      int previousLevel = satisfiers.stream().mapToInt(Assignment::level).max().orElse(0);
      Incompatibility cause = latest.cause();
      if (cause == null || previousLevel < latest.level()) {
        undoDownTo(previousLevel);
        if (learnt != conflict) {
          record(learnt);
        }
        refute(project, learnt);
        return project;
      }
      learnt = resolve(learnt, cause, project);
    }
    throw new Unsolvable(clash(learnt));
  }

  private Assignment earliestWithin(Project project, BitSet term) throws Unsolvable {
    spend(project.assignments.size(), project);
    return project.assignments.stream()
        .filter(assignment -> isSubset(assignment.allowed(), term))
        .findFirst()
        .orElseThrow();
  }

  /** The rule of resolution: what two incompatibilities say together about one project. */
  private static Incompatibility resolve(Incompatibility a, Incompatibility b, Project pivot) {
    Incompatibility resolvent = new Incompatibility(null, List.of(a, b));
    a.terms.forEach(resolvent::with);
    b.terms.forEach(resolvent::with);
    BitSet either =
        union(
            Objects.requireNonNull(a.terms.get(pivot)), Objects.requireNonNull(b.terms.get(pivot)));
    if (pivot.not(either).isEmpty()) {
      resolvent.terms.remove(pivot);
    } else {
      resolvent.terms.put(pivot, either);
    }
    return resolvent;
  }

  private void undoDownTo(int kept) {
    while (!trail.isEmpty() && last(trail).level() > kept) {
      List<Assignment> assignments = trail.remove(trail.size() - 1).project().assignments;
      assignments.remove(assignments.size() - 1);
    }
    level = kept;
    hasBacktracked = true;
  }

  /** The requirements that a proof rests on. It blames the project that most of them name. */
  private static Conflict clash(Incompatibility proof) {
    Map<String, List<Demand>> byProject = new TreeMap<>();
    Set<Incompatibility> seen = new HashSet<>();
    Deque<Incompatibility> pending = new ArrayDeque<>(List.of(proof));
    while (!pending.isEmpty()) {
      Incompatibility next = pending.remove();
      if (next.demand != null) {
        byProject
            .computeIfAbsent(next.demand.requirement().id(), id -> new ArrayList<>())
            .add(next.demand);
      }
      next.causes.stream().filter(seen::add).forEach(pending::add);
    }
    List<Demand> demands =
        byProject.values().stream()
            .sorted(Comparator.comparingInt(group -> -group.size()))
            .flatMap(
                group ->
                    group.stream()
                        .sorted(Comparator.comparing(d -> Objects.toString(d.user(), ""))))
            .toList();
    return new Conflict.Clash(demands.get(0), demands);
  }

  private void spend(int work, Project project) throws Unsolvable {
    steps += work;
    if (steps > MAX_STEPS) {
      throw new Unsolvable(new Conflict.OverLimit(project.firstDemand, "10 million steps"));
    }
  }

  private static boolean isSubset(BitSet part, BitSet whole) {
    return intersection(part, whole).equals(part);
  }

  private static BitSet intersection(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both;
  }

  private static BitSet union(BitSet a, BitSet b) {
    BitSet either = (BitSet) a.clone();
    either.or(b);
    return either;
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}

package org.kparcheck.sysand.dependencies;

import static org.kparcheck.sysand.dependencies.Terms.isSubset;
import static org.kparcheck.sysand.dependencies.Terms.union;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Terms that cannot all hold, because of a requirement or of other incompatibilities. */
final class Incompatibility {
  final Map<ProjectState, BitSet> terms = new LinkedHashMap<>();
  final @Nullable Demand demand;
  final List<Incompatibility> causes;

  Incompatibility(@Nullable Demand demand, List<Incompatibility> causes) {
    this.demand = demand;
    this.causes = causes;
  }

  Incompatibility with(ProjectState project, BitSet term) {
    terms.merge(project, term, Terms::intersection);
    return this;
  }

  /** Makes each of its projects watch it. */
  void register() {
    terms.keySet().forEach(project -> project.incompatibilities.add(this));
  }

  /** Whether all terms would hold after this decision. */
  boolean holdsWith(ProjectState decided, BitSet choice) {
    return terms.entrySet().stream()
        .allMatch(
            t -> isSubset(t.getKey() == decided ? choice : t.getKey().allowed(), t.getValue()));
  }

  /** The projects whose terms may or may not come to hold; null where one never will. */
  @Nullable List<ProjectState> openTerms() {
    List<ProjectState> open = new ArrayList<>();
    for (Map.Entry<ProjectState, BitSet> term : terms.entrySet()) {
      BitSet allowed = term.getKey().allowed();
      if (!allowed.intersects(term.getValue())) {
        return null;
      } else if (!isSubset(allowed, term.getValue())) {
        open.add(term.getKey());
      }
    }
    return open;
  }

  /** The rule of resolution: what two incompatibilities say together about one project. */
  static Incompatibility resolve(Incompatibility a, Incompatibility b, ProjectState pivot) {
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

  /** The requirements that it was derived from. It blames the project that most of them name. */
  Conflict clash() {
    Map<String, List<Demand>> byProject = new TreeMap<>();
    Set<Incompatibility> seen = new HashSet<>();
    Deque<Incompatibility> pending = new ArrayDeque<>(List.of(this));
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
}

package org.kparcheck.language.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.semantic.Instance;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;

/** A state that nothing leads to, in a machine that has an initial state. */
final class UnreachableStateLint extends Lint {
  UnreachableStateLint(LintContext context) {
    super(RuleId.LINT_UNREACHABLE_STATE, Severity.WARNING, context);
  }

  @Override
  void element(Element machine) {
    if ((!machine.is(Kind.STATE_DEFINITION) && !machine.is(Kind.STATE_USAGE))
        || machine.isAbstract()
        || machine.members().stream().noneMatch(UnreachableStateLint::isOwnState)
        || isParallel(machine)
        || !model.isComplete(machine)) {
      return;
    }
    StateGraph graph = new StateGraph(machine);
    if (!graph.hasInitialState || graph.hasUnknownEnd) {
      return;
    }
    for (Element state : machine.members()) {
      if (isOwnState(state)
          && !graph.reached.contains(state)
          && graph.isEnteredFromOutside(state)) {
        graph.reach(state);
      }
    }
    // What only an unreachable state leads to is not reported again, so those with no way in go
    // first.
    for (Element state : machine.members()) {
      if (isOwnState(state) && !graph.targets.contains(state) && graph.reach(state)) {
        report(state, "no transition leads to the state " + model.describe(state));
      }
    }
    for (Element state : machine.members()) {
      if (isOwnState(state) && graph.reach(state)) {
        report(
            state, "only states that are never reached lead to the state " + model.describe(state));
      }
    }
  }

  private void report(Element state, String message) {
    report(LintPlace.of(state), message, "add a transition to it, or remove it");
  }

  private static boolean isOwnState(Element member) {
    return member.kind() == Kind.STATE_USAGE
        && member.role() == Role.FEATURE
        && member.isNamed()
        && member.isComposite()
        && !member.isAbstract()
        && member.reference(Link.REDEFINITION) == null
        && member.reference(Link.SUBSETTING) == null;
  }

  private boolean isParallel(Element machine) {
    return machine.has(Flag.PARALLEL)
        || model.types(machine).stream().anyMatch(type -> type.has(Flag.PARALLEL));
  }

  /** The successions of one machine, its inherited ones included, between its direct features. */
  private final class StateGraph {
    private final Element machine;
    private final Map<Element, List<Element>> next = new HashMap<>();
    private final Set<Element> own = new HashSet<>();
    final Set<Element> targets = new HashSet<>();
    final Set<Element> reached = new HashSet<>();
    boolean hasInitialState;
    boolean hasUnknownEnd;

    StateGraph(Element machine) {
      this.machine = machine;
      List<Element> starts = new ArrayList<>();
      for (Element feature : values.features(machine)) {
        Element succession = feature.isStandard() ? null : succession(feature);
        if (succession != null) {
          add(succession, starts);
        }
      }
      starts.forEach(this::reach);
    }

    private void add(Element succession, List<Element> starts) {
      List<Element> ends = Ends.of(succession);
      List<Element> from = ends.size() == 2 ? Ends.path(model, ends.get(0)) : List.of();
      List<Element> to = ends.size() == 2 ? Ends.path(model, ends.get(1)) : List.of();
      Element source = child(from);
      Element target = child(to);
      hasUnknownEnd |= to.isEmpty();
      if (target == null) {
        return;
      }
      own.add(succession);
      if (source != null && isOwnState(source) && source.owner() == machine) {
        next.computeIfAbsent(source, state -> new ArrayList<>()).add(target);
      } else {
        hasInitialState |= source != null && (source.role() == Role.ENTRY || source.isStandard());
        starts.add(target);
      }
      if (source != target) {
        targets.add(target);
      }
    }

    /** The machine's own or inherited feature that a path leads into. */
    private @Nullable Element child(List<Element> path) {
      for (Element feature : path) {
        for (Element at = feature; at != null && at != machine; at = at.owner()) {
          if (at.owner() == machine) {
            return at;
          }
        }
        if (feature != machine && model.specializes(machine, feature.owningType())) {
          return feature;
        }
      }
      return null;
    }

    /** Marks a state and all that it leads to. False if it was reached before. */
    boolean reach(Element state) {
      if (!reached.add(state)) {
        return false;
      }
      Deque<Element> pending = new ArrayDeque<>(List.of(state));
      while (!pending.isEmpty()) {
        for (Element target : next.getOrDefault(pending.remove(), List.of())) {
          if (reached.add(target)) {
            pending.add(target);
          }
        }
      }
      return true;
    }

    /** Whether a succession of another state, or of a machine that extends this one, leads in. */
    boolean isEnteredFromOutside(Element state) {
      List<Element> candidates = new ArrayList<>();
      collectCandidates(state, candidates);
      for (Element succession : candidates) {
        model.spend(1);
        if (own.contains(succession) || Instance.isInside(succession, state)) {
          continue;
        }
        for (Element feature : Ends.path(model, Ends.of(succession).get(1))) {
          if (Instance.isInside(feature, state) || model.specializes(feature, state)) {
            return true;
          }
        }
      }
      return false;
    }

    private void collectCandidates(Element state, List<Element> candidates) {
      for (String name : new String[] {state.name(), state.shortName()}) {
        if (name != null) {
          candidates.addAll(context.whole.successionsTo(name));
        }
      }
    }
  }

  private static @Nullable Element succession(Element feature) {
    if (!feature.is(Kind.TRANSITION_USAGE)) {
      return feature.is(Kind.SUCCESSION) ? feature : null;
    }
    return feature.members().stream()
        .filter(member -> member.is(Kind.SUCCESSION))
        .findFirst()
        .orElse(null);
  }
}

package org.kparcheck.language.api;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kparcheck.language.api.ApiNames.NameProvider;
import org.kparcheck.language.api.ApiNames.Via;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Visibility;

/** Finds names and supertypes in an {@link Api}, and limits the work of a comparison. */
final class ApiLookup {
  private static final long BASE_STEPS = 50_000_000;
  private static final long STEPS_PER_ELEMENT = 500;

  private long stepsLeft;

  ApiLookup(int elements) {
    stepsLeft = BASE_STEPS + STEPS_PER_ELEMENT * elements;
  }

  void spend(int steps) {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw new LimitPassed(
          "the comparison takes more than "
              + ModelLimits.format(BASE_STEPS)
              + " steps and "
              + STEPS_PER_ELEMENT
              + " for each element",
          "specialize and import less widely");
    }
  }

  /** The members of a name that users see: declared, inherited or imported. Mostly one. */
  List<ApiMember> find(ApiElement namespace, String name) {
    List<ApiMember> declared = declared(namespace, name);
    return declared.isEmpty() ? provided(namespace, name, new HashSet<>()) : declared;
  }

  private List<ApiMember> provided(ApiElement namespace, String name, Set<ApiElement> visited) {
    ApiNames names = namespace.details().names();
    List<ApiMember> best = List.of();
    boolean isHidden = names.hidden().containsKey(name);
    for (NameProvider provider : names.providers()) {
      spend(1);
      boolean isImport = provider.via() == Via.IMPORT;
      if ((isImport ? !best.isEmpty() : isHidden) || !visited.add(provider.element())) {
        continue;
      }
      List<ApiMember> found = declared(provider.element(), name);
      found = found.isEmpty() ? provided(provider.element(), name, visited) : found;
      if (isImport && !found.isEmpty()) {
        found = found.stream().filter(member -> member.visibility() == Visibility.PUBLIC).toList();
      }
      if (!found.isEmpty() && (best.isEmpty() || isPreferred(found.get(0), best.get(0)))) {
        best = found;
      }
    }
    return best;
  }

  /** A redefinition wins. Between unrelated members, the order of the text must not decide. */
  private boolean isPreferred(ApiMember candidate, ApiMember best) {
    ApiElement one = candidate.element();
    ApiElement other = best.element();
    if (supertypes(one).contains(other)
        || supertypes(candidate.namespace()).contains(best.namespace())) {
      return true;
    } else if (supertypes(other).contains(one)
        || supertypes(best.namespace()).contains(candidate.namespace())) {
      return false;
    }
    return one.isStandard() != other.isStandard()
        ? other.isStandard()
        : one.qualifiedName().compareTo(other.qualifiedName()) < 0;
  }

  private static List<ApiMember> declared(ApiElement namespace, String name) {
    List<ApiMember> members = namespace.details().names().members().getOrDefault(name, List.of());
    return members.isEmpty() || (members.size() == 1 && members.get(0).isVisible())
        ? members
        : members.stream().filter(ApiMember::isVisible).toList();
  }

  /** The type, then its direct and indirect supertypes, the nearest first. */
  Set<ApiElement> supertypes(ApiElement type) {
    return closure(type, EnumSet.of(Via.SPECIALIZATION, Via.CONJUGATION));
  }

  /** The namespace, then every one whose names it passes on. */
  Set<ApiElement> providers(ApiElement namespace) {
    return closure(namespace, EnumSet.allOf(Via.class));
  }

  /** What is reached from an element by following some kinds of provider, itself included. */
  Set<ApiElement> closure(ApiElement start, Set<Via> followed) {
    Set<ApiElement> all = new LinkedHashSet<>(List.of(start));
    Deque<ApiElement> pending = new ArrayDeque<>(all);
    while (!pending.isEmpty()) {
      for (NameProvider provider : pending.remove().details().names().providers()) {
        spend(2);
        if (followed.contains(provider.via()) && all.add(provider.element())) {
          pending.add(provider.element());
        }
      }
    }
    return all;
  }
}

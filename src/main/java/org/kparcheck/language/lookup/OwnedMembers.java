package org.kparcheck.language.lookup;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Visibility;

/** The members that namespaces declare themselves, by their effective names. */
public final class OwnedMembers {
  private final ModelFiles files;
  private final Semantics semantics;
  private final StepBudget budget;
  private final NodeMap<Element, MemberIndex> indexes = new NodeMap<>();
  private final IdentityHashMap<List<Element>, Namesakes> namesakes = new IdentityHashMap<>(2);

  OwnedMembers(ModelFiles files, Semantics semantics, StepBudget budget) {
    this.files = files;
    this.semantics = semantics;
    this.budget = budget;
  }

  void forgetFiles() {
    indexes.forgetFiles();
    namesakes.clear();
  }

  public MemberIndex index(Element namespace) {
    if (namespace.members().isEmpty() && namespace.kind() != Kind.PORT_DEFINITION) {
      return MemberIndex.EMPTY;
    }
    MemberIndex index = indexes.get(namespace);
    if (index == null) {
      index = files.memberIndex(namespace, budget);
      indexes.put(namespace, index);
    }
    return index;
  }

  /** A namespace's members of a name, in the order written. */
  public List<Element> named(Element namespace, String name) {
    MemberIndex index = index(namespace);
    List<Element> candidates = index.candidates(name);
    if (!index.hasBorrowedNames() || (candidates.size() == 1 && candidates.get(0).isNamed())) {
      return candidates;
    }
    budget.spend(candidates.size());
    return candidates.stream().filter(member -> semantics.hasName(member, name)).toList();
  }

  @Nullable Element find(Element namespace, Visibility reach, Wanted wanted) {
    budget.spend(1);
    return firstOf(index(namespace).candidates(wanted.name()), reach, wanted);
  }

  /** The first that is wanted of a list that an index keeps under the name. */
  @Nullable Element firstOf(List<Element> candidates, Visibility reach, Wanted wanted) {
    String member = wanted.member();
    Namesakes index =
        member != null
                && (candidates.size() > Namesakes.FEW
                    || (files.indexesEagerly() && !candidates.isEmpty()))
            ? namesakes.computeIfAbsent(candidates, list -> new Namesakes(list, this))
            : null;
    for (int i = 0; i < candidates.size(); i++) {
      i = index == null || member == null ? i : index.next(i, member);
      Element candidate = i < candidates.size() ? candidates.get(i) : null;
      if (candidate != null
          && candidate != wanted.excluded()
          && (candidate.isNamed() || semantics.hasName(candidate, wanted.name()))
          && accepts(candidate, reach, wanted)) {
        return candidate;
      }
    }
    return null;
  }

  /** Whether a member that has the wanted name is visible, and is all else that is wanted. */
  @FollowsReference(Deviation.WRONG_KIND_IS_SKIPPED)
  boolean accepts(Element member, Visibility reach, Wanted wanted) {
    budget.spend(1);
    if (member == wanted.excluded() || !member.visibility().within(reach)) {
      return false;
    }
    Element element = semantics.aliased(member);
    Predicate<Element> condition = wanted.condition();
    return element != null
        && element.is(wanted.kind())
        && (condition == null || condition.test(element));
  }
}

package org.kparcheck.language.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/**
 * The local, visible and full resolution of a simple name (KerML 8.2.3.5.3, 8.2.3.5.4). Each method
 * returns the member as its namespace lists it, which may be an alias.
 */
final class Lookup {
  private final Model model;

  Lookup(Model model) {
    this.model = model;
  }

  /** Searches a namespace and those around it, short of the global one. */
  @Nullable Element outward(@Nullable Element from, Query query) {
    for (Element scope = from; scope != null; scope = scope.owner()) {
      if (scope.isScope()) {
        query.visited = null;
        Element found = member(scope, Visibility.PRIVATE, query);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Searches the owned, inherited and imported members, of a visibility up to the reach. */
  @Nullable Element member(Element namespace, Visibility reach, Query query) {
    Element found = owned(namespace, reach, query);
    if (found == null && namespace.is(Kind.TYPE)) {
      found = inherited(namespace, reach, query, true);
    }
    return found != null ? found : model.imports.imported(namespace, reach, query);
  }

  @Nullable Element owned(Element namespace, Visibility reach, Query query) {
    model.solver.spend(1);
    List<Element> named = MemberIndex.of(namespace).named(query.name);
    for (int i = 0; i < named.size(); i++) {
      if (admits(named.get(i), reach, query)) {
        return named.get(i);
      }
    }
    return query.thorough ? ownedInDisguise(namespace, reach, query) : null;
  }

  /** Whether a member of the right name is visible, and of the kind that is wanted. */
  boolean admits(Element member, Visibility reach, Query query) {
    model.solver.spend(1);
    if (member == query.excluded) {
      return false;
    }
    if (!member.visibility().within(reach)) {
      query.invisible = query.invisible == null ? member : query.invisible;
      return false;
    }
    return fits(member, query);
  }

  boolean fits(Element member, Query query) {
    model.solver.spend(member.isNamed() ? 0 : member.references().size() / 4);
    // A borrowed name exists only once its lender is found, which keeps the search for it away.
    Reference lender =
        member.kind() == Kind.MEMBERSHIP
            ? member.reference(Link.ALIAS)
            : MemberIndex.namingReference(member);
    Element lent = lender == null ? member : model.references.target(member, lender);
    if (lent == null) {
      query.doubt(lender == null ? null : model.references.doubtFrom(lender, Doubt.Weight.ELEMENT));
      return false;
    }
    if (lender != null
        && lender.link() == Link.REFERENCE_SUBSETTING
        && member.is(Kind.PERFORM_ACTION_USAGE)
        && !model.features.featureTarget(lent).is(Kind.ACTION_USAGE)) {
      // Only an action is performed, and so only an action lends its name (SysML 8.3.17.14).
      return false;
    }
    Element element = member.kind() == Kind.MEMBERSHIP ? lent : member;
    if (!element.is(query.wanted)) {
      query.wrongKind = query.wrongKind == null ? element : query.wrongKind;
      return false;
    }
    return query.filters.isEmpty() || model.evaluator.meetsAll(element, query.filters);
  }

  /**
   * The names that the index cannot know without resolving: {@code ~Port}, and a lender's other
   * name.
   */
  private @Nullable Element ownedInDisguise(Element namespace, Visibility reach, Query query) {
    Root root = namespace.root();
    query.doubt(root != null && root.isDamaged() ? Doubt.DAMAGED_FILE : null);
    if (namespace.kind() == Kind.PORT_DEFINITION && query.name.equals("~" + namespace.name())) {
      return model.inheritance.conjugatedPort(namespace);
    }
    for (Element member : model.names.borrowers(namespace)) {
      model.solver.spend(1);
      if (model.names.isCalled(member, query.name) && admits(member, reach, query)) {
        return member;
      }
    }
    return null;
  }

  /**
   * Searches what a type inherits. A redefinition looks for its target without {@code ownHide},
   * since the type's own features must not hide what they themselves redefine.
   */
  @Nullable Element inherited(Element type, Visibility reach, Query query, boolean ownHide) {
    if (!query.thorough && !mayInherit(type, query.name)) {
      return null;
    }
    Visibility inheritable = reach == Visibility.PUBLIC ? reach : Visibility.PROTECTED;
    Map<Element, Element> answered = new HashMap<>(8);
    answered.put(type, type);
    Element found = fromGenerals(type, inheritable, query, answered);
    return found != null && ownHide ? unlessRedefined(type, found, reach, query) : found;
  }

  /** The quick test that ends most searches. */
  private boolean mayInherit(Element type, String name) {
    Generals generals = model.inheritance.generals(type);
    model.solver.spend(generals.size());
    for (int i = 0; i < generals.size(); i++) {
      if (namesPassedOn(generals.type(i)).mayHold(name)) {
        return true;
      }
    }
    return false;
  }

  private NameSieve namesPassedOn(Element type) {
    Memo memo = Memo.of(type);
    if (memo.namesPassedOn != null) {
      return memo.namesPassedOn;
    }
    int mark = model.solver.mark();
    Element[] supertypes = model.inheritance.selfAndSupertypes(type);
    model.solver.spend(supertypes.length);
    NameSieve names = new NameSieve();
    for (Element supertype : supertypes) {
      MemberIndex.of(supertype).addNamesTo(names);
    }
    if (model.solver.isSettledSince(mark)) {
      memo.namesPassedOn = names;
    }
    return names;
  }

  /** In {@code answered}, a type that maps to itself passes nothing on. */
  private @Nullable Element fromGenerals(
      Element type, Visibility reach, Query query, Map<Element, Element> answered) {
    Generals generals = model.inheritance.generals(type);
    query.doubt(generals.doubt());
    Element best = null;
    for (int i = 0; i < generals.size(); i++) {
      Element general = generals.type(i);
      if (!query.thorough && !namesPassedOn(general).mayHold(query.name)) {
        continue;
      }
      Element found = answered.get(general);
      if (found == null) {
        answered.put(general, general);
        found = passedOn(general, reach, query, answered);
        answered.put(general, found == null ? general : found);
      }
      if (found != null
          && found != general
          && found != best
          && (best == null || model.inheritance.redefines(found, best))) {
        best = found;
      }
    }
    return best;
  }

  private @Nullable Element passedOn(
      Element type, Visibility reach, Query query, Map<Element, Element> answered) {
    Element found = owned(type, reach, query);
    if (found == null) {
      found = fromGenerals(type, reach, query, answered);
      found = found == null ? null : unlessRedefined(type, found, reach, query);
    }
    return found != null ? found : model.imports.imported(type, reach, query);
  }

  /** A redefinition hides an inherited feature, and stands in for it where it took its name. */
  private @Nullable Element unlessRedefined(
      Element type, Element inherited, Visibility reach, Query query) {
    Element redefiner =
        inherited.is(Kind.FEATURE) ? model.features.redefiners(type).get(inherited) : null;
    if (redefiner == null || redefiner == query.excluded) {
      return inherited;
    }
    // One that says nothing of its name goes by that of each feature that its position redefines.
    boolean nameless = !redefiner.isNamed() && MemberIndex.namingReference(redefiner) == null;
    if ((nameless || model.names.isCalled(redefiner, query.name))
        && redefiner.visibility().within(reach)) {
      return redefiner;
    }
    query.redefinedBy = redefiner;
    return null;
  }
}

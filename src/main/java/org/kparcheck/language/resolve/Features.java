package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;

/**
 * A type's features, owned and inherited, less those that redefinition removes (KerML 8.3.3.1.10).
 */
public final class Features {
  private final Model model;

  Features(Model model) {
    this.model = model;
  }

  /** The features of a group: first the owned, then the inherited. */
  public List<Element> of(Element type, Selection selection) {
    Memo.Rare memo = Memo.of(type).rare;
    List<Element> known =
        memo == null || memo.selections == null ? null : memo.selections.get(selection);
    return known != null ? known : collect(type, selection);
  }

  public @Nullable Element first(Element type, Selection selection) {
    List<Element> features = of(type, selection);
    return features.isEmpty() ? null : features.get(0);
  }

  /** The same for a supertype, whose answer others will need too. */
  List<Element> ofGeneral(Element type, Selection selection) {
    Memo.Rare memo = Memo.of(type).rare();
    if (memo.selections == null) {
      memo.selections = new EnumMap<>(Selection.class);
    }
    List<Element> features = memo.selections.get(selection);
    if (features == null) {
      int mark = model.solver.mark();
      // Bounds the depth of this recursion.
      model.inheritance.selfAndSupertypes(type);
      // A circular specialization that comes back here finds just the owned features.
      memo.selections.put(selection, selection.ownedBy(type));
      features = collect(type, selection);
      if (model.solver.isSettledSince(mark)) {
        memo.selections.put(selection, features);
      } else {
        memo.selections.remove(selection);
      }
    }
    return features;
  }

  private List<Element> collect(Element type, Selection selection) {
    List<Element> owned = selection.ownedBy(type);
    List<Element> inherited = inheritable(type, selection);
    if (inherited.isEmpty()) {
      return owned;
    }
    Map<Element, Element> redefiners = redefiners(type);
    if (owned.isEmpty() && redefiners.isEmpty()) {
      return inherited;
    }
    List<Element> all = new ArrayList<>(owned);
    for (Element feature : inherited) {
      boolean removed = feature.owner() == type || redefiners.containsKey(feature);
      for (Element redefined : model.inheritance.allRedefined(feature)) {
        removed |= redefiners.containsKey(redefined);
      }
      if (!removed) {
        all.add(feature);
      }
    }
    model.solver.spend(4 * all.size());
    return all;
  }

  /** What the supertypes pass on, less what one of them redefines of another's. */
  private List<Element> inheritable(Element type, Selection selection) {
    Generals generals = model.inheritance.generals(type);
    List<Element> only = List.of();
    Set<Element> merged = null;
    for (int i = 0; i < generals.size(); i++) {
      List<Element> passed = withoutPrivate(ofGeneral(generals.type(i), selection));
      if (only.isEmpty()) {
        only = passed;
      } else if (!passed.isEmpty() && !passed.equals(only)) {
        merged = merged == null ? new LinkedHashSet<>(only) : merged;
        merged.addAll(passed);
      }
    }
    if (merged == null) {
      return only;
    }
    model.solver.spend(4 * merged.size());
    for (Element feature : new ArrayList<>(merged)) {
      if (merged.contains(feature)) {
        for (Element redefined : model.inheritance.allRedefined(feature)) {
          merged.remove(redefined);
        }
      }
    }
    return new ArrayList<>(merged);
  }

  private List<Element> withoutPrivate(List<Element> features) {
    model.solver.spend(features.size());
    List<Element> kept = features;
    for (int i = features.size() - 1; i >= 0; i--) {
      if (features.get(i).visibility() == Visibility.PRIVATE) {
        kept = kept == features ? new ArrayList<>(features) : kept;
        kept.remove(i);
      }
    }
    return kept;
  }

  /** Each feature that a type's own features directly redefine, with the first that does. */
  Map<Element, Element> redefiners(Element type) {
    Items<Element> members = type.members();
    if (members.isEmpty()) {
      return Map.of();
    }
    Memo.Rare memo = Memo.of(type).rare();
    if (memo.redefiners != null) {
      return memo.redefiners;
    }
    int mark = model.solver.mark();
    Map<Element, Element> redefiners = new HashMap<>(4);
    model.solver.spend(members.size());
    for (int m = 0; m < members.size(); m++) {
      Element member = members.get(m);
      if (mayRedefine(member)) {
        Generals generals = model.inheritance.generals(member);
        for (int i = 0; i < generals.size(); i++) {
          if (generals.link(i) == Link.REDEFINITION) {
            redefiners.putIfAbsent(generals.type(i), member);
          }
        }
      }
    }
    Map<Element, Element> kept = redefiners.isEmpty() ? Map.of() : redefiners;
    if (model.solver.isSettledSince(mark)) {
      memo.redefiners = kept;
    }
    return kept;
  }

  /** Spares resolving the many features that cannot redefine anything. */
  private static boolean mayRedefine(Element member) {
    if (member.role() != Role.FEATURE) {
      return member.role().isFeatureMembership()
          && member.role() != Role.RESULT_EXPRESSION
          && member.role() != Role.GUARD;
    }
    return member.isParameter()
        || member.has(Flag.END)
        || member.is(Kind.PAYLOAD_FEATURE)
        || member.reference(Link.REDEFINITION) != null;
  }

  /** The feature that an end declares for its crossing ({@code ownedCrossFeature}). */
  public @Nullable Element ownedCrossFeature(Element end) {
    if (end.has(Flag.END) && end.owningType() != null) {
      for (Element member : end.members()) {
        model.solver.spend(1);
        if (member.role() == Role.MEMBER
            && member.is(Kind.FEATURE)
            && !member.is(Kind.MULTIPLICITY)
            && !member.is(Kind.METADATA_FEATURE)) {
          return member;
        }
      }
    }
    return null;
  }

  /** The feature that an end crosses: the one after {@code crosses}, else the one that it owns. */
  public @Nullable Element crossFeature(Element end) {
    if (end.reference(Link.CROSS_SUBSETTING) == null) {
      return ownedCrossFeature(end);
    }
    Element crossed = model.references.target(end, Link.CROSS_SUBSETTING);
    List<Element> chain = crossed == null ? List.of() : chainingFeatures(crossed);
    return chain.size() < 2 ? null : chain.get(1);
  }

  /** The features of a chain, or those that a feature {@code chains}. */
  public List<Element> chainingFeatures(Element feature) {
    Element chained =
        feature instanceof FeatureChain ? feature : model.references.target(feature, Link.CHAINING);
    return chained instanceof FeatureChain chain
        ? chain.features()
        : chained == null ? List.of() : List.of(chained);
  }

  /** The last feature of a chain, and any other feature itself ({@code featureTarget}). */
  public Element featureTarget(Element feature) {
    List<Element> chain = chainingFeatures(feature);
    return chain.isEmpty() ? feature : chain.get(chain.size() - 1);
  }
}

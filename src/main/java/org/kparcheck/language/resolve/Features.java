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
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;

/**
 * A type's features, owned and inherited, less those that redefinition removes (KerML 8.3.3.1.10).
 */
public final class Features {
  private final Model model;
  private final NodeMap<Element, Map<Selection, List<Element>>> selections = new NodeMap<>();
  private final NodeMap<Element, Map<Element, Element>> redefinersByType = new NodeMap<>();

  Features(Model model) {
    this.model = model;
  }

  void forgetFiles() {
    selections.forgetFiles();
    redefinersByType.forgetFiles();
  }

  /** The features of a group: first the owned, then the inherited. */
  public List<Element> of(Element type, Selection selection) {
    Map<Selection, List<Element>> cached = selections.get(type);
    List<Element> known = cached == null ? null : cached.get(selection);
    return known != null ? known : collect(type, selection);
  }

  public @Nullable Element first(Element type, Selection selection) {
    List<Element> features = of(type, selection);
    return features.isEmpty() ? null : features.get(0);
  }

  /** The same for a supertype, whose answer others will need too. */
  List<Element> ofGeneral(Element type, Selection selection) {
    Map<Selection, List<Element>> cached = selections.get(type);
    if (cached == null) {
      cached = new EnumMap<>(Selection.class);
      selections.put(type, cached);
    }
    List<Element> features = cached.get(selection);
    if (features == null) {
      int mark = model.solver.mark();
      // Bounds the depth of this recursion.
      model.inheritance.selfAndSupertypes(type);
      // A circular specialization that comes back here finds just the owned features.
      cached.put(selection, selection.ownedBy(type));
      features = collect(type, selection);
      if (model.solver.isSettledSince(mark)) {
        cached.put(selection, features);
      } else {
        cached.remove(selection);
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
    model.spend(4 * all.size());
    return all;
  }

  /** What the supertypes pass on, less what one of them redefines of another's. */
  private List<Element> inheritable(Element type, Selection selection) {
    Generals generals = model.inheritance.generals(type);
    List<Element> only = List.of();
    Set<Element> merged = null;
    for (int i = 0; i < generals.size(); i++) {
      List<Element> passed = ofGeneral(generals.type(i), selection);
      if (only.isEmpty()) {
        only = passed;
      } else if (!passed.isEmpty() && !passed.equals(only)) {
        merged = merged == null ? new LinkedHashSet<>(only) : merged;
        merged.addAll(passed);
      }
    }
    if (merged == null) {
      return withoutPrivate(only);
    }
    model.spend(4 * merged.size());
    for (Element feature : new ArrayList<>(merged)) {
      if (merged.contains(feature)) {
        for (Element redefined : model.inheritance.allRedefined(feature)) {
          merged.remove(redefined);
        }
      }
    }
    return withoutPrivate(new ArrayList<>(merged));
  }

  private List<Element> withoutPrivate(List<Element> features) {
    model.spend(features.size());
    List<Element> kept = features;
    for (int i = features.size() - 1; i >= 0; i--) {
      if (features.get(i).visibility() == Visibility.PRIVATE) {
        kept = kept == features ? new ArrayList<>(features) : kept;
        kept.remove(i);
      }
    }
    return kept;
  }

  /** The type's own feature that hides an inherited one, or takes its place under its name. */
  public @Nullable Element redefiner(Element type, Element inherited) {
    Map<Element, Element> redefiners = redefiners(type);
    Element direct = redefiners.get(inherited);
    if (direct != null || redefiners.isEmpty()) {
      return direct;
    }
    // `of Fuel` redefines Transfer::payload, and so also stands for Message::payload, which does
    // too.
    for (Element redefined : model.inheritance.allRedefined(inherited)) {
      Element indirect = redefiners.get(redefined);
      if (indirect != null && !indirect.isNamed() && indirect.namingReference() == null) {
        return indirect;
      }
    }
    if (inherited.has(Flag.END) || inherited.isParameter() || inherited.role() != Role.FEATURE) {
      model.spend(type.members().size());
      for (Element member : type.members()) {
        if (member.mayRedefine()
            && model.inheritance.generals(member).redundant().contains(inherited)) {
          return member;
        }
      }
    }
    return null;
  }

  /** Each feature that a type's own features directly redefine, with the first that does. */
  private Map<Element, Element> redefiners(Element type) {
    Items<Element> members = type.members();
    if (members.isEmpty()) {
      return Map.of();
    }
    Map<Element, Element> cached = redefinersByType.get(type);
    if (cached != null) {
      return cached;
    }
    int mark = model.solver.mark();
    Map<Element, Element> redefiners = new HashMap<>(4);
    model.spend(members.size());
    for (int m = 0; m < members.size(); m++) {
      Element member = members.get(m);
      if (member.mayRedefine()) {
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
      redefinersByType.put(type, kept);
    }
    return kept;
  }

  /** The feature that an end declares for its crossing ({@code ownedCrossFeature}). */
  public @Nullable Element ownedCrossFeature(Element end) {
    if (end.has(Flag.END) && end.owningType() != null) {
      for (Element member : end.members()) {
        model.spend(1);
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

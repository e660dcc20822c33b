package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Root;

/** Supertypes, conformance, and the types of features (KerML 8.3.3.1, 8.3.3.3). */
public final class Inheritance {
  private final Model model;
  private final NodeMap<Element, Generals> direct = new NodeMap<>();
  private final NodeMap<Element, Element[]> closures = new NodeMap<>();
  private final NodeMap<Element, Boolean> completeness = new NodeMap<>();
  private final NodeMap<Element, List<Element>> featureTypes = new NodeMap<>();

  Inheritance(Model model) {
    this.model = model;
  }

  void forgetFiles() {
    direct.forgetFiles();
    closures.forgetFiles();
    completeness.forgetFiles();
    featureTypes.forgetFiles();
  }

  public Generals generals(Element type) {
    Generals generals = direct.get(type);
    if (generals == null) {
      generals = new Generals(model, type);
      direct.put(type, generals);
    }
    model.solver.solve(generals);
    return generals;
  }

  /** The type, then all its supertypes. Kept only for types that others specialize. */
  Element[] selfAndSupertypes(Element type) {
    Element[] known = closures.get(type);
    if (known != null) {
      return known;
    }
    int mark = model.solver.mark();
    Element[] supertypes = extendKnown(type);
    if (supertypes == null) {
      supertypes = walkUp(type);
    }
    if (model.solver.isSettledSince(mark)) {
      closures.put(type, supertypes);
    }
    return supertypes;
  }

  /** Most types have one supertype that covers their others, and then need no walk of their own. */
  private Element @Nullable [] extendKnown(Element type) {
    Generals generals = generals(type);
    Element[] known = generals.size() == 0 ? null : closures.get(generals.type(0));
    if (known == null || known.length >= ModelLimits.SUPERTYPES || contains(known, type)) {
      return null;
    }
    model.spend(known.length * (3 + generals.size()));
    for (int i = 1; i < generals.size(); i++) {
      if (!contains(known, generals.type(i))) {
        return null;
      }
    }
    Element[] supertypes = new Element[known.length + 1];
    supertypes[0] = type;
    System.arraycopy(known, 0, supertypes, 1, known.length);
    return supertypes;
  }

  private Element[] walkUp(Element type) {
    ElementSet all = new ElementSet();
    all.add(type);
    for (int next = 0; next < all.size(); next++) {
      Generals generals = generals(all.get(next));
      model.spend(4 * generals.size());
      for (int i = 0; i < generals.size(); i++) {
        all.add(generals.type(i));
      }
      if (all.size() > ModelLimits.SUPERTYPES) {
        throw new LimitPassed(
            "a type has more than "
                + ModelLimits.format(ModelLimits.SUPERTYPES)
                + " direct and indirect supertypes",
            "shorten the chain of specializations that starts here");
      }
    }
    return all.toArray();
  }

  private static boolean contains(Element[] types, @Nullable Element wanted) {
    for (Element type : types) {
      if (type == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Whether a type is the other, or specializes it directly or indirectly. */
  public boolean specializes(Element type, @Nullable Element supertype) {
    if (type == supertype) {
      return true;
    }
    Generals generals = generals(type);
    for (int i = 0; i < generals.size(); i++) {
      Element[] supertypes = selfAndSupertypes(generals.type(i));
      model.spend(1 + supertypes.length / 8);
      if (contains(supertypes, supertype)) {
        return true;
      }
    }
    return false;
  }

  /** The same for the library element of a qualified name. */
  public boolean specializes(Element type, String libraryName) {
    return specializes(type, model.library(libraryName));
  }

  /** Whether a feature redefines the other, directly or indirectly. */
  public boolean redefines(Element feature, Element other) {
    return feature.is(Kind.FEATURE) && allRedefined(feature).contains(other);
  }

  /** The features that a feature redefines, directly or indirectly. */
  public List<Element> allRedefined(Element feature) {
    if (!generals(feature).has(Link.REDEFINITION)) {
      return List.of();
    }
    List<Element> all = new ArrayList<>(4);
    for (int next = -1; next < all.size(); next++) {
      Generals generals = generals(next < 0 ? feature : all.get(next));
      for (int i = 0; i < generals.size(); i++) {
        Element redefined = generals.type(i);
        model.spend(1 + all.size() / 8);
        if (generals.link(i) == Link.REDEFINITION
            && redefined != feature
            && !all.contains(redefined)) {
          all.add(redefined);
        }
      }
    }
    return all;
  }

  /** Whether every supertype of the type is known, so that what it lacks is really lacking. */
  public boolean isComplete(Element type) {
    Generals generals = generals(type);
    for (int i = 0; i < generals.size(); i++) {
      Element general = generals.type(i);
      if (!(general instanceof LibraryElement) && !isCompleteSupertype(general)) {
        return false;
      }
    }
    return !generals.isIncomplete();
  }

  private boolean isCompleteSupertype(Element type) {
    Boolean complete = completeness.get(type);
    if (complete == null) {
      complete = true;
      for (Element supertype : selfAndSupertypes(type)) {
        Root root = supertype.root();
        complete &= !generals(supertype).isIncomplete() && (root == null || !root.isDamaged());
      }
      completeness.put(type, complete);
    }
    return complete;
  }

  /** A feature's types, its own and those of what it subsets, without the redundant ones. */
  public List<Element> types(Element feature) {
    List<Element> cached = featureTypes.get(feature);
    if (cached != null) {
      return cached;
    }
    int mark = model.solver.mark();
    List<Element> types = new ArrayList<>(2);
    Generals generals = generals(feature);
    for (int i = 0; i < generals.size(); i++) {
      if (generals.link(i) == Link.TYPING) {
        addMostSpecific(types, generals.type(i));
      } else if (passesTypesOn(generals, i)) {
        addMostSpecific(types, typesOfGeneral(generals.type(i)));
      }
    }
    return keep(feature, types, mark);
  }

  /** The same by a walk, since subsettings may be circular. */
  private List<Element> typesOfGeneral(Element feature) {
    List<Element> cached = featureTypes.get(feature);
    if (cached != null) {
      return cached;
    }
    int mark = model.solver.mark();
    List<Element> types = new ArrayList<>(2);
    List<Element> features = new ArrayList<>();
    Set<Element> seen = new HashSet<>();
    features.add(feature);
    for (int next = 0; next < features.size(); next++) {
      List<Element> known = featureTypes.get(features.get(next));
      if (known != null) {
        addMostSpecific(types, known);
        continue;
      }
      Generals generals = generals(features.get(next));
      model.spend(generals.size());
      for (int i = 0; i < generals.size(); i++) {
        if (generals.link(i) == Link.TYPING) {
          addMostSpecific(types, generals.type(i));
        } else if (passesTypesOn(generals, i) && seen.add(generals.type(i))) {
          features.add(generals.type(i));
        }
      }
    }
    return keep(feature, types, mark);
  }

  private List<Element> keep(Element feature, List<Element> types, int mark) {
    List<Element> kept = List.copyOf(types);
    if (model.solver.isSettledSince(mark)) {
      featureTypes.put(feature, kept);
    }
    return kept;
  }

  private static boolean passesTypesOn(Generals generals, int index) {
    return generals.link(index) != Link.CROSS_SUBSETTING && generals.type(index).is(Kind.FEATURE);
  }

  private void addMostSpecific(List<Element> types, List<Element> more) {
    for (int i = 0; i < more.size(); i++) {
      addMostSpecific(types, more.get(i));
    }
  }

  private void addMostSpecific(List<Element> types, Element type) {
    for (int i = 0; i < types.size(); i++) {
      if (specializes(types.get(i), type)) {
        return;
      }
    }
    for (int i = types.size() - 1; i >= 0; i--) {
      if (specializes(type, types.get(i))) {
        types.remove(i);
      }
    }
    types.add(type);
  }
}

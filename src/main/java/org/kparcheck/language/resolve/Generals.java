package org.kparcheck.language.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.lookup.Supertypes;
import org.kparcheck.language.solver.Solver;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.Reference;

/** The direct supertypes of a type: first those that it declares, then the implied ones. */
public final class Generals extends Solver.Lazy implements Supertypes {
  private static final Element[] NO_TYPES = {};
  private static final Link[] NO_LINKS = {};

  private final Model model;
  private final Element specific;
  private Element[] types = NO_TYPES;
  private Link[] links = NO_LINKS;
  private List<Element> redundant = List.of();
  private int size;
  private int declared;
  private @Nullable Gap gap;

  Generals(Model model, Element specific) {
    this.model = model;
    this.specific = specific;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int declared() {
    return declared;
  }

  @Override
  public Element type(int index) {
    return types[index];
  }

  public Link link(int index) {
    return links[index];
  }

  /** Whether a supertype is missing because its name does not resolve. */
  boolean isIncomplete() {
    return gap != null;
  }

  public @Nullable Gap gap() {
    return gap;
  }

  public boolean has(Link link) {
    for (int i = 0; i < size; i++) {
      if (links[i] == link) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected boolean compute() {
    size = 0;
    redundant = List.of();
    gap = null;
    Items<Reference> references = specific.references();
    for (int i = 0; i < references.size(); i++) {
      Reference reference = references.get(i);
      if (reference.link().inherits()) {
        Element target = model.references.target(specific, reference);
        if (target != null) {
          add(reference.link(), target);
        } else if (!model.references.isPending(reference)) {
          lack(new Gap(Gap.Weight.ELEMENT, specific, reference));
        }
      }
    }
    declared = size;
    if (!(specific instanceof LibraryElement)
        && !(specific instanceof FeatureChain)
        && !has(Link.CONJUGATION)) {
      model.implied.addTo(this, specific);
    }
    return false;
  }

  void add(Link link, Element type) {
    model.spend(size);
    for (int i = 0; i < size; i++) {
      if (types[i] == type && links[i] == link) {
        return;
      }
    }
    if (size == types.length) {
      grow();
    }
    types[size] = type;
    links[size++] = link;
  }

  /** Arrays.copyOf makes a typed array by reflection, which is slow under C1. */
  private void grow() {
    Element[] moreTypes = new Element[Math.max(2, size * 2)];
    Link[] moreLinks = new Link[moreTypes.length];
    for (int i = 0; i < size; i++) {
      moreTypes[i] = types[i];
      moreLinks[i] = links[i];
    }
    types = moreTypes;
    links = moreLinks;
  }

  /** The features at the same position that this one redefines only through another. */
  List<Element> redundant() {
    return redundant;
  }

  void addRedundant(Element redefined) {
    redundant = Lists.append(redundant, redefined);
  }

  void lack(Gap reason) {
    gap = gap == null ? reason : gap;
  }
}

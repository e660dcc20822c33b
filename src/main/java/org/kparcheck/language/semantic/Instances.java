package org.kparcheck.language.semantic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.NodeMap;

/**
 * Finds the {@link Instance} that a feature belongs to, and the feature that stands for it there.
 */
final class Instances {
  private final SemanticModel model;
  private final DeclaredFeatures features;

  /** Holds the features that belong to no type. */
  private final Instance global =
      new Instance(new Element(Kind.NAMESPACE, null, 0, 0), null, false);

  private final NodeMap<Element, Instance> declared = new NodeMap<>();

  Instances(SemanticModel model, DeclaredFeatures features) {
    this.features = features;
    this.model = model;
  }

  /** The features of a chain, or the feature alone. */
  static List<Element> links(Element feature) {
    return feature instanceof FeatureChain chain ? chain.features() : List.of(feature);
  }

  Instance declared(Element element) {
    if (!element.is(Kind.TYPE)) {
      return global;
    }
    Instance instance = declared.get(element);
    if (instance == null) {
      instance = part(around(element), element);
      declared.put(element, instance);
    }
    return instance;
  }

  /** The instance of the type in which an element is declared. */
  Instance around(Element element) {
    Element owner = element.owner();
    return owner == null ? global : declared(owner);
  }

  Instance part(Instance whole, Element feature) {
    Instance part = whole.parts.get(feature);
    if (part == null) {
      part = new Instance(feature, whole, false);
      whole.parts.put(feature, part);
    }
    return part;
  }

  /** The innermost instance that has a feature, seen from a holder's value in a context. */
  Instance featuring(Instance context, Element holder, Element feature) {
    Element owner = feature.owningType();
    Instance at = owner == null ? null : context;
    while (at != null && at != global) {
      model.spend(1);
      if (model.specializes(at.element(), owner)) {
        return at;
      }
      at = enclosing(at, holder);
    }
    return around(feature);
  }

  /** The same for {@code Type::feature}, which may mean another instance than the innermost. */
  Instance named(Instance context, Element feature) {
    for (Instance at = context; at != null; at = at.outer) {
      model.spend(1);
      if (at.element() == feature.owner()) {
        return at;
      }
    }
    return around(feature);
  }

  /** What {@code assert a.c} inherits from {@code c} is written inside {@code a}. */
  private @Nullable Instance enclosing(Instance inner, Element holder) {
    Element element = inner.element();
    Instance outer = inner.outer;
    if (outer != null
        && model.target(element, Link.REFERENCE_SUBSETTING) instanceof FeatureChain chain
        && !Instance.isInside(holder, element)) {
      List<Element> features = chain.features();
      Instance at = featuring(outer, element, features.get(0));
      for (Element feature : features.subList(0, features.size() - 1)) {
        at = part(at, mostSpecific(at, feature));
      }
      return at;
    }
    return outer;
  }

  /** The feature of an instance that redefines the given one, or else that one. */
  Element mostSpecific(Instance instance, Element feature) {
    Element type = instance.element();
    if (feature.owner() == type || feature.owningType() == null || instance == global) {
      return feature;
    }
    // A redefinition nearly always keeps the name, which spares listing all inherited features.
    String name = model.name(feature);
    Element namesake = name == null ? null : model.member(type, name, Kind.FEATURE);
    if (namesake != null && (namesake == feature || model.redefines(namesake, feature))) {
      Element own = model.redefiner(type, namesake);
      return own == null ? namesake : own;
    }
    for (Element candidate : features.of(type)) {
      if (candidate == feature || model.redefines(candidate, feature)) {
        return candidate;
      }
    }
    return feature;
  }
}

package org.kparcheck.language.tree;

import java.util.List;

/** The unnamed feature that {@code a.b.c} stands for. */
public final class FeatureChain extends Element {
  private final List<Element> features;

  public FeatureChain(List<Element> features) {
    super(Kind.FEATURE, null, 0, 0);
    this.features = features;
    addReference(new Reference(Link.CHAINING, features.get(features.size() - 1)));
  }

  public List<Element> features() {
    return features;
  }
}

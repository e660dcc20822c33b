package org.kparcheck.language.lint;

import java.util.List;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Link;

/** The ends of connectors. */
final class Ends {
  private Ends() {}

  /** The ends that a connector declares itself. */
  static List<Element> of(Element connector) {
    return Selection.ENDS.ownedBy(connector);
  }

  /** The features along the path that an end refers to; none if it names nothing known. */
  static List<Element> path(SemanticModel model, Element end) {
    Element target = model.target(end, Link.REFERENCE_SUBSETTING);
    if (target == null) {
      return List.of();
    }
    return target instanceof FeatureChain chain ? chain.features() : List.of(target);
  }
}

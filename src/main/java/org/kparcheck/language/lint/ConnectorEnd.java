package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;

/** One end of a connector, with the features along its path. */
record ConnectorEnd(SemanticModel model, Element end, List<Element> path) {
  /** Null if anything about the path is unknown. */
  static @Nullable ConnectorEnd of(SemanticModel model, Element end) {
    List<Element> path = new ArrayList<>(Ends.path(model, end));
    if (end.is(Kind.FLOW_END)) {
      Element feature = end.members().isEmpty() ? null : end.members().get(0);
      Element redefined = feature == null ? null : model.target(feature, Link.REDEFINITION);
      if (redefined == null) {
        return null;
      }
      path.add(redefined);
    }
    boolean isKnown = !path.isEmpty() && path.stream().allMatch(model::isComplete);
    return isKnown ? new ConnectorEnd(model, end, path) : null;
  }

  private boolean isConjugated(Element port) {
    return model.types(port).stream().anyMatch(type -> type.is(Kind.CONJUGATED_PORT_DEFINITION));
  }

  Element feature() {
    return path.get(path.size() - 1);
  }

  LintPlace place() {
    return LintPlace.of(end);
  }

  String quoted() {
    return place().quoted();
  }

  boolean passesPort() {
    return path.stream().anyMatch(link -> link.is(Kind.PORT_USAGE));
  }

  /** The direction of the last feature, or none where that is not sure. */
  Direction direction() {
    int last = path.size() - 1;
    if (last == 0) {
      return feature().direction();
    }
    return hasConjugateAmong(last - 1)
        ? Direction.NONE
        : model.featuring().directionIn(path.get(last - 1), feature());
  }

  /** Conjugating a port leaves the ports in it as they are, though authors expect otherwise. */
  boolean isInsideConjugate() {
    return hasConjugateAmong(path.size() - 1);
  }

  private boolean hasConjugateAmong(int first) {
    return path.subList(0, first).stream().anyMatch(this::isConjugated);
  }
}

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

  /** What a port carries. Nothing where it has other features too, which may carry more. */
  List<Element> carried() {
    List<Element> features = isPlainPort() ? model.typer().values().features(feature()) : List.of();
    return features.stream().allMatch(Element::isParameter) ? features : List.of();
  }

  /** Whether this is a port that carries things in that direction alone. */
  boolean carriesOnly(Direction direction) {
    List<Element> carried = carried();
    return !carried.isEmpty()
        && carried.stream()
            .allMatch(one -> model.featuring().directionIn(feature(), one) == direction);
  }

  /** With {@code in port} and {@code out port}, authors give one definition both directions. */
  boolean isPlainPort() {
    return feature().is(Kind.PORT_USAGE)
        && feature().direction() == Direction.NONE
        && !isInsideConjugate();
  }

  /** Conjugating a port leaves the ports in it as they are, though authors expect otherwise. */
  boolean isInsideConjugate() {
    return hasConjugateAmong(path.size() - 1);
  }

  private boolean hasConjugateAmong(int first) {
    return path.subList(0, first).stream().anyMatch(this::isConjugated);
  }
}

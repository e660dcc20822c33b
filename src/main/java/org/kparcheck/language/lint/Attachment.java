package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;

/**
 * The part or action to which a connector's end is attached.
 *
 * @param owners the types around the connector down to the one that has the end's first feature,
 *     then the features of the end's path before its port or parameter
 * @param enclosing how many of those lie around the connector
 */
record Attachment(List<Element> owners, int enclosing) {
  /** How the owners of two ends lie to each other. */
  enum Relation {
    /** Side by side: what leaves the one enters the other. */
    PEERS,
    /** The first encloses the second, which has the same directions. */
    FIRST_OUTSIDE,
    SECOND_OUTSIDE,
    /** Ends of a definition, which may be used either way. */
    ENDS,
    UNKNOWN
  }

  /** Takes the whole path of an end, which is not empty. */
  static Attachment of(SemanticModel model, Element connector, List<Element> path) {
    Element featuring = path.get(0).owningType();
    Element around = featuring == null ? null : connector.owner();
    while (around != null && !(around.is(Kind.TYPE) && model.specializes(around, featuring))) {
      around = around.owner();
    }
    List<Element> owners = new ArrayList<>();
    for (Element at = around == null ? path.get(0).owner() : around; at != null; at = at.owner()) {
      if (at.is(Kind.TYPE)) {
        owners.add(0, at);
      }
    }
    int enclosing = owners.size();
    for (Element feature : path.subList(0, path.size() - 1)) {
      if (feature.is(Kind.PORT_USAGE) && !feature.has(Flag.END)) {
        break;
      }
      owners.add(feature);
    }
    return new Attachment(owners, enclosing);
  }

  Relation to(Attachment other) {
    if (isEnd() || other.isEnd()) {
      return isEnd() && other.isEnd() ? Relation.ENDS : Relation.UNKNOWN;
    } else if (!isPlain() || !other.isPlain()) {
      return Relation.UNKNOWN;
    } else if (owners.equals(other.owners)) {
      // Between two of a part's own ports, things may pass inside it or outside.
      boolean areOwn = enclosing == owners.size() || other.enclosing == owners.size();
      return areOwn && !owners.isEmpty() ? Relation.UNKNOWN : Relation.PEERS;
    } else if (encloses(other)) {
      return other.isCompositeBelow(this) ? Relation.FIRST_OUTSIDE : Relation.UNKNOWN;
    } else if (other.encloses(this)) {
      return isCompositeBelow(other) ? Relation.SECOND_OUTSIDE : Relation.UNKNOWN;
    }
    return Relation.PEERS;
  }

  private boolean isEnd() {
    return owners.size() > enclosing && owners.get(enclosing).has(Flag.END);
  }

  /** False for a path through {@code this}, {@code self} or the like. */
  private boolean isPlain() {
    return owners.stream().noneMatch(Element::isStandard);
  }

  private boolean encloses(Attachment other) {
    return owners.size() < other.owners.size()
        && other.owners.subList(0, owners.size()).equals(owners);
  }

  /** A part that is only referred to may lie anywhere. */
  private boolean isCompositeBelow(Attachment outer) {
    return !outer.owners.isEmpty()
        && owners.subList(outer.owners.size(), owners.size()).stream()
            .allMatch(owner -> owner.isComposite() || owner.is(Kind.PERFORM_ACTION_USAGE));
  }
}

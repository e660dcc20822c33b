package org.kparcheck.language.lint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lint.Attachment.Relation;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;

/**
 * Holds the directed features of two connected ports against each other. They do not match if
 * nothing can pass, or if a feature has a namesake in the other port and no counterpart.
 */
record PortCheck(LintContext context, ConnectorEnd one, ConnectorEnd other, Relation relation) {
  static List<Element> directed(SemanticModel model, Element port) {
    return model.typer().values().features(port).stream().filter(Element::isParameter).toList();
  }

  @Nullable LintFault check() {
    if (relation == Relation.UNKNOWN
        || relation == Relation.ENDS
        || !one.isPlainPort()
        || !other.isPlainPort()) {
      return null;
    }
    SemanticModel model = context.model;
    List<Element> ours = directed(model, one.feature());
    List<Element> theirs = directed(model, other.feature());
    model.spend(ours.size() * theirs.size());
    boolean anyMatches = ours.isEmpty() || theirs.isEmpty();
    for (Element feature : ours) {
      // A port and its conjugate have the same features, which spares comparing types.
      boolean matches =
          (theirs.contains(feature) && match(feature, feature))
              || theirs.stream().anyMatch(their -> match(feature, their));
      String name = matches ? null : model.name(feature);
      for (int i = 0; name != null && i < theirs.size(); i++) {
        if (model.hasName(theirs.get(i), name)) {
          return fault(feature, theirs.get(i));
        }
      }
      anyMatches |= matches;
    }
    return anyMatches ? null : fault(ours.get(0), theirs.get(0));
  }

  private boolean match(Element ours, Element theirs) {
    Direction a = direction(one, ours);
    Direction b = direction(other, theirs);
    boolean mayPass =
        a == Direction.INOUT
            || b == Direction.INOUT
            || (relation == Relation.PEERS ? a != b : a == b);
    return mayPass && haveOneType(ours, theirs);
  }

  private boolean haveOneType(Element ours, Element theirs) {
    return ours == theirs
        || context.compatibility.fits(context.typer.of(ours), context.typer.of(theirs));
  }

  private Direction direction(ConnectorEnd port, Element feature) {
    return context.model.featuring().directionIn(port.feature(), feature);
  }

  private LintFault fault(Element ours, Element theirs) {
    String help;
    if (!haveOneType(ours, theirs)) {
      help = "connect ports that carry the same things";
    } else if (relation == Relation.PEERS) {
      help = "what goes out of one port must go into the other: conjugate one with `~`";
    } else {
      help = "a port that delegates to an inner one has the same directions: use one type for both";
    }
    return new LintFault(
        other.place(),
        "these ports do not match: " + carried(one, ours) + ", and " + carried(other, theirs),
        help);
  }

  private String carried(ConnectorEnd port, Element feature) {
    ExpressionType type = context.typer.of(feature);
    String verb =
        switch (direction(port, feature)) {
          case IN -> " takes ";
          case OUT -> " gives ";
          default -> " exchanges ";
        };
    String what = type.sort() == Sort.UNKNOWN ? "" : " as " + context.wording.of(type);
    return port.quoted() + verb + context.model.describe(feature) + what;
  }
}

package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.lint.Attachment.Relation;
import org.kparcheck.language.lint.Compatibility.Mismatch;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;

/** Flows and connections that their ends cannot carry. Each connector gets one finding at most. */
final class ConnectionLint extends Lint {
  /** One end, with the features along its path. */
  private record Side(Element end, List<Element> path) {
    Element feature() {
      return path.get(path.size() - 1);
    }

    LintPlace place() {
      return LintPlace.of(end);
    }

    String quoted() {
      return place().quoted();
    }
  }

  ConnectionLint(LintContext context) {
    super(RuleId.LINT_CONNECTION, Severity.WARNING, context);
  }

  @Override
  void element(Element connector) {
    if (!connector.is(Kind.CONNECTOR)
        || connector.is(Kind.BINDING_CONNECTOR)
        || (connector.is(Kind.SUCCESSION) && !connector.is(Kind.FLOW))
        || !model.isComplete(connector)) {
      return;
    }
    List<Side> sides = new ArrayList<>();
    for (Element end : Ends.of(connector)) {
      Side side = side(end);
      if (side == null) {
        return;
      }
      sides.add(side);
    }
    Relation relation =
        sides.size() == 2
            ? Attachment.of(model, connector, sides.get(0).path)
                .to(Attachment.of(model, connector, sides.get(1).path))
            : Relation.UNKNOWN;
    if (connector.is(Kind.FLOW)) {
      if (sides.size() == 2 && flowsWithDirections(sides.get(0), sides.get(1), relation)) {
        checkCargo(connector, sides.get(0), sides.get(1));
      }
    } else if (sides.stream().allMatch(side -> fitsEnd(side, relation))
        && sides.size() == 2
        && !connector.is(Kind.ALLOCATION_USAGE)) {
      checkPorts(sides.get(0), sides.get(1), relation);
    }
  }

  private @Nullable Side side(Element end) {
    List<Element> path = new ArrayList<>(Ends.path(model, end));
    if (end.is(Kind.FLOW_END)) {
      Element feature = end.members().isEmpty() ? null : end.members().get(0);
      Element redefined = feature == null ? null : model.target(feature, Link.REDEFINITION);
      if (redefined == null) {
        return null;
      }
      path.add(redefined);
    }
    return path.isEmpty() || !path.stream().allMatch(model::isComplete)
        ? null
        : new Side(end, path);
  }

  private boolean flowsWithDirections(Side source, Side target, Relation relation) {
    Direction from = direction(source.path);
    Direction to = direction(target.path);
    Direction wrongSource = relation == Relation.FIRST_OUTSIDE ? Direction.OUT : Direction.IN;
    Direction wrongTarget = relation == Relation.SECOND_OUTSIDE ? Direction.IN : Direction.OUT;
    boolean isReversed = from == wrongSource && to == wrongTarget;
    if (relation == Relation.UNKNOWN
        || (from != wrongSource && to != wrongTarget)
        || (relation == Relation.ENDS && !isReversed)) {
      return true;
    }
    Side wrong = from == wrongSource ? source : target;
    String keyword = (from == wrongSource ? from : to) == Direction.IN ? "`in`" : "`out`";
    boolean isOuter =
        relation == (wrong.end == source.end ? Relation.FIRST_OUTSIDE : Relation.SECOND_OUTSIDE);
    report(
        wrong.place(),
        "this flow "
            + (wrong.end == source.end ? "starts at " : "ends at ")
            + wrong.quoted()
            + ", which is an "
            + keyword
            + " feature"
            + (isOuter ? " of what encloses the other end" : ""),
        isReversed
            ? "swap the two ends"
            : isOuter
                ? "a flow across a boundary joins features of the same direction"
                : "a flow leads from an `out` feature to an `in` feature");
    return false;
  }

  /**
   * None where an outer port is conjugated, since tools disagree on what that does to inner ones.
   */
  private Direction direction(List<Element> path) {
    Element feature = path.get(path.size() - 1);
    if (path.size() == 1 || !isPlainlyDirected(path.subList(0, path.size() - 1))) {
      return path.size() == 1 ? feature.direction() : Direction.NONE;
    }
    return model.featuring().directionIn(path.get(path.size() - 2), feature);
  }

  private boolean isPlainlyDirected(List<Element> path) {
    return path.subList(0, path.size() - 1).stream().noneMatch(this::isConjugated);
  }

  private boolean isConjugated(Element port) {
    return model.types(port).stream().anyMatch(type -> type.is(Kind.CONJUGATED_PORT_DEFINITION));
  }

  private void checkCargo(Element flow, Side source, Side target) {
    ExpressionType sent = typer.of(source.feature());
    ExpressionType taken = typer.of(target.feature());
    // Authors also let a flow end at the port or the part that is to carry it.
    if (isCarrier(source.feature()) || isCarrier(target.feature())) {
      return;
    }
    if (!fits(taken, sent)) {
      report(
          target.place(),
          source.quoted()
              + " gives "
              + wording.of(sent)
              + ", but "
              + target.quoted()
              + " takes "
              + wording.of(taken),
          "connect features of one type, or make one type specialize the other");
      return;
    }
    for (Element payload : flow.members()) {
      ExpressionType cargo = payload.is(Kind.PAYLOAD_FEATURE) ? typer.wanted(payload) : null;
      if (cargo != null && !(fits(sent, cargo) && fits(taken, cargo))) {
        Side wrong = fits(sent, cargo) ? target : source;
        report(
            LintPlace.of(payload),
            "this flow carries "
                + wording.of(cargo)
                + ", but "
                + wrong.quoted()
                + " is "
                + wording.of(wrong.end == source.end ? sent : taken),
            "name a type after `of` that both ends have");
      }
    }
  }

  private static boolean isCarrier(Element feature) {
    return feature.is(Kind.PORT_USAGE)
        || (feature.direction() == Direction.NONE
            && (feature.is(Kind.PART_USAGE) || feature.is(Kind.STEP)));
  }

  private boolean fits(ExpressionType wanted, ExpressionType given) {
    return context.compatibility.of(wanted, given) == Mismatch.NONE;
  }

  /** Holds what an end refers to against the end of the connector's definition. */
  private boolean fitsEnd(Side side, Relation relation) {
    Generals generals = model.generals(side.end);
    for (int i = 0; i < generals.size(); i++) {
      Element declared = generals.type(i);
      boolean isTyping = generals.link(i) == Link.TYPING;
      if (declared.isStandard()
          || !(isTyping || generals.link(i) == Link.REDEFINITION)
          || isRenamed(side.end, declared)) {
        continue;
      }
      ExpressionType wanted = typer.wanted(declared);
      ExpressionType given = typer.wanted(side.feature());
      boolean isMirrored =
          relation == Relation.PEERS
              && !isTyping
              && !Compatibility.ownTypes(wanted).isEmpty()
              && !Compatibility.ownTypes(given).isEmpty()
              && isPlainlyDirected(side.path)
              && isConjugated(declared) != isConjugated(side.feature())
              && directed(declared).stream()
                  .anyMatch(feature -> feature.direction() != Direction.INOUT);
      if (isMirrored || !fits(wanted, given)) {
        Element definition = isTyping ? null : declared.owner();
        String end =
            definition == null
                ? "this end"
                : (declared.isNamed() ? "the end " + model.describe(declared) : "this end")
                    + " of "
                    + model.describe(definition);
        report(
            side.place(),
            end
                + " is "
                + wording.of(wanted)
                + ", but "
                + model.describe(side.feature())
                + " is "
                + wording.of(given),
            Advice.of("connect a feature of that type, in the order of the definition's ends"),
            null);
        return false;
      }
    }
    return true;
  }

  /** Whether an end is named after one end of the definition, and stands in another's place. */
  private boolean isRenamed(Element end, Element redefined) {
    String name = end.name();
    Element definition = redefined.owningType();
    return name != null
        && definition != null
        && !model.hasName(redefined, name)
        && model.member(definition, name, Kind.FEATURE) != null;
  }

  private List<Element> directed(Element port) {
    return model.features(port, Selection.PARAMETERS).stream()
        .filter(feature -> !feature.isStandard())
        .toList();
  }

  private void checkPorts(Side one, Side other, Relation relation) {
    if (relation == Relation.UNKNOWN
        || relation == Relation.ENDS
        || !one.feature().is(Kind.PORT_USAGE)
        || !other.feature().is(Kind.PORT_USAGE)
        || !isPlainlyDirected(one.path)
        || !isPlainlyDirected(other.path)) {
      return;
    }
    List<Element> ours = directed(one.feature());
    List<Element> theirs = directed(other.feature());
    if (ours.isEmpty() || theirs.isEmpty()) {
      return;
    }
    model.spend(ours.size() * theirs.size());
    boolean anyMatches = false;
    Element clash = null;
    Element namesake = null;
    for (Element feature : ours) {
      boolean matches =
          theirs.stream().anyMatch(their -> match(one, feature, other, their, relation));
      anyMatches |= matches;
      for (int i = 0; !matches && clash == null && i < theirs.size(); i++) {
        String name = model.name(feature);
        if (name != null && model.hasName(theirs.get(i), name)) {
          clash = feature;
          namesake = theirs.get(i);
        }
      }
    }
    if (clash != null && namesake != null) {
      reportPorts(one, clash, other, namesake, relation);
    } else if (!anyMatches) {
      reportPorts(one, ours.get(0), other, theirs.get(0), relation);
    }
  }

  private boolean match(Side one, Element ours, Side other, Element theirs, Relation relation) {
    return directionsMatch(one, ours, other, theirs, relation)
        && fits(typer.of(ours), typer.of(theirs));
  }

  private boolean directionsMatch(
      Side one, Element ours, Side other, Element theirs, Relation relation) {
    Direction a = model.featuring().directionIn(one.feature(), ours);
    Direction b = model.featuring().directionIn(other.feature(), theirs);
    return a == Direction.INOUT || b == Direction.INOUT || (a == b) != (relation == Relation.PEERS);
  }

  private void reportPorts(Side one, Element ours, Side other, Element theirs, Relation relation) {
    String help;
    if (!fits(typer.of(ours), typer.of(theirs))) {
      help = "connect ports that carry the same things";
    } else if (relation == Relation.PEERS) {
      help = "what goes out of one port must go into the other: conjugate one with `~`";
    } else {
      help = "a port that delegates to an inner one has the same directions: use one type for both";
    }
    report(
        other.place(),
        "these ports do not match: " + carried(one, ours) + ", and " + carried(other, theirs),
        help);
  }

  private String carried(Side side, Element feature) {
    Direction direction = model.featuring().directionIn(side.feature(), feature);
    ExpressionType type = typer.of(feature);
    String verb =
        switch (direction) {
          case IN -> " takes ";
          case OUT -> " gives ";
          default -> " exchanges ";
        };
    String what = type.sort() == Sort.UNKNOWN ? "" : " (" + wording.of(type) + ")";
    return side.quoted() + verb + model.describe(feature) + what;
  }
}

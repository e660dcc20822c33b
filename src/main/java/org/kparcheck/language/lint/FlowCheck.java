package org.kparcheck.language.lint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lint.Attachment.Relation;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/** Holds a flow against the directions and the types of its two ends. */
record FlowCheck(LintContext context, ConnectorEnd source, ConnectorEnd target, Relation relation) {
  @Nullable LintFault check(Element flow) {
    if (source.isPlainPort() && target.isPlainPort()) {
      return betweenPorts(flow);
    }
    LintFault fault = directions();
    // Authors also let a flow end at the port or the part that is to carry it.
    boolean namesCarrier = isCarrier(source.feature()) || isCarrier(target.feature());
    return fault != null || namesCarrier ? fault : types(flow);
  }

  private @Nullable LintFault directions() {
    boolean isSourceOuter = relation == Relation.FIRST_OUTSIDE;
    boolean isTargetOuter = relation == Relation.SECOND_OUTSIDE;
    boolean isSourceWrong = source.direction() == (isSourceOuter ? Direction.OUT : Direction.IN);
    boolean isTargetWrong = target.direction() == (isTargetOuter ? Direction.IN : Direction.OUT);
    boolean isReversed = isSourceWrong && isTargetWrong;
    // An action beside a part may be what the part does, inside its ports.
    boolean mayDelegate =
        relation == Relation.ENDS
            || (relation == Relation.PEERS && source.passesPort() != target.passesPort());
    boolean isSure = mayDelegate ? isReversed : isSourceWrong || isTargetWrong;
    if (!isSure || relation == Relation.UNKNOWN) {
      return null;
    }
    ConnectorEnd wrong = isSourceWrong ? source : target;
    boolean isOuter = isSourceWrong ? isSourceOuter : isTargetOuter;
    String rule =
        isSourceOuter || isTargetOuter
            ? "a flow across a boundary joins two `in` features inward, or two `out` features outward"
            : "a flow leads from an `out` feature to an `in` feature";
    return new LintFault(
        wrong.place(),
        (isSourceWrong ? "this flow starts at " : "this flow ends at ")
            + wrong.quoted()
            + (wrong.direction() == Direction.IN ? ", which is an `in`" : ", which is an `out`")
            + (isOuter ? " feature of what encloses the other end" : " feature"),
        isReversed ? "swap the two ends, or the directions of both features" : rule);
  }

  private @Nullable LintFault types(Element flow) {
    ExpressionType sent = context.typer.of(source.feature());
    ExpressionType taken = context.typer.of(target.feature());
    TypeWording wording = context.wording;
    if (!context.compatibility.fits(taken, sent)) {
      return new LintFault(
          target.place(),
          source.quoted()
              + " gives "
              + wording.of(sent)
              + ", but "
              + target.quoted()
              + " takes "
              + wording.of(taken),
          "connect features of one type, or make one type specialize the other");
    }
    for (Element payload : flow.members()) {
      ExpressionType cargo =
          payload.is(Kind.PAYLOAD_FEATURE) ? context.typer.wanted(payload) : ExpressionType.UNKNOWN;
      boolean isSent = context.compatibility.fits(sent, cargo);
      if (!isSent || !context.compatibility.fits(taken, cargo)) {
        return new LintFault(
            LintPlace.of(payload),
            "this flow carries "
                + wording.of(cargo)
                + ", but "
                + (isSent ? target : source).quoted()
                + " is "
                + wording.of(isSent ? taken : sent),
            "name a type after `of` that both ends have");
      }
    }
    return null;
  }

  /** Such a flow says less than one between features, so only what both ports refuse is a fault. */
  private @Nullable LintFault betweenPorts(Element flow) {
    if (relation != Relation.UNKNOWN
        && source.carriesOnly(relation == Relation.FIRST_OUTSIDE ? Direction.OUT : Direction.IN)
        && target.carriesOnly(relation == Relation.SECOND_OUTSIDE ? Direction.IN : Direction.OUT)) {
      return new LintFault(
          source.place(),
          "this flow starts at "
              + source.quoted()
              + ", but these ports carry things only the other way",
          "swap the two ends, or the directions in both ports");
    }
    for (Element payload : flow.members()) {
      ExpressionType cargo =
          payload.is(Kind.PAYLOAD_FEATURE) ? context.typer.wanted(payload) : ExpressionType.UNKNOWN;
      if (refuses(source, cargo) && refuses(target, cargo)) {
        return new LintFault(
            LintPlace.of(payload),
            "this flow carries "
                + context.wording.of(cargo)
                + ", but neither "
                + source.quoted()
                + " nor "
                + target.quoted()
                + " does",
            "name a type after `of` that both ports carry");
      }
    }
    return null;
  }

  /** A port of items refuses one that is none of them, and has no feature that could be. */
  private boolean refuses(ConnectorEnd port, ExpressionType cargo) {
    List<Element> carried = port.carried();
    if (cargo.sort() != Sort.OCCURRENCE
        || carried.isEmpty()
        || context.compatibility.fits(context.typer.of(port.feature()), cargo)) {
      return false;
    }
    List<Element> inCargo =
        cargo.types().stream().flatMap(type -> context.values.features(type).stream()).toList();
    context.model.spend(carried.size() * inCargo.size());
    for (Element feature : carried) {
      ExpressionType type = context.typer.of(feature);
      if (type.sort() != Sort.OCCURRENCE
          || context.compatibility.fits(type, cargo)
          || inCargo.stream()
              .anyMatch(part -> context.compatibility.fits(type, context.typer.of(part)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCarrier(Element feature) {
    return feature.is(Kind.PORT_USAGE)
        || (feature.direction() == Direction.NONE
            && (feature.is(Kind.PART_USAGE) || feature.is(Kind.STEP)));
  }
}

package org.kparcheck.language.parse;

import java.util.List;
import org.kparcheck.language.parse.OpenBody.Last;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/** Successions and transitions, in full and in their short forms (SysML 8.2.2.17.8, 8.2.2.18.3). */
final class Transitions extends GrammarPart {
  Transitions(Parser parser) {
    super(parser);
  }

  /** Reads a member that starts with one of the short forms' keywords, if one does. */
  boolean member(OpenBody body, Element member) {
    boolean inState =
        body.kind == Body.STATE
            || (body.kind == Body.UNKNOWN && in.at(Token.ACCEPT) && reachesThen());
    switch (in.token()) {
      case THEN -> then(body, member);
      case TRANSITION -> transition(body, member);
      case ELSE -> {
        requirePredecessor(body, body.kind.holdsActionNodes());
        in.advance();
        target(fromPrevious(body, member));
        parser.bodies.body(member, Body.DEFINITION);
      }
      case IF -> conditional(body, member);
      case ACCEPT -> {
        if (!inState) {
          return false;
        }
        targetTransition(body, member);
      }
      case OPEN_BRACKET -> {
        if (in.peek(in.pastMultiplicity(0)) != Token.THEN) {
          return false;
        }
        targetSuccession(body, member);
      }
      case FIRST -> {
        if (!in.peek(in.pastChain(1)).endsDeclaration()) {
          return false;
        }
        initialNode(body, member);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean reachesThen() {
    int at = 0;
    while (!in.peek(at).endsDeclaration() && in.peek(at) != Token.THEN) {
      at++;
    }
    return in.peek(at) == Token.THEN;
  }

  private void initialNode(OpenBody body, Element member) {
    parser.bodies.allow(
        body.kind.holdsActionNodes(),
        body,
        "`first` without `then`",
        body.kind == Body.STATE
            ? "mark the first state with `entry; then name;`"
            : "write `first a then b;`, or move it into an action");
    in.advance();
    member.setKind(Kind.MEMBERSHIP);
    member.set(Flag.IMPLICIT);
    member.addReference(qualifiedName(Link.REFERENT));
    parser.bodies.body(member, Body.RELATIONSHIP);
  }

  private void then(OpenBody body, Element succession) {
    int afterBounds = in.pastMultiplicity(1);
    if (in.pastChain(afterBounds) == afterBounds) {
      sourceSuccession(body, succession);
    } else if (body.kind == Body.STATE && body.last != Last.ENTRY) {
      targetTransition(body, succession);
    } else {
      targetSuccession(body, succession);
    }
  }

  /** {@code then} before the declaration of an occurrence. */
  private void sourceSuccession(OpenBody body, Element succession) {
    parser.bodies.allowKeyword(
        body.kind.holdsFeatures() && body.kind != Body.ENUMERATION,
        body,
        "a definition or a usage");
    Element source = startSuccession(body, succession);
    Element target = parser.connectors.emptyEnd(succession);
    in.advance();
    parser.declarations.multiplicity(source);
    close(succession);
    Element next = add(body.owner, Kind.REFERENCE_USAGE, Role.FEATURE);
    next.setSpanStart(succession.span().start());
    target.addReference(new Reference(Link.REFERENCE_SUBSETTING, next));
    parser.common.visibility(next);
    parser.sysml.definitionOrUsage(body, next, Token.THEN);
    if (next.is(Kind.TRANSITION_USAGE)
        || (next.is(Kind.USAGE) && !next.is(Kind.OCCURRENCE_USAGE))) {
      in.errors()
          .fatal(
              next.start(),
              next.end(),
              "`then` cannot stand before " + next.kind().aNoun(),
              "only occurrences, such as actions, states and parts, follow one another");
    }
    parser.sysml.remember(body, next, body.last);
  }

  /** {@code then name;}. */
  private void targetSuccession(OpenBody body, Element succession) {
    requirePredecessor(body, body.kind.holdsActionNodes() || followsEntry(body));
    if (followsEntry(body) && in.at(Token.OPEN_BRACKET)) {
      in.warn(ReferenceGap.MULTIPLICITY_OF_ENTRY_TRANSITION);
    }
    parser.declarations.multiplicity(startSuccession(body, succession));
    in.expect(Token.THEN);
    parser.connectors.end(succession);
    warnOfBodyAfterEntry(body);
    parser.bodies.body(succession, Body.DEFINITION);
  }

  private Element startSuccession(OpenBody body, Element succession) {
    succession.setKind(Kind.SUCCESSION_AS_USAGE);
    succession.setRole(Role.FEATURE);
    Element source = parser.connectors.emptyEnd(succession);
    if (body.source != null) {
      source.addReference(new Reference(Link.REFERENCE_SUBSETTING, body.source));
    }
    return source;
  }

  /**
   * A guarded succession, an {@code if} node or a conditional result: the condition comes first.
   */
  private void conditional(OpenBody body, Element member) {
    if (body.kind == Body.STATE) {
      targetTransition(body, member);
      return;
    }
    parser.bodies.allowKeyword(
        body.kind.holdsActionNodes(), body, "an action, a state, a calculation or a case");
    int start = in.start();
    in.advance();
    int conditionStart = in.start();
    Expression condition = parser.expressions.expression(member);
    member.setRole(Role.FEATURE);
    if (in.at(Token.QUESTION) && body.kind.holdsResult()) {
      parser.expressions.result(member, parser.expressions.conditional(member, condition, start));
    } else if (in.at(Token.THEN)) {
      requirePredecessor(body, true);
      Element guard = addImplicit(fromPrevious(body, member), Kind.EXPRESSION, Role.GUARD);
      guard.setValue(condition);
      guard.setSpanStart(conditionStart);
      close(guard);
      in.advance();
      target(member);
      parser.bodies.body(member, Body.DEFINITION);
    } else {
      parser.actions.branches(member, condition, conditionStart);
    }
  }

  /** {@code succession s first a then b}, up to its body. With a guard it is a transition. */
  void succession(OpenBody body, Element usage) {
    boolean isUnnamed = in.at(Token.SUCCESSION) && in.peek(1) == Token.FIRST;
    if (in.accept(Token.SUCCESSION)) {
      parser.declarations.feature(usage);
    }
    in.expect(Token.FIRST);
    if (in.peek(in.pastChain(0)) != Token.IF) {
      parser.connectors.twoEnds(usage, Token.THEN);
      return;
    }
    if (isUnnamed) {
      in.errors().warn(usage.start(), usage.end(), ReferenceGap.UNNAMED_GUARDED_SUCCESSION);
    }
    startTransition(usage).addReference(chain(Link.REFERENT));
    Prefixes.allowOnly(in, usage);
    parser.bodies.allow(
        body.kind.holdsActionNodes(),
        body,
        "a succession with a guard",
        "it belongs in an action; between states, write `transition first a if g then b;`");
    in.advance();
    expressionMember(usage, Role.GUARD);
    in.expect(Token.THEN);
    target(usage);
    body.last = Last.OTHER;
  }

  private void transition(OpenBody body, Element transition) {
    parser.bodies.allowKeyword(body.kind.is(Body.STATE), body, "a state");
    if (followsEntry(body) && (in.peek(1) == Token.IF || in.peek(1) == Token.THEN)) {
      in.warn(ReferenceGap.KEYWORD_OF_ENTRY_TRANSITION);
    }
    in.advance();
    if (in.at(Token.ACCEPT) || in.at(Token.IF) || in.at(Token.DO) || in.at(Token.THEN)) {
      targetTransition(body, transition);
      return;
    }
    startTransition(transition);
    Token after = in.peek(in.pastChain(0));
    if (after != Token.ACCEPT && after != Token.IF && after != Token.DO && after != Token.THEN) {
      parser.declarations.feature(transition);
      in.expect(Token.FIRST);
    }
    transition.addReference(chain(Link.REFERENT));
    rest(transition);
    parser.bodies.body(transition, Body.ACTION);
    body.last = Last.OTHER;
  }

  /** A transition out of the state before it. */
  private void targetTransition(OpenBody body, Element transition) {
    if (body.last == Last.ENTRY && in.at(Token.ACCEPT)) {
      in.errors()
          .fatal(
              in.start(),
              in.end(),
              "a transition from the entry action cannot have a trigger",
              "write `entry; then name;`, and put this transition after its source state");
    }
    requirePredecessor(body, true);
    rest(fromPrevious(body, transition));
    warnOfBodyAfterEntry(body);
    parser.bodies.body(transition, Body.ACTION);
    if (body.last == Last.ENTRY && transition.member(Role.EFFECT) != null) {
      in.errors()
          .fatal(
              transition.start(),
              transition.end(),
              "a transition from the entry action cannot have an effect",
              "move the effect into the entry action");
    }
  }

  /** The trigger, the guard, the effect and the target. */
  private void rest(Element transition) {
    if (in.at(Token.ACCEPT)) {
      Element payload = parser.actions.parameter(transition);
      Element trigger = add(transition, Kind.ACCEPT_ACTION_USAGE, Role.TRIGGER);
      in.advance();
      Element accepted = parser.actions.accept(trigger);
      close(trigger);
      payload.setName(accepted.name());
      payload.setShortName(accepted.shortName());
      payload.addReference(
          new Reference(Link.SUBSETTING, new FeatureChain(List.of(trigger, accepted))));
    }
    if (in.accept(Token.IF)) {
      expressionMember(transition, Role.GUARD);
    }
    if (in.accept(Token.DO)) {
      parser.actions.effect(transition);
    }
    in.expect(Token.THEN);
    target(transition);
  }

  private static boolean followsEntry(OpenBody body) {
    return body.kind == Body.STATE && body.last == Last.ENTRY;
  }

  private void warnOfBodyAfterEntry(OpenBody body) {
    if (followsEntry(body) && in.at(Token.OPEN_BRACE)) {
      in.warn(ReferenceGap.BODY_OF_ENTRY_TRANSITION);
    }
  }

  private Element fromPrevious(OpenBody body, Element transition) {
    startTransition(transition).setRole(Role.FEATURE);
    if (body.source != null) {
      transition.addReference(new Reference(Link.REFERENT, body.source));
    }
    return transition;
  }

  private Element startTransition(Element transition) {
    transition.setKind(Kind.TRANSITION_USAGE);
    if (transition.role() == Role.MEMBER) {
      transition.setRole(Role.FEATURE);
    }
    parser.actions.parameter(transition);
    return transition;
  }

  /** The succession that a transition owns, from its source to the end named here. */
  private void target(Element transition) {
    Element succession = addImplicit(transition, Kind.SUCCESSION_AS_USAGE, Role.MEMBER);
    Element source = parser.connectors.emptyEnd(succession);
    Reference written = transition.reference(Link.REFERENT);
    if (written != null) {
      source.addReference(new Reference(Link.REFERENCE_SUBSETTING, transition));
    }
    parser.connectors.end(succession);
    close(succession);
  }

  /** The short forms take their source from the member just before them. */
  private void requirePredecessor(OpenBody body, boolean bodyAllows) {
    if (!bodyAllows) {
      parser.bodies.allow(false, body, "a succession without a source", "write `first a then b;`");
    } else if (body.last == Last.OTHER && body.kind != Body.UNKNOWN) {
      in.errors()
          .fatal(
              in.start(),
              in.end(),
              in.token().describe()
                  + " has no source: it must come right after "
                  + (body.kind == Body.STATE
                      ? "a state or the entry action"
                      : "an action or `first name;`"),
              body.kind == Body.STATE
                  ? "move it there, or name the source: `transition first a then b;`"
                  : "move it there, or name the source: `first a then b;`");
    }
  }
}

package org.kparcheck.language.parse;

import java.util.List;
import java.util.Objects;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;

/** Action nodes, and the actions of states and transitions (SysML 8.2.2.17, 8.2.2.18). */
final class Actions extends GrammarPart {
  Actions(Parser parser) {
    super(parser);
  }

  /** Whether {@code action name} goes on as a node, rather than lacks its {@code ;}. */
  boolean atNodeAfterDeclaration() {
    Kind kind = SysmlKeywords.actionNode(in.token());
    return kind != null && !kind.is(Kind.CONTROL_NODE);
  }

  /** Reads a node from its keyword on. */
  void node(OpenBody body, Element node) {
    parser.bodies.allowKeyword(
        body.kind.holdsActionNodes() && node.role() == Role.FEATURE,
        body,
        "an action, a calculation or a case");
    if (messageOrAssignment(node)) {
      parser.bodies.body(node, Body.ACTION);
      return;
    }
    Token keyword = in.token();
    node.setKind(Objects.requireNonNull(SysmlKeywords.actionNode(keyword)));
    in.advance();
    switch (keyword) {
      case IF -> branches(node);
      case WHILE, LOOP -> whileLoop(node, keyword == Token.WHILE);
      case FOR -> forLoop(node);
      case TERMINATE -> {
        if (!in.token().endsDeclaration()) {
          argument(node);
        }
        parser.bodies.body(node, Body.ACTION);
      }
      default -> {
        Prefixes.forbid(in, node, Flag.REFERENCE);
        parser.declarations.feature(node);
        parser.bodies.body(node, Body.ACTION);
      }
    }
  }

  /** What follows {@code entry}, {@code do} or {@code exit}. */
  void stateAction(Element action) {
    if (parser.bodies.acceptSemicolon(action)) {
      action.setKind(Kind.ACTION_USAGE);
    } else {
      behavior(action);
      parser.bodies.body(action, Body.ACTION);
    }
  }

  /** What follows {@code do} in a transition. */
  void effect(Element transition) {
    Element effect = add(transition, Kind.ACTION_USAGE, Role.EFFECT);
    if (!in.at(Token.THEN)) {
      behavior(effect);
      if (in.at(Token.OPEN_BRACE)) {
        parser.bodies.braced(effect, Body.ACTION);
      }
    }
    close(effect);
  }

  private void behavior(Element action) {
    action.setKind(Kind.PERFORM_ACTION_USAGE);
    if (!messageOrAssignment(action)) {
      parser.usages.referencedOrDeclared(action, Token.ACTION);
      if (action.value() == null && action.reference(Link.REFERENCE_SUBSETTING) == null) {
        messageOrAssignment(action);
      }
    }
  }

  /** Reads an accept, send or assign node up to its body, if one starts here. */
  private boolean messageOrAssignment(Element node) {
    if (in.accept(Token.ACCEPT)) {
      accept(node);
    } else if (in.accept(Token.SEND)) {
      send(node);
    } else if (in.accept(Token.ASSIGN)) {
      assignment(node);
    } else {
      return false;
    }
    return true;
  }

  /** What follows {@code accept}; returns the payload parameter. */
  Element accept(Element node) {
    node.setKind(Kind.ACCEPT_ACTION_USAGE);
    Element payload = parameter(node);
    payload.setDirection(Direction.INOUT);
    if (isTrigger(in.peek(pastIdentification()))) {
      identification(payload);
    } else {
      parser.connectors.payload(payload);
    }
    if (payload.value() == null && isTrigger(in.token())) {
      int start = in.start();
      String kind = in.token().text();
      in.advance();
      List<Expression> argument = List.of(parser.expressions.expression(payload));
      Declarations.bind(
          payload, parser.expressions.node(Expression.Form.TRIGGER, kind, argument, null, start));
    }
    close(payload);
    if (in.accept(Token.VIA)) {
      argument(node);
    }
    return payload;
  }

  private static boolean isTrigger(Token token) {
    return token == Token.AT || token == Token.AFTER || token == Token.WHEN;
  }

  private void send(Element node) {
    node.setKind(Kind.SEND_ACTION_USAGE);
    if (in.token().endsDeclaration()) {
      return;
    }
    if (in.at(Token.VIA) || in.at(Token.TO)) {
      parameter(node);
    } else {
      argument(node);
    }
    if (in.accept(Token.VIA)) {
      argument(node);
    } else if (in.at(Token.TO)) {
      parameter(node);
    }
    if (in.accept(Token.TO)) {
      argument(node);
    }
  }

  /** A plain chain is the node's referent; any other target is its first parameter's value. */
  private void assignment(Element node) {
    node.setKind(Kind.ASSIGNMENT_ACTION_USAGE);
    Element target = parameter(node);
    Token after = in.peek(in.pastChain(0));
    if (atName()
        && after != Token.HASH
        && after != Token.OPEN_PAREN
        && after != Token.OPEN_BRACKET
        && after != Token.ARROW) {
      node.addReference(chain(Link.REFERENT));
    } else {
      Expression value = parser.expressions.primary(target);
      if (value.form() != Expression.Form.CHAIN) {
        throw in.expected("`.` and the feature to assign");
      }
      Declarations.bind(target, value);
      close(target);
    }
    in.expect(Token.ASSIGN_SIGN);
    argument(node);
  }

  private void branches(Element node) {
    int start = in.start();
    branches(node, parser.expressions.expression(node), start);
  }

  /** The rest of an {@code if} node, after its condition, which starts at the given offset. */
  void branches(Element node, Expression condition, int start) {
    node.setKind(Kind.IF_ACTION_USAGE);
    Element test = parameter(node);
    Declarations.bind(test, condition);
    test.setSpanStart(start);
    close(test);
    block(node);
    // `else name;` is a succession that follows the node.
    if (!in.at(Token.ELSE) || in.pastChain(1) > 1) {
      return;
    }
    in.advance();
    Element otherwise = blockHead(node);
    if (in.accept(Token.IF)) {
      parser.bodies.descend();
      branches(otherwise);
      close(otherwise);
      parser.bodies.ascend();
    } else {
      parser.bodies.braced(otherwise, Body.ACTION);
    }
  }

  private void whileLoop(Element node, boolean hasCondition) {
    if (hasCondition) {
      argument(node);
    } else {
      parameter(node);
    }
    block(node);
    if (in.accept(Token.UNTIL)) {
      argument(node);
      parser.bodies.semicolon(node);
    }
  }

  private void forLoop(Element node) {
    if (in.at(Token.IN) && in.peek(1) != Token.IN) {
      throw in.expected("the name of the loop's variable");
    }
    Element variable = add(node, Kind.REFERENCE_USAGE, Role.LOOP_VARIABLE);
    parser.declarations.feature(variable);
    close(variable);
    in.expect(Token.IN);
    argument(node);
    block(node);
  }

  private void block(Element node) {
    parser.bodies.braced(blockHead(node), Body.ACTION);
  }

  private Element blockHead(Element node) {
    Element block = add(node, Kind.ACTION_USAGE, Role.PARAMETER);
    block.setDirection(Direction.IN);
    if (in.accept(Token.ACTION)) {
      parser.declarations.feature(block);
    }
    return block;
  }

  private void argument(Element node) {
    Element parameter = parameter(node);
    Declarations.bind(parameter, parser.expressions.expression(parameter));
    close(parameter);
  }

  Element parameter(Element node) {
    Element parameter = addImplicit(node, Kind.REFERENCE_USAGE, Role.PARAMETER);
    parameter.setDirection(Direction.IN);
    return parameter;
  }
}

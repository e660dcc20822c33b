package org.kparcheck.language.parse;

import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/** A group of productions, with the small ones that all groups use: names and references. */
abstract class GrammarPart {
  final Parser parser;
  final Cursor in;

  GrammarPart(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  /** A new member of the owner, placed at the current token. */
  final Element add(Element owner, Kind kind, Role role) {
    Element member = new Element(kind, owner, in.start(), in.end());
    member.setRole(role);
    owner.addMember(member);
    return member;
  }

  /** A new member that the notation stands for without declaring it. */
  final Element addImplicit(Element owner, Kind kind, Role role) {
    Element member = add(owner, kind, role);
    member.set(Flag.IMPLICIT);
    return member;
  }

  /** Reads an expression that is a member by itself: a result, a guard or a filter. */
  final void expressionMember(Element owner, Role role) {
    Element member = addImplicit(owner, Kind.EXPRESSION, role);
    member.setValue(parser.expressions.expression(member));
    close(member);
  }

  /** Ends an element's span at the token just read. */
  final void close(Element element) {
    element.setSpanEnd(in.previousEnd());
  }

  final boolean acceptFlag(Token token, Element element, Flag flag) {
    if (!in.accept(token)) {
      return false;
    }
    element.set(flag);
    return true;
  }

  final void direction(Element feature) {
    if (in.accept(Token.IN)) {
      feature.setDirection(Direction.IN);
    } else if (in.accept(Token.OUT)) {
      feature.setDirection(Direction.OUT);
    } else if (in.accept(Token.INOUT)) {
      feature.setDirection(Direction.INOUT);
    }
  }

  /** An optional short name and an optional name. */
  final void identification(Element element) {
    if (in.accept(Token.LESS)) {
      element.setPlace(in.start(), in.end());
      element.setShortName(name());
      in.expect(Token.GREATER);
    }
    if (in.at(Token.NAME) || parser.keywordNames.declares(element)) {
      if (in.atWord("new")) {
        in.warn(ReferenceGap.NEW_AS_NAME);
      }
      element.setPlace(in.start(), in.end());
      element.setName(name());
    }
  }

  /** The look-ahead just past an identification, which may be empty. */
  final int pastIdentification() {
    int at = in.at(Token.LESS) ? 3 : 0;
    return in.peek(at) == Token.NAME ? at + 1 : at;
  }

  final String name() {
    String text = in.text();
    if (!in.at(Token.NAME) && !parser.keywordNames.isDeclared()) {
      throw in.expectedName();
    }
    in.advance();
    return text;
  }

  final boolean atName() {
    return in.at(Token.NAME) || in.at(Token.DOLLAR);
  }

  /** A qualified name. It stops before {@code ::*}. */
  final Reference qualifiedName(Link link) {
    return names(link, false);
  }

  /** A qualified name, or several joined by dots. */
  final Reference chain(Link link) {
    return names(link, true);
  }

  /** A chain in a place where the reference implementation takes only a qualified name. */
  final Reference chainForType(Link link) {
    int start = in.start();
    Reference reference = chain(link);
    if (reference.isChain()) {
      in.errors().warn(start, in.previousEnd(), ReferenceGap.CHAIN_FOR_TYPE);
    }
    return reference;
  }

  /** One or more qualified names or chains, between commas. */
  final void referenceList(Element element, Link link, boolean chains) {
    do {
      element.addReference(names(link, chains));
    } while (in.accept(Token.COMMA));
  }

  private Reference names(Link link, boolean chains) {
    Name first = segment(false, true);
    Name last = first;
    for (int count = 1; ; count++) {
      boolean dot = chains && in.at(Token.DOT);
      if (!dot && !in.at(Token.SCOPE)) {
        break;
      }
      Token next = in.peek(1);
      if (dot
          ? next == Token.OPEN_BRACE || next == Token.METADATA
          : next == Token.STAR || next == Token.POWER) {
        break;
      }
      in.advance();
      if (count == ModelLimits.NAME_PARTS) {
        throw in.errors()
            .limit(
                in.start(),
                in.end(),
                "this name has more than " + ModelLimits.format(ModelLimits.NAME_PARTS) + " parts",
                "give a part of the way an alias or a feature of its own");
      }
      Name name = segment(dot, dot);
      if (!dot && name.start() - last.end() > "::".length()) {
        in.errors().warn(last.start(), name.end(), ReferenceGap.SPACE_IN_QUALIFIED_NAME);
      }
      last.setNext(name);
      last = name;
    }
    return new Reference(link, first);
  }

  private Name segment(boolean followsDot, boolean mayBeGlobal) {
    int start = in.start();
    int end = in.end();
    if (mayBeGlobal
        && in.at(Token.DOLLAR)
        && in.peek(1) == Token.SCOPE
        && in.peek(2) == Token.NAME) {
      in.advance();
      return new Name(Reference.GLOBAL, start, end, followsDot);
    }
    return new Name(name(), start, end, followsDot);
  }
}

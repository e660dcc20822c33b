package org.kparcheck.language.parse;

import java.util.Objects;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/** The ends of connectors and flows, and payloads, in both notations. */
final class Connectors extends GrammarPart {
  Connectors(Parser parser) {
    super(parser);
  }

  /** Whether a connector end starts at the look-ahead, and the separator follows it. */
  boolean atEndBefore(int from, Token separator) {
    int at = in.pastMultiplicity(from);
    if (in.peek(at) == Token.NAME && isReferences(in.peek(at + 1))) {
      at += 2;
    }
    int past = in.pastChain(at);
    return past > at && in.peek(past) == separator;
  }

  /** Two ends around {@code to}, or two or more in parentheses. */
  void ends(Element connector) {
    if (!in.accept(Token.OPEN_PAREN)) {
      twoEnds(connector, Token.TO);
      return;
    }
    twoEnds(connector, Token.COMMA);
    while (in.accept(Token.COMMA)) {
      end(connector);
    }
    in.expect(Token.CLOSE_PAREN);
  }

  void twoEnds(Element connector, Token separator) {
    end(connector);
    in.expect(separator);
    end(connector);
  }

  /** KerML 8.2.5.5.1 and SysML 8.2.2.13.1. */
  void end(Element connector) {
    Element end = emptyEnd(connector);
    if (in.at(Token.OPEN_BRACKET)) {
      Element cross = addImplicit(end, Kind.FEATURE, Role.MEMBER);
      parser.declarations.multiplicity(cross);
      close(cross);
    }
    end.setPlace(in.start(), in.end());
    if (in.at(Token.NAME) && isReferences(in.peek(1))) {
      end.setName(name());
      in.advance();
    }
    end.addReference(chain(Link.REFERENCE_SUBSETTING));
    end.setPlace(end.start(), in.previousEnd());
    close(end);
  }

  Element emptyEnd(Element connector) {
    Kind kind =
        !parser.isSysml
            ? Kind.FEATURE
            : connector.is(Kind.INTERFACE_USAGE) ? Kind.PORT_USAGE : Kind.REFERENCE_USAGE;
    Element end = addImplicit(connector, kind, Role.FEATURE);
    end.set(Flag.END);
    return end;
  }

  /** What follows {@code flow} or {@code message} (KerML 8.2.5.9.2, SysML 8.2.2.16). */
  void flow(Element flow) {
    int from = !parser.isSysml && in.at(Token.ALL) ? 1 : 0;
    if (in.pastChain(from) > from && in.peek(in.pastChain(from)) == Token.TO) {
      acceptFlag(Token.ALL, flow, Flag.SUFFICIENT);
    } else {
      parser.declarations.featureWithValue(flow);
      if (in.accept(Token.OF)) {
        payload(add(flow, Kind.PAYLOAD_FEATURE, Role.FEATURE));
      }
      if (!in.accept(Token.FROM)) {
        return;
      }
    }
    flowEnd(flow);
    in.expect(Token.TO);
    flowEnd(flow);
  }

  /** A declaration such as {@code fuel : Fuel}, or just the type. */
  void payload(Element payload) {
    Token after = in.peek(in.pastMultiplicity(pastIdentification()));
    if (Declarations.startsSpecialization(after)
        || after == Token.ORDERED
        || after == Token.NONUNIQUE
        || Declarations.startsValue(after)) {
      identification(payload);
      parser.declarations.specializations(payload);
      parser.declarations.value(payload);
    } else if (in.at(Token.OPEN_BRACKET)) {
      parser.declarations.multiplicity(payload);
      if (parser.isSysml || atName()) {
        payload.addReference(chain(Link.TYPING));
      }
    } else {
      payload.addReference(chain(Link.TYPING));
      parser.declarations.multiplicity(payload);
    }
    close(payload);
  }

  /** In {@code a.b.c} the end refers to {@code a.b}, and its one feature redefines {@code c}. */
  private void flowEnd(Element flow) {
    if (flow.has(Flag.MESSAGE)) {
      Element event = addImplicit(flow, Kind.EVENT_OCCURRENCE_USAGE, Role.PARAMETER);
      event.setDirection(Direction.IN);
      event.addReference(chain(Link.REFERENCE_SUBSETTING));
      close(event);
      return;
    }
    Element end = addImplicit(flow, Kind.FLOW_END, Role.FEATURE);
    end.set(Flag.END);
    Element feature =
        addImplicit(end, parser.isSysml ? Kind.REFERENCE_USAGE : Kind.FEATURE, Role.FEATURE);
    Reference whole = chain(Link.REFERENCE_SUBSETTING);
    end.setPlace(end.start(), in.previousEnd());
    close(end);
    close(feature);
    Name beforeLastDot = null;
    for (Name name = whole.first(); name != null; name = name.next()) {
      Name next = name.next();
      if (next != null && next.followsDot()) {
        beforeLastDot = name;
      }
    }
    if (beforeLastDot == null) {
      feature.addReference(whole.as(Link.REDEFINITION));
    } else {
      Name last = Objects.requireNonNull(beforeLastDot.next());
      feature.addReference(new Reference(Link.REDEFINITION, last));
      feature.setSpanStart(last.start());
      beforeLastDot.setNext(null);
      end.addReference(whole);
    }
  }

  private static boolean isReferences(Token token) {
    return token == Token.REFERENCES_SIGN || token == Token.REFERENCES;
  }
}

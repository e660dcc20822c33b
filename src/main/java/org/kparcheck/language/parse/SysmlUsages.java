package org.kparcheck.language.parse;

import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;

/** A SysML usage, from the keyword that gives its kind to the end of its body. */
final class SysmlUsages extends GrammarPart {
  SysmlUsages(Parser parser) {
    super(parser);
  }

  void usage(OpenBody body, Element usage, boolean hasKeywords) {
    if (SysmlKeywords.actionNode(in.token()) != null) {
      parser.actions.node(body, usage);
      return;
    }
    Token keyword = in.token();
    Kind kind = SysmlKeywords.usage(keyword);
    if (kind == null) {
      withoutKeyword(body, usage, hasKeywords);
      return;
    }
    usage.setKind(kind);
    if (keyword == Token.SUCCESSION && in.peek(1) == Token.FLOW) {
      usage.setKind(Kind.SUCCESSION_FLOW_USAGE);
      in.advance();
    }
    if (!usage.is(Kind.OCCURRENCE_USAGE)) {
      Prefixes.forbid(in, usage, Flag.INDIVIDUAL);
      Prefixes.forbid(in, usage, Flag.SNAPSHOT);
      Prefixes.forbid(in, usage, Flag.TIMESLICE);
    }
    switch (usage.kind()) {
      case SUCCESSION_AS_USAGE -> parser.transitions.succession(body, usage);
      case BINDING_CONNECTOR_AS_USAGE -> binding(usage);
      case CONNECTION_USAGE -> connection(usage, Token.CONNECT);
      case ALLOCATION_USAGE -> connection(usage, Token.ALLOCATE);
      case INTERFACE_USAGE -> interfaceUsage(usage);
      case FLOW_USAGE, SUCCESSION_FLOW_USAGE -> flow(usage);
      case EVENT_OCCURRENCE_USAGE -> referring(usage, Token.OCCURRENCE);
      case PERFORM_ACTION_USAGE -> referring(usage, Token.ACTION);
      case EXHIBIT_STATE_USAGE -> referring(usage, Token.STATE);
      case INCLUDE_USE_CASE_USAGE -> referring(usage, Token.USE);
      case ASSERT_CONSTRAINT_USAGE, SATISFY_REQUIREMENT_USAGE -> assertion(usage);
      default -> {
        keyword();
        parser.declarations.feature(usage);
        if (kind == Kind.ACTION_USAGE && parser.actions.atNodeAfterDeclaration()) {
          parser.actions.node(body, usage);
          return;
        }
        parser.declarations.value(usage);
      }
    }
    if (usage.kind() == Kind.TRANSITION_USAGE) {
      parser.bodies.body(usage, Body.DEFINITION);
    } else {
      body(usage);
    }
  }

  /** Reads the current keyword, both words of {@code use case}. */
  void keyword() {
    in.advance();
    if (in.previous() == Token.USE) {
      in.expect(Token.CASE);
    }
  }

  /** The body that a definition's or usage's kind calls for. */
  void body(Element element) {
    Body body = Body.ofSysml(element.kind());
    if (body == Body.STATE && acceptFlag(Token.PARALLEL, element, Flag.PARALLEL)) {
      parser.bodies.braced(element, body);
    } else {
      parser.bodies.body(element, body);
    }
  }

  /** The usage that another one refers to, and further specializations. */
  void referenced(Element usage) {
    usage.setPlace(in.start(), in.end());
    usage.addReference(chain(Link.REFERENCE_SUBSETTING));
    usage.setPlace(usage.start(), in.previousEnd());
    parser.declarations.specializations(usage);
  }

  /** A reference, or the given keyword and a declaration; then a value. */
  void referencedOrDeclared(Element usage, Token keyword) {
    if (in.at(keyword)) {
      keyword();
      parser.declarations.feature(usage);
    } else if (atName()) {
      referenced(usage);
    } else {
      throw in.expected("a name or " + (keyword == Token.USE ? "`use case`" : keyword.describe()));
    }
    parser.declarations.value(usage);
  }

  private void withoutKeyword(OpenBody body, Element usage, boolean hasKeywords) {
    if (usage.has(Flag.INDIVIDUAL) || usage.has(Flag.PORTION)) {
      usage.setKind(Kind.OCCURRENCE_USAGE);
    } else if (hasKeywords) {
      usage.setKind(Kind.USAGE);
    } else if (body.kind == Body.INTERFACE && usage.has(Flag.END) && !usage.has(Flag.REFERENCE)) {
      usage.setKind(Kind.PORT_USAGE);
      Prefixes.allowOnly(in, usage, Flag.END);
    } else if (!usage.has(Flag.REFERENCE) && !parser.declarations.atDeclaration()) {
      SyntaxHints.reportNoMember(in);
      throw new SyntaxErrors.Mismatch();
    }
    boolean isBare =
        (usage.kind() == Kind.REFERENCE_USAGE || usage.kind() == Kind.USAGE)
            && !usage.has(Flag.REFERENCE)
            && !usage.has(Flag.END);
    if (isBare && usage.role() == Role.FEATURE) {
      parser.bodies.allow(
          body.kind != Body.INTERFACE,
          body,
          "a usage without a keyword",
          "put `ref`, `attribute` or another keyword before its name");
    }
    parser.declarations.featureWithValue(usage);
    body(usage);
  }

  private void referring(Element usage, Token keyword) {
    in.advance();
    referencedOrDeclared(usage, keyword);
  }

  private void binding(Element usage) {
    if (in.accept(Token.BINDING)) {
      parser.declarations.feature(usage);
    }
    in.expect(Token.BIND);
    parser.connectors.twoEnds(usage, Token.EQUALS);
  }

  private void connection(Element usage, Token opener) {
    if (!in.at(opener)) {
      in.advance();
      parser.declarations.feature(usage);
      if (opener == Token.CONNECT) {
        parser.declarations.value(usage);
      }
    }
    if (in.accept(opener)) {
      parser.connectors.ends(usage);
    }
  }

  private void interfaceUsage(Element usage) {
    if (in.peek(1) == Token.OPEN_PAREN || parser.connectors.atEndBefore(1, Token.TO)) {
      in.advance();
      parser.connectors.ends(usage);
    } else {
      connection(usage, Token.CONNECT);
      if (usage.value() != null) {
        in.errors().warn(usage.start(), usage.end(), ReferenceGap.VALUE_OF_INTERFACE);
      }
    }
  }

  private void flow(Element usage) {
    if (in.at(Token.MESSAGE)) {
      usage.set(Flag.MESSAGE);
      usage.set(Flag.ABSTRACT);
    }
    in.advance();
    parser.connectors.flow(usage);
  }

  private void assertion(Element usage) {
    boolean asserts = in.accept(Token.ASSERT);
    acceptFlag(Token.NOT, usage, Flag.NEGATED);
    if (asserts && !in.at(Token.SATISFY)) {
      if (atName()) {
        referenced(usage);
      } else {
        referencedOrDeclared(usage, Token.CONSTRAINT);
      }
      return;
    }
    usage.setKind(Kind.SATISFY_REQUIREMENT_USAGE);
    in.expect(Token.SATISFY);
    referencedOrDeclared(usage, Token.REQUIREMENT);
    if (in.accept(Token.BY)) {
      Element subject = addImplicit(usage, Kind.REFERENCE_USAGE, Role.SUBJECT);
      subject.setDirection(Direction.IN);
      Declarations.bind(subject, parser.expressions.reference(true));
      close(subject);
    }
  }
}

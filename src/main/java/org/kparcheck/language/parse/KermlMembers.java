package org.kparcheck.language.parse;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;

/** The members of KerML namespaces and types (KerML 8.2.3.4, 8.2.4, 8.2.5). */
final class KermlMembers extends GrammarPart {
  KermlMembers(Parser parser) {
    super(parser);
  }

  void member(OpenBody body) {
    Element member = add(body.owner, Kind.FEATURE, Role.MEMBER);
    boolean hasVisibility = body.kind != Body.RELATIONSHIP && parser.common.visibility(member);
    if (parser.common.unprefixed(body, member, hasVisibility)
        || relationship(member)
        || (body.kind == Body.METADATA && parser.common.metadataFeature(member))) {
      return;
    }
    if (body.kind.holdsResult() && parser.expressions.atResult()) {
      parser.expressions.result(member);
      return;
    }
    Role role = body.featureRole();
    Token roleKeyword = in.at(Token.MEMBER) || in.at(Token.RETURN) ? in.token() : null;
    if (in.at(Token.MEMBER)) {
      parser.bodies.allowKeyword(body.kind.holdsFeatures(), body, "a type");
      role = Role.MEMBER;
      in.advance();
    } else if (in.at(Token.RETURN)) {
      parser.bodies.allowKeyword(
          body.kind.holdsResult(), body, "a function, a predicate or an expression");
      role = Role.RETURN;
      in.advance();
    }
    prefixes(member);
    boolean hasKeywords = parser.common.keywords(member);
    Prefixes.rejectMisplaced(in, false);
    if (roleKeyword == null && (parser.common.afterKeywords(body, member) || type(member))) {
      return;
    }
    if (role == Role.RETURN) {
      member.setDirection(Direction.OUT);
    }
    member.setRole(role);
    parser.common.allowFeature(body);
    feature(member, hasKeywords);
  }

  private void prefixes(Element feature) {
    if (in.at(Token.CONST) && in.peek(1) == Token.END) {
      variability(feature);
    }
    if (!acceptFlag(Token.END, feature, Flag.END)) {
      basicPrefixes(feature);
    } else if (atCrossFeature()) {
      Element cross = add(feature, Kind.FEATURE, Role.MEMBER);
      basicPrefixes(cross);
      if (!parser.declarations.atDeclaration()) {
        throw in.expected("the name or multiplicity of the cross feature");
      }
      parser.declarations.feature(cross);
      close(cross);
    }
  }

  private void basicPrefixes(Element feature) {
    direction(feature);
    acceptFlag(Token.DERIVED, feature, Flag.DERIVED);
    acceptFlag(Token.ABSTRACT, feature, Flag.ABSTRACT);
    if (!acceptFlag(Token.COMPOSITE, feature, Flag.COMPOSITE)) {
      acceptFlag(Token.PORTION, feature, Flag.PORTION);
    }
    variability(feature);
  }

  private void variability(Element feature) {
    if (acceptFlag(Token.CONST, feature, Flag.CONSTANT) || in.accept(Token.VAR)) {
      feature.set(Flag.VARIABLE);
    }
  }

  /** Whether something stands between {@code end} and a feature's keyword. */
  private boolean atCrossFeature() {
    for (int at = 0;
        !in.peek(at).endsDeclaration() && !Declarations.startsValue(in.peek(at));
        at++) {
      if (featureKind(in.peek(at)) != null || in.peek(at) == Token.HASH) {
        return at > 0;
      }
    }
    return false;
  }

  private boolean type(Element member) {
    Kind kind =
        switch (in.token()) {
          case NAMESPACE -> Kind.NAMESPACE;
          case TYPE -> Kind.TYPE;
          case CLASSIFIER -> Kind.CLASSIFIER;
          case DATATYPE -> Kind.DATA_TYPE;
          case CLASS -> Kind.CLASS;
          case STRUCT -> Kind.STRUCTURE;
          case METACLASS -> Kind.METACLASS;
          case ASSOC -> in.peek(1) == Token.STRUCT ? Kind.ASSOCIATION_STRUCTURE : Kind.ASSOCIATION;
          case INTERACTION -> Kind.INTERACTION;
          case BEHAVIOR -> Kind.BEHAVIOR;
          case FUNCTION -> Kind.FUNCTION;
          case PREDICATE -> Kind.PREDICATE;
          default -> null;
        };
    if (kind == null) {
      return false;
    }
    member.setKind(kind);
    in.advance();
    if (kind == Kind.NAMESPACE) {
      Prefixes.allowOnly(in, member);
      identification(member);
      parser.bodies.body(member, Body.NAMESPACE);
      return true;
    }
    Prefixes.allowOnly(in, member, Flag.ABSTRACT);
    if (kind == Kind.ASSOCIATION_STRUCTURE) {
      in.advance();
    }
    parser.declarations.type(member);
    parser.bodies.body(member, kind.is(Kind.FUNCTION) ? Body.FUNCTION : Body.TYPE);
    return true;
  }

  private static @Nullable Kind featureKind(Token token) {
    return switch (token) {
      case FEATURE -> Kind.FEATURE;
      case STEP -> Kind.STEP;
      case EXPR -> Kind.EXPRESSION;
      case BOOL -> Kind.BOOLEAN_EXPRESSION;
      case INV -> Kind.INVARIANT;
      case CONNECTOR -> Kind.CONNECTOR;
      case BINDING -> Kind.BINDING_CONNECTOR;
      case SUCCESSION -> Kind.SUCCESSION;
      case FLOW -> Kind.FLOW;
      default -> null;
    };
  }

  private void feature(Element feature, boolean hasKeywords) {
    Kind kind = featureKind(in.token());
    if (kind != null) {
      in.advance();
      feature.setKind(
          kind == Kind.SUCCESSION && in.accept(Token.FLOW) ? Kind.SUCCESSION_FLOW : kind);
    } else if (!hasKeywords && !parser.declarations.atDeclaration()) {
      SyntaxHints.reportNoMember(in);
      throw new SyntaxErrors.Mismatch();
    }
    if (kind == Kind.INVARIANT && !in.accept(Token.TRUE)) {
      acceptFlag(Token.FALSE, feature, Flag.NEGATED);
    }
    switch (feature.kind()) {
      case CONNECTOR -> connector(feature);
      case BINDING_CONNECTOR -> binary(feature, Token.OF, Token.EQUALS);
      case SUCCESSION -> binary(feature, Token.FIRST, Token.THEN);
      case FLOW, SUCCESSION_FLOW -> parser.connectors.flow(feature);
      default -> parser.declarations.featureWithValue(feature);
    }
    parser.bodies.body(feature, feature.is(Kind.EXPRESSION) ? Body.FUNCTION : Body.TYPE);
  }

  private void connector(Element connector) {
    binary(connector, Token.FROM, Token.TO);
    if (connector.member(Role.FEATURE) != null) {
      return;
    }
    if (in.at(Token.OPEN_PAREN)) {
      parser.connectors.ends(connector);
    } else {
      parser.declarations.value(connector);
    }
  }

  /** A declaration with optional ends after the opener, or the two ends alone. */
  private void binary(Element connector, Token opener, Token separator) {
    acceptFlag(Token.ALL, connector, Flag.SUFFICIENT);
    if (!parser.connectors.atEndBefore(0, separator)) {
      parser.declarations.feature(connector);
      if (!in.accept(opener)) {
        return;
      }
    }
    parser.connectors.twoEnds(connector, separator);
  }

  /** Reads a relationship or multiplicity that is declared on its own, if one starts here. */
  private boolean relationship(Element member) {
    switch (in.token()) {
      case SPECIALIZATION, SUBTYPE, SUBCLASSIFIER, TYPING, SUBSET, REDEFINITION ->
          specialization(member);
      case CONJUGATION, CONJUGATE -> {
        introduce(member, Kind.CONJUGATION, Token.CONJUGATION, Token.CONJUGATE);
        relate(member, Link.TYPE, Token.TILDE, Token.CONJUGATES, Link.TYPE);
      }
      case DISJOINING, DISJOINT -> {
        introduce(member, Kind.DISJOINING, Token.DISJOINING, Token.DISJOINT);
        relate(member, Link.TYPE, Token.FROM, Token.FROM, Link.TYPE);
      }
      case INVERTING, INVERSE -> {
        introduce(member, Kind.FEATURE_INVERTING, Token.INVERTING, Token.INVERSE);
        relate(member, Link.FEATURE, Token.OF, Token.OF, Link.FEATURE);
      }
      case FEATURING -> {
        member.setKind(Kind.TYPE_FEATURING);
        in.advance();
        if (in.peek(pastIdentification()) == Token.OF) {
          identification(member);
          in.advance();
        }
        relate(member, Link.FEATURE, Token.BY, Token.BY, Link.TYPE);
      }
      case MULTIPLICITY -> multiplicity(member);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void specialization(Element member) {
    if (in.accept(Token.SPECIALIZATION)) {
      identification(member);
    }
    if (in.accept(Token.SUBTYPE)) {
      member.setKind(Kind.SPECIALIZATION);
      relate(member, Link.TYPE, Token.SPECIALIZES_SIGN, Token.SPECIALIZES, Link.TYPE);
    } else if (in.accept(Token.SUBCLASSIFIER)) {
      member.setKind(Kind.SUBCLASSIFICATION);
      relate(member, Link.CLASSIFIER, Token.SPECIALIZES_SIGN, Token.SPECIALIZES, Link.CLASSIFIER);
    } else if (in.accept(Token.TYPING)) {
      member.setKind(Kind.FEATURE_TYPING);
      relate(member, Link.FEATURE, Token.COLON, Token.TYPED, Link.TYPE);
    } else if (in.accept(Token.SUBSET)) {
      member.setKind(Kind.SUBSETTING);
      relate(member, Link.FEATURE, Token.SPECIALIZES_SIGN, Token.SUBSETS, Link.FEATURE);
    } else if (in.accept(Token.REDEFINITION)) {
      member.setKind(Kind.REDEFINITION);
      relate(member, Link.FEATURE, Token.REDEFINES_SIGN, Token.REDEFINES, Link.FEATURE);
    } else {
      throw in.expected("`subtype`, `subclassifier`, `typing`, `subset` or `redefinition`");
    }
  }

  private void introduce(Element member, Kind kind, Token naming, Token keyword) {
    member.setKind(kind);
    if (in.accept(naming)) {
      identification(member);
    }
    in.expect(keyword);
  }

  private void relate(Element member, Link source, Token sign, Token keyword, Link target) {
    boolean chains = !member.is(Kind.SUBCLASSIFICATION) && !member.is(Kind.TYPE_FEATURING);
    member.addReference(
        chains && !member.is(Kind.FEATURE_TYPING) ? chain(source) : qualifiedName(source));
    if (!in.accept(sign)) {
      in.expect(keyword);
      if (keyword == Token.TYPED) {
        in.expect(Token.BY);
      }
    }
    member.addReference(chains ? chain(target) : qualifiedName(target));
    parser.bodies.body(member, Body.RELATIONSHIP);
  }

  private void multiplicity(Element member) {
    in.advance();
    identification(member);
    if (in.at(Token.OPEN_BRACKET)) {
      member.setKind(Kind.MULTIPLICITY_RANGE);
      parser.declarations.multiplicity(member);
    } else if (in.accept(Token.SPECIALIZES_SIGN) || in.accept(Token.SUBSETS)) {
      member.setKind(Kind.MULTIPLICITY);
      member.addReference(chain(Link.SUBSETTING));
    } else {
      throw in.expected("bounds in brackets or `subsets`");
    }
    parser.bodies.body(member, Body.TYPE);
  }
}

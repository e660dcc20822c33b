package org.kparcheck.language.parse;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.OpenBody.Last;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;

/** Decides what a member of a SysML body is, and whether that body allows it (SysML 8.2.2). */
final class SysmlMembers extends GrammarPart {
  SysmlMembers(Parser parser) {
    super(parser);
  }

  void member(OpenBody body) {
    if (in.at(Token.SEMICOLON)
        && in.peek(1) == Token.CLOSE_BRACE
        && body.kind.endsWithEmptyResult()) {
      in.warn(ReferenceGap.SEMICOLON_AS_RESULT);
      in.advance();
      return;
    }
    Element member = add(body.owner, Kind.REFERENCE_USAGE, Role.MEMBER);
    boolean hasVisibility = parser.common.visibility(member);
    if (hasVisibility) {
      parser.common.rejectVisibility(body);
    }
    Last last = body.last;
    if (parser.transitions.member(body, member)) {
      if (member.kind() == Kind.SUCCESSION_AS_USAGE || member.kind() == Kind.TRANSITION_USAGE) {
        return;
      }
    } else if (!parser.common.unprefixed(body, member, hasVisibility)
        && !memberWithRole(body, member)
        && !(body.kind == Body.METADATA && parser.common.metadataFeature(member))) {
      if (body.kind.holdsResult() && parser.expressions.atResult()) {
        parser.expressions.result(member);
      } else {
        definitionOrUsage(body, member, null);
      }
    }
    remember(body, member, last);
  }

  /** Notes what a following {@code then} may be, and where it starts (SysML 7.17.4). */
  void remember(OpenBody body, Element member, Last before) {
    boolean isInitialNode = member.kind() == Kind.MEMBERSHIP && member.has(Flag.IMPLICIT);
    boolean isBehavior =
        member.role() == Role.FEATURE
            && member.is(Kind.STEP)
            && !member.is(Kind.FLOW)
            && !member.is(Kind.TRANSITION_USAGE);
    if (member.role() == Role.ENTRY) {
      body.last = Last.ENTRY;
    } else if (isInitialNode || isBehavior) {
      body.last = Last.BEHAVIOR;
    } else {
      body.last = before == Last.BROKEN && member.is(Kind.COMMENT) ? before : Last.OTHER;
    }
    if (isBehavior && member.name() != null) {
      body.namedBehavior = member;
    }
    // An alias may stand for a definition, so it and metadata are a source only where no other is.
    boolean isLastResort = member.kind() == Kind.MEMBERSHIP || member.is(Kind.METADATA_USAGE);
    if (isInitialNode || (isLastResort ? body.source == null : mayBeSource(body, member))) {
      body.source = member;
    }
  }

  /**
   * Any usage but a parameter, a transition, or a connector other than a message or a bare flow.
   */
  private static boolean mayBeSource(OpenBody body, Element member) {
    if (!member.is(Kind.USAGE) || member.is(Kind.TRANSITION_USAGE)) {
      return false;
    }
    if (member.is(Kind.CONNECTOR)) {
      return member.is(Kind.FLOW) && member.members().stream().noneMatch(end -> end.has(Flag.END));
    }
    return member.direction() == Direction.NONE
        || !(body.owner.is(Kind.BEHAVIOR) || body.owner.is(Kind.STEP));
  }

  /** Reads a definition or a usage. With a keyword before it, only a usage will do. */
  void definitionOrUsage(OpenBody body, Element member, @Nullable Token after) {
    prefixes(member);
    boolean hasKeywords = parser.common.keywords(member);
    Prefixes.rejectMisplaced(in, true);
    if (after == null && parser.common.afterKeywords(body, member)) {
      return;
    }
    int defAt = in.at(Token.DEF) ? 0 : in.at(Token.USE) ? 2 : 1;
    if (in.peek(defAt) == Token.DEF
        && (defAt == 0 || SysmlKeywords.definition(in.token()) != null)) {
      if (after != null) {
        in.errors()
            .fatal(
                in.start(),
                in.end(),
                after.describe() + " cannot stand before a definition",
                "remove " + after.describe() + ", or remove `def` to declare a usage");
      }
      definition(body, member, hasKeywords);
    } else if (body.kind == Body.ENUMERATION
        && (in.at(Token.ENUM) || SysmlKeywords.usage(in.token()) == null)) {
      enumeratedValue(member);
    } else {
      parser.common.allowDeclaration(body);
      parser.common.allowFeature(body);
      if (after == null || after == Token.THEN) {
        member.setRole(body.featureRole());
      }
      parser.usages.usage(body, member, hasKeywords);
    }
  }

  private void prefixes(Element usage) {
    if (acceptFlag(Token.END, usage, Flag.END)) {
      if (atCrossFeature()) {
        Element cross = add(usage, Kind.REFERENCE_USAGE, Role.MEMBER);
        basicPrefixes(cross);
        parser.declarations.feature(cross);
        close(cross);
        if (acceptFlag(Token.REF, usage, Flag.REFERENCE)) {
          warnOfPrefixOfEnd();
        }
      } else {
        int start = in.start();
        basicPrefixes(usage);
        if (in.start() > start) {
          warnOfPrefixOfEnd();
        }
      }
      return;
    }
    basicPrefixes(usage);
    acceptFlag(Token.INDIVIDUAL, usage, Flag.INDIVIDUAL);
    if (acceptFlag(Token.SNAPSHOT, usage, Flag.SNAPSHOT)
        || acceptFlag(Token.TIMESLICE, usage, Flag.TIMESLICE)) {
      usage.set(Flag.PORTION);
    }
  }

  private void warnOfPrefixOfEnd() {
    if (SysmlKeywords.usage(in.token()) != null) {
      in.errors().warn(in.previousStart(), in.previousEnd(), ReferenceGap.PREFIX_OF_END);
    }
  }

  private void basicPrefixes(Element usage) {
    direction(usage);
    acceptFlag(Token.DERIVED, usage, Flag.DERIVED);
    if (!acceptFlag(Token.ABSTRACT, usage, Flag.ABSTRACT)) {
      acceptFlag(Token.VARIATION, usage, Flag.VARIATION);
    }
    acceptFlag(Token.CONSTANT, usage, Flag.CONSTANT);
    acceptFlag(Token.REF, usage, Flag.REFERENCE);
  }

  /** Whether a declaration stands between {@code end} and a usage's keyword. */
  private boolean atCrossFeature() {
    boolean declares = false;
    for (int at = 0;
        !in.peek(at).endsDeclaration() && !Declarations.startsValue(in.peek(at));
        at++) {
      Token token = in.peek(at);
      if (token == Token.HASH
          || SysmlKeywords.usage(token) != null
          || SysmlKeywords.actionNode(token) != null
          || (declares && token == Token.REF)) {
        return declares;
      }
      declares |= !token.isKeyword() || token == Token.ORDERED || token == Token.NONUNIQUE;
    }
    return false;
  }

  private void definition(OpenBody body, Element member, boolean hasKeywords) {
    parser.common.allowDeclaration(body);
    Kind kind = SysmlKeywords.definition(in.token());
    if (kind != null) {
      parser.usages.keyword();
    } else if (member.has(Flag.INDIVIDUAL)) {
      kind = Kind.OCCURRENCE_DEFINITION;
    } else if (hasKeywords) {
      kind = Kind.DEFINITION;
    } else {
      throw in.fail(
          "`def` needs the kind of definition before it",
          "write `part def`, `attribute def`, `action def` or the like");
    }
    member.setKind(kind);
    switch (kind) {
      case ENUMERATION_DEFINITION -> {
        Prefixes.allowOnly(in, member);
        member.set(Flag.VARIATION);
      }
      case METADATA_DEFINITION -> Prefixes.allowOnly(in, member, Flag.ABSTRACT);
      case ATTRIBUTE_DEFINITION, PORT_DEFINITION ->
          Prefixes.allowOnly(in, member, Flag.ABSTRACT, Flag.VARIATION);
      default -> Prefixes.allowOnly(in, member, Flag.ABSTRACT, Flag.VARIATION, Flag.INDIVIDUAL);
    }
    in.expect(Token.DEF);
    identification(member);
    if (parser.declarations.acceptSpecializes()) {
      referenceList(member, Link.SUBCLASSIFICATION, false);
    }
    parser.usages.body(member);
  }

  private void enumeratedValue(Element value) {
    value.setKind(Kind.ENUMERATION_USAGE);
    value.setRole(Role.VARIANT);
    Prefixes.allowOnly(in, value);
    in.accept(Token.ENUM);
    int start = in.start();
    parser.declarations.featureWithValue(value);
    if (in.start() == start && !in.token().endsDeclaration()) {
      SyntaxHints.reportNoMember(in);
      throw new SyntaxErrors.Mismatch();
    }
    parser.usages.body(value);
  }

  /** Reads a member whose keyword gives its role in its owner, if one starts here. */
  private boolean memberWithRole(OpenBody body, Element member) {
    Body kind = body.kind;
    boolean inRequirement = kind.is(Body.REQUIREMENT);
    boolean inRequirementOrCase = inRequirement || kind == Body.CASE;
    switch (in.token()) {
      case VARIANT -> variant(body, member);
      case RETURN -> {
        open(
            kind.holdsResult(), body, "a calculation, a constraint or a case", member, Role.RETURN);
        definitionOrUsage(body, member, Token.RETURN);
        member.setDirection(Direction.OUT);
      }
      case SUBJECT -> {
        open(inRequirementOrCase, body, "a requirement or a case", member, Role.SUBJECT);
        parameter(member, Kind.REFERENCE_USAGE);
      }
      case ACTOR -> {
        open(inRequirementOrCase, body, "a requirement or a case", member, Role.ACTOR);
        parameter(member, Kind.PART_USAGE);
      }
      case STAKEHOLDER -> {
        open(
            inRequirement,
            body,
            "a requirement, a concern or a viewpoint",
            member,
            Role.STAKEHOLDER);
        parameter(member, Kind.PART_USAGE);
      }
      case OBJECTIVE -> {
        open(kind.is(Body.CASE), body, "a case", member, Role.OBJECTIVE);
        declared(member, Kind.REQUIREMENT_USAGE);
      }
      case ASSUME, REQUIRE -> {
        open(
            inRequirement,
            body,
            "a requirement or an objective",
            member,
            in.at(Token.ASSUME) ? Role.ASSUMED : Role.REQUIRED);
        referencedOrDeclared(member, Kind.CONSTRAINT_USAGE, Token.CONSTRAINT, Body.REQUIREMENT);
      }
      case FRAME -> {
        open(inRequirement, body, "a requirement or a viewpoint", member, Role.FRAMED);
        referencedOrDeclared(member, Kind.CONCERN_USAGE, Token.CONCERN, Body.FRAMED);
      }
      case VERIFY -> {
        open(inRequirement, body, "an objective", member, Role.VERIFIED);
        referencedOrDeclared(member, Kind.REQUIREMENT_USAGE, Token.REQUIREMENT, Body.REQUIREMENT);
      }
      case RENDER -> {
        open(
            kind.is(Body.VIEW) || kind == Body.VIEW_DEFINITION,
            body,
            "a view",
            member,
            Role.RENDERING);
        referencedOrDeclared(member, Kind.RENDERING_USAGE, Token.RENDERING, Body.DEFINITION);
      }
      case EXPOSE -> {
        open(kind.is(Body.VIEW), body, "a view usage", member, Role.MEMBER);
        member.setKind(Kind.EXPOSE);
        member.setVisibility(Visibility.PROTECTED);
        parser.common.importDeclaration(member, true);
      }
      case ENTRY, DO, EXIT -> {
        open(
            kind.is(Body.STATE),
            body,
            "a state",
            member,
            in.at(Token.ENTRY) ? Role.ENTRY : in.at(Token.DO) ? Role.DO : Role.EXIT);
        parser.actions.stateAction(member);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void open(boolean allowed, OpenBody body, String places, Element member, Role role) {
    parser.bodies.allowKeyword(allowed, body, places);
    if (body.kind == Body.FRAMED && role != Role.RETURN && role != Role.VARIANT) {
      in.warn(ReferenceGap.MEMBER_OF_FRAMED_CONCERN);
    }
    in.advance();
    member.setRole(role);
  }

  private void variant(OpenBody body, Element member) {
    open(
        body.kind.holdsFeatures() && body.kind != Body.ENUMERATION,
        body,
        "a variation",
        member,
        Role.VARIANT);
    if (atName()) {
      member.addReference(chain(Link.REFERENCE_SUBSETTING));
      parser.declarations.specializationsOnly(member);
      parser.usages.body(member);
      return;
    }
    definitionOrUsage(body, member, Token.VARIANT);
    boolean isBare = member.kind() == Kind.REFERENCE_USAGE && !member.has(Flag.REFERENCE);
    if (isBare || member.kind() == Kind.ENUMERATION_USAGE || member.kind() == Kind.USAGE) {
      in.errors()
          .fatal(
              member.start(),
              member.end(),
              "this usage cannot be a variant",
              "declare it with `part`, `attribute`, `ref` or a like keyword, or name an existing usage");
    }
  }

  private void parameter(Element member, Kind kind) {
    member.setDirection(Direction.IN);
    declared(member, kind);
  }

  private void declared(Element member, Kind kind) {
    member.setKind(kind);
    parser.common.keywords(member);
    parser.declarations.featureWithValue(member);
    parser.usages.body(member);
  }

  /** {@code require x;} or {@code require constraint x}, and their like. */
  private void referencedOrDeclared(Element member, Kind kind, Token keyword, Body referenceBody) {
    member.setKind(kind);
    if (atName()) {
      parser.usages.referenced(member);
      if (member.multiplicity() != null) {
        in.errors().warn(member.start(), member.end(), ReferenceGap.MULTIPLICITY_OF_REFERENCE);
      }
      parser.bodies.body(member, referenceBody);
      return;
    }
    boolean hasKeywords = parser.common.keywords(member);
    if (!in.accept(keyword) && !hasKeywords) {
      throw in.expected("a name or " + keyword.describe());
    }
    parser.declarations.featureWithValue(member);
    parser.bodies.body(member, kind == Kind.CONCERN_USAGE ? Body.FRAMED : Body.ofSysml(kind));
  }
}

package org.kparcheck.language.parse;

import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/**
 * The members that both notations have: imports, aliases, annotations, packages and dependencies.
 */
final class CommonMembers extends GrammarPart {
  CommonMembers(Parser parser) {
    super(parser);
  }

  /** Reads a visibility keyword into the member, and says whether there was one. */
  boolean visibility(Element member) {
    if (in.accept(Token.PRIVATE)) {
      member.setVisibility(Visibility.PRIVATE);
    } else if (in.accept(Token.PROTECTED)) {
      member.setVisibility(Visibility.PROTECTED);
    } else if (!in.accept(Token.PUBLIC)) {
      return false;
    }
    member.setPlace(in.start(), in.end());
    return true;
  }

  /** Reports the visibility keyword just read, where the member or its body takes none. */
  void rejectVisibility(OpenBody body) {
    boolean isAnnotation =
        switch (in.token()) {
          case COMMENT, LOCALE, COMMENT_TEXT, DOC, REP, LANGUAGE, AT_SIGN, METADATA -> true;
          default -> false;
        };
    int afterThen = in.pastMultiplicity(1);
    if (in.at(Token.EXPOSE)
        || (in.at(Token.THEN) && in.pastChain(afterThen) == afterThen)
        || (isAnnotation && (body.kind == Body.RELATIONSHIP || body.kind == Body.ENUMERATION))) {
      in.errors()
          .recovered(
              in.previousStart(),
              in.previousEnd(),
              in.previous().describe() + " cannot stand before " + in.token().describe() + " here",
              in.at(Token.THEN) ? "put it after `then`" : "remove it");
    }
  }

  /** Reads a member that takes no prefix, if one starts here. */
  boolean unprefixed(OpenBody body, Element member, boolean hasVisibility) {
    switch (in.token()) {
      case IMPORT -> importMember(body, member, hasVisibility);
      case ALIAS -> alias(body, member);
      case FILTER -> filter(body, member);
      case COMMENT, LOCALE, COMMENT_TEXT -> comment(member);
      case DOC -> documentation(member);
      case REP, LANGUAGE -> representation(member);
      case STANDARD, LIBRARY -> libraryPackage(body, member);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Reads a member that takes only {@code #} keywords before it, if one starts here. */
  boolean afterKeywords(OpenBody body, Element member) {
    if (in.at(Token.PACKAGE)) {
      member.setKind(Kind.PACKAGE);
      Prefixes.allowOnly(in, member);
      packageDeclaration(body, member);
    } else if (in.at(Token.DEPENDENCY)) {
      dependency(body, member);
    } else if (in.at(Token.AT_SIGN) || (in.at(Token.METADATA) && in.peek(1) != Token.DEF)) {
      metadata(member);
    } else {
      return false;
    }
    return true;
  }

  /** Reports anything but an annotation in the bodies that hold nothing else. */
  void allowDeclaration(OpenBody body) {
    if (body.kind == Body.ENUMERATION) {
      parser.bodies.allow(
          false,
          body,
          in.token().describe(),
          "an enumeration holds only its values, comments and metadata");
    } else if (body.kind == Body.RELATIONSHIP && parser.isSysml) {
      parser.bodies.allow(
          false,
          body,
          "a declaration",
          "it holds only comments and metadata; end it with `;` or `}` first");
    }
  }

  private void importMember(OpenBody body, Element member, boolean hasVisibility) {
    parser.bodies.allowKeyword(
        body.kind != Body.RELATIONSHIP && body.kind != Body.ENUMERATION,
        body,
        "a package, a definition or a usage");
    if (!hasVisibility) {
      in.errors()
          .recovered(
              in.start(),
              in.end(),
              "an import needs a visibility",
              "write `private import`, or `public import` to pass the names on");
      member.setVisibility(body.owner instanceof Root ? Visibility.PRIVATE : Visibility.PUBLIC);
    }
    in.advance();
    member.setKind(Kind.IMPORT);
    importDeclaration(member, in.accept(Token.ALL));
  }

  /** What follows {@code import} or {@code expose}. */
  void importDeclaration(Element member, boolean all) {
    Reference target = qualifiedName(Link.MEMBERSHIP_IMPORT);
    if (in.at(Token.SCOPE) && in.peek(1) == Token.STAR) {
      in.advance();
      in.advance();
      target = target.as(Link.NAMESPACE_IMPORT);
    }
    member.addReference(target);
    if (in.accept(Token.SCOPE)) {
      in.expect(Token.POWER);
      member.set(Flag.RECURSIVE);
    }
    // With a filter, `all` applies to a package that imports the name without it (KerML 8.2.3.4.2).
    if (all && !in.at(Token.OPEN_BRACKET)) {
      member.set(Flag.IMPORT_ALL);
    }
    while (in.accept(Token.OPEN_BRACKET)) {
      expressionMember(member, Role.FILTER);
      in.expect(Token.CLOSE_BRACKET);
    }
    if (in.at(Token.AS)) {
      throw in.fail("an import cannot rename", "declare `alias NewName for OldName;`");
    }
    parser.bodies.body(member, Body.RELATIONSHIP);
  }

  private void alias(OpenBody body, Element member) {
    parser.bodies.allowKeyword(
        body.kind != Body.RELATIONSHIP && body.kind != Body.ENUMERATION,
        body,
        "a package, a definition or a usage");
    in.advance();
    member.setKind(Kind.MEMBERSHIP);
    identification(member);
    if (in.at(Token.AS) || in.at(Token.SCOPE)) {
      throw in.fail(
          "an alias has its new name first, then `for`", "write `alias NewName for OldName;`");
    }
    in.expect(Token.FOR);
    member.addReference(qualifiedName(Link.ALIAS));
    parser.bodies.body(member, Body.RELATIONSHIP);
  }

  private void filter(OpenBody body, Element member) {
    boolean allowed =
        body.kind.is(Body.PACKAGE) || body.kind == Body.VIEW || body.kind == Body.VIEW_DEFINITION;
    parser.bodies.allowKeyword(allowed, body, parser.isSysml ? "a package or a view" : "a package");
    in.advance();
    member.setKind(Kind.EXPRESSION);
    member.setRole(Role.FILTER);
    member.set(Flag.IMPLICIT);
    member.setValue(parser.expressions.expression(member));
    parser.bodies.semicolon(member);
  }

  private void comment(Element member) {
    member.setKind(Kind.COMMENT);
    if (in.accept(Token.COMMENT)) {
      identification(member);
      if (in.accept(Token.ABOUT)) {
        referenceList(member, Link.ANNOTATION, false);
      }
    }
    localeAndText();
  }

  private void documentation(Element member) {
    member.setKind(Kind.DOCUMENTATION);
    in.advance();
    identification(member);
    localeAndText();
  }

  private void localeAndText() {
    if (in.accept(Token.LOCALE)) {
      in.expect(Token.STRING);
    }
    text();
  }

  private void representation(Element member) {
    member.setKind(Kind.TEXTUAL_REPRESENTATION);
    if (in.accept(Token.REP)) {
      identification(member);
    }
    in.expect(Token.LANGUAGE);
    in.expect(Token.STRING);
    text();
  }

  private void text() {
    if (!in.accept(Token.COMMENT_TEXT)) {
      throw in.expected("a text between `/*` and `*/`");
    }
  }

  private void libraryPackage(OpenBody body, Element member) {
    member.setKind(Kind.LIBRARY_PACKAGE);
    acceptFlag(Token.STANDARD, member, Flag.STANDARD);
    in.expect(Token.LIBRARY);
    keywords(member);
    packageDeclaration(body, member);
  }

  private void packageDeclaration(OpenBody body, Element member) {
    allowDeclaration(body);
    in.expect(Token.PACKAGE);
    identification(member);
    parser.bodies.body(member, Body.PACKAGE);
  }

  private void dependency(OpenBody body, Element member) {
    allowDeclaration(body);
    member.setKind(Kind.DEPENDENCY);
    Prefixes.allowOnly(in, member);
    in.advance();
    if (in.peek(pastIdentification()) == Token.FROM) {
      identification(member);
      in.advance();
    }
    referenceList(member, Link.ELEMENT, false);
    in.expect(Token.TO);
    referenceList(member, Link.ELEMENT, false);
    parser.bodies.body(member, Body.RELATIONSHIP);
  }

  /** Reads {@code #keyword}s as metadata of the element, and says whether there were any. */
  boolean keywords(Element element) {
    boolean any = false;
    while (in.accept(Token.HASH)) {
      Element metadata = addImplicit(element, metadataKind(), Role.MEMBER);
      metadata.setSpanStart(in.previousStart());
      metadata.addReference(chainForType(Link.TYPING));
      close(metadata);
      any = true;
    }
    return any;
  }

  /** Whether the current {@code @} declares metadata rather than tests for it. */
  boolean atMetadataDeclaration() {
    return switch (in.peek(in.pastChain(1))) {
      case SEMICOLON, OPEN_BRACE, ABOUT, COLON, TYPED, DEFINED, LESS -> true;
      default -> false;
    };
  }

  private void metadata(Element member) {
    member.setKind(metadataKind());
    Prefixes.allowOnly(in, member);
    in.advance();
    Token after = in.peek(pastIdentification());
    if (after == Token.COLON || after == Token.TYPED || after == Token.DEFINED) {
      identification(member);
      in.advance();
      if (after != Token.COLON) {
        in.expect(Token.BY);
      }
    }
    member.addReference(chainForType(Link.TYPING));
    if (in.accept(Token.ABOUT)) {
      referenceList(member, Link.ANNOTATION, false);
    }
    parser.bodies.body(member, Body.METADATA);
  }

  /** Reads a feature in the body of metadata, if one starts here. It always redefines another. */
  boolean metadataFeature(Element member) {
    boolean hasVisibility = in.previous().isVisibility();
    boolean keyword = in.accept(parser.isSysml ? Token.REF : Token.FEATURE);
    boolean redefines = in.accept(Token.REDEFINES_SIGN) || in.accept(Token.REDEFINES);
    if (!keyword && !redefines && !atName()) {
      return false;
    }
    if (hasVisibility) {
      in.errors()
          .recovered(
              member.start(),
              member.end(),
              "a feature in the body of metadata takes no visibility",
              "remove the visibility");
    }
    member.setKind(parser.isSysml ? Kind.REFERENCE_USAGE : Kind.FEATURE);
    member.setRole(Role.FEATURE);
    member.addReference(chain(Link.REDEFINITION));
    parser.declarations.specializations(member);
    parser.declarations.value(member);
    parser.bodies.body(member, Body.METADATA);
    return true;
  }

  /** Reports any other feature in the body of metadata. */
  void allowFeature(OpenBody body) {
    parser.bodies.allow(
        body.kind != Body.METADATA,
        body,
        "a new feature",
        "give a value to a feature of the metadata's definition, as in `name = value;`");
  }

  private Kind metadataKind() {
    return parser.isSysml ? Kind.METADATA_USAGE : Kind.METADATA_FEATURE;
  }
}

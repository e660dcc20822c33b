package org.kparcheck.language.parse;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Root;

/** Reads the members of bodies, and gets back on track after an error in one of them. */
final class Bodies extends GrammarPart {
  private final Braces braces;
  private int depth;
  private boolean reportedEnd;
  private int restAt = -1;
  private @Nullable OpenBody current;

  Bodies(Parser parser) {
    super(parser);
    this.braces = new Braces(in.source());
  }

  void file(Root root) {
    OpenBody body = new OpenBody(root, parser.isSysml ? Body.PACKAGE : Body.NAMESPACE, null);
    members(body);
    while (in.at(Token.CLOSE_BRACE)) {
      // After text was skipped, the lost `{` is most likely in it.
      if (!root.isDamaged()) {
        in.errors()
            .fatal(
                in.start(),
                in.end(),
                "this `}` closes nothing",
                "remove it, or add the `{` that is missing above");
      }
      in.advance();
      members(body);
    }
  }

  /** Reads {@code ;} or a body in braces. */
  void body(Element owner, Body kind) {
    if (in.accept(Token.SEMICOLON)) {
      return;
    }
    if (in.at(Token.OPEN_BRACE)) {
      braced(owner, kind);
    } else if ((atMember() || in.at(Token.CLOSE_BRACE))
        && braces.takeMissingOpen(owner.start(), in)) {
      in.errors()
          .fatal(
              in.previousStart(),
              in.previousEnd(),
              "expected `{` after " + SyntaxHints.declarationOf(owner),
              "open its body with `{`");
      contents(owner, kind, in.previousStart());
    } else {
      semicolon(owner);
    }
  }

  /** Reads the {@code ;} that ends a declaration, and goes on without it where the next starts. */
  void semicolon(Element declared) {
    if (in.accept(Token.SEMICOLON)) {
      return;
    }
    boolean atNext =
        in.at(Token.CLOSE_BRACE) || in.at(Token.END_OF_FILE) || (in.startsLine() && atMember());
    if (!atNext) {
      SyntaxHints.reportUnfinished(in, declared);
      throw new SyntaxErrors.Mismatch();
    }
    in.errors()
        .repaired(
            in.previousStart(),
            in.previousEnd(),
            "expected `;` after " + SyntaxHints.declarationOf(declared),
            "end it with `;`");
    if (braces.continues(declared.start(), in.start())) {
      restAt = in.start();
    }
  }

  void braced(Element owner, Body kind) {
    int open = in.start();
    in.expect(Token.OPEN_BRACE);
    contents(owner, kind, open);
  }

  /** Counts one more level of nesting, of a body or an expression. */
  void descend() {
    if (++depth > ModelLimits.NESTING) {
      throw in.errors()
          .limit(
              in.previousStart(),
              in.previousEnd(),
              "bodies and expressions are nested more than " + ModelLimits.NESTING + " deep",
              "move inner parts into definitions or features of their own");
    }
  }

  void ascend() {
    depth--;
  }

  /** Reports a member that its body does not allow. It is then read as if it did. */
  void allow(boolean allowed, OpenBody body, String member, String help) {
    if (allowed) {
      return;
    }
    if (body.heldMisplaced) {
      in.errors().consequence();
    } else if (!(body.owner instanceof Root) && braces.lacksClose(body.owner.start(), in.start())) {
      reportedEnd = true;
      in.errors()
          .fatal(
              in.start(),
              in.end(),
              "expected `}` to close " + SyntaxHints.declarationOf(body.owner),
              "add it before this line");
    } else {
      in.errors()
          .fatal(
              in.start(), in.end(), member + " is not allowed in " + body.kind.description(), help);
    }
    body.heldMisplaced = true;
  }

  /** The same for the keyword at hand, given the places where it belongs. */
  void allowKeyword(boolean allowed, OpenBody body, String places) {
    if (!allowed) {
      allow(false, body, in.token().describe(), "it belongs in the body of " + places);
    }
  }

  private void contents(Element owner, Body kind, int open) {
    descend();
    OpenBody outer = current;
    Element source = outer != null && owner.is(Kind.FEATURE) ? outer.source : null;
    members(new OpenBody(owner, kind, source));
    current = outer;
    ascend();
    if (in.at(Token.CLOSE_BRACE)) {
      in.advance();
    } else if (!reportedEnd) {
      reportedEnd = true;
      if (in.previous() != Token.INVALID) {
        in.errors()
            .fatal(
                in.previousStart(),
                in.previousEnd(),
                "the file ends before every `{` is closed",
                "add the missing `}`; the `{` on line "
                    + in.source().line(braces.likelyUnclosed(open))
                    + " seems to have none");
      }
    }
  }

  private void members(OpenBody body) {
    int level = depth;
    while (!in.at(Token.CLOSE_BRACE) && !in.at(Token.END_OF_FILE)) {
      current = body;
      int start = in.start();
      in.errors().startMember(start == restAt);
      try {
        if (parser.isSysml) {
          parser.sysml.member(body);
        } else {
          parser.kerml.member(body);
        }
      } catch (SyntaxErrors.Mismatch reported) {
        depth = level;
        body.last = OpenBody.Last.BROKEN;
        skipMember(body, start);
      }
    }
    in.errors().startMember(false);
  }

  /** Skips to the next member. A body on the way is still read, for its own errors. */
  private void skipMember(OpenBody body, int start) {
    while (!in.at(Token.CLOSE_BRACE) && !in.at(Token.END_OF_FILE) && !in.accept(Token.SEMICOLON)) {
      if (in.at(Token.OPEN_BRACE)) {
        braced(new Element(Kind.TYPE, body.owner, in.start(), in.end()), Body.UNKNOWN);
        if (in.startsLine() && atMember()) {
          return;
        }
      } else if (in.start() > start
          && in.startsLine()
          && SyntaxHints.alwaysStartsMember(in.token())) {
        return;
      } else {
        in.advance();
      }
    }
  }

  private boolean atMember() {
    return SyntaxHints.mayStartMember(in.token());
  }
}

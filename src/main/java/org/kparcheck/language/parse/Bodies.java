package org.kparcheck.language.parse;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Root;

/** Reads the members of bodies, and gets back on track after an error in one of them. */
final class Bodies extends GrammarPart implements SyntaxErrors.Position {
  private final Braces braces;
  private int depth;
  private boolean reportedEnd;
  private int restAt = -1;
  private @Nullable OpenBody current;

  Bodies(Parser parser) {
    super(parser);
    this.braces = new Braces(in.source());
    in.errors().follow(this);
  }

  @Override
  public int offset() {
    return in.start();
  }

  @Override
  public MemberContext member() {
    return Objects.requireNonNull(current).context();
  }

  void file(Root root) {
    OpenBody body = new OpenBody(root, parser.isSysml ? Body.PACKAGE : Body.NAMESPACE, null);
    current = body;
    in.open();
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

  /** Reads the members of a package that lies so deep, or of the file at depth 0. */
  void piece(Root root, int openBodies) {
    braces.assumeBalanced();
    depth = openBodies;
    OpenBody body =
        new OpenBody(root, parser.isSysml || openBodies > 0 ? Body.PACKAGE : Body.NAMESPACE, null);
    current = body;
    in.open();
    members(body);
    if (!in.at(Token.END_OF_FILE)) {
      throw new SyntaxErrors.Abandoned();
    }
  }

  /** Reads a text that starts at a member and may end after any other. */
  void fragment(Root root, MemberContext place) {
    braces.assumeBalanced();
    reportedEnd = true;
    OpenBody body = new OpenBody(root, place.body(), null);
    body.last = place.last();
    current = body;
    in.open();
    members(body);
    MemberContext owner = place.owner();
    while (in.accept(Token.CLOSE_BRACE)) {
      body = new OpenBody(root, owner == null ? Body.UNKNOWN : owner.body(), null);
      body.last = OpenBody.Last.BROKEN;
      owner = null;
      members(body);
    }
  }

  /** Reads {@code ;} or a body in braces. */
  void body(Element owner, Body kind) {
    if (acceptSemicolon(owner)) {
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
    if (acceptSemicolon(declared)) {
      return;
    }
    boolean atNext =
        in.at(Token.CLOSE_BRACE) || in.at(Token.END_OF_FILE) || (in.startsLine() && atMember());
    if (!atNext) {
      SyntaxHints.reportUnfinished(in, declared);
      throw new SyntaxErrors.Mismatch();
    }
    in.errors()
        .recovered(
            in.previousStart(),
            in.previousEnd(),
            "expected `;` after " + SyntaxHints.declarationOf(declared),
            "end it with `;`");
    if (braces.continues(declared.start(), in.start())) {
      restAt = in.start();
    }
  }

  boolean acceptSemicolon(Element declared) {
    if (!in.accept(Token.SEMICOLON)) {
      return false;
    }
    declared.setBodyStart(in.previousStart());
    return true;
  }

  void braced(Element owner, Body kind) {
    int open = in.start();
    in.expect(Token.OPEN_BRACE);
    owner.setBodyStart(open);
    contents(owner, kind, open);
    close(owner);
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

  /** The same for the current keyword, given the places where it belongs. */
  void allowKeyword(boolean allowed, OpenBody body, String places) {
    if (!allowed) {
      allow(false, body, in.token().describe(), "it belongs in the body of " + places);
    }
  }

  private void contents(Element owner, Body kind, int open) {
    descend();
    OpenBody outer = current;
    OpenBody body = new OpenBody(owner, kind, outer);
    // The reference implementation lets a leading `then` start at the owner's `#` metadata.
    if (!owner.members().isEmpty() && owner.members().get(0).is(Kind.METADATA_USAGE)) {
      body.source = owner.members().get(0);
    }
    members(body);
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
      int before = body.owner.members().size();
      body.startMember(start);
      in.errors().startMember(start == restAt);
      try {
        if (parser.isSysml) {
          parser.sysml.member(body);
        } else {
          parser.kerml.member(body);
        }
      } catch (SyntaxErrors.Mismatch reported) {
        depth = level;
        current = body;
        body.last = OpenBody.Last.BROKEN;
        skipMember(body, start);
      }
      int after = body.owner.members().size();
      if (after > before) {
        close(body.owner.members().get(after - 1));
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
      } else if (in.start() > start && in.startsLine() && MemberStarts.always(in.token())) {
        return;
      } else {
        in.advance();
      }
    }
  }

  private boolean atMember() {
    return MemberStarts.maybe(in.token());
  }
}

package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/** Puts a state or an action around the transitions or steps that stand directly in a part. */
final class Wrapping {
  private static final Set<Token> ONLY_IN_STATE =
      EnumSet.of(Token.TRANSITION, Token.ENTRY, Token.EXIT);
  private static final Set<Token> IN_STATE =
      EnumSet.of(
          Token.TRANSITION,
          Token.ENTRY,
          Token.EXIT,
          Token.DO,
          Token.STATE,
          Token.THEN,
          Token.ACCEPT);

  private static final Set<Token> ONLY_IN_ACTION =
      EnumSet.of(
          Token.FIRST,
          Token.THEN,
          Token.DECIDE,
          Token.MERGE,
          Token.FORK,
          Token.JOIN,
          Token.SEND,
          Token.ASSIGN,
          Token.ACCEPT,
          Token.WHILE,
          Token.LOOP,
          Token.IF);

  private Wrapping() {}

  static FileFix of(Tokens tokens, List<SyntaxError> errors) {
    List<Edit> edits = new ArrayList<>();
    Set<String> wrappers = new TreeSet<>();
    int done = 0;
    for (SyntaxError error : errors) {
      int at = tokens.indexAt(error.reached());
      Body body = error.member().body();
      if (at < done
          || (body != Body.DEFINITION && body != Body.PACKAGE)
          || !isMisplaced(tokens, at, error)) {
        continue;
      }
      int first = tokens.memberStart(at);
      boolean isState =
          ONLY_IN_STATE.contains(tokens.kind(at))
              || tokens.kind(previous(tokens, first)) == Token.STATE;
      while (previous(tokens, first) >= done && belongs(tokens, previous(tokens, first), isState)) {
        first = previous(tokens, first);
      }
      int last = tokens.memberEnd(at);
      while (belongs(tokens, last + 1, isState) || tokens.kind(last + 1) == Token.ELSE) {
        last = tokens.memberEnd(last + 1);
      }
      if (last < tokens.size()) {
        wrappers.add(isState ? "`state { }`" : "`action { }`");
        wrap(tokens, first, last, isState ? "state" : "action", edits);
      }
      done = last + 1;
    }
    return new FileFix("put these members into " + String.join(" or ", wrappers), false, edits);
  }

  /** A keyword before a name's `:` or `.` is meant as that name. */
  private static boolean isMisplaced(Tokens tokens, int at, SyntaxError error) {
    Token next = tokens.kind(at + 1);
    return (ONLY_IN_STATE.contains(tokens.kind(at)) || ONLY_IN_ACTION.contains(tokens.kind(at)))
        && (tokens.start(at) == error.member().start() || tokens.kind(at - 1) == Token.THEN)
        && next != Token.COLON
        && next != Token.DOT
        && next != Token.COMMA
        && next != Token.EQUALS
        && (next != Token.SEMICOLON || tokens.kind(at) == Token.ENTRY)
        // An unfinished line before it may be the start of this member.
        && (tokens.kind(at - 1) == Token.THEN
            || tokens.kind(at - 1) == Token.COMMENT_TEXT
            || tokens.kind(at - 1).endsDeclaration());
  }

  private static boolean belongs(Tokens tokens, int first, boolean isState) {
    Token kind = tokens.kind(first);
    boolean isMember =
        isState
            ? IN_STATE.contains(kind) || tokens.text(first).equals("initial")
            : ONLY_IN_ACTION.contains(kind) || kind == Token.ACTION || kind == Token.PERFORM;
    return isMember && tokens.kind(first + 1) != Token.DEF;
  }

  /** The first token of the member before the one that starts here, or -1. */
  private static int previous(Tokens tokens, int first) {
    int at = first - 1;
    if (tokens.kind(at) != Token.SEMICOLON && tokens.kind(at) != Token.CLOSE_BRACE) {
      return -1;
    }
    int depth = tokens.kind(at) == Token.CLOSE_BRACE ? 1 : 0;
    while (depth > 0 && at > 0) {
      at--;
      depth +=
          tokens.kind(at) == Token.CLOSE_BRACE ? 1 : tokens.kind(at) == Token.OPEN_BRACE ? -1 : 0;
    }
    return tokens.memberStart(at);
  }

  private static void wrap(Tokens tokens, int first, int last, String keyword, List<Edit> edits) {
    Source source = tokens.source();
    if (!tokens.startsLine(first) || !tokens.startsLine(last + 1)) {
      edits.add(Edits.insert(source, tokens.start(first), keyword + " { "));
      edits.add(Edits.insert(source, tokens.end(last), " }"));
      return;
    }
    String indent = tokens.indentation(first);
    String step = indent.contains("\t") ? "\t" : indent.length() % 4 == 0 ? "    " : "  ";
    edits.add(Edits.insert(source, tokens.start(first), keyword + " {\n" + indent + step));
    IntStream.rangeClosed(first + 1, last)
        .filter(tokens::startsLine)
        .forEach(at -> edits.add(Edits.insert(source, tokens.start(at), step)));
    edits.add(
        Edits.insert(
            source, source.lines().lineEnd(source.line(tokens.start(last))), "\n" + indent + "}"));
  }
}

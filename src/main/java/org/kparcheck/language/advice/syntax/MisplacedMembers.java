package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.MemberContext;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/** Gives transitions and steps the place that the grammar has for them, and leaves their text. */
final class MisplacedMembers {
  private static final Set<Token> ONLY_IN_STATE = Vocabulary.tokens("transition entry exit");
  private static final Set<Token> IN_STATE =
      Vocabulary.tokens("transition entry exit do state then accept");
  private static final Set<Token> ONLY_IN_ACTION =
      Vocabulary.tokens("first then decide merge fork join send assign accept while loop if");
  private static final Set<Token> AFTER_NAME = Vocabulary.tokens(": . , =");
  private static final Pattern WITHOUT_SOURCE =
      Pattern.compile("(accept|on|when|after) .*|transition (accept|on|when|after|if|then|to)");

  private final Tokens tokens;
  private final Source source;
  private final List<Edit> wrapping = new ArrayList<>();
  private final List<Edit> moving = new ArrayList<>();
  private final Set<String> wrappers = new TreeSet<>();

  /** The first token that no edit has reached. */
  private int done;

  private MisplacedMembers(Tokens tokens) {
    this.tokens = tokens;
    this.source = tokens.source();
  }

  static List<Proposal> of(Tokens tokens, List<SyntaxError> errors) {
    MisplacedMembers members = new MisplacedMembers(tokens);
    for (SyntaxError error : errors) {
      MemberContext member = error.member();
      MemberContext owner = member.owner();
      int at = tokens.indexAt(error.reached());
      if (member.body() == Body.STATE && owner != null && owner.body() == Body.STATE) {
        members.moveOut(tokens.indexAt(owner.start()));

      } else if (member.body() == Body.DEFINITION && members.isMisplaced(at)) {
        members.wrap(at);
      }
    }
    String wrap = "put these members into " + String.join(" or ", members.wrappers);
    String move = "move each transition to just after the `}` of its source state";
    return List.of(
        FileFixes.proposal(Confidence.LIKELY, wrap, members.wrapping),
        FileFixes.proposal(Confidence.LIKELY, move, members.moving));
  }

  /** Leaves a state that has states of its own, which the transitions may join. */
  private void moveOut(int state) {
    int open = tokens.declarationEnd(state);
    int close = tokens.memberEnd(state);
    if (state < done || tokens.kind(state + 1) == Token.DEF || close >= tokens.size()) {
      return;
    }
    done = close;
    List<Edit> edits = new ArrayList<>();
    StringBuilder moved = new StringBuilder();
    for (int first = open + 1, last; first < close; first = last + 1) {
      Token kind = tokens.kind(first);
      last = kind == Token.DOC || kind == Token.COMMENT_TEXT ? first : tokens.memberEnd(first);
      if (kind == Token.STATE) {
        return;
      } else if (WITHOUT_SOURCE.matcher(tokens.text(first) + " " + tokens.text(first + 1)).matches()
          && IntStream.range(first, last)
              .anyMatch(at -> tokens.kind(at) == Token.THEN || tokens.kind(at) == Token.TO)) {
        edits.add(Edits.replace(source, Edits.startOfGap(tokens, first), tokens.end(last), ""));
        moved.append(tokens.startsLine(state) ? "\n" + tokens.indentation(state) : " ");
        moved.append(source.text(tokens.start(first), tokens.end(last)).replace("\r\n", "\n"));
      }
    }
    if (!edits.isEmpty()) {
      moving.addAll(edits);
      moving.add(Edits.insert(source, tokens.end(close), moved.toString()));
    }
  }

  /** A keyword before a `:` or `.` is meant as a name. */
  private boolean isMisplaced(int at) {
    Token kind = tokens.kind(at);
    return at >= done
        && (ONLY_IN_STATE.contains(kind) || ONLY_IN_ACTION.contains(kind))
        && (tokens.memberStart(at) == at || tokens.kind(at - 1) == Token.THEN)
        && !AFTER_NAME.contains(tokens.kind(at + 1))
        && (tokens.kind(at + 1) != Token.SEMICOLON || kind == Token.ENTRY);
  }

  /** Puts a state or an action around the run of members that holds a token. */
  private void wrap(int at) {
    int first = tokens.memberStart(at);
    boolean isState =
        ONLY_IN_STATE.contains(tokens.kind(at)) || tokens.kind(previous(first)) == Token.STATE;
    while (previous(first) >= done && belongs(previous(first), isState)) {
      first = previous(first);
    }
    int last = tokens.memberEnd(at);
    while (belongs(last + 1, isState) || tokens.kind(last + 1) == Token.ELSE) {
      last = tokens.memberEnd(last + 1);
    }
    done = last + 1;
    Token keyword = isState ? Token.STATE : Token.ACTION;
    // Without the states or actions that they join, the members are no behaviour of their own.
    if (last >= tokens.size()
        || !tokens.startsLine(first)
        || !tokens.startsLine(last + 1)
        || IntStream.range(first, last).noneMatch(one -> tokens.kind(one) == keyword)) {
      return;
    }
    wrappers.add("`" + keyword.text() + " { }`");
    String indent = tokens.indentation(first);
    String step = indent.contains("\t") ? "\t" : indent.length() % 4 == 0 ? "    " : "  ";
    wrapping.add(
        Edits.insert(source, tokens.start(first), keyword.text() + " {\n" + indent + step));
    IntStream.rangeClosed(first + 1, last)
        .filter(tokens::startsLine)
        .forEach(one -> wrapping.add(Edits.insert(source, tokens.start(one), step)));
    int lineEnd = Edits.lineEnd(source, tokens.start(last));
    wrapping.add(Edits.insert(source, lineEnd, "\n" + indent + "}"));
  }

  private boolean belongs(int first, boolean isState) {
    Token kind = tokens.kind(first);
    boolean isMember =
        isState
            ? IN_STATE.contains(kind) || tokens.text(first).equals("initial")
            : ONLY_IN_ACTION.contains(kind) || kind == Token.ACTION || kind == Token.PERFORM;
    return isMember && tokens.kind(first + 1) != Token.DEF;
  }

  /** The first token of the member before the one that starts here, or -1. */
  private int previous(int first) {
    int at = first - 1;
    if (tokens.kind(at) != Token.SEMICOLON && tokens.kind(at) != Token.CLOSE_BRACE) {
      return -1;
    }
    for (int depth = tokens.kind(at) == Token.CLOSE_BRACE ? 1 : 0; depth > 0 && at > 0; ) {
      Token kind = tokens.kind(--at);
      depth += (kind == Token.CLOSE_BRACE ? 1 : 0) - (kind == Token.OPEN_BRACE ? 1 : 0);
    }
    return tokens.memberStart(at);
  }
}

package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.MemberContext;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/**
 * Moves the transitions out of a state from its body to just after it, where it is their source.
 */
final class Hoisting {
  private static final Set<String> TRIGGERS = Set.of("accept", "on", "when", "after", "upon");
  private static final Set<String> AFTER_KEYWORD =
      Set.of("accept", "on", "when", "after", "if", "then", "to", "->");

  private Hoisting() {}

  static FileFix of(Tokens tokens, List<SyntaxError> errors) {
    List<Edit> edits = new ArrayList<>();
    int done = 0;
    for (SyntaxError error : errors) {
      MemberContext member = error.member();
      MemberContext owner = member.owner();
      if (member.body() != Body.STATE
          || owner == null
          || owner.body() != Body.STATE
          || owner.start() < done) {
        continue;
      }
      int state = tokens.indexAt(owner.start());
      int open = tokens.declarationEnd(state);
      int close = tokens.memberEnd(state);
      done = tokens.end(close);
      if (tokens.kind(state + 1) != Token.DEF
          && tokens.kind(open) == Token.OPEN_BRACE
          && close < tokens.size()) {
        edits.addAll(hoist(tokens, state, open, close));
      }
    }
    return new FileFix(
        "move this transition to just after the `}` of its source state", false, edits);
  }

  /** None where the state has states of its own, which the transitions may join. */
  private static List<Edit> hoist(Tokens tokens, int state, int open, int close) {
    Source source = tokens.source();
    List<Edit> edits = new ArrayList<>();
    StringBuilder moved = new StringBuilder();
    int first = open + 1;
    while (first < close) {
      if (tokens.kind(first) == Token.DOC || tokens.kind(first) == Token.COMMENT_TEXT) {
        first++;
        continue;
      }
      if (tokens.kind(first) == Token.STATE) {
        return List.of();
      }
      int last = tokens.memberEnd(first);
      if (TRIGGERS.contains(tokens.text(first))
          || (tokens.kind(first) == Token.TRANSITION
              && AFTER_KEYWORD.contains(tokens.text(first + 1)))) {
        boolean followsNote = !source.text(tokens.end(first - 1), tokens.start(first)).isBlank();
        edits.add(
            Edits.replace(
                source,
                followsNote ? tokens.start(first) : tokens.end(first - 1),
                tokens.end(last),
                ""));
        moved.append(tokens.startsLine(state) ? "\n" + tokens.indentation(state) : " ");
        moved.append(source.text(tokens.start(first), tokens.end(last)).replace("\r\n", "\n"));
      }
      first = last + 1;
    }
    if (!edits.isEmpty()) {
      edits.add(Edits.insert(source, tokens.end(close), moved.toString()));
    }
    return edits;
  }
}

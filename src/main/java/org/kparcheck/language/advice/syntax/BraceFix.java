package org.kparcheck.language.advice.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.parse.BrokenFiles;
import org.kparcheck.language.parse.MemberStarts;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/** Puts in and takes out braces so that the bodies of a file follow its indentation. */
final class BraceFix {
  /** A line that closes a body in another language. */
  private static final Pattern END_LINE = Pattern.compile("end\\w*( \\w+){0,3} ?;?");

  private static final int MOST_NAMED = 3;

  /** What opens a body in another language. */
  private static final Set<String> OPENERS = Set.of(":", "begin", "is");

  /** The kinds of declaration whose members may start with a name. */
  private static final Set<Token> HOLD_NAMES =
      Vocabulary.tokens("enum constraint calc require assume assert @");

  /**
   * A body that is open.
   *
   * @param first the first token of its declaration
   * @param brace its opening brace, or the token before the one that is to be put in
   * @param indent that of the line on which its declaration starts
   */
  private record Open(int first, int brace, int indent, boolean isWritten) {}

  private final Tokens tokens;
  private final Source source;
  private final Set<Integer> errorTokens = new HashSet<>();
  private final Set<Integer> errorLines = new HashSet<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<Edit> edits = new ArrayList<>();
  private final List<String> advice = new ArrayList<>();

  /** Closing braces that the file lacks; negative if it has too many. */
  private int missing;

  private boolean isEvident = true;

  /** The start of the last closed body whose layout does not show that its own `}` closed it. */
  private int lastUnindented = -1;

  /** Whether an edit was made for which the layout gives no evidence. */
  private boolean isBlind;

  private BraceFix(Tokens tokens, List<SyntaxError> errors) {
    this.tokens = tokens;
    this.source = tokens.source();
    this.missing = BrokenFiles.openBraces(tokens);
    for (SyntaxError error : errors) {
      errorTokens.add(tokens.indexAt(error.reached()));
      errorLines.add(source.line(error.problem().start()));
    }
  }

  static Proposal of(Tokens tokens, List<SyntaxError> errors) {
    BraceFix fix = new BraceFix(tokens, errors);
    // With several bodies open at its end, the file may be cut short.
    boolean mayBeCut = fix.missing > 1;
    fix.walk();
    String description =
        String.join("; ", fix.advice.subList(0, Math.min(fix.advice.size(), MOST_NAMED)));
    String more = fix.advice.size() > MOST_NAMED ? "; and so on, as the indentation shows" : "";
    return FileFixes.proposal(
            Confidence.SAFE, description + more, fix.isBlind ? List.of() : fix.edits)
        .doubtedIf(mayBeCut || !fix.isEvident || fix.missing != 0);
  }

  private void walk() {
    // The first token of the declaration that is being read.
    int first = 0;
    for (int at = 0; at < tokens.size(); at++) {
      Token kind = tokens.kind(at);
      if (at > 0 && tokens.startsLine(at)) {
        // Comments are often out of line, so one counts only where it is in line with what follows.
        boolean isOutOfLine =
            kind == Token.COMMENT_TEXT
                && (indent(at) != indent(at + 1)
                    || tokens.kind(at + 1) == Token.CLOSE_BRACE
                    || tokens.kind(at - 1) == Token.DOC);
        int taken = isOutOfLine ? 0 : closeBefore(at);
        if (taken > 0) {
          at += taken - 1;
          first = at + 1;
          continue;
        }
        if (first < at
            && (openWithoutBrace(first, at)
                || (indent(at) <= indent(first) && MemberStarts.maybe(kind)))) {
          first = at;
        }
      }
      if (kind == Token.OPEN_BRACE) {
        open.addLast(new Open(first, at, indent(first), true));
      } else if (kind == Token.CLOSE_BRACE) {
        closeBrace(at);
      } else if (kind == Token.SEMICOLON) {
        openAtSemicolon(first, at);
      } else if (kind != Token.COMMENT_TEXT) {
        continue;
      }
      first = at + 1;
    }
    while (!open.isEmpty() && (!open.getLast().isWritten() || missing > 0)) {
      insertClose(open.removeLast(), tokens.size());
    }
  }

  /** Closes the bodies that a line stands outside of. Returns how many of its tokens did that. */
  private int closeBefore(int at) {
    int indent = indent(at);
    while (!open.isEmpty()
        && indent <= open.getLast().indent()
        && tokens.kind(at) != Token.OPEN_BRACE) {
      Open body = open.getLast();
      boolean isAligned = indent == body.indent();
      if (isAligned && tokens.kind(at) == Token.CLOSE_BRACE && (body.isWritten() || missing < 0)) {
        return 0;
      }
      if (body.isWritten() && (missing <= 0 || !isIndented(body, at))) {
        return 0;
      }
      open.removeLast();
      int end = isAligned ? endOfEndLine(at) : at;
      if (end > at) {
        missing -= body.isWritten() ? 1 : 0;
        edit(
            tokens.start(at),
            tokens.end(end - 1),
            "}",
            "close the body on line " + line(at) + " with `}`");
        return end - at;
      }
      insertClose(body, at);
    }
    return 0;
  }

  /** Many files do not indent the members of their outermost package. */
  private boolean isIndented(Open body, int before) {
    int member = body.brace() + 1;
    return !tokens.startsLine(member)
        || indent(member) > body.indent()
        || indent(before) < body.indent()
        || (member == before && body.indent() > 0);
  }

  private int endOfEndLine(int at) {
    int end = at + 1;
    while (end < tokens.size() && !tokens.startsLine(end)) {
      end++;
    }
    String line = source.text(tokens.start(at), tokens.end(end - 1));
    return END_LINE.matcher(line).matches() ? end : at;
  }

  private void insertClose(Open body, int before) {
    int last = before - 1;
    missing -= body.isWritten() ? 1 : 0;
    boolean isStray =
        errorTokens.contains(body.brace()) || tokens.text(body.brace() + 1).matches("[{:;]");
    isBlind |= body.isWritten() && (isStray || lastUnindented > body.brace());
    // With nothing in the body, its `{` may have been meant as a `;`.
    isEvident &= last != body.brace() && (body.isWritten() || tokens.kind(last) != Token.NAME);
    String help =
        "close the `{` of line " + line(body.brace()) + " with a `}` after line " + line(last);
    if (line(last) == line(body.brace())) {
      edit(tokens.end(last), tokens.end(last), " }", help);
    } else {
      int lineEnd = Edits.lineEnd(source, tokens.end(last) - 1);
      edit(lineEnd, lineEnd, "\n" + tokens.indentation(body.first()) + "}", help);
    }
  }

  /** Opens a body where a declaration ends in an error, and members follow that are indented. */
  private boolean openWithoutBrace(int first, int next) {
    int last = next - 1;
    boolean hasOpener = last > first && OPENERS.contains(tokens.text(last));
    boolean isFaulty =
        errorTokens.contains(next)
            || (hasOpener && (errorTokens.contains(last) || errorLines.contains(line(last))));
    Token keyword = tokens.kind(first);
    boolean holdsNames = HOLD_NAMES.contains(keyword);
    boolean isMember =
        MemberStarts.maybe(tokens.kind(next))
            && (tokens.kind(next) != Token.NAME || holdsNames || hasOpener || missing < 0);
    if (!isFaulty
        || !isMember
        || indent(next) <= indent(first)
        || keyword == Token.TRANSITION
        || !(keyword.isKeyword() || holdsNames || hasOpener)) {
      return false;
    }
    // A lone indented line may as well be a neighbour that is out of line.
    isEvident &= hasOpener || missing < 0 || keyword == Token.PACKAGE;
    isEvident &= keyword.isKeyword();
    int start = hasOpener ? Edits.startOfGap(tokens, last) : tokens.end(last);
    edit(start, tokens.end(last), " {", "open a body with `{` at the end of line " + line(last));
    open.addLast(new Open(first, last, indent(first), false));
    return true;
  }

  /** A `;` was typed for `{` if indented members and a spare `}` follow. */
  private void openAtSemicolon(int first, int at) {
    if (missing < 0
        && tokens.startsLine(at + 1)
        && at + 1 < tokens.size()
        && indent(at + 1) > indent(first)
        && Vocabulary.precedesName(tokens.kind(first))
        && hasCloseAt(at + 1, indent(first))) {
      isEvident = false; // The line that opened the body may be lost instead.
      String help = "open the body with `{`, not `;`, on line " + line(at);
      edit(tokens.start(at), tokens.end(at), " {", help);
      open.addLast(new Open(first, at, indent(first), false));
    }
  }

  private boolean hasCloseAt(int from, int indent) {
    int at = from;
    while (at < tokens.size() && (!tokens.startsLine(at) || indent(at) > indent)) {
      at++;
    }
    return tokens.kind(at) == Token.CLOSE_BRACE && indent(at) == indent;
  }

  private void closeBrace(int at) {
    Open body = open.peekLast();
    boolean startsLine = tokens.startsLine(at);
    if (missing < 0 && (body == null || isSpare(body, at))) {
      missing++;
      boolean keepsGap = startsLine && !tokens.startsLine(at + 1);
      int start = keepsGap ? tokens.start(at) : Edits.startOfGap(tokens, at);
      // After deeper lines, the start of their declaration is lost. It may be after a `;` too.
      isBlind |= startsLine && indent(at - 1) > indent(at);
      isEvident &= tokens.kind(at - 1) == Token.CLOSE_BRACE;
      edit(start, tokens.end(at), "", "remove the `}` on line " + line(at));
    } else if (body != null) {
      open.removeLast();
      missing += body.isWritten() ? 0 : 1;
      isEvident &= !startsLine || indent(at) == body.indent();
      int member = body.brace() + 1;
      boolean isFlat =
          tokens.startsLine(member)
              ? indent(member) <= body.indent()
              : !open.isEmpty() && line(open.getLast().brace()) == line(member);
      lastUnindented = isFlat && member < at ? body.brace() : lastUnindented;
    }
  }

  private boolean isSpare(Open body, int at) {
    if (tokens.startsLine(at)) {
      return indent(at) > body.indent();
    }
    return line(at) > line(body.brace())
        && !errorLines.contains(line(at))
        && tokens.startsLine(at + 1)
        && at + 1 < tokens.size()
        && (indent(at + 1) > body.indent()
            || (indent(at + 1) == body.indent() && tokens.kind(at + 1) == Token.CLOSE_BRACE));
  }

  /** Joins edits that meet, since their order could not be told otherwise. */
  private void edit(int start, int end, String text, String help) {
    Edit last = edits.isEmpty() ? null : edits.get(edits.size() - 1);
    if (last != null && last.end() >= start) {
      int until = Math.max(last.end(), end);
      edits.set(edits.size() - 1, Edits.replace(source, last.start(), until, last.text() + text));
    } else {
      edits.add(Edits.replace(source, start, end, text));
    }
    advice.add(help);
  }

  private int line(int token) {
    return source.line(tokens.start(token));
  }

  private int indent(int token) {
    return tokens.indentation(token).replace("\t", "    ").length();
  }
}

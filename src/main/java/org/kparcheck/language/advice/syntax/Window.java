package org.kparcheck.language.advice.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.MemberContext;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/**
 * The stretch of a file in which the repair of one error is sought.
 *
 * @param origin the member with which it starts
 * @param text a copy of the stretch
 * @param start its offset in the file
 */
record Window(SyntaxError error, MemberContext origin, Source text, int start) {
  /** How far before the error the member before, or the header of the body, may start; in bytes. */
  private static final int NEAR = 300;

  /** In tokens after the error: how far its line or a body, and the whole stretch, may go. */
  private static final int SHORT = 50;

  private static final int MAX_TOKENS_AFTER = 200;

  /** A longer stretch is no ordinary mistake, and would make each trial costly. */
  private static final int MAX_LENGTH = 8_192;

  /**
   * From the member, or what precedes it if that is near and sound, to the end of the next
   * declaration.
   *
   * @param earlierError the offset of the error before this one, or -1
   */
  static @Nullable Window around(SyntaxError error, int earlierError, Tokens tokens) {
    MemberContext origin = error.member();
    MemberContext previous = origin.previous();
    // A faulty member before the last of a calculation may be meant as its result too.
    boolean followsResult =
        origin.body() == Body.CALCULATION
            && previous != null
            && previous.start() <= earlierError
            && tokens.kind(tokens.memberEnd(tokens.indexAt(origin.start())) + 1)
                == Token.CLOSE_BRACE;
    for (MemberContext before : Arrays.asList(previous, origin.owner())) {
      if (before != null
          && before.start() > earlierError
          && error.reached() - before.start() <= NEAR) {
        origin = before;
      }
    }
    int start = origin.start();
    int end = tokens.end(lastToken(error, origin, tokens));
    if (followsResult || start > error.reached() || end - start > MAX_LENGTH) {
      return null;
    }
    Source file = tokens.source();
    // The indentation of the first line tells whether the next one continues it.
    int lineStart = file.lineStart(start);
    int from =
        start - lineStart <= NEAR && file.text(lineStart, start).isBlank() ? lineStart : start;
    return new Window(error, origin, Edits.slice(file, from, end), from);
  }

  private static int lastToken(SyntaxError error, MemberContext origin, Tokens tokens) {
    int at = tokens.indexAt(error.reached());
    int nextLine = at + 1;
    while (nextLine < Math.min(at + SHORT, tokens.size()) && !tokens.startsLine(nextLine)) {
      nextLine++;
    }
    int last = delimiter(tokens, nextLine, at + MAX_TOKENS_AFTER);
    // A short body just before the member, or after the error, may be part of the mistake.
    int before = tokens.indexAt(error.member().start()) - 1;
    for (int open : new int[] {before, delimiter(tokens, at, last)}) {
      int close =
          tokens.kind(open) == Token.OPEN_BRACE && tokens.start(open) >= origin.start()
              ? tokens.closing(open, open + SHORT)
              : tokens.size();
      if (close < tokens.size()) {
        last = Math.max(last, tokens.kind(close + 1) == Token.SEMICOLON ? close + 1 : close);
      }
    }
    return last;
  }

  private static int delimiter(Tokens tokens, int from, int limit) {
    int at = from;
    while (at < limit && !tokens.kind(at).endsDeclaration()) {
      at++;
    }
    return at;
  }

  /** The same edit of the stretch, as one of the file. */
  Edit inFile(Edit edit) {
    return new Edit(edit.file(), start + edit.start(), start + edit.end(), edit.text());
  }

  /** The offset in the file at which the stretch ends. */
  int end() {
    return start + text.utf8().length;
  }
}

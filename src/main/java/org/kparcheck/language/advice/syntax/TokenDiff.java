package org.kparcheck.language.advice.syntax;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/**
 * Turns a rewritten window into edits of only the tokens that differ, so that the layout and the
 * notes between the others stay as they are.
 */
record TokenDiff(Tokens before, Tokens after) {
  private static final Pattern REMARK = Pattern.compile("//?\\*(?s:.*?)\\*/|//.*");

  /** The edits, in offsets of the first text; none if a note or a comment would be lost. */
  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    // Without the common end, a new `}` could be paired with that of the body around it.
    int end = 0;
    while (end < Math.min(before.size(), after.size())
        && before.text(before.size() - 1 - end).equals(after.text(after.size() - 1 - end))) {
      end++;
    }
    for (AbstractDelta<String> delta :
        DiffUtils.diff(texts(before, end), texts(after, end)).getDeltas()) {
      edits.add(edit(delta.getSource(), delta.getTarget()));
    }
    Source edited = Edits.apply(before.source(), edits);
    String result = edited.text(0, edited.utf8().length).replaceAll("\\s", "");
    for (int at = 0; at <= before.size(); at++) {
      String text =
          gap(before, at) + (before.kind(at) == Token.COMMENT_TEXT ? before.text(at) : "");
      if (!REMARK
          .matcher(text)
          .results()
          .allMatch(one -> result.contains(one.group().replaceAll("\\s", "")))) {
        return List.of();
      }
    }
    return edits;
  }

  private static List<String> texts(Tokens tokens, int without) {
    return IntStream.range(0, tokens.size() - without).mapToObj(tokens::text).toList();
  }

  /** Replaces a run of old tokens, with the gaps on both sides, by a run of new ones. */
  private Edit edit(Chunk<String> old, Chunk<String> now) {
    String leading = gap(before, old.getPosition());
    String trailing = gap(before, old.last() + 1);
    String first = gap(after, now.getPosition());
    String last = gap(after, now.last() + 1);
    String text;
    if (now.size() == 0) {
      text = old.getPosition() == 0 ? first : afterDeletion(leading, trailing, first);
    } else {
      String inside = after.source().text(after.start(now.getPosition()), after.end(now.last()));
      if (old.size() > 0) {
        text = layout(leading, first) + inside + layout(trailing, last);
      } else if (!hasLayout(leading) || hasLayout(first + inside + last)) {
        text = first + inside + last;
      } else {
        text = first.isEmpty() ? inside + leading : leading + inside + last;
      }
    }
    // The blanks that stay are no part of the edit.
    int keptBefore = leading.isBlank() && text.startsWith(leading) ? leading.length() : 0;
    boolean endsAlike =
        (old.size() > 0 || keptBefore == 0) && text.substring(keptBefore).endsWith(trailing);
    String keptAfter = endsAlike ? trailing : "";
    return Edits.replace(
        before.source(),
        before.end(old.getPosition() - 1) + keptBefore,
        before.start(old.last() + 1) - Edits.length(keptAfter),
        text.substring(keptBefore, text.length() - keptAfter.length()).replace("\r\n", "\n"));
  }

  private static String gap(Tokens tokens, int next) {
    return tokens.source().text(tokens.end(next - 1), tokens.start(next));
  }

  private static boolean hasLayout(String gap) {
    return gap.contains("\n") || gap.contains("\r") || gap.contains("//");
  }

  /** The old gap where it breaks the line and the new one does not. */
  private static String layout(String old, String now) {
    return hasLayout(old) && !hasLayout(now) && !now.isEmpty() ? old : now;
  }

  /** The one gap that is left of those on the two sides of deleted tokens. */
  private static String afterDeletion(String leading, String trailing, String now) {
    if (now.contains("//")) {
      return now;

    } else if (leading.isEmpty() || (hasLayout(trailing) && !leading.contains("//"))) {
      return trailing.isEmpty() && !now.isEmpty() ? " " : trailing;
    }
    String blank = now.isEmpty() ? "" : " ";
    return hasLayout(leading) ? leading : blank;
  }
}

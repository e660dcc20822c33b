package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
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
final class TokenDiff {
  private static final Pattern NOTE = Pattern.compile("//\\*(?s:(.*?))\\*/|//(.*)");

  private final Tokens before;
  private final Tokens after;
  private final List<Edit> edits = new ArrayList<>();

  private TokenDiff(Tokens before, Tokens after) {
    this.before = before;
    this.after = after;
  }

  /** The edits, in offsets of the first text; none if a note or a comment would be lost. */
  static List<Edit> between(Tokens before, Tokens after) {
    TokenDiff diff = new TokenDiff(before, after);
    diff.align();
    return diff.keepsComments() ? diff.edits : List.of();
  }

  /** Keeps a longest common subsequence of the tokens. */
  private void align() {
    List<String> old = texts(before);
    List<String> now = texts(after);
    int prefix = 0;
    while (prefix < Math.min(old.size(), now.size()) && old.get(prefix).equals(now.get(prefix))) {
      prefix++;
    }
    while (old.size() > prefix
        && now.size() > prefix
        && old.get(old.size() - 1).equals(now.get(now.size() - 1))) {
      old = old.subList(0, old.size() - 1);
      now = now.subList(0, now.size() - 1);
    }
    int[][] common = new int[old.size() - prefix + 1][now.size() - prefix + 1];
    for (int i = old.size() - prefix - 1; i >= 0; i--) {
      for (int j = now.size() - prefix - 1; j >= 0; j--) {
        common[i][j] =
            old.get(prefix + i).equals(now.get(prefix + j))
                ? common[i + 1][j + 1] + 1
                : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    int oldFrom = prefix;
    int nowFrom = prefix;
    int i = prefix;
    int j = prefix;
    while (i < old.size() && j < now.size()) {
      if (old.get(i).equals(now.get(j))) {
        change(oldFrom, i, nowFrom, j);
        oldFrom = ++i;
        nowFrom = ++j;
      } else if (common[i + 1 - prefix][j - prefix] >= common[i - prefix][j + 1 - prefix]) {
        i++;
      } else {
        j++;
      }
    }
    change(oldFrom, old.size(), nowFrom, now.size());
  }

  private static List<String> texts(Tokens tokens) {
    return IntStream.range(0, tokens.size()).mapToObj(tokens::text).toList();
  }

  /** Replaces a run of old tokens, with the gaps on both sides, by a run of new ones. */
  private void change(int oldFrom, int oldTo, int nowFrom, int nowTo) {
    if (oldFrom == oldTo && nowFrom == nowTo) {
      return;
    }
    String leading = gap(before, oldFrom);
    String trailing = gap(before, oldTo);
    String text;
    if (nowFrom == nowTo) {
      text = afterDeletion(leading, trailing, gap(after, nowFrom));
    } else {
      String inside = after.source().text(after.start(nowFrom), after.end(nowTo - 1));
      String first = gap(after, nowFrom);
      String last = gap(after, nowTo);
      if (oldFrom < oldTo) {
        text = layout(leading, first) + inside + layout(trailing, last);
      } else if (!hasLayout(leading) || hasLayout(first + inside + last)) {
        text = first + inside + last;
      } else {
        text = first.isEmpty() ? inside + leading : leading + inside + last;
      }
    }
    int start = before.end(oldFrom - 1);
    int end = before.start(oldTo);
    addTrimmed(start, end, text);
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
    }
    if (leading.contains("//") || (hasLayout(leading) && !hasLayout(trailing))) {
      return leading;
    }
    return hasLayout(trailing) || leading.isEmpty() ? trailing : now.isEmpty() ? "" : " ";
  }

  private void addTrimmed(int start, int end, String text) {
    String old = before.source().text(start, end);
    int prefix = 0;
    while (prefix < Math.min(old.length(), text.length())
        && old.charAt(prefix) == text.charAt(prefix)
        && Character.isWhitespace(old.charAt(prefix))) {
      prefix++;
    }
    int suffix = 0;
    while (suffix < Math.min(old.length(), text.length()) - prefix
        && old.charAt(old.length() - 1 - suffix) == text.charAt(text.length() - 1 - suffix)) {
      suffix++;
    }
    // An edit splits neither a word nor a character.
    while (suffix > 0 && !Character.isWhitespace(old.charAt(old.length() - suffix))) {
      suffix--;
    }
    String inserted = text.substring(prefix, text.length() - suffix).replace("\r\n", "\n");
    edits.add(
        Edits.replace(
            before.source(),
            start + Edits.length(old.substring(0, prefix)),
            end - Edits.length(old.substring(old.length() - suffix)),
            inserted));
  }

  private boolean keepsComments() {
    Source edited = Edits.apply(before.source(), edits);
    String result = withoutBlanks(edited.text(0, edited.utf8().length));
    for (int at = 0; at <= before.size(); at++) {
      if (before.kind(at) == Token.COMMENT_TEXT
          && !result.contains(withoutBlanks(before.text(at)))) {
        return false;
      }
      for (Matcher note = NOTE.matcher(gap(before, at)); note.find(); ) {
        if (!result.contains(withoutBlanks(note.group(note.group(1) != null ? 1 : 2)))) {
          return false;
        }
      }
    }
    return true;
  }

  private static String withoutBlanks(String text) {
    return text.replaceAll("\\s+", "");
  }
}

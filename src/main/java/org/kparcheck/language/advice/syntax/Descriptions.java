package org.kparcheck.language.advice.syntax;

import java.util.List;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Source;

/** Writes the help line of a repair from the text that its edits make. */
final class Descriptions {
  private static final int LONGEST = 200;

  /** Of the tokens before the first edit, at most this many are shown. */
  private static final int LEAD = 12;

  private Descriptions() {}

  /** The edits are in order, and in offsets of the text. */
  static String of(List<Rewrite> steps, Source text, List<Edit> edits, Words words) {
    List<String> reasons = steps.stream().map(Rewrite::reason).distinct().toList();
    String reason =
        reasons.stream()
            .filter(one -> one.contains("%s") || reasons.size() == 1)
            .findFirst()
            .orElse("write %s");
    Tokens tokens = Tokens.of(Edits.apply(text, edits), words);
    int start = edits.get(0).start();
    int end = Edits.shift(text, edits, edits.get(edits.size() - 1).end());
    int changed = tokens.indexAt(start);
    int member =
        tokens.memberStart(
            tokens.startsLine(changed) && tokens.start(changed) > start
                ? tokens.indexAt(start - 1)
                : changed);
    int first = Math.max(member, changed - LEAD);
    int last = Math.max(first, tokens.indexAt(Math.max(0, end - 1)));
    while (tokens.declarationEnd(last) > last
        && tokens.kind(last) != Token.COMMENT_TEXT
        && !tokens.startsLine(last + 1)) {
      last++;
    }
    String line =
        tokens
            .source()
            .text(tokens.start(first), tokens.end(last))
            .replaceAll("[\\s\\p{Cntrl}]+", " ");
    if (line.codePointCount(0, line.length()) > LONGEST) {
      line = line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "...";
    }
    return reason.replace("%s", "`" + (first > member ? "... " : "") + line + "`");
  }
}

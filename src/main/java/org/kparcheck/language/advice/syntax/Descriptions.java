package org.kparcheck.language.advice.syntax;

import java.util.List;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Source;

/** Writes the help line of a repair from the text that its edits make. */
final class Descriptions {
  private static final int LONGEST = 100;

  private Descriptions() {}

  /** The edits are in order, and in offsets of the text. */
  static String of(List<Rewrite> steps, Source text, List<Edit> edits, Words words) {
    List<String> reasons = steps.stream().map(Rewrite::reason).distinct().toList();
    String reason =
        reasons.size() == 1
            ? reasons.get(0)
            : reasons.stream()
                .filter(one -> one.contains("%s"))
                .findFirst()
                .orElse(Rewrite.NO_REASON);
    if (!reason.contains("%s")) {
      return reason;
    }
    Tokens tokens = Tokens.of(Edits.apply(text, edits), words);
    int changed = tokens.indexAt(edits.get(0).start());
    int first =
        edits.get(0).text().isBlank()
                && tokens.startsLine(changed)
                && edits.get(0).start() < tokens.source().lineStart(tokens.start(changed))
            ? changed - 1
            : changed;
    first = tokens.memberStart(Math.max(0, first));
    int last =
        Math.max(
            first,
            tokens.indexAt(
                Math.max(0, Edits.shift(text, edits, edits.get(edits.size() - 1).end()) - 1)));
    while (last < tokens.size() - 1
        && tokens.declarationEnd(last) > last
        && !tokens.startsLine(last + 1)) {
      last++;
    }
    StringBuilder shown = new StringBuilder();
    for (int at = first; at <= last && at < tokens.size() && shown.length() <= LONGEST; at++) {
      shown
          .append(at > first && tokens.start(at) > tokens.end(at - 1) ? " " : "")
          .append(tokens.text(at));
    }
    String line = shown.toString().replaceAll("[\\s\\p{Cntrl}]+", " ");
    if (line.codePointCount(0, line.length()) > LONGEST) {
      line = line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "...";
    }
    return reason.replace("%s", "`" + line + "`");
  }
}

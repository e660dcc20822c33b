package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Source;

/** Writes the help line of a repair from the text that its edits make. */
final class Descriptions {
  private static final Pattern TOO_LONG = Pattern.compile("^(.{200}).+");

  /** Of the tokens before the first edit, at most this many are shown. */
  private static final int LEAD = 12;

  private Descriptions() {}

  /** The edits are in order, and in offsets of the text. */
  static String of(List<Rewrite> steps, Source text, List<Edit> edits, Words words) {
    List<String> reasons = new ArrayList<>(steps.stream().map(Rewrite::reason).distinct().toList());
    if (reasons.size() > 1) {
      reasons.removeIf(reason -> !reason.contains("%s"));
      reasons.add("write %s");
    }
    Tokens tokens = Tokens.of(Edits.apply(text, edits), words);
    int changed = tokens.indexAt(edits.get(0).start());
    int member = tokens.memberStart(changed);
    int first = Math.max(member, changed - LEAD);
    int end = Edits.shift(text, edits, edits.get(edits.size() - 1).end());
    int last = Math.max(first, tokens.indexAt(Math.max(0, end - 1)));
    while (tokens.memberStart(last + 1) <= last && !tokens.startsLine(last + 1)) {
      last++;
    }
    String line = tokens.source().text(tokens.start(first), tokens.end(last));
    line = TOO_LONG.matcher(line.replaceAll("[\\s\\p{Cntrl}]+", " ")).replaceFirst("$1...");
    return reasons.get(0).replace("%s", "`" + (first > member ? "... " : "") + line + "`");
  }
}

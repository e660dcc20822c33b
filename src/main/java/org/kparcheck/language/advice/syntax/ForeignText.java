package org.kparcheck.language.advice.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Source;
import org.kparcheck.text.LineMap;

/**
 * Fixes for text that misleads the lexer: Markdown fences, the comments of other languages, and
 * quotes inside quotes. So it reads the text itself, with one character for each byte.
 */
final class ForeignText {
  private static final Pattern PIECE =
      Pattern.compile(
          """
            ^[\\ \\t]*+ (?<fence>```|~~~) [\\w\\ -]*+$
          | ^[\\ \\t]*+ doc (?<gap>:?\\ *+//++\\ *+ | :?\\ ++(?=\\w++,?\\ \\w))  # `doc` and a bare text
            (?<doc>[^*"{}\\n]*[^*"{};\\s]) ;?\\ *+$ (?=\\s*+(?:[^/"\\s][^\\n]*)?[;{}])
          | (?<open><!--|\\(\\*(?=\\s)) (?s:.*?) (?<close>-->|\\*\\)|\\z)
          | (?<=^|[\\s;{}]) (?<marker>\\#++(?=\\s|[-=!]|\\w++\\ [a-z]++\\ \\w[^;{\\n]{0,200}+$) | (?:--++|%++)(?=\\s))
          | (?<name>'(?:[^'\\\\\\n;{}:=]++ (?<=[\\w\\P{ASCII}]) '(?=[\\w\\P{ASCII}] | (?<=s')\\ [\\w\\ ]{1,80}+'(?!\\w))){1,4}
            [^'\\\\\\n;{}:=]++') (?!\\w)                                   # 'Baker's Dozen'
          | (?<string>"(?:[^"\\\\\\n]*+ (?<=[\\ ("]) "\\w[^"\\\\\\n+,]*+(?<=\\S)"){1,4} [^"\\\\\\n]*+"
            | "[^"\\\\\\n]++ (?<=\\d)"[\\w\\ ]*+") (?=\\s*+[;,)])            # "a "big" pot", "2" pipe"
          | //?\\*(?s:.*?)(?:\\*/|\\z) | //.*+                             # passed over, as are quotes
          | "(?:[^"\\\\]++|\\\\.)*+"? | '(?:[^'\\\\\\n]++|\\\\.)*+'?
          """,
          Pattern.COMMENTS | Pattern.MULTILINE | Pattern.UNIX_LINES);

  /** In `a = 7; % 2;` the first `;` may be the fault, and a note would drop the operation. */
  private static final Pattern OPERAND = Pattern.compile("(?:[\\w.]++|\\(.*\\)) *+;");

  private final Source source;
  private final Vocabulary vocabulary;
  private final String text;
  private final List<Integer> fenceLines = new ArrayList<>();
  private final List<Edit> comments = new ArrayList<>();
  private final List<Edit> docs = new ArrayList<>();
  private final List<Edit> quotes = new ArrayList<>();

  private ForeignText(Source source, Vocabulary vocabulary) {
    this.source = source;
    this.vocabulary = vocabulary;
    this.text = new String(source.utf8(), StandardCharsets.ISO_8859_1).replace('\r', '\n');
  }

  static List<Proposal> of(Source source, Vocabulary vocabulary) {
    ForeignText foreign = new ForeignText(source, vocabulary);
    Matcher piece = PIECE.matcher(foreign.text);
    for (int at = 0; piece.find(at); ) {
      at = foreign.take(piece);
    }
    String notes = "start a note with `//`, or put it between `//*` and `*/`";
    String escapes = "inside quotes, write the same quote as `\\'` or `\\\"`";
    return foreign.fenceLines.isEmpty()
        ? List.of(
            FileFixes.proposal(Confidence.SAFE, notes, foreign.comments),
            FileFixes.proposal(
                Confidence.LIKELY, "put the text between `/*` and `*/`", foreign.docs),
            FileFixes.proposal(Confidence.LIKELY, escapes, foreign.quotes))
        : List.of(foreign.fences());
  }

  /** Notes the edits of one piece, and gives the offset at which reading goes on. */
  private int take(Matcher piece) {
    int start = piece.start();
    int end = piece.end();
    if (piece.group("fence") != null) {
      fenceLines.add(source.line(start));
    } else if (piece.group("doc") != null) {
      docs.add(Edits.replace(source, piece.start("gap"), piece.end("gap"), " /* "));
      docs.add(Edits.replace(source, piece.end("doc"), end, " */"));
    } else if (piece.group("open") != null
        && end > piece.start("close")
        && !piece.group().contains("*/")) {
      comments.add(Edits.replace(source, start, piece.end("open"), "//*"));
      comments.add(Edits.replace(source, piece.start("close"), end, "*/"));
    } else if (piece.group("marker") != null && startsComment(start, end)) {
      comments.add(Edits.replace(source, start, end, "//"));
      return Edits.lineEnd(source, end);
    } else if (piece.group("name") != null || piece.group("string") != null) {
      IntStream.range(start + 1, end - 1)
          .filter(at -> text.charAt(at) == text.charAt(start))
          .forEach(at -> quotes.add(Edits.insert(source, at, "\\")));
    }
    return end;
  }

  /** `a % b`, `a -- b`, `a # (1)` and `# Safety part brake;` hold no comment. */
  private boolean startsComment(int start, int end) {
    int before = start - 1;
    while (before >= 0 && text.charAt(before) <= ' ') {
      before--;
    }
    int until = Math.min(Edits.lineEnd(source, end), end + 200);
    String rest = text.substring(end, until).strip();
    if (text.charAt(start) != '#') {
      if (OPERAND.matcher(rest).matches()) {
        return false;
      }
      return before < 0
          || ";{}".indexOf(text.charAt(before)) >= 0
          || text.startsWith("*/", before - 1)
          || (!comments.isEmpty()
              && before < Edits.lineEnd(source, comments.get(comments.size() - 1).start()));
    }
    String[] words = rest.split("\\s+", 3);
    return !words[0].startsWith("(")
        && !(vocabulary.declares(words[0])
            && (words.length == 1 || Words.isReserved(words[1], source.language())));
  }

  /** Removes the fences, and makes notes of the prose outside them. */
  private Proposal fences() {
    LineMap lines = source.lines();
    List<Edit> edits = new ArrayList<>();
    boolean hasProse = fenceLines.size() % 2 == 0;
    int fence = 0;
    for (int line = 1; line <= lines.lineCount(); line++) {
      int start = lines.lineStart(line);
      String content = text.substring(start, lines.lineEnd(line)).strip();
      if (fence < fenceLines.size() && fenceLines.get(fence) == line) {
        fence++;
        int next = line < lines.lineCount() ? lines.lineStart(line + 1) : text.length();
        edits.add(Edits.replace(source, start, next, ""));
      } else if (hasProse && fence % 2 == 0 && !content.isEmpty() && !content.startsWith("//")) {
        edits.add(Edits.insert(source, start, "// "));
        if (content.endsWith(";") || content.endsWith("{") || content.equals("}")) {
          // Part of the model stands outside the fences, so nothing there is known to be prose.
          edits.removeIf(edit -> !edit.text().isEmpty());
          hasProse = false;
        }
      }
    }
    String prose =
        edits.size() > fenceLines.size() ? ", and make notes of the text outside them" : "";
    return FileFixes.proposal(Confidence.SAFE, "remove the Markdown fences" + prose, edits)
        .doubtedIf(!prose.isEmpty());
  }
}

package org.kparcheck.language.advice.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Source;
import org.kparcheck.text.LineMap;

/** Fixes for text that is no model: Markdown fences, prose, and the comments of other languages. */
final class ForeignText {
  private static final Pattern FENCE = Pattern.compile("(```|~~~)[\\w -]*|@(start|end)uml");
  private static final Pattern PROSE =
      Pattern.compile(
          "([-*>] )?\\**[A-Z][\\w']*[,:]?( [^\\s{};=]+){3,}|[A-Z][\\w ]+[.!]|\\.\\.\\.[^{}]*|[-=*_]{3,}[^{};]*");
  private static final Pattern LINE_MARKER =
      Pattern.compile(
          "(#+|--+|%+)(?=\\s|$)(?! *\\()|#(?=\\w+ \\w+ \\w+[^;{]*$)|#(?=[-=!#])|/(?= \\w+ \\w)|\\\\\\\\");
  private static final Pattern DOC = Pattern.compile("doc(:? *//+ *(?=\\S)|:? +(?=\\w+,? \\w))");
  private static final Map<String, String> BLOCK_MARKERS =
      Map.of("<!--", "-->", "(* ", "*)", "\"\"\"", "\"\"\"", "'''", "'''");

  /** Longer lines are taken for code without a look. */
  private static final int LONGEST_LINE = 1_000;

  private final Source source;
  private final Vocabulary vocabulary;
  private final Set<Integer> errorLines;

  /** One character for each byte, so that offsets in it are those of the source. */
  private final String text;

  private final List<Integer> fenceLines = new ArrayList<>();
  private final List<Edit> comments = new ArrayList<>();
  private final List<Edit> docs = new ArrayList<>();
  private final List<Edit> prose = new ArrayList<>();

  /** Where each marker was last found, so that no stretch is searched twice. */
  private final Map<String, Integer> found = new HashMap<>();

  /** The last character of code so far, comments and notes aside. */
  private char lastCode = ';';

  private ForeignText(Source source, List<SyntaxError> errors, Vocabulary vocabulary) {
    this.source = source;
    this.vocabulary = vocabulary;
    this.text = new String(source.utf8(), StandardCharsets.ISO_8859_1);
    this.errorLines =
        errors.stream()
            .map(error -> source.line(error.problem().start()))
            .collect(Collectors.toSet());
  }

  static List<FileFix> of(Source source, List<SyntaxError> errors, Vocabulary vocabulary) {
    ForeignText foreign = new ForeignText(source, errors, vocabulary);
    foreign.scan();
    return List.of(
        foreign.fences(),
        new FileFix("put the documentation between `/*` and `*/`", false, foreign.docs),
        new FileFix(
            "start a note with `//`, or put it between `//*` and `*/`",
            foreign.isEachANote(),
            foreign.comments),
        new FileFix("make this text a note: start it with `//`", false, foreign.prose));
  }

  /** A text in triple quotes may have been meant as documentation. */
  private boolean isEachANote() {
    return comments.stream()
        .noneMatch(edit -> text.charAt(edit.start()) == '"' || text.charAt(edit.start()) == '\'');
  }

  /** The lexer's tokens are of no use here, since an apostrophe in prose opens a quoted name. */
  private void scan() {
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c <= ' ') {
        at++;
        continue;
      }
      int next = mayStartComment(at) ? foreign(at) : at;
      at = next > at ? next : skipCode(at);
    }
  }

  private boolean mayStartComment(int at) {
    int before = previous(at);
    return before < 0
        || "\n\r;{},".indexOf(text.charAt(before)) >= 0
        || (before < at - 1 && text.startsWith("# ", at))
        || text.startsWith("\"\"\"", at);
  }

  /** The offset of the last character before this one that is no blank. */
  private int previous(int at) {
    int before = at - 1;
    while (before >= 0 && (text.charAt(before) == ' ' || text.charAt(before) == '\t')) {
      before--;
    }
    return before;
  }

  private int skipCode(int at) {
    char c = text.charAt(at);
    if (text.startsWith("/*", at) || text.startsWith("//*", at)) {
      int close = find("*/", at + 2);
      return close >= 0 ? close + 2 : lineEnd(at);
    }
    if (text.startsWith("//", at)) {
      return lineEnd(at);
    }
    lastCode = c;
    int end = at + 1;
    if (c == '"' || c == '\'') {
      int limit = c == '"' ? text.length() : lineEnd(at);
      while (end < limit && text.charAt(end) != c) {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      return end + 1;
    }
    return end;
  }

  private int find(String marker, int from) {
    return found.compute(
        marker,
        (unused, last) ->
            last != null && (last < 0 || last >= from) ? last : text.indexOf(marker, from));
  }

  /** Notes foreign text that starts here, and returns its end; else the same offset. */
  private int foreign(int at) {
    for (Map.Entry<String, String> markers : BLOCK_MARKERS.entrySet()) {
      if (text.startsWith(markers.getKey(), at)) {
        return blockComment(at, markers.getKey().strip().length(), markers.getValue());
      }
    }
    int end = lineEnd(at);
    boolean startsLine = previous(at) < source.lineStart(at);
    if (end - at > LONGEST_LINE || (!startsLine && "#-%/\\".indexOf(text.charAt(at)) < 0)) {
      return at;
    }
    String rest = text.substring(at, end).stripTrailing();
    Matcher doc = DOC.matcher(rest);
    Matcher marker = LINE_MARKER.matcher(rest);
    if (startsLine && FENCE.matcher(rest).matches()) {
      fenceLines.add(source.line(at));
    } else if (startsLine && doc.lookingAt() && lacksComment(rest, end)) {
      docs.add(Edits.replace(source, at + "doc".length(), at + doc.end(), " /* "));
      docs.add(
          Edits.replace(
              source, at + rest.replaceFirst(";$", "").length(), at + rest.length(), " */"));
    } else if (marker.lookingAt()
        && (rest.startsWith("#") ? !isMetadata(rest) : ";{}".indexOf(lastCode) >= 0)) {
      comments.add(
          Edits.replace(
              source, at, at + marker.end(), rest.startsWith("*", marker.end()) ? "// " : "//"));
    } else if (startsLine
        && errorLines.contains(source.line(at))
        && PROSE.matcher(rest).matches()
        && !vocabulary.isType(firstWord(rest))
        && !Words.isReserved(firstWord(rest).toLowerCase(Locale.ROOT), source.language())) {
      prose.add(Edits.insert(source, at, "// "));
    } else {
      return at;
    }
    return end;
  }

  /** Whether no comment or string stands on the line of a `doc`, or follows it. */
  private boolean lacksComment(String line, int end) {
    int next = end;
    while (next < text.length() && text.charAt(next) <= ' ') {
      next++;
    }
    return !line.contains("/*")
        && !line.contains("*/")
        && !line.endsWith("}")
        && !text.startsWith("/*", next)
        && !text.startsWith("\"", next);
  }

  /** `# Safety part brake;` is legal. */
  private boolean isMetadata(String line) {
    String[] words = line.substring(1).strip().split("\\s+", 3);
    boolean declares =
        words.length > 1
            && Words.isReserved(words[1], source.language())
            && (line.endsWith(";") || line.endsWith("{"));
    return declares || (words.length == 1 && vocabulary.declares(words[0]));
  }

  private static String firstWord(String line) {
    return line.split("[^\\w]", 2)[0];
  }

  private int blockComment(int at, int markerLength, String closer) {
    int close = find(closer, at + markerLength);
    int commentEnd = find("*/", at);
    if (close < 0 || (commentEnd >= 0 && commentEnd < close)) {
      return at;
    }
    int before = previous(at);
    boolean followsDoc = text.startsWith("doc", before - 2);
    if (before >= 0 && !followsDoc && "\n\r;{},".indexOf(text.charAt(before)) < 0) {
      return close + closer.length();
    }
    boolean isDocString = closer.charAt(0) == '"' || closer.charAt(0) == '\'';
    comments.add(
        Edits.replace(
            source, at, at + markerLength, followsDoc ? "/* " : isDocString ? "doc /* " : "//*"));
    comments.add(Edits.replace(source, close, close + closer.length(), isDocString ? " */" : "*/"));
    return close + closer.length();
  }

  /** Removes the fences, and makes notes of the prose outside them. */
  private FileFix fences() {
    LineMap lines = source.lines();
    List<Edit> edits = new ArrayList<>();
    boolean isPaired = fenceLines.size() % 2 == 0;
    int fence = 0;
    for (int line = 1; line <= lines.lineCount() && !fenceLines.isEmpty(); line++) {
      int start = lines.lineStart(line);
      String content = text.substring(start, lines.lineEnd(line)).strip();
      if (fence < fenceLines.size() && fenceLines.get(fence) == line) {
        fence++;
        edits.add(
            Edits.replace(
                source,
                start,
                line < lines.lineCount() ? lines.lineStart(line + 1) : text.length(),
                ""));
      } else if (isPaired && fence % 2 == 0 && !content.isEmpty() && !content.startsWith("//")) {
        edits.add(Edits.insert(source, start, "// "));
        if (content.endsWith(";") || content.endsWith("{") || content.equals("}")) {
          // Part of the model stands outside the fences, so nothing there is known to be prose.
          edits.removeIf(edit -> !edit.text().isEmpty());
          isPaired = false;
        }
      }
    }
    boolean hasProse = edits.size() > fenceLines.size();
    return new FileFix(
        "remove the Markdown fences"
            + (hasProse ? ", and make notes of the text outside them" : ""),
        !hasProse,
        edits);
  }

  private int lineEnd(int at) {
    return source.lines().lineEnd(source.line(at));
  }
}

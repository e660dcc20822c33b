package org.kparcheck.language.advice.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.parse.BrokenFiles;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;
import org.kparcheck.text.Quoted;

/** Fixes for what the lexer reports: pasted characters, and quotes and comments that do not end. */
final class Characters {
  private static final Pattern CODE_LINE =
      Pattern.compile("(?m)^[ \\t]*+(}|[a-z@#:][^\\r\\n]*[;{])[ \\t]*+$");

  /** A quote that opens, its text, and then the end of the declaration with no further quote. */
  private static final Pattern UNCLOSED =
      Pattern.compile("(\"[^\"';{]*?|'[^\"';{:=\\[]*?)(['\"]?)\\)?\\s*+[;{:=\\[][^\"']*+");

  private static final int LONGEST_LINE = 1_000;

  private final Tokens tokens;
  private final Source source;
  private final Vocabulary vocabulary;
  private final Map<String, List<Edit>> edits = new LinkedHashMap<>();
  private final Set<String> guesses = new HashSet<>();
  private boolean hasUnclosed;

  private Characters(Tokens tokens, Vocabulary vocabulary) {
    this.tokens = tokens;
    this.source = tokens.source();
    this.vocabulary = vocabulary;
  }

  /** One proposal for each kind of mistake that the file has. */
  static List<Proposal> of(Tokens tokens, List<SyntaxError> errors, Vocabulary vocabulary) {
    Characters characters = new Characters(tokens, vocabulary);
    // A comment without its end reaches to the end of the next one, and swallows braces.
    if (BrokenFiles.openBraces(tokens) != 0) {
      IntStream.range(0, tokens.size())
          .filter(
              at -> tokens.kind(at) == Token.COMMENT_TEXT && tokens.text(at).indexOf("/*", 2) > 0)
          .forEach(characters::close);
    }
    errors.forEach(characters::atError);
    IntStream.range(0, tokens.size()).forEach(characters::atToken);
    return characters.edits.entrySet().stream()
        .map(
            kind ->
                FileFixes.proposal(Confidence.SAFE, kind.getKey(), kind.getValue())
                    .doubtedIf(characters.guesses.contains(kind.getKey())))
        .toList();
  }

  private void add(String description, boolean isGuess, int start, int end, String text) {
    edits
        .computeIfAbsent(description, unused -> new ArrayList<>())
        .add(Edits.replace(source, start, end, text));
    if (isGuess) {
      guesses.add(description);
    }
  }

  private void atError(SyntaxError error) {
    int start = error.problem().start();
    int end = error.problem().end();
    int character = end > start && end - start <= 4 ? source.text(start, end).codePointAt(0) : 0;
    int at = tokens.indexAt(error.reached());
    if (character > 0x7F && Character.isSpaceChar(character)) {
      add("replace it with an ordinary space", false, start, end, " ");
    } else if (character > 0x7F && Character.getType(character) == Character.FORMAT) {
      add("remove it", false, start, end, "");
    } else if (character == '\\' && error.recovered()) {
      // Where one backslash is meant as itself, all are, as in `C:\new\data`.
      String escaped =
          tokens.text(at).replaceAll("\\\\\\\\|\\\\(?![\"'].)", Matcher.quoteReplacement("\\\\"));
      add("write each backslash as `\\\\`", true, tokens.start(at), tokens.end(at), escaped);
    }
    for (int quoted = Math.max(0, at - 1); quoted <= at; quoted++) {
      if (tokens.kind(quoted) == Token.INVALID
          || (isQuoted(quoted)
              && source.line(tokens.start(quoted)) < source.line(tokens.end(quoted)))) {
        close(quoted);
      }
    }
  }

  private boolean isQuoted(int at) {
    return tokens.kind(at) == Token.STRING || tokens.kind(at) == Token.NAME;
  }

  private void atToken(int at) {
    Token kind = tokens.kind(at);
    int start = tokens.start(at);
    int end = tokens.end(at);
    if ((kind != Token.STRAY && !isQuoted(at))
        || IntStream.range(start, end).allMatch(offset -> source.utf8()[offset] >= 0)) {
      return;
    }
    String text = tokens.text(at);
    if (kind == Token.STRAY && text.charAt(0) >= '！' && text.charAt(0) <= '～') {
      String ascii = Normalizer.normalize(text, Normalizer.Form.NFKC);
      add("write the ASCII sign for the full-width one", false, start, end, ascii);
    } else if (kind != Token.STRAY && "‘’“”„".indexOf(text.charAt(0)) >= 0) {
      String inner = text.substring(1, text.length() - 1);
      boolean isValue = tokens.kind(at - 1) == Token.EQUALS || tokens.kind(at - 1) == Token.DEFAULT;
      boolean isText = kind == Token.NAME && isValue && !vocabulary.declares(inner);
      String straight = kind == Token.STRING || isText ? '"' + inner + '"' : Quoting.quote(inner);
      add("write straight quotes: `'` for a name, `\"` for a text", isText, start, end, straight);
    } else if (kind == Token.NAME && !text.startsWith("'")) {
      String description = "put the name between single quotes wherever it stands";
      add(description, !vocabulary.declares(text), start, end, Quoting.quote(text));
    }
  }

  /**
   * Ends a comment before the first line of code in it, and a string or name on its own line. What
   * follows one is misread, so only the first is known to be unclosed.
   */
  private void close(int at) {
    int start = tokens.start(at);
    int lineEnd = Edits.lineEnd(source, start);
    if (hasUnclosed || lineEnd - start > LONGEST_LINE) {
      return;
    }
    hasUnclosed = true;
    String text = tokens.text(at);
    String mark = text.substring(0, 1);
    Matcher code = CODE_LINE.matcher(text);
    Matcher quote = UNCLOSED.matcher(source.text(start, lineEnd));
    if (text.startsWith("/") && code.find()) {
      int end = start + Edits.length(text.substring(0, code.start()).stripTrailing());
      add("end it with `*/` on line " + source.line(end), true, end, end, " */");
    } else if (quote.matches() && !source.text(source.lineStart(start), start).contains(mark)) {
      int end = start + Edits.length(quote.group(1));
      String description = "end it: write " + Quoted.code(quote.group(1) + mark);
      add(description, true, end, end + quote.group(2).length(), mark);
    }
  }
}

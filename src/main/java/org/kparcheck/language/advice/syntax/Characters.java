package org.kparcheck.language.advice.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/** Fixes for what the lexer reports: pasted characters, and quotes and comments that do not end. */
final class Characters {
  private static final Pattern CODE_LINE =
      Pattern.compile("(?m)^[ \\t]*(}|[a-z@#:][^\\r\\n]*[;{])[ \\t]*$");
  private static final int LONGEST_LINE = 1_000;

  private final Tokens tokens;
  private final Source source;
  private final Vocabulary vocabulary;
  private final List<Edit> spaces = new ArrayList<>();
  private final List<Edit> quotes = new ArrayList<>();
  private final List<Edit> signs = new ArrayList<>();
  private final List<Edit> names = new ArrayList<>();
  private final List<Edit> backslashes = new ArrayList<>();
  private final Map<Integer, Edit> unclosed = new TreeMap<>();
  private final boolean isUnbalanced;
  private boolean quotesAreEvident = true;
  private boolean namesAreDeclared = true;

  private Characters(Tokens tokens, Vocabulary vocabulary) {
    this.tokens = tokens;
    this.source = tokens.source();
    this.vocabulary = vocabulary;
    this.isUnbalanced = BraceFix.openBraces(tokens) != 0;
  }

  /** One fix for each kind of mistake, without edits where the file has none. */
  static List<FileFix> of(Tokens tokens, List<SyntaxError> errors, Vocabulary vocabulary) {
    Characters characters = new Characters(tokens, vocabulary);
    errors.forEach(characters::atError);
    for (int at = 0; at < tokens.size(); at++) {
      characters.atToken(at);
    }
    // What follows an unclosed quote is misread, so only the first is known to be one.
    List<Edit> closing = characters.unclosed.values().stream().limit(1).toList();
    String closer = closing.isEmpty() ? "" : closing.get(0).text().strip();
    return List.of(
        new FileFix("end it with `" + closer + "`", false, closing),
        new FileFix(
            "replace it with an ordinary space, or with nothing if it has no width",
            true,
            characters.spaces),
        new FileFix(
            "put a name between straight quotes, `'`, and a string between `\"`",
            characters.quotesAreEvident,
            characters.quotes),
        new FileFix("write the ASCII sign for the full-width one", true, characters.signs),
        new FileFix(
            "put the name between single quotes wherever it stands",
            characters.namesAreDeclared,
            characters.names),
        new FileFix("write a backslash as `\\\\`", false, characters.backslashes));
  }

  private void atError(SyntaxError error) {
    int start = error.problem().start();
    int end = error.problem().end();
    int character = end > start && end - start <= 4 ? source.text(start, end).codePointAt(0) : 0;
    int at = tokens.indexAt(error.reached());
    if (character > 0x7F
        && (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT)) {
      spaces.add(Edits.replace(source, start, end, Character.isSpaceChar(character) ? " " : ""));
    } else if (character == '\\' && error.recovered()) {
      // Where one backslash is meant as itself, all are, as in `C:\new\data`.
      String text = tokens.text(at);
      backslashes.add(
          Edits.replace(
              source,
              tokens.start(at),
              tokens.end(at),
              text.replaceAll("\\\\\\\\|\\\\(?![\"'].)", Matcher.quoteReplacement("\\\\"))));
    }
    for (int quoted = Math.max(0, at - 1); quoted <= at; quoted++) {
      if (tokens.kind(quoted) == Token.INVALID
          || (isQuoted(quoted)
              && source.line(tokens.start(quoted)) < source.line(tokens.end(quoted)))) {
        if (source.utf8()[tokens.start(quoted)] == '/') {
          closeComment(quoted);
        } else {
          closeQuote(quoted);
        }
      }
    }
  }

  private boolean isQuoted(int at) {
    return tokens.kind(at) == Token.STRING || tokens.kind(at) == Token.NAME;
  }

  private void atToken(int at) {
    Token kind = tokens.kind(at);
    // A comment without its end reaches to the end of the next one, and swallows braces.
    if (kind == Token.COMMENT_TEXT && isUnbalanced && tokens.text(at).indexOf("/*", 2) > 0) {
      closeComment(at);
    }
    if ((kind != Token.STRAY && !isQuoted(at)) || isAscii(at)) {
      return;
    }
    String text = tokens.text(at);

    if (kind == Token.STRAY && text.charAt(0) >= '！' && text.charAt(0) <= '～') {
      signs.add(
          Edits.replace(
              source,
              tokens.start(at),
              tokens.end(at),
              Normalizer.normalize(text, Normalizer.Form.NFKC)));
    } else if (kind != Token.STRAY && "‘’“”„".indexOf(text.charAt(0)) >= 0) {
      straighten(at, text.substring(1, text.length() - 1));
    } else if (kind == Token.NAME && !text.startsWith("'")) {
      namesAreDeclared &= vocabulary.declares(text);
      names.add(Edits.replace(source, tokens.start(at), tokens.end(at), Quoting.quote(text)));
    }
  }

  private boolean isAscii(int at) {
    return IntStream.range(tokens.start(at), tokens.end(at))
        .allMatch(offset -> source.utf8()[offset] >= 0);
  }

  private void straighten(int at, String inner) {
    boolean isValue = tokens.kind(at - 1) == Token.EQUALS || tokens.kind(at - 1) == Token.DEFAULT;
    boolean isText = tokens.kind(at) == Token.NAME && isValue && !vocabulary.declares(inner);
    quotesAreEvident &= !isText;
    String straight =
        tokens.kind(at) == Token.STRING || isText ? '"' + inner + '"' : Quoting.quote(inner);
    quotes.add(Edits.replace(source, tokens.start(at), tokens.end(at), straight));
  }

  /** Ends a comment before the first line of code in it. */
  private void closeComment(int at) {
    String text = tokens.text(at);
    Matcher code = CODE_LINE.matcher(text);
    boolean holdsCode = code.find();
    if (holdsCode || tokens.kind(at) == Token.INVALID) {
      String comment = (holdsCode ? text.substring(0, code.start()) : text).stripTrailing();
      unclosed.put(
          tokens.start(at), Edits.insert(source, tokens.start(at) + Edits.length(comment), " */"));
    }
  }

  /** Ends a string or a quoted name on the line where it starts. */
  private void closeQuote(int at) {
    int start = tokens.start(at);
    int lineEnd = source.lines().lineEnd(source.line(start));
    if (lineEnd - start > LONGEST_LINE) {
      return;
    }
    String line = source.text(start, lineEnd);
    String quote = line.substring(0, 1);
    boolean isDeclaredName = quote.equals("'") && Vocabulary.precedesName(tokens.kind(at - 1));
    String inner =
        line.split(isDeclaredName ? "\\s*[;{:=\\[]" : "\\s*([;{]|\\)\\s*;)", 2)[0].stripTrailing();
    int end = start + Edits.length(inner);
    boolean hasOtherQuote = inner.length() > 1 && (inner.endsWith("'") || inner.endsWith("\""));
    unclosed.put(start, Edits.replace(source, hasOtherQuote ? end - 1 : end, end, quote));
  }
}

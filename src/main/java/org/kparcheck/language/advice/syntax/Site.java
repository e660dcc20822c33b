package org.kparcheck.language.advice.syntax;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.MemberStarts;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Language;

/** The tokens around a syntax error, as the makers of rewrites see them. */
final class Site {
  /** An arrow such as {@code <-->} is this many tokens. */
  private static final int MAX_GLUED = 4;

  private static final Pattern MANY =
      Pattern.compile("(?s)[^=]*\\[[^\\]]*(\\*|[2-9]|\\d\\d)\\s*].*");

  final Tokens tokens;
  final Vocabulary vocabulary;
  final NameUses nameUses;

  /** The token at which the parser stopped. */
  final int error;

  /** The first token of the member that it was reading. */
  final int first;

  final Body body;
  final boolean recovered;

  /** The name of the action or state before the member. */
  final @Nullable String predecessor;

  Site(Tokens tokens, SyntaxError error, @Nullable String predecessor, ProjectText project) {
    this.tokens = tokens;
    this.vocabulary = project.vocabulary;
    this.nameUses = project.nameUses;
    this.error = tokens.indexAt(error.reached());
    this.first = Math.min(this.error, tokens.indexAt(error.member().start()));
    this.body = error.member().body();
    this.recovered = error.recovered();
    this.predecessor = predecessor == null ? null : WrittenName.of(predecessor, language());
  }

  Language language() {
    return tokens.source().language();
  }

  Token kind(int index) {
    return tokens.kind(index);
  }

  String text(int index) {
    return tokens.text(index);
  }

  /** The text from one token up to, but without, another. */
  String text(int from, int to) {
    return from >= to ? "" : tokens.source().text(tokens.start(from), tokens.end(to - 1));
  }

  /** Whether nothing stands between a token and the one before it. */
  boolean isGlued(int index) {
    return index > 0 && index < tokens.size() && tokens.start(index) == tokens.end(index - 1);
  }

  /** The token after the signs that, written together from this one on, may be one foreign sign. */
  int endOfSigns(int from) {
    int end = from + 1;
    while (end < from + MAX_GLUED && !isWord(from) && !isWord(end) && isGlued(end)) {
      end++;
    }
    return end;
  }

  /** The text of each token from the given one on, and of each run of signs. */
  Set<String> spellings(int from) {
    Set<String> spellings = new HashSet<>();
    for (int at = from; at < tokens.size(); at++) {
      for (int end = endOfSigns(at); end > at; end--) {
        spellings.add(text(at, end));
      }
    }
    return spellings;
  }

  boolean isWord(int index) {
    return kind(index) == Token.NAME || kind(index).isKeyword();
  }

  boolean isNumber(int index) {
    return kind(index) == Token.INTEGER || kind(index) == Token.REAL;
  }

  /** Whether the token is a semicolon or a brace, or past either end of the text. */
  boolean isDelimiter(int index) {
    return kind(index).endsDeclaration();
  }

  /** Whether a declaration that reaches up to this token could end there. */
  boolean endsDeclaration(int index) {
    return isDelimiter(index) || (tokens.startsLine(index) && MemberStarts.maybe(kind(index)));
  }

  boolean endsLine(int index) {
    return kind(index) == Token.CLOSE_BRACE
        || kind(index) == Token.END_OF_FILE
        || tokens.startsLine(index);
  }

  /** Whether the member, before a token, has a multiplicity that allows several values. */
  boolean allowsMany(int before) {
    return MANY.matcher(text(tokens.memberStart(before), before)).matches();
  }

  /** A text in the place of the tokens from one up to, but without, another. */
  Rewrite replace(int from, int to, String text, Confidence confidence, String reason) {
    return new Rewrite(tokens.start(from), tokens.end(to - 1), text, confidence, reason);
  }
}

package org.kparcheck.language.parse;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Source;

/**
 * Reads tokens from UTF-8 bytes, one at a time (KerML 8.2.2). Notes and white space are dropped.
 */
final class Lexer {
  private static final byte[] DIRECTIVE = "kpar-check:".getBytes(StandardCharsets.US_ASCII);

  private final Source source;
  private final byte[] bytes;
  private final Language language;
  private final Words words;
  private final SyntaxErrors errors;
  private final List<Directive> directives = new ArrayList<>();
  private int position;
  private int start;
  private String text = "";

  // Remembered, so that many unclosed notes do not each search the rest of the file.
  private boolean noCloseAhead;

  Lexer(Source source, Words words, SyntaxErrors errors) {
    this.source = source;
    this.bytes = source.utf8();
    this.language = source.language();
    this.words = words;
    this.errors = errors;
  }

  int start() {
    return start;
  }

  int end() {
    return position;
  }

  /** The name that the last token spells, if it was a name or a keyword. */
  String text() {
    return text;
  }

  List<Directive> directives() {
    return directives;
  }

  void moveTo(int offset) {
    position = offset;
  }

  Token next() {
    while (true) {
      int at = position;
      while (at < bytes.length && isSpace(bytes[at])) {
        at++;
      }
      start = at;
      position = at;
      if (at == bytes.length) {
        return Token.END_OF_FILE;
      }
      byte first = bytes[at];
      if (isLetter(first)) {
        return word();
      }
      Token token = first == '/' ? slash() : first < 0 ? foreignCharacter() : symbol(first);
      if (token != null) {
        return token;
      }
    }
  }

  private Token word() {
    int at = position;
    int hash = 0;
    while (at < bytes.length && (isLetter(bytes[at]) || isDigit(bytes[at]))) {
      hash = 31 * hash + bytes[at++];
    }
    position = at;
    if (peek(0) < 0 && isOfAnyScript(codePoint(at))) {
      return foreignName();
    }
    Words.Word word = words.find(bytes, start, at, hash);
    text = word.text;
    return word.keyword != null && word.keyword.isReservedIn(language) ? word.keyword : Token.NAME;
  }

  /** A comment, the division sign, or nothing for a note. */
  private @Nullable Token slash() {
    if (peek(1) == '*') {
      int close = closeOfComment(position + 2);
      if (close < 0) {
        errors.unclosed(start, start + 2, "this comment is never closed", "end it with `*/`");
        position = bytes.length;
        return Token.INVALID;
      }
      position = close;
      return Token.COMMENT_TEXT;
    }
    if (peek(1) != '/') {
      return take(1, Token.SLASH);
    }
    int close = peek(2) == '*' ? closeOfComment(position + 3) : -1;
    boolean isUnclosed = close < 0 && peek(2) == '*';
    position = close >= 0 ? close : endOfLine(position);
    // On a file's last line the reference implementation reads it as a line note too.
    if (isUnclosed && bytes.length - position > "\r\n".length()) {
      errors.warn(start, start + 3, ReferenceGap.UNCLOSED_NOTE);
    } else if (close < 0) {
      keepDirective();
    }
    return null;
  }

  /** Keeps the line note just read if it is addressed to this program. */
  private void keepDirective() {
    int from = start + 2;
    while (from < position && isSpace(bytes[from])) {
      from++;
    }
    int to = from + DIRECTIVE.length;
    if (to > position || !Arrays.equals(bytes, from, to, DIRECTIVE, 0, DIRECTIVE.length)) {
      return;
    }
    int before = start;
    while (before > 0 && (bytes[before - 1] == ' ' || bytes[before - 1] == '\t')) {
      before--;
    }
    boolean standsAlone = before == 0 || bytes[before - 1] == '\n' || bytes[before - 1] == '\r';
    directives.add(new Directive(start, position, source.text(to, position).strip(), standsAlone));
  }

  private int closeOfComment(int from) {
    for (int at = from; !noCloseAhead && at + 1 < bytes.length; at++) {
      if (bytes[at] == '*' && bytes[at + 1] == '/') {
        return at + 2;
      }
    }
    noCloseAhead = true;
    return -1;
  }

  private int endOfLine(int from) {
    int at = from;
    while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  private Token symbol(byte first) {
    int second = peek(1);
    return switch (first) {
      case '{' -> take(1, Token.OPEN_BRACE);
      case '}' -> take(1, Token.CLOSE_BRACE);
      case '(' -> take(1, Token.OPEN_PAREN);
      case ')' -> take(1, Token.CLOSE_PAREN);
      case '[' -> take(1, Token.OPEN_BRACKET);
      case ']' -> take(1, Token.CLOSE_BRACKET);
      case ';' -> take(1, Token.SEMICOLON);
      case ',' -> take(1, Token.COMMA);
      case '+' -> take(1, Token.PLUS);
      case '%' -> take(1, Token.PERCENT);
      case '^' -> take(1, Token.CARET);
      case '&' -> second == '&' ? operatorOfC(2, Token.AND) : take(1, Token.AMPERSAND);
      case '|' -> second == '|' ? operatorOfC(2, Token.OR) : take(1, Token.BAR);
      case '~' -> take(1, Token.TILDE);
      case '#' -> take(1, Token.HASH);
      case '$' -> take(1, Token.DOLLAR);
      case '-' -> second == '>' ? take(2, Token.ARROW) : take(1, Token.MINUS);
      case '*' -> second == '*' ? take(2, Token.POWER) : take(1, Token.STAR);
      case '?' -> second == '?' ? take(2, Token.COALESCE) : take(1, Token.QUESTION);
      case '@' -> second == '@' ? take(2, Token.AT_AT) : take(1, Token.AT_SIGN);
      case '<' -> second == '=' ? take(2, Token.LESS_EQUAL) : take(1, Token.LESS);
      case '>' -> second == '=' ? take(2, Token.GREATER_EQUAL) : take(1, Token.GREATER);
      case '.' -> dot(second);
      case ':' -> colon(second);
      case '=' -> equalsSign(second);
      case '!' ->
          second != '='
              ? invalid(1)
              : peek(2) == '=' ? take(3, Token.NOT_SAME) : take(2, Token.NOT_EQUAL);
      case '\'' -> quoted(first, Token.NAME);
      case '"' -> quoted(first, Token.STRING);
      default -> isDigit(first) ? number() : invalid(1);
    };
  }

  private Token dot(int second) {
    if (second == '.') {
      return take(2, Token.RANGE);
    }
    return second == '?' ? take(2, Token.DOT_QUESTION) : take(1, Token.DOT);
  }

  private Token colon(int second) {
    return switch (second) {
      case ':' -> peek(2) == '>' ? take(3, Token.REFERENCES_SIGN) : take(2, Token.SCOPE);
      case '>' -> peek(2) == '>' ? take(3, Token.REDEFINES_SIGN) : take(2, Token.SPECIALIZES_SIGN);
      case '=' -> take(2, Token.ASSIGN_SIGN);
      default -> take(1, Token.COLON);
    };
  }

  private Token equalsSign(int second) {
    if (second == '=') {
      return peek(2) == '=' ? take(3, Token.SAME) : take(2, Token.EQUAL);
    }
    return second == '>' ? take(2, Token.CROSSES_SIGN) : take(1, Token.EQUALS);
  }

  /** Digits and an exponent. The parser joins the two sides of a decimal point. */
  private Token number() {
    skipDigits();
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      position += 1 + sign;
      skipDigits();
      return Token.REAL;
    }
    return Token.INTEGER;
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      position++;
    }
  }

  private Token quoted(byte quote, Token token) {
    int at = position + 1;
    int badEscape = -1;
    while (at < bytes.length && bytes[at] != quote) {
      if (bytes[at] == '\\'
          && ++at < bytes.length
          && badEscape < 0
          && "btnfr\"'\\".indexOf(bytes[at]) < 0) {
        badEscape = at - 1;
      }
      at++;
    }
    if (at >= bytes.length || runsOn(at)) {
      String what = token == Token.NAME ? "quoted name" : "string";
      errors.unclosed(
          start,
          start + 1,
          "this " + what + " is never closed",
          "end it with `" + (char) quote + "`");
      position = endOfLine(position);
      return Token.INVALID;
    }
    if (badEscape >= 0) {
      errors.misspelt(
          badEscape,
          badEscape + 1,
          "this backslash starts no escape sequence",
          "write a backslash as `\\\\`");
    }
    position = at + 1;
    if (token == Token.NAME) {
      text = unescape(source.text(start + 1, at));
    }
    return token;
  }

  /** Whether a quote on a later line plainly opens another text rather than closing this one. */
  private boolean runsOn(int close) {
    if (close + 1 == bytes.length || !isLetter(bytes[close + 1])) {
      return false;
    }
    for (int at = start; at < close; at++) {
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        return true;
      }
    }
    return false;
  }

  static String unescape(String written) {
    if (written.indexOf('\\') < 0) {
      return written;
    }
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (c == '\\' && i + 1 < written.length()) {
        c = written.charAt(++i);
        int control = "btnfr".indexOf(c);
        c = control < 0 ? c : "\b\t\n\f\r".charAt(control);
      }
      name.append(c);
    }
    return name.toString();
  }

  /** What word processors and other alphabets leave in a model; nothing for an odd space. */
  private @Nullable Token foreignCharacter() {
    int character = codePoint(position);
    int length = lengthAt(position);
    if (Character.isLetter(character)) {
      return foreignName();
    }
    if (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT) {
      errors.misspelt(
          start,
          start + length,
          "the invisible character " + codeOf(character) + " is not allowed here",
          "replace it with an ordinary space");
      position += length;
      return null;
    }
    boolean single = character == 0x2018 || character == 0x2019;
    if (single || character == 0x201C || character == 0x201D || character == 0x201E) {
      return typographicQuotes(single);
    }
    return invalid(length);
  }

  private Token foreignName() {
    while (position < bytes.length && (peek(0) == '_' || isOfAnyScript(codePoint(position)))) {
      position += lengthAt(position);
    }
    text = source.text(start, position);
    errors.misspelt(
        start,
        position,
        "a name with letters outside A to Z must be quoted",
        "write " + Name.quote(text));
    return Token.NAME;
  }

  /**
   * A letter, a digit, or a mark on one: an accent that is stored apart, or an Indic vowel sign.
   */
  private static boolean isOfAnyScript(int character) {
    int type = Character.getType(character);
    return Character.isLetterOrDigit(character)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  private Token typographicQuotes(boolean single) {
    int from = position + lengthAt(position);
    for (int at = from; at < bytes.length && bytes[at] != '\n'; at += lengthAt(at)) {
      int c = codePoint(at);
      if (single
          ? c == 0x2019 || c == 0x2018 || c == '\''
          : c == 0x201D || c == 0x201C || c == '"') {
        position = at + lengthAt(at);
        text = source.text(from, at);
        errors.misspelt(
            start,
            position,
            "typographic quotes are not allowed",
            single
                ? "put a name between straight quotes: `'`"
                : "put a string between straight quotes: `\"`");
        return single ? Token.NAME : Token.STRING;
      }
    }
    return invalid(from - position);
  }

  /** An operator of C and its kin, read as the keyword that was meant. */
  private Token operatorOfC(int length, Token meant) {
    errors.misspelt(
        start,
        start + length,
        "`" + source.text(start, start + length) + "` is not an operator",
        "write " + meant.describe());
    return take(length, meant);
  }

  /** The parser reports it, unless it stands in text that is skipped for an earlier error. */
  private Token invalid(int length) {
    return take(length, Token.STRAY);
  }

  static String codeOf(int character) {
    return String.format(Locale.ROOT, "U+%04X", character);
  }

  private Token take(int length, Token token) {
    position += length;
    return token;
  }

  private int peek(int ahead) {
    return position + ahead < bytes.length ? bytes[position + ahead] : 0;
  }

  private int lengthAt(int at) {
    int length = 1;
    while (at + length < bytes.length && length < 4 && (bytes[at + length] & 0xC0) == 0x80) {
      length++;
    }
    return length;
  }

  private int codePoint(int at) {
    return bytes[at] >= 0 ? bytes[at] : source.text(at, at + lengthAt(at)).codePointAt(0);
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\t' || b == '\r' || b == '\f';
  }

  private static boolean isLetter(int b) {
    return (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z') || b == '_';
  }

  private static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }
}

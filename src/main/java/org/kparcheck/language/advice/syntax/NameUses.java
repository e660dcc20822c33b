package org.kparcheck.language.advice.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/** Finds the places in a project where a name stands without the quotes that it needs. */
final class NameUses {
  /** Signs and keywords that only a name or an expression follows. */
  private static final Set<Token> BEFORE_NAME =
      EnumSet.of(
          Token.COLON,
          Token.SPECIALIZES_SIGN,
          Token.REDEFINES_SIGN,
          Token.REFERENCES_SIGN,
          Token.TILDE,
          Token.EQUALS,
          Token.ASSIGN_SIGN,
          Token.EQUAL,
          Token.NOT_EQUAL,
          Token.LESS,
          Token.LESS_EQUAL,
          Token.GREATER_EQUAL,
          Token.PLUS,
          Token.MINUS,
          Token.SLASH,
          Token.OPEN_PAREN,
          Token.OPEN_BRACKET,
          Token.AND,
          Token.OR,
          Token.IMPLIES,
          Token.TO,
          Token.FROM,
          Token.CONNECT,
          Token.BIND,
          Token.ALLOCATE,
          Token.FIRST,
          Token.VIA,
          Token.BY,
          Token.OF,
          Token.IF,
          Token.WHILE,
          Token.WHEN,
          Token.ASSIGN,
          Token.ABOUT,
          Token.REDEFINES,
          Token.SUBSETS,
          Token.SPECIALIZES);

  /** Keywords that may stand where a name does. */
  private static final Set<Token> IN_EXPRESSION =
      EnumSet.of(
          Token.TRUE,
          Token.FALSE,
          Token.NULL,
          Token.IF,
          Token.NOT,
          Token.ALL,
          Token.AS,
          Token.ISTYPE,
          Token.HASTYPE);

  /** Signs that follow only an operand. */
  private static final Set<Token> AFTER_OPERAND =
      EnumSet.of(
          Token.SCOPE,
          Token.EQUAL,
          Token.NOT_EQUAL,
          Token.LESS_EQUAL,
          Token.GREATER_EQUAL,
          Token.GREATER,
          Token.SLASH,
          Token.CLOSE_PAREN);

  private final Collection<Tokens> files;
  private final Vocabulary vocabulary;
  private final Map<String, List<Edit>> found = new HashMap<>();

  NameUses(Collection<Tokens> files, Vocabulary vocabulary) {
    this.files = files;
    this.vocabulary = vocabulary;
  }

  /** Whether the neighbours of a keyword show that it refers to something of that name. */
  static boolean isUsedAsName(Tokens tokens, int at) {
    Token keyword = tokens.kind(at);
    Token before = tokens.kind(at - 1);
    Token after = tokens.kind(at + 1);
    if (before == Token.SCOPE || before == Token.DOT) {
      return !tokens.startsLine(at) && (keyword != Token.METADATA || before == Token.SCOPE);
    }
    if (after == Token.DOT
        && tokens.end(at) == tokens.start(at + 1)
        && tokens.kind(at + 2) != Token.INTEGER) {
      return true;
    }
    if (IN_EXPRESSION.contains(keyword)) {
      return false;
    }
    return (BEFORE_NAME.contains(before) && !tokens.startsLine(at) && after != Token.NAME)
        || AFTER_OPERAND.contains(after);
  }

  /**
   * The edits that quote each use of a name. Finding them for a first time reads every token, and
   * is charged to the budget.
   */
  List<Edit> quote(String name, RepairBudget budget) {
    if (!found.containsKey(name)
        && budget.spend(files.stream().mapToLong(Tokens::size).sum() / 4)) {
      List<Edit> edits = new ArrayList<>();
      files.forEach(tokens -> find(tokens, name, edits));
      found.put(name, edits);
    }
    return found.getOrDefault(name, List.of());
  }

  private void find(Tokens tokens, String name, List<Edit> edits) {
    Source source = tokens.source();
    byte[] written = name.getBytes(StandardCharsets.UTF_8);
    for (int at = 0; at < tokens.size(); at++) {
      int start = tokens.start(at);
      int end = start + written.length;
      if (end > source.utf8().length
          || !Arrays.equals(source.utf8(), start, end, written, 0, written.length)) {
        continue;
      }
      int last = tokens.indexAt(end - 1);
      if (tokens.end(last) == end && isUse(tokens, at, last, name)) {
        edits.add(Edits.replace(source, start, end, Quoting.quote(name)));
        at = last;
      }
    }
  }

  private boolean isUse(Tokens tokens, int first, int last, String name) {
    if (first == last) {
      return tokens.kind(first).isKeyword()
          && (isUsedAsName(tokens, first) || isLostDeclaration(tokens, first, name));
    }
    if (isPartOfName(tokens, first - 1, first) || isPartOfName(tokens, last + 1, last)) {
      return false;
    }
    // `a-b` is a subtraction wherever `a` and `b` are declared themselves, and `1.2` a number.
    boolean mayBeExpression = true;
    for (int at = first; at <= last; at++) {
      mayBeExpression &= tokens.kind(at) != Token.NAME || vocabulary.declares(tokens.text(at));
      mayBeExpression &= at == last || tokens.kind(at + 1) != Token.NAME || isSign(tokens.kind(at));
    }
    return !mayBeExpression
        || (tokens.kind(first) == Token.NAME && tokens.kind(first - 1) == Token.COLON);
  }

  private static boolean isSign(Token token) {
    return token != Token.NAME && token != Token.INTEGER && !token.isKeyword();
  }

  /** Whether a neighbour continues the name, which is then another one. */
  private static boolean isPartOfName(Tokens tokens, int neighbour, int own) {
    int later = Math.max(neighbour, own);
    boolean isGlued = tokens.start(later) == tokens.end(later - 1);
    return (tokens.kind(neighbour) == Token.NAME && !tokens.startsLine(later))
        || (tokens.kind(neighbour) == Token.MINUS && isGlued);
  }

  /** `in message : Text` parses, but declares no name, so that only the uses are errors. */
  private boolean isLostDeclaration(Tokens tokens, int at, String name) {
    return !vocabulary.declares(name)
        && Vocabulary.precedesName(tokens.kind(at - 1))
        && tokens.kind(at + 1) == Token.COLON;
  }
}

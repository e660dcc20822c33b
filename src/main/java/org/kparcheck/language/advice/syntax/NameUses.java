package org.kparcheck.language.advice.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;

/** Finds the places in a project where a name stands without the quotes that it needs. */
final class NameUses {
  /** Signs and keywords that only a name or an expression follows. */
  private static final Set<Token> BEFORE_NAME =
      Vocabulary.tokens(
          ": :> :>> ::> ~ = := == != < <= >= + - / ( [ and or implies to from connect bind allocate"
              + " first via by of if while when assign about redefines subsets specializes");

  /** Keywords that may stand where a name does. */
  private static final Set<Token> IN_EXPRESSION =
      Vocabulary.tokens("true false null if not all as istype hastype");

  private static final Set<Token> AFTER_OPERAND = Vocabulary.tokens(":: == != <= >= > / )");

  private final Collection<Tokens> files;
  private final Vocabulary vocabulary;
  private final Map<String, List<Edit>> found = new HashMap<>();

  /** Each search reads every token, so the tokens read in all are bounded. */
  private final RepairBudget budget = new RepairBudget(200_000_000);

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
    boolean isOperand =
        BEFORE_NAME.contains(before) && !tokens.startsLine(at) && after != Token.NAME;
    return !IN_EXPRESSION.contains(keyword) && (isOperand || AFTER_OPERAND.contains(after));
  }

  /** The edits that quote each use of a name. */
  List<Edit> quote(String name) {
    if (!found.containsKey(name) && budget.spend(files.stream().mapToLong(Tokens::size).sum())) {
      List<Edit> edits = new ArrayList<>();
      files.forEach(tokens -> find(tokens, name, edits));
      found.put(name, edits);
    }
    return found.getOrDefault(name, List.of());
  }

  private void find(Tokens tokens, String name, List<Edit> edits) {
    byte[] text = tokens.source().utf8();
    byte[] written = name.getBytes(StandardCharsets.UTF_8);
    for (int at = 0; at < tokens.size(); at++) {
      int start = tokens.start(at);
      int end = start + written.length;
      if (end <= text.length && Arrays.equals(text, start, end, written, 0, written.length)) {
        int last = tokens.indexAt(end - 1);
        if (tokens.end(last) == end && isUse(tokens, at, last, name)) {
          edits.add(Edits.replace(tokens.source(), start, end, Quoting.quote(name)));
          at = last;
        }
      }
    }
  }

  private boolean isUse(Tokens tokens, int first, int last, String name) {
    if (first == last) {
      // `in message : Text` parses, but declares no name, so that only the uses are errors.
      boolean isLostDeclaration =
          !vocabulary.declares(name)
              && Vocabulary.precedesName(tokens.kind(first - 1))
              && tokens.kind(first + 1) == Token.COLON;
      return tokens.kind(first).isKeyword() && (isUsedAsName(tokens, first) || isLostDeclaration);
    }
    // `a-b` is a subtraction wherever `a` and `b` are declared themselves, and `1.2` a number.
    boolean mayBeExpression =
        !name.contains(" ")
            && IntStream.rangeClosed(first, last)
                .allMatch(
                    at -> tokens.kind(at) != Token.NAME || vocabulary.declares(tokens.text(at)));
    return !continuesName(tokens, first - 1, first)
        && !continuesName(tokens, last + 1, last + 1)
        && (!mayBeExpression
            || (tokens.kind(first) == Token.NAME && tokens.kind(first - 1) == Token.COLON));
  }

  /** Whether a neighbour is part of the name, which is then another one. */
  private static boolean continuesName(Tokens tokens, int neighbour, int later) {
    return (tokens.kind(neighbour) == Token.NAME && !tokens.startsLine(later))
        || (tokens.kind(neighbour) == Token.MINUS && tokens.start(later) == tokens.end(later - 1));
  }
}

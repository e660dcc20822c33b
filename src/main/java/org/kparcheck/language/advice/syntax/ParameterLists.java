package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.Token;

/** Moves the parameters and the result type of a signature into the declaration's body. */
final class ParameterLists {
  private static final String REASON =
      "parameters are declared in the body, as in `{ in x : Real; }`";
  private static final Set<String> BEFORE_RESULT = Set.of(":", "->", "=>", "return", "returns");
  private static final Set<Token> HAVE_RESULT =
      EnumSet.of(Token.CALC, Token.FUNCTION, Token.EXPR, Token.ANALYSIS);

  private ParameterLists() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    int open = site.error;
    if (site.kind(open) != Token.OPEN_PAREN
        || site.kind(open - 1) != Token.NAME
        || open - 1 == site.first) {
      return;
    }
    int close = site.tokens.closing(open);
    List<String> members = close == site.tokens.size() ? null : parameters(site, open, close);
    if (members == null) {
      return;
    }
    int end = close + 1;
    if (BEFORE_RESULT.contains(site.text(end))) {
      int type = site.kind(end + 1) == Token.COLON ? end + 2 : end + 1;
      end = type;
      while (!site.isDelimiter(end) && !site.tokens.startsLine(end)) {
        end++;
      }
      boolean hasResult =
          IntStream.range(site.first, open).anyMatch(at -> HAVE_RESULT.contains(site.kind(at)));
      String declared = site.kind(type + 1) == Token.COLON ? "" : hasResult ? ": " : "result : ";
      if (!site.text(type, end).equals("void")) {
        members.add((hasResult ? "return " : "out ") + declared + site.text(type, end));
      }
    }
    if (!site.endsDeclaration(end)) {
      return;
    }
    boolean hasBody = site.kind(end) == Token.OPEN_BRACE;
    boolean isOnLines =
        hasBody && site.tokens.startsLine(end + 1) && site.kind(end + 1) != Token.CLOSE_BRACE;
    String gap = isOnLines ? "\n" + site.tokens.indentation(end + 1) : " ";
    String body =
        members.stream()
            .map(member -> gap + member + ";")
            .collect(Collectors.joining("", " {", hasBody ? "" : " }"));
    int last = hasBody || site.kind(end) == Token.SEMICOLON ? end : end - 1;
    String text = members.isEmpty() && !hasBody ? ";" : body;
    rewrites.accept(
        new Rewrite(
            site.tokens.end(open - 1), site.tokens.end(last), text, Confidence.LIKELY, REASON));
  }

  /** Null where the parentheses hold something else. */
  private static @Nullable List<String> parameters(Site site, int open, int close) {
    List<String> parameters = new ArrayList<>();
    int from = open + 1;
    for (int at = from; at <= close; at++) {
      Token kind = site.kind(at);
      if (kind == Token.OPEN_PAREN || kind == Token.OPEN_BRACKET) {
        at = Math.min(site.tokens.closing(at), close - 1);
      } else if (at == close || kind == Token.COMMA || kind == Token.SEMICOLON) {
        if (at > from && !site.isWord(from)) {
          return null;
        }
        if (at > from) {
          parameters.add(parameter(site, from, at));
        }
        from = at + 1;
      }
    }
    return parameters;
  }

  private static String parameter(Site site, int from, int to) {
    boolean hasDirection =
        to > from + 1
            && Set.of(Token.IN, Token.OUT, Token.INOUT, Token.RETURN).contains(site.kind(from));
    int name = hasDirection ? from + 1 : from;
    boolean isTypeFirst = to == name + 2 && site.kind(name) == Token.NAME && site.isWord(name + 1);
    return (hasDirection ? site.text(from) : "in")
        + " "
        + (isTypeFirst ? site.text(name + 1) + " : " + site.text(name) : site.text(name, to));
  }
}

package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.Token;

/** Moves the parameters and the result type of a signature into the declaration's body. */
final class ParameterLists {
  private static final String REASON = "parameters are declared in the body: write %s";
  private static final Set<String> BEFORE_RESULT = Set.of(":", "->", "return", "returns");
  private static final Pattern HEADER =
      Pattern.compile(
          "\\b(?:(calc|function|expr|analysis)|action|constraint|state|behavior|predicate|step|requirement)\\s");

  /** A direction, and a name with its type after it or before it. */
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?s)(?:(in|out|inout|return)\\s+)?(?:([A-Z][\\w:]*)\\s+(\\w+)|([\\w' ]+:.+)|(\\w+))");

  private ParameterLists() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    int open = site.error;
    Matcher header = HEADER.matcher(site.text(site.first, open));
    if (site.kind(open) != Token.OPEN_PAREN
        || !Vocabulary.precedesName(site.kind(open - 2))
        || !header.find()) {
      return;
    }
    boolean hasResult = header.group(1) != null;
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
      String result = site.kind(type + 1) == Token.COLON ? "" : hasResult ? ": " : "result : ";
      members.add((hasResult ? "return " : "out ") + result + site.text(type, end));
    }
    boolean hasBody = site.kind(end) == Token.OPEN_BRACE;
    if (!hasBody && site.kind(end) != Token.SEMICOLON) {
      return;
    }
    boolean isOnLines =
        hasBody && site.tokens.startsLine(end + 1) && site.kind(end + 1) != Token.CLOSE_BRACE;
    String gap = isOnLines ? "\n" + site.tokens.indentation(end + 1) : " ";
    String body =
        " {" + String.join("", members.stream().map(member -> gap + member + ";").toList());
    String text = hasBody ? body : members.isEmpty() ? ";" : body + " }";
    rewrites.accept(
        new Rewrite(
            site.tokens.end(open - 1), site.tokens.end(end), text, Confidence.LIKELY, REASON));
  }

  /** Null where the parentheses hold something else, such as the arguments of a usage. */
  private static @Nullable List<String> parameters(Site site, int open, int close) {
    List<String> parameters = new ArrayList<>();
    int from = open + 1;
    for (int at = from; at <= close && from < close; at++) {
      Token kind = site.kind(at);
      if (kind == Token.OPEN_PAREN || kind == Token.OPEN_BRACKET) {
        at = Math.min(site.tokens.closing(at), close - 1);
      } else if (at == close || kind == Token.COMMA || kind == Token.SEMICOLON) {
        Matcher one = PARAMETER.matcher(site.text(from, at));
        if (!one.matches()
            || (one.group(1) == null && one.group(5) != null && site.kind(open - 2) != Token.DEF)) {
          return null;
        }
        String declared =
            one.group(2) != null
                ? one.group(3) + " : " + one.group(2)
                : Objects.requireNonNullElse(one.group(4), one.group(5));
        parameters.add(Objects.requireNonNullElse(one.group(1), "in") + " " + declared);
        from = at + 1;
      }
    }
    return parameters;
  }
}

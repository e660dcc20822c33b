package org.kparcheck.language.advice.syntax;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;

/**
 * The names that a project declares and spells, read from tokens since its trees may be damaged.
 */
final class Vocabulary {
  private static final Pattern SCALAR =
      Pattern.compile(
          "(?i:real|integer|natural|positive|rational|complex|number|string|boolean|int|long|float|double|bool)"
              + "|[A-Z]\\w*Value");
  private static final Set<Token> DECLARE_TYPE =
      tokens(
          "def class classifier struct datatype assoc behavior function predicate interaction metaclass type alias");
  private static final Set<Token> DECLARE_OTHER =
      tokens(
          "package attribute part port item enum action state calc constraint requirement connection"
              + " interface occurrence case analysis verification concern view viewpoint ref in out"
              + " inout end subject actor stakeholder feature step connector return");
  private static final Set<Token> BEFORE_KEYWORD = tokens("in out inout ref end return");
  private static final Set<Token> AFTER_DECLARED = tokens(": ; { = := [ :> :>>");

  private final Set<String> types = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  Vocabulary(Collection<Tokens> files) {
    for (Tokens tokens : files) {
      for (int i = 0; i < tokens.size(); i++) {
        if (tokens.kind(i) == Token.NAME || tokens.kind(i - 1) == Token.SCOPE) {
          counts.merge(unquoted(tokens.text(i)), 1, Integer::sum);
        }
        if (declaresName(tokens, i)) {
          String name = unquoted(tokens.text(i));
          names.add(name);
          if (DECLARE_TYPE.contains(tokens.kind(i - 1))) {
            types.add(name);
          }
        }
      }
    }
  }

  /** The keywords and signs in a text, which has a blank between each two. */
  static Set<Token> tokens(String texts) {
    Set<Token> tokens = EnumSet.allOf(Token.class);
    tokens.removeIf(token -> !(" " + texts + " ").contains(" " + token.text() + " "));
    return tokens;
  }

  /** Whether the name of a declaration follows this token. */
  static boolean precedesName(Token token) {
    return DECLARE_TYPE.contains(token) || DECLARE_OTHER.contains(token);
  }

  static @Nullable String firstDeclared(Tokens tokens) {
    return IntStream.range(1, tokens.size())
        .filter(at -> tokens.kind(at) == Token.NAME && precedesName(tokens.kind(at - 1)))
        .mapToObj(at -> unquoted(tokens.text(at)))
        .findFirst()
        .orElse(null);
  }

  private static boolean declaresName(Tokens tokens, int i) {
    Token before = tokens.kind(i - 1);
    Token after = tokens.kind(i + 1);
    if (tokens.kind(i) == Token.NAME) {
      boolean isLiteral =
          (before == Token.OPEN_BRACE || before == Token.SEMICOLON) && after == Token.SEMICOLON;
      return isLiteral || (before == Token.LESS && after == Token.GREATER) || precedesName(before);
    }
    // After a direction a keyword keeps its meaning, as in `in item : Water`.
    return tokens.kind(i).isKeyword()
        && precedesName(before)
        && !BEFORE_KEYWORD.contains(before)
        && AFTER_DECLARED.contains(after);
  }

  static String unquoted(String written) {
    return written.length() > 1 && written.startsWith("'")
        ? ParsedFile.decodeName(written.substring(1, written.length() - 1))
        : written;
  }

  boolean declares(String name) {
    return names.contains(name);
  }

  /** Whether the name is a type of the project, a scalar type of any language, or a quantity's. */
  boolean isType(String name) {
    return types.contains(unquoted(name)) || isScalar(name);
  }

  boolean isScalar(String name) {
    return SCALAR.matcher(name).matches();
  }

  /** How often a name as it is written, or the `**` of an import, stands in the project. */
  int count(String written) {
    return counts.getOrDefault(unquoted(written), 0);
  }
}

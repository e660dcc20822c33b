package org.kparcheck.language.advice.syntax;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;

/** The names that a project declares, read from its tokens since its trees may be damaged. */
final class Vocabulary {
  private static final Set<String> SCALARS =
      Set.of(
          "real",
          "integer",
          "natural",
          "positive",
          "rational",
          "complex",
          "number",
          "string",
          "boolean",
          "int",
          "uint",
          "long",
          "short",
          "float",
          "double",
          "bool",
          "char",
          "str",
          "byte");

  private static final Set<Token> DECLARE_TYPE =
      EnumSet.of(
          Token.DEF,
          Token.CLASS,
          Token.CLASSIFIER,
          Token.STRUCT,
          Token.DATATYPE,
          Token.ASSOC,
          Token.BEHAVIOR,
          Token.FUNCTION,
          Token.PREDICATE,
          Token.INTERACTION,
          Token.METACLASS,
          Token.TYPE,
          Token.ALIAS);

  private static final Set<Token> DECLARE_OTHER =
      EnumSet.of(
          Token.PACKAGE,
          Token.ATTRIBUTE,
          Token.PART,
          Token.PORT,
          Token.ITEM,
          Token.ENUM,
          Token.ACTION,
          Token.STATE,
          Token.CALC,
          Token.CONSTRAINT,
          Token.REQUIREMENT,
          Token.CONNECTION,
          Token.INTERFACE,
          Token.OCCURRENCE,
          Token.CASE,
          Token.ANALYSIS,
          Token.VERIFICATION,
          Token.CONCERN,
          Token.VIEW,
          Token.VIEWPOINT,
          Token.REF,
          Token.IN,
          Token.OUT,
          Token.INOUT,
          Token.END,
          Token.SUBJECT,
          Token.ACTOR,
          Token.STAKEHOLDER,
          Token.FEATURE,
          Token.STEP,
          Token.CONNECTOR,
          Token.RETURN);

  private final Set<String> types = new HashSet<>();
  private final Set<String> names = new HashSet<>();

  Vocabulary(Collection<Tokens> files) {
    for (Tokens tokens : files) {
      for (int i = 0; i < tokens.size(); i++) {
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

  /** Whether the name of a declaration follows this token. */
  static boolean precedesName(Token token) {
    return DECLARE_TYPE.contains(token) || DECLARE_OTHER.contains(token);
  }

  private static boolean declaresName(Tokens tokens, int i) {
    Token before = tokens.kind(i - 1);
    Token after = tokens.kind(i + 1);
    if (tokens.kind(i) == Token.NAME) {
      boolean isLiteral =
          (before == Token.OPEN_BRACE || before == Token.SEMICOLON) && after == Token.SEMICOLON;
      boolean isShortName = before == Token.LESS && after == Token.GREATER;
      return isLiteral || isShortName || precedesName(before);
    }
    // After a direction a keyword keeps its meaning, as in `in item : Water`.
    return tokens.kind(i).isKeyword()
        && precedesName(before)
        && before != Token.IN
        && before != Token.OUT
        && before != Token.INOUT
        && before != Token.REF
        && (after == Token.COLON
            || after == Token.SEMICOLON
            || after == Token.OPEN_BRACE
            || after == Token.EQUALS);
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
    return types.contains(name)
        || SCALARS.contains(name.toLowerCase(Locale.ROOT))
        || (Character.isUpperCase(name.isEmpty() ? ' ' : name.charAt(0)) && name.endsWith("Value"));
  }
}

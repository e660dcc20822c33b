package org.kparcheck.language.parse;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Name;
import org.kparcheck.text.EditDistance;

/** Puts a syntax error in the author's words, and knows the mistakes that people make. */
final class SyntaxHints {
  /** Words from drafts of the language, and from SysML 1, with what stands for them today. */
  private static final Map<String, String> OUTDATED =
      Map.of(
          "block", "`part def`",
          "value", "`attribute` or `attribute def`",
          "activity", "`action def`",
          "link", "`connection`",
          "stream", "`flow`",
          "readonly", "`constant` in SysML and `const` in KerML",
          "property", "`attribute` or `part`",
          "usecase", "`use case`",
          "enumeration", "`enum def`");

  private SyntaxHints() {}

  static String declarationOf(Element element) {
    String name = element.name() != null ? element.name() : element.shortName();
    return name != null
        ? "the declaration of " + Name.quote(name)
        : "this " + element.kind().noun();
  }

  static void reportExpectedName(Cursor in) {
    if (in.startsLine() || !reportKeywordAsName(in)) {
      reportExpected(in, Token.NAME.describe());
    }
  }

  static void reportExpected(Cursor in, String what) {
    if (reportOddToken(in)) {
      return;
    }
    String after = in.previous() == Token.END_OF_FILE ? "" : " after " + previous(in);
    String message = "expected " + what + after + ", found " + found(in);
    if (in.at(Token.DOT) && in.previous() == Token.NAME) {
      report(
          in,
          message,
          "a member of a package or definition is named with `::`; `.` only chains features");
    } else if (in.at(Token.STAR) && in.peek(1) == Token.SLASH) {
      report(
          in,
          "this `*/` ends no comment",
          "comments do not nest, so the one above ends at its first `*/`; start each line with `//`");
    } else if (in.at(Token.OPEN_BRACKET) && what.equals("an expression")) {
      report(in, message, "a sequence is written `(1, 2)`, and a range `1..2`");
    } else if (in.at(Token.END_OF_FILE)) {
      in.errors().fatal(in.previousStart(), in.previousEnd(), message, "complete the declaration");
    } else {
      report(in, message, "write " + what + " here");
    }
  }

  /** Reports a token with which no member starts. */
  static void reportNoMember(Cursor in) {
    if (in.at(Token.SEMICOLON) && !in.previous().isKeyword()) {
      report(
          in,
          "this `;` ends no declaration",
          in.previous() == Token.CLOSE_BRACE
              ? "remove it: a body in braces needs no `;` after it"
              : "remove it, or complete the declaration");
    } else if (!looksLikeName(in) || !reportKeywordAsName(in)) {
      reportExpected(in, "a declaration");
    }
  }

  /** Reports a token at which a declaration neither goes on nor ends. */
  static void reportUnfinished(Cursor in, Element declared) {
    if (reportOddToken(in) || reportWrongKeyword(in, declared)) {
      return;
    }
    if (!declared.isNamed() && looksLikeName(in) && reportKeywordAsName(in)) {
      return;
    }
    String message =
        "expected `;` or `{` after " + declarationOf(declared) + ", found " + found(in);
    report(in, message, helpForUnfinished(in, declared));
  }

  private static String helpForUnfinished(Cursor in, Element declared) {
    if (declared.is(Kind.CLASSIFIER)
        && (in.at(Token.COLON)
            || in.at(Token.REDEFINES_SIGN)
            || in.at(Token.SUBSETS)
            || in.at(Token.REDEFINES)
            || in.atWord("extends"))) {
      return "a definition or classifier takes its supertypes after `:>` or `specializes`";
    }
    boolean followsName = declared.isNamed() && in.previousStart() == declared.start();
    if (isOperator(in.token()) && !(in.at(Token.MINUS) && in.previousEnd() == in.start())) {
      return "a condition stands in the braces of a constraint, and any other expression after `=`";
    }
    return switch (in.token()) {
      case SPECIALIZES ->
          "a usage or feature takes its type after `:`, and what it subsets after `:>`";
      case DOT, SCOPE ->
          followsName
              ? "a declaration has one name, not a path; refer to an element without the keyword"
                  + " of its kind, or redefine it with `:>>` in the body of its owner"
              : "a member of a package or definition is named with `::`; `.` only chains features";
      case OPEN_PAREN ->
          declared.is(Kind.BEHAVIOR) || (declared.is(Kind.STEP) && declared.isNamed())
              ? "parameters are declared in the body, as in `{ in x : Real; }`"
              : whatMayFollow(declared);
      case EQUAL -> "a value is bound with a single `=`; a condition stands in a constraint";
      case OPEN_BRACKET ->
          "a feature takes one multiplicity, before its value; a SysML definition takes none";
      case COMMA ->
          declared.value() != null
              ? "a number has no `,`, and a sequence stands in parentheses, as in `(1, 2)`"
              : whatMayFollow(declared);
      case NAME -> {
        if (declared.value() != null) {
          yield "join the two with an operator; a unit goes in brackets, as in `5 [kg]`";
        }
        yield whatMayFollow(declared)
            + (followsName ? "; a name with spaces needs single quotes" : "");
      }
      case MINUS -> "put single quotes around a name with a hyphen";
      case INTEGER, REAL ->
          "put `=` before a value, and single quotes around a name that starts with a digit";
      case STRING -> "a name goes in single quotes; put `=` before a value";
      default -> whatMayFollow(declared);
    };
  }

  private static String whatMayFollow(Element declared) {
    if (declared.is(Kind.CLASSIFIER)) {
      return "a definition has a name, its supertypes after `:>`, and then `;` or a body";
    }
    return declared.is(Kind.FEATURE) && declared.isNamed()
        ? "after its name come a type (`: T`), a multiplicity (`[2]`) and a value (`= 1`), and then"
            + " `;` or a body"
        : "the declaration is complete before this, and ends with `;` or a body";
  }

  private static boolean isOperator(Token token) {
    return switch (token) {
      case LESS_EQUAL, GREATER, GREATER_EQUAL, NOT_EQUAL, PLUS, MINUS, AND, OR, IMPLIES -> true;
      default -> false;
    };
  }

  /** A first word that was read as a feature's name, though it was meant as a keyword. */
  private static boolean reportWrongKeyword(Cursor in, Element declared) {
    String word = declared.name();
    boolean bare = declared.kind() == Kind.FEATURE || declared.kind() == Kind.REFERENCE_USAGE;
    if (word == null || !bare || declared.start() != in.previousStart()) {
      return false;
    }
    Language language = in.source().language();
    String message;
    String help;
    if (OUTDATED.containsKey(word)) {
      message = "`" + word + "` is not a keyword of this version of the language";
      help = "write " + OUTDATED.get(word);
    } else if (Words.keyword(word) != null) {
      boolean sysml = language == Language.SYSML;
      message =
          "`"
              + word
              + "` is a "
              + (sysml
                  ? "KerML keyword, but this is a SysML"
                  : "SysML keyword, but this is a KerML")
              + " file";
      help =
          sysml
              ? "use a SysML keyword such as `part def` or `attribute`, or make this a .kerml project"
              : "use a KerML keyword such as `class` or `feature`, or make this a .sysml project";
    } else {
      Token meant = nearestKeyword(word, language);
      if (meant == null) {
        return false;
      }
      message = Name.quote(word) + " is not a keyword";
      help = "did you mean " + meant.describe() + "?";
    }
    in.errors().fatal(declared.start(), declared.end(), message, help);
    return true;
  }

  private static @Nullable Token nearestKeyword(String word, Language language) {
    Token nearest = null;
    int best = EditDistance.tolerance(word) + 1;
    for (Token token : Token.values()) {
      if (token.isReservedIn(language) && MemberStarts.maybe(token)) {
        int distance = EditDistance.distance(word, token.text(), best);
        if (distance < best) {
          best = distance;
          nearest = token;
        }
      }
    }
    return nearest;
  }

  static boolean looksLikeName(Cursor in) {
    return switch (in.peek(1)) {
      case SEMICOLON,
          OPEN_BRACE,
          COLON,
          SPECIALIZES_SIGN,
          REDEFINES_SIGN,
          OPEN_BRACKET,
          EQUALS,
          ASSIGN_SIGN,
          REFERENCES_SIGN,
          SUBSETS,
          REDEFINES,
          SPECIALIZES ->
          true;
      default -> false;
    };
  }

  private static boolean reportKeywordAsName(Cursor in) {
    if (!in.token().isKeyword()) {
      return false;
    }
    String quoted = "`'" + in.token().text() + "'`";
    report(in, keywordAsName(in), "write a name here; if it is this word, quote it as " + quoted);
    return true;
  }

  static String keywordAsName(Cursor in) {
    return in.token().describe() + " is a keyword, so it cannot be a name";
  }

  static String quotingHelp(Cursor in) {
    return "quote it as `'" + in.token().text() + "'` wherever it is one, or choose another name";
  }

  private static boolean reportOddToken(Cursor in) {
    switch (in.token()) {
      case INVALID -> {
        // The lexer has reported it.
      }
      case STRAY ->
          report(
              in,
              "unexpected character " + found(in),
              in.source().utf8()[in.start()] == '!'
                  ? "negation is written `not`"
                  : "outside quotes and comments only ASCII letters, digits and the language's signs"
                      + " may stand; a name with others needs single quotes");
      case COMMENT_TEXT ->
          report(
              in,
              "a `/* */` comment is an element of the model, and cannot stand here",
              "make it a note, `//* ... */` or `// ...`, or move it before the declaration");
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void report(Cursor in, String message, String help) {
    in.errors().fatal(in.start(), in.end(), message, help);
  }

  private static String previous(Cursor in) {
    return in.previous() == Token.NAME ? Name.quote(in.previousText()) : in.previous().describe();
  }

  private static String found(Cursor in) {
    if (in.at(Token.STRAY)) {
      String text = in.source().text(in.start(), in.end());
      int character = text.codePointAt(0);
      return character > ' ' && character < 0x7F ? "`" + text + "`" : Lexer.codeOf(character);
    }
    return in.at(Token.NAME) ? Name.quote(in.text()) : in.token().describe();
  }
}

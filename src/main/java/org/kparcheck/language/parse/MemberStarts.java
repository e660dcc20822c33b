package org.kparcheck.language.parse;

import java.util.EnumSet;
import java.util.Set;

/** Tells from one token whether a member starts, for getting back on track after an error. */
public final class MemberStarts {
  private static final Set<Token> DECLARING =
      EnumSet.of(
          Token.PUBLIC,
          Token.PRIVATE,
          Token.PROTECTED,
          Token.IMPORT,
          Token.ALIAS,
          Token.PACKAGE,
          Token.DOC,
          Token.ABSTRACT,
          Token.ATTRIBUTE,
          Token.PART,
          Token.PORT,
          Token.ITEM,
          Token.ENUM,
          Token.REQUIREMENT,
          Token.CONSTRAINT,
          Token.STATE,
          Token.CALC,
          Token.CONNECTION,
          Token.INTERFACE,
          Token.CLASS,
          Token.CLASSIFIER,
          Token.DATATYPE,
          Token.STRUCT,
          Token.ASSOC,
          Token.FEATURE,
          Token.BEHAVIOR,
          Token.FUNCTION,
          Token.SUBJECT,
          Token.TRANSITION);

  /** Keywords that only ever go on with a declaration or an expression. */
  private static final Set<Token> CONTINUING =
      EnumSet.of(
          Token.ABOUT,
          Token.AFTER,
          Token.AND,
          Token.AS,
          Token.AT,
          Token.BY,
          Token.DEF,
          Token.DEFAULT,
          Token.FROM,
          Token.HASTYPE,
          Token.IMPLIES,
          Token.ISTYPE,
          Token.META,
          Token.NONUNIQUE,
          Token.OF,
          Token.OR,
          Token.ORDERED,
          Token.PARALLEL,
          Token.SPECIALIZES,
          Token.TO,
          Token.UNTIL,
          Token.VIA,
          Token.WHEN,
          Token.XOR);

  private MemberStarts() {}

  /** Whether the token, at the start of a line, surely starts a member. */
  public static boolean always(Token token) {
    return DECLARING.contains(token);
  }

  public static boolean maybe(Token token) {
    return switch (token) {
      case NAME, COMMENT_TEXT, HASH, AT_SIGN, REDEFINES_SIGN -> true;
      default -> token.isKeyword() && !CONTINUING.contains(token);
    };
  }
}

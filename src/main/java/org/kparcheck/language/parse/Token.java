package org.kparcheck.language.parse;

import java.util.Locale;
import org.kparcheck.language.tree.Language;

/** The kinds of token of both notations. A keyword is spelt as its constant, in lower case. */
public enum Token {
  NAME("a name"),
  INTEGER("a number"),
  REAL("a number"),
  STRING("a string"),
  COMMENT_TEXT("a comment"),
  /** Text that is no token. The lexer has reported it. */
  INVALID("invalid text"),
  /** A character that starts no token. */
  STRAY("a stray character"),
  END_OF_FILE("the end of the file"),

  OPEN_BRACE("{"),
  CLOSE_BRACE("}"),
  OPEN_PAREN("("),
  CLOSE_PAREN(")"),
  OPEN_BRACKET("["),
  CLOSE_BRACKET("]"),
  SEMICOLON(";"),
  COMMA(","),
  DOT("."),
  RANGE(".."),
  DOT_QUESTION(".?"),
  COLON(":"),
  SCOPE("::"),
  SPECIALIZES_SIGN(":>"),
  REDEFINES_SIGN(":>>"),
  REFERENCES_SIGN("::>"),
  ASSIGN_SIGN(":="),
  EQUALS("="),
  CROSSES_SIGN("=>"),
  EQUAL("=="),
  SAME("==="),
  NOT_EQUAL("!="),
  NOT_SAME("!=="),
  LESS("<"),
  LESS_EQUAL("<="),
  GREATER(">"),
  GREATER_EQUAL(">="),
  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  POWER("**"),
  SLASH("/"),
  PERCENT("%"),
  CARET("^"),
  AMPERSAND("&"),
  BAR("|"),
  TILDE("~"),
  QUESTION("?"),
  COALESCE("??"),
  ARROW("->"),
  AT_SIGN("@"),
  AT_AT("@@"),
  HASH("#"),
  DOLLAR("$"),

  ABOUT(Reserved.BOTH),
  ABSTRACT(Reserved.BOTH),
  ACCEPT(Reserved.SYSML),
  ACTION(Reserved.SYSML),
  ACTOR(Reserved.SYSML),
  AFTER(Reserved.SYSML),
  ALIAS(Reserved.BOTH),
  ALL(Reserved.BOTH),
  ALLOCATE(Reserved.SYSML),
  ALLOCATION(Reserved.SYSML),
  ANALYSIS(Reserved.SYSML),
  AND(Reserved.BOTH),
  AS(Reserved.BOTH),
  ASSERT(Reserved.SYSML),
  ASSIGN(Reserved.SYSML),
  ASSOC(Reserved.KERML),
  ASSUME(Reserved.SYSML),
  AT(Reserved.SYSML),
  ATTRIBUTE(Reserved.SYSML),
  BEHAVIOR(Reserved.KERML),
  BIND(Reserved.SYSML),
  BINDING(Reserved.BOTH),
  BOOL(Reserved.KERML),
  BY(Reserved.BOTH),
  CALC(Reserved.SYSML),
  CASE(Reserved.SYSML),
  CHAINS(Reserved.KERML),
  CLASS(Reserved.KERML),
  CLASSIFIER(Reserved.KERML),
  COMMENT(Reserved.BOTH),
  COMPOSITE(Reserved.KERML),
  CONCERN(Reserved.SYSML),
  CONJUGATE(Reserved.KERML),
  CONJUGATES(Reserved.KERML),
  CONJUGATION(Reserved.KERML),
  CONNECT(Reserved.SYSML),
  CONNECTION(Reserved.SYSML),
  CONNECTOR(Reserved.KERML),
  CONST(Reserved.KERML),
  CONSTANT(Reserved.SYSML),
  CONSTRAINT(Reserved.SYSML),
  CROSSES(Reserved.BOTH),
  DATATYPE(Reserved.KERML),
  DECIDE(Reserved.SYSML),
  DEF(Reserved.SYSML),
  DEFAULT(Reserved.BOTH),
  DEFINED(Reserved.SYSML),
  DEPENDENCY(Reserved.BOTH),
  DERIVED(Reserved.BOTH),
  DIFFERENCES(Reserved.KERML),
  DISJOINING(Reserved.KERML),
  DISJOINT(Reserved.KERML),
  DO(Reserved.SYSML),
  DOC(Reserved.BOTH),
  ELSE(Reserved.BOTH),
  END(Reserved.BOTH),
  ENTRY(Reserved.SYSML),
  ENUM(Reserved.SYSML),
  EVENT(Reserved.SYSML),
  EXHIBIT(Reserved.SYSML),
  EXIT(Reserved.SYSML),
  EXPOSE(Reserved.SYSML),
  EXPR(Reserved.KERML),
  FALSE(Reserved.BOTH),
  FEATURE(Reserved.KERML),
  FEATURED(Reserved.KERML),
  FEATURING(Reserved.KERML),
  FILTER(Reserved.BOTH),
  FIRST(Reserved.BOTH),
  FLOW(Reserved.BOTH),
  FOR(Reserved.BOTH),
  FORK(Reserved.SYSML),
  FRAME(Reserved.SYSML),
  FROM(Reserved.BOTH),
  FUNCTION(Reserved.KERML),
  HASTYPE(Reserved.BOTH),
  IF(Reserved.BOTH),
  IMPLIES(Reserved.BOTH),
  IMPORT(Reserved.BOTH),
  IN(Reserved.BOTH),
  INCLUDE(Reserved.SYSML),
  INDIVIDUAL(Reserved.SYSML),
  INOUT(Reserved.BOTH),
  INTERACTION(Reserved.KERML),
  INTERFACE(Reserved.SYSML),
  INTERSECTS(Reserved.KERML),
  INV(Reserved.KERML),
  INVERSE(Reserved.KERML),
  INVERTING(Reserved.KERML),
  ISTYPE(Reserved.BOTH),
  ITEM(Reserved.SYSML),
  JOIN(Reserved.SYSML),
  LANGUAGE(Reserved.BOTH),
  LIBRARY(Reserved.BOTH),
  LOCALE(Reserved.BOTH),
  LOOP(Reserved.SYSML),
  MEMBER(Reserved.KERML),
  MERGE(Reserved.SYSML),
  MESSAGE(Reserved.SYSML),
  META(Reserved.BOTH),
  METACLASS(Reserved.KERML),
  METADATA(Reserved.BOTH),
  MULTIPLICITY(Reserved.KERML),
  NAMESPACE(Reserved.KERML),
  NONUNIQUE(Reserved.BOTH),
  NOT(Reserved.BOTH),
  NULL(Reserved.BOTH),
  OBJECTIVE(Reserved.SYSML),
  OCCURRENCE(Reserved.SYSML),
  OF(Reserved.BOTH),
  OR(Reserved.BOTH),
  ORDERED(Reserved.BOTH),
  OUT(Reserved.BOTH),
  PACKAGE(Reserved.BOTH),
  PARALLEL(Reserved.SYSML),
  PART(Reserved.SYSML),
  PERFORM(Reserved.SYSML),
  PORT(Reserved.SYSML),
  PORTION(Reserved.KERML),
  PREDICATE(Reserved.KERML),
  PRIVATE(Reserved.BOTH),
  PROTECTED(Reserved.BOTH),
  PUBLIC(Reserved.BOTH),
  REDEFINES(Reserved.BOTH),
  REDEFINITION(Reserved.KERML),
  REF(Reserved.SYSML),
  REFERENCES(Reserved.BOTH),
  RENDER(Reserved.SYSML),
  RENDERING(Reserved.SYSML),
  REP(Reserved.BOTH),
  REQUIRE(Reserved.SYSML),
  REQUIREMENT(Reserved.SYSML),
  RETURN(Reserved.BOTH),
  SATISFY(Reserved.SYSML),
  SEND(Reserved.SYSML),
  SNAPSHOT(Reserved.SYSML),
  SPECIALIZATION(Reserved.KERML),
  SPECIALIZES(Reserved.BOTH),
  STAKEHOLDER(Reserved.SYSML),
  STANDARD(Reserved.BOTH),
  STATE(Reserved.SYSML),
  STEP(Reserved.KERML),
  STRUCT(Reserved.KERML),
  SUBCLASSIFIER(Reserved.KERML),
  SUBJECT(Reserved.SYSML),
  SUBSET(Reserved.KERML),
  SUBSETS(Reserved.BOTH),
  SUBTYPE(Reserved.KERML),
  SUCCESSION(Reserved.BOTH),
  TERMINATE(Reserved.SYSML),
  THEN(Reserved.BOTH),
  TIMESLICE(Reserved.SYSML),
  TO(Reserved.BOTH),
  TRANSITION(Reserved.SYSML),
  TRUE(Reserved.BOTH),
  TYPE(Reserved.KERML),
  TYPED(Reserved.KERML),
  TYPING(Reserved.KERML),
  UNIONS(Reserved.KERML),
  UNTIL(Reserved.SYSML),
  USE(Reserved.SYSML),
  VAR(Reserved.KERML),
  VARIANT(Reserved.SYSML),
  VARIATION(Reserved.SYSML),
  VERIFICATION(Reserved.SYSML),
  VERIFY(Reserved.SYSML),
  VIA(Reserved.SYSML),
  VIEW(Reserved.SYSML),
  VIEWPOINT(Reserved.SYSML),
  WHEN(Reserved.SYSML),
  WHILE(Reserved.SYSML),
  XOR(Reserved.BOTH);

  private enum Reserved {
    NEITHER,
    KERML,
    SYSML,
    BOTH
  }

  private final String text;
  private final Reserved reserved;

  Token(String text) {
    this.text = text;
    this.reserved = Reserved.NEITHER;
  }

  Token(Reserved reserved) {
    this.text = name().toLowerCase(Locale.ROOT);
    this.reserved = reserved;
  }

  public String text() {
    return text;
  }

  public boolean isKeyword() {
    return reserved != Reserved.NEITHER;
  }

  public boolean isReservedIn(Language language) {
    return reserved == Reserved.BOTH
        || reserved == (language == Language.KERML ? Reserved.KERML : Reserved.SYSML);
  }

  /** Whether this is a semicolon, a brace or the end of the file. */
  public boolean endsDeclaration() {
    return this == SEMICOLON || this == OPEN_BRACE || this == CLOSE_BRACE || this == END_OF_FILE;
  }

  public boolean isVisibility() {
    return this == PUBLIC || this == PRIVATE || this == PROTECTED;
  }

  /** The token as a message names it. */
  String describe() {
    return compareTo(END_OF_FILE) <= 0 ? text : "`" + text + "`";
  }
}

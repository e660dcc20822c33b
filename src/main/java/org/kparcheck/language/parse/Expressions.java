package org.kparcheck.language.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/** Expressions (KerML 8.2.5.8). Each method takes the element that holds the expression. */
final class Expressions extends GrammarPart {
  private static final String MAX_INT = Integer.toString(Integer.MAX_VALUE);
  private static final int CLASSIFICATION = 7;
  private static final int RANGE = 9;
  private static final int EXPONENTIATION = 12;

  Expressions(Parser parser) {
    super(parser);
  }

  /** The binding strength of a binary operator (KerML table 6); 0 for any other token. */
  private static int precedence(Token token) {
    return switch (token) {
      case COALESCE -> 1;
      case IMPLIES -> 2;
      case BAR, OR -> 3;
      case XOR -> 4;
      case AMPERSAND, AND -> 5;
      case EQUAL, NOT_EQUAL, SAME, NOT_SAME -> 6;
      case ISTYPE, HASTYPE, AT_SIGN, AT_AT, AS, META -> CLASSIFICATION;
      case LESS, GREATER, LESS_EQUAL, GREATER_EQUAL -> 8;
      case RANGE -> RANGE;
      case PLUS, MINUS -> 10;
      case STAR, SLASH, PERCENT -> 11;
      case CARET, POWER -> EXPONENTIATION;
      default -> 0;
    };
  }

  /** Whether a result expression starts here rather than a member, but for SysML's {@code if}. */
  boolean atResult() {
    return switch (in.token()) {
      case NAME ->
          !parser.declarations.followsName(in.peek(in.pastMultiplicity(1)))
              && (in.peek(1) != Token.NAME || in.atWord("new"))
              && in.peek(1) != Token.DEF;
      case ALL -> !parser.declarations.followsName(in.peek(2));
      case AT_SIGN -> !parser.common.atMetadataDeclaration();
      case NOT -> in.peek(1) != Token.SATISFY;
      case IF -> !parser.isSysml;
      case INTEGER,
          REAL,
          STRING,
          TRUE,
          FALSE,
          NULL,
          STAR,
          DOT,
          DOLLAR,
          OPEN_PAREN,
          OPEN_BRACE,
          PLUS,
          MINUS,
          TILDE,
          ISTYPE,
          HASTYPE,
          AS ->
          true;
      default -> false;
    };
  }

  /** Reads the expression that ends a body into the given member. */
  void result(Element member) {
    result(member, expression(member));
  }

  void result(Element member, Expression value) {
    member.setKind(Kind.EXPRESSION);
    member.setRole(Role.RESULT_EXPRESSION);
    member.set(Flag.IMPLICIT);
    member.setValue(value);
    if (in.at(Token.SEMICOLON) && in.peek(1) == Token.CLOSE_BRACE) {
      in.errors()
          .recovered(in.start(), in.end(), "a result expression takes no `;`", "remove the `;`");
      in.advance();
    } else if (in.at(Token.SEMICOLON)) {
      throw in.fail(
          "an expression can only be the last thing in a body, without `;`",
          "join the conditions with `and`, or bind the value to a feature with `=`");
    } else if (!in.at(Token.CLOSE_BRACE) && !in.at(Token.END_OF_FILE)) {
      throw in.expected("an operator or `}`");
    }
  }

  Expression expression(Element holder) {
    int start = in.start();
    if (in.accept(Token.IF)) {
      parser.bodies.descend();
      Expression conditional = conditional(holder, binary(holder, 1), start);
      parser.bodies.ascend();
      return conditional;
    }
    return binary(holder, 1);
  }

  /** The rest of {@code if test ? a else b}. */
  Expression conditional(Element holder, Expression test, int start) {
    if (in.at(Token.THEN)) {
      throw in.fail(
          "a conditional expression has `?` after its condition",
          "write `if condition ? a else b`");
    }
    in.expect(Token.QUESTION);
    Expression then = expression(holder);
    in.expect(Token.ELSE);
    return node(Form.OPERATOR, "if", List.of(test, then, expression(holder)), null, start);
  }

  private Expression binary(Element holder, int weakest) {
    int start = in.start();
    Expression left = unary(holder);
    int before = 0;
    for (int level = precedence(in.token()); level >= weakest; level = precedence(in.token())) {
      if ((before == CLASSIFICATION || before == RANGE) && level >= before) {
        in.warn(ReferenceGap.OPERATOR_AFTER_CLASSIFICATION);
      }
      before = level;
      if (level == CLASSIFICATION) {
        left =
            classification(
                List.of(in.at(Token.META) || in.at(Token.AT_AT) ? asMetadata(left) : left), start);
        continue;
      }
      String operator = in.token().text();
      in.advance();
      Expression right;
      if (level == EXPONENTIATION) {
        parser.bodies.descend();
        right = binary(holder, level);
        parser.bodies.ascend();
      } else {
        right = binary(holder, level + 1);
      }
      left = node(Form.OPERATOR, operator, List.of(left, right), null, start);
    }
    return left;
  }

  private Expression classification(List<Expression> operands, int start) {
    String operator = in.token().text();
    in.advance();
    return node(Form.OPERATOR, operator, operands, qualifiedName(Link.TYPE), start);
  }

  private Expression asMetadata(Expression operand) {
    Reference reference = operand.reference();
    if (operand.form() != Form.REFERENCE || reference == null) {
      throw in.fail(
          "expected the name of an element before " + in.token().describe(),
          "write a name or a qualified name there, without dots or operators");
    }
    return new Expression(
        Form.METADATA_ACCESS,
        "",
        List.of(),
        reference.as(Link.ELEMENT),
        operand.start(),
        operand.end());
  }

  private Expression unary(Element holder) {
    int start = in.start();
    Token token = in.token();
    if (isUnary(token)) {
      in.advance();
      if (isUnary(in.token()) || isTypeTest(in.token())) {
        in.warn(ReferenceGap.OPERATOR_AS_OPERAND);
      }
      parser.bodies.descend();
      Expression operand = unary(holder);
      parser.bodies.ascend();
      return node(Form.OPERATOR, token.text(), List.of(operand), null, start);
    }
    if (in.accept(Token.ALL)) {
      return node(Form.OPERATOR, "all", List.of(), qualifiedName(Link.TYPE), start);
    }
    if (isTypeTest(token)) {
      return classification(List.of(), start);
    }
    if (token == Token.IF) {
      in.warn(ReferenceGap.OPERATOR_AS_OPERAND);
      return expression(holder);
    }
    return primary(holder);
  }

  private static boolean isUnary(Token token) {
    return token == Token.PLUS
        || token == Token.MINUS
        || token == Token.TILDE
        || token == Token.NOT;
  }

  /** Whether the token is a cast or a type test, which may lack its left operand. */
  private static boolean isTypeTest(Token token) {
    return token == Token.AT_SIGN
        || token == Token.ISTYPE
        || token == Token.HASTYPE
        || token == Token.AS;
  }

  Expression primary(Element holder) {
    int start = in.start();
    Expression left = base(holder);
    while (true) {
      if (in.accept(Token.DOT)) {
        left =
            in.at(Token.OPEN_BRACE)
                ? node(Form.OPERATOR, "collect", List.of(left, body(holder)), null, start)
                : node(Form.CHAIN, "", List.of(left), chain(Link.FEATURE), start);
      } else if (in.accept(Token.DOT_QUESTION)) {
        left = node(Form.OPERATOR, "select", List.of(left, body(holder)), null, start);
      } else if (in.accept(Token.OPEN_BRACKET)) {
        left =
            node(
                Form.OPERATOR,
                "[",
                List.of(left, sequence(holder, Token.CLOSE_BRACKET)),
                null,
                start);
      } else if (in.at(Token.HASH) && in.peek(1) == Token.OPEN_PAREN) {
        in.advance();
        in.advance();
        left =
            node(
                Form.OPERATOR,
                "#",
                List.of(left, sequence(holder, Token.CLOSE_PAREN)),
                null,
                start);
      } else if (in.accept(Token.ARROW)) {
        left = functionOperation(holder, left, start);
      } else {
        return left;
      }
    }
  }

  private Expression functionOperation(Element holder, Expression first, int start) {
    Reference function = chain(Link.TYPE);
    List<Expression> operands = new ArrayList<>(2);
    operands.add(first);
    if (in.at(Token.OPEN_BRACE)) {
      operands.add(body(holder));
    } else if (atName()) {
      int at = in.start();
      operands.add(node(Form.FUNCTION_REFERENCE, "", List.of(), qualifiedName(Link.TYPE), at));
    } else {
      arguments(holder, operands);
    }
    return node(Form.INVOCATION, "", operands, function, start);
  }

  private Expression base(Element holder) {
    int start = in.start();
    if (in.at(Token.OPEN_BRACE)) {
      return body(holder);
    }
    if (in.accept(Token.NULL)) {
      return node(Form.NULL, "", List.of(), null, start);
    }
    if (in.accept(Token.OPEN_PAREN)) {
      return in.accept(Token.CLOSE_PAREN)
          ? node(Form.NULL, "", List.of(), null, start)
          : sequence(holder, Token.CLOSE_PAREN);
    }
    if (!atName() && !parser.keywordNames.isDeclared()) {
      return literal("an expression");
    }
    if (in.atWord("new") && in.pastChain(1) > 1) {
      in.advance();
      return instantiation(Form.CONSTRUCTOR, holder, start);
    }
    if (in.peek(in.pastChain(0)) == Token.OPEN_PAREN) {
      return instantiation(Form.INVOCATION, holder, start);
    }
    Reference reference = qualifiedName(Link.FEATURE);
    if (in.at(Token.DOT) && in.peek(1) == Token.METADATA) {
      in.advance();
      in.advance();
      return node(Form.METADATA_ACCESS, "", List.of(), reference.as(Link.ELEMENT), start);
    }
    return node(Form.REFERENCE, "", List.of(), reference, start);
  }

  private Expression instantiation(Form form, Element holder, int start) {
    Reference type = chain(Link.TYPE);
    List<Expression> operands = new ArrayList<>(2);
    arguments(holder, operands);
    return node(form, "", operands, type, start);
  }

  private void arguments(Element holder, List<Expression> operands) {
    in.expect(Token.OPEN_PAREN);
    parser.bodies.descend();
    if (!in.at(Token.CLOSE_PAREN)) {
      boolean named = atName() && in.peek(in.pastChain(0)) == Token.EQUALS;
      do {
        operands.add(named ? namedArgument(holder) : expression(holder));
      } while (in.accept(Token.COMMA));
    }
    in.expect(Token.CLOSE_PAREN);
    parser.bodies.ascend();
  }

  private Expression namedArgument(Element holder) {
    int start = in.start();
    Reference parameter = qualifiedName(Link.FEATURE);
    in.expect(Token.EQUALS);
    return node(Form.NAMED_ARGUMENT, "", List.of(expression(holder)), parameter, start);
  }

  /** Expressions between commas, and the bracket that closes them. */
  private Expression sequence(Element holder, Token close) {
    parser.bodies.descend();
    Expression sequence = expression(holder);
    if (in.accept(Token.COMMA) && !in.at(close)) {
      List<Expression> items = new ArrayList<>();
      items.add(sequence);
      do {
        items.add(expression(holder));
      } while (in.accept(Token.COMMA) && !in.at(close));
      sequence = node(Form.OPERATOR, ",", items, null, sequence.start());
    }
    in.expect(close);
    parser.bodies.ascend();
    return sequence;
  }

  private Expression body(Element holder) {
    int start = in.start();
    Element body = new Element(Kind.EXPRESSION, holder, start, in.end());
    parser.bodies.braced(body, parser.isSysml ? Body.CALCULATION : Body.FUNCTION);
    return Expression.ofBody(body, start, in.previousEnd());
  }

  /** A bound of a multiplicity: a literal or a name. */
  Expression bound() {
    return atName() ? reference(false) : literal("a whole number, `*` or a name");
  }

  Expression reference(boolean chains) {
    int start = in.start();
    return node(
        Form.REFERENCE,
        "",
        List.of(),
        chains ? chain(Link.FEATURE) : qualifiedName(Link.FEATURE),
        start);
  }

  private Expression literal(String wanted) {
    int start = in.start();
    Form form =
        switch (in.token()) {
          case TRUE, FALSE -> Form.BOOLEAN;
          case STRING -> Form.STRING;
          case STAR -> Form.INFINITY;
          case REAL -> Form.RATIONAL;
          case INTEGER ->
              in.peek(1) == Token.DOT && isDigits(in.peek(2)) ? Form.RATIONAL : Form.INTEGER;
          case DOT -> isDigits(in.peek(1)) ? Form.RATIONAL : Form.NULL;
          default -> Form.NULL;
        };
    if (form == Form.NULL) {
      throw in.expected(wanted);
    }
    if (form == Form.INTEGER && in.end() - start >= MAX_INT.length() && isAboveMaxInt()) {
      in.warn(ReferenceGap.LARGE_INTEGER);
    }
    if (form == Form.RATIONAL && !in.at(Token.REAL)) {
      return decimal();
    }
    in.advance();
    return node(form, in.source().text(start, in.previousEnd()), List.of(), null, start);
  }

  /** A number with a decimal point, which the grammar makes of two or three tokens. */
  private Expression decimal() {
    int start = in.start();
    String whole = in.accept(Token.INTEGER) ? in.source().text(start, in.previousEnd()) : "";
    in.advance();
    String text = whole + "." + in.source().text(in.start(), in.end());
    in.advance();
    if (text.length() < in.previousEnd() - start) {
      in.errors().warn(start, in.previousEnd(), ReferenceGap.SPACE_IN_NUMBER);
    }
    return node(Form.RATIONAL, text, List.of(), null, start);
  }

  private boolean isAboveMaxInt() {
    String digits = in.source().text(in.start(), in.end()).replaceFirst("^0+", "");
    return digits.length() == MAX_INT.length()
        ? digits.compareTo(MAX_INT) > 0
        : digits.length() > MAX_INT.length();
  }

  private static boolean isDigits(Token token) {
    return token == Token.INTEGER || token == Token.REAL;
  }

  Expression node(
      Form form, String text, List<Expression> operands, @Nullable Reference reference, int start) {
    Expression node = new Expression(form, text, operands, reference, start, in.previousEnd());
    if (node.height() > ModelLimits.OPERATORS) {
      throw in.errors()
          .limit(
              in.previousStart(),
              in.previousEnd(),
              "this expression applies more than "
                  + ModelLimits.format(ModelLimits.OPERATORS)
                  + " operators in a row",
              "split it into features that each hold a part");
    }
    return node;
  }
}

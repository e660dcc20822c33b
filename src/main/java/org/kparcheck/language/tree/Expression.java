package org.kparcheck.language.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An inline expression (KerML 8.2.5.8). Its names are resolved from the element that holds it. */
public final class Expression {
  /** The shape of an expression. */
  public enum Form {
    BOOLEAN,
    STRING,
    INTEGER,
    RATIONAL,
    INFINITY,
    NULL,
    /** A name. */
    REFERENCE,
    /** {@code operand.name}. */
    CHAIN,
    /** {@code name.metadata}, and the left side of {@code meta} and {@code @@}. */
    METADATA_ACCESS,
    /** Any operator, with the type that a classification or cast names as its reference. */
    OPERATOR,
    /** {@code F(operands)} and {@code operand->F(...)}. */
    INVOCATION,
    CONSTRUCTOR,
    /** {@code parameter = operand} in an argument list. */
    NAMED_ARGUMENT,
    /** The function after {@code ->reduce}. */
    FUNCTION_REFERENCE,
    BODY,
    /** {@code at}, {@code after} or {@code when}. */
    TRIGGER
  }

  private final Form form;
  private final String text;
  private final List<Expression> operands;
  private final @Nullable Reference reference;
  private final int start;
  private final int end;
  private final int height;
  private @Nullable Element body;

  /** The text is an operator's symbol or a literal's value, and empty for any other form. */
  public Expression(
      Form form,
      String text,
      List<Expression> operands,
      @Nullable Reference reference,
      int start,
      int end) {
    this.form = form;
    this.text = text;
    this.operands = operands;
    this.reference = reference;
    this.start = start;
    this.end = end;
    int tallest = 0;
    for (int i = 0; i < operands.size(); i++) {
      tallest = Math.max(tallest, operands.get(i).height);
    }
    this.height = tallest + 1;
  }

  public static Expression ofBody(Element body, int start, int end) {
    Expression expression = new Expression(Form.BODY, "", List.of(), null, start, end);
    expression.body = body;
    return expression;
  }

  public Form form() {
    return form;
  }

  public String text() {
    return text;
  }

  public List<Expression> operands() {
    return operands;
  }

  public Expression operand(int index) {
    return operands.get(index);
  }

  public @Nullable Reference reference() {
    return reference;
  }

  public @Nullable Element body() {
    return body;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The expression without any parentheses around it. */
  public TextSpan span() {
    return new TextSpan(start, end);
  }

  /** The number of expressions on the longest way down from this one. */
  public int height() {
    return height;
  }

  public boolean isOperator(String symbol) {
    return form == Form.OPERATOR && text.equals(symbol);
  }
}

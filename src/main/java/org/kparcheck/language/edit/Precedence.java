package org.kparcheck.language.edit;

import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Source;

/** How tightly an expression binds (KerML table 6), the loosest first. */
public enum Precedence {
  SEQUENCE,
  CONDITIONAL,
  COALESCING,
  IMPLICATION,
  OR,
  XOR,
  AND,
  EQUALITY,
  CLASSIFICATION,
  COMPARISON,
  RANGE,
  SUM,
  PRODUCT,
  POWER,
  UNARY,
  PRIMARY;

  public static Precedence of(Expression expression) {
    if (expression.form() != Expression.Form.OPERATOR) {
      return PRIMARY;
    }
    return switch (expression.text()) {
      case "," -> SEQUENCE;
      case "if" -> CONDITIONAL;
      case "??" -> COALESCING;
      case "implies" -> IMPLICATION;
      case "|", "or" -> OR;
      case "xor" -> XOR;
      case "&", "and" -> AND;
      case "==", "!=", "===", "!==" -> EQUALITY;
      case "istype", "hastype", "@", "@@", "as", "meta" -> CLASSIFICATION;
      case "<", ">", "<=", ">=" -> COMPARISON;
      case ".." -> RANGE;
      case "+", "-" -> expression.operands().size() == 1 ? UNARY : SUM;
      case "*", "/", "%" -> PRODUCT;
      case "^", "**" -> POWER;
      case "not", "~", "all" -> UNARY;
      default -> PRIMARY;
    };
  }

  /**
   * Makes an expression the operand of an operator of this precedence, in parentheses where it
   * binds less tightly: {@code UNARY.wrap(source, e, "not ", "")} gives {@code not (a > b)}.
   */
  public Change wrap(Source source, Expression operand, String before, String after) {
    boolean isLooser = of(operand).compareTo(this) < 0;
    String opening = before + (isLooser ? "(" : "");
    String closing = (isLooser ? ")" : "") + after;
    Change open = Change.insert(source, operand.start(), opening);
    Change close = Change.insert(source, operand.end(), closing);
    return opening.isEmpty() ? close : closing.isEmpty() ? open : open.and(close);
  }
}

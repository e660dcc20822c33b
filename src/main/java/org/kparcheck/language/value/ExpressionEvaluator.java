package org.kparcheck.language.value;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Sequence;
import org.kparcheck.language.value.Value.Text;
import org.kparcheck.language.value.Value.Truth;
import org.kparcheck.language.value.Value.Whole;

/**
 * Evaluates literals and operators. What a name stands for depends on who asks, and is left to a
 * subclass: a filter sees metadata, a bound sees constants, and a lint sees the values of parts.
 *
 * @param <C> what the expression is evaluated for
 */
public abstract class ExpressionEvaluator<C> {
  /** Longer literals may not fit a {@code long}. */
  private static final int MOST_DIGITS = 18;

  /** Counts work. False where evaluation must stop. */
  protected abstract boolean spend(int steps);

  /** The value of an expression that has a name or a body in it. */
  protected abstract Value named(Element holder, Expression expression, C context);

  /** A value where a Boolean is wanted. */
  protected Value condition(Value value) {
    return value;
  }

  /** Applies an expression's operator to the operands that had to be evaluated. */
  protected Value apply(Element holder, Expression expression, List<Value> operands, C context) {
    return Operators.apply(expression.text(), operands);
  }

  public final Value evaluate(Element holder, Expression expression, C context) {
    if (!spend(1)) {
      return UNKNOWN;
    }
    String text = expression.text();
    return switch (expression.form()) {
      case BOOLEAN -> Truth.of(text.equals("true"));
      case STRING -> new Text(text.substring(1, Math.max(1, text.length() - 1)));
      case INTEGER -> text.length() > MOST_DIGITS ? real(text) : new Whole(Long.parseLong(text));
      case RATIONAL -> real(text);
      case INFINITY -> new Whole(Bounds.MANY);
      case NULL -> Sequence.EMPTY;
      case OPERATOR ->
          expression.reference() == null && !text.equals("collect") && !text.equals("select")
              ? operator(holder, expression, context)
              : named(holder, expression, context);
      default -> named(holder, expression, context);
    };
  }

  private static Value real(String literal) {
    try {
      double value = Double.parseDouble(literal);
      return Double.isFinite(value) ? Real.rounded(value, 0) : UNKNOWN;
    } catch (NumberFormatException spacedOrCommented) {
      return UNKNOWN;
    }
  }

  private Value operator(Element holder, Expression expression, C context) {
    String operator = expression.text();
    boolean takesConditions = Operators.isLogical(operator) || operator.equals("if");
    Value first = evaluate(holder, expression.operand(0), context);
    first = takesConditions ? condition(first) : first;
    if (operator.equals("if")) {
      return first instanceof Truth
          ? evaluate(holder, expression.operand(first == Truth.TRUE ? 1 : 2), context)
          : apply(holder, expression, List.of(first), context);
    } else if (operator.equals("??")) {
      return first.isEmpty() ? evaluate(holder, expression.operand(1), context) : first;
    } else if (first instanceof Truth truth && decides(truth, operator)) {
      return Truth.of(!operator.equals("and"));
    }
    List<Value> operands = new ArrayList<>(expression.operands().size());
    operands.add(first);
    for (int i = 1; i < expression.operands().size(); i++) {
      Value operand = evaluate(holder, expression.operand(i), context);
      operands.add(takesConditions ? condition(operand) : operand);
    }
    Value result = apply(holder, expression, operands, context);
    return result instanceof Sequence sequence && !spend(sequence.items().size())
        ? UNKNOWN
        : result;
  }

  /** Whether the second operand of a conditional operator is not evaluated after this first one. */
  public static boolean decides(Truth first, String operator) {
    return first == Truth.TRUE
        ? operator.equals("or")
        : operator.equals("and") || operator.equals("implies");
  }
}

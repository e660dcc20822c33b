package org.kparcheck.language.lint;

import java.util.List;
import org.kparcheck.language.lint.Compatibility.Mismatch;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.LibraryCalls;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.value.Operators;

/** Finds the operands that must be alike, and shows the lints those that are not. */
final class OperandPairs {
  /** What is done with two operands, as the words around the first. */
  private enum Pairing {
    ADDED("cannot add ", " and "),
    SUBTRACTED("cannot take the difference of ", " and "),
    DIVIDED("cannot take the remainder of ", " by "),
    COMPARED("cannot compare ", " with "),
    BRANCHES("one branch gives ", " and the other ");

    final String before;
    final String between;

    Pairing(String before, String between) {
      this.before = before;
      this.between = between;
    }
  }

  private final LintContext context;
  private final List<Lint> lints;

  OperandPairs(LintContext context, List<Lint> lints) {
    this.context = context;
    this.lints = lints;
  }

  void expression(Element holder, Expression expression) {
    List<Expression> operands = expression.operands();
    if (expression.form() == Form.INVOCATION) {
      invocation(holder, expression);
    } else if (expression.form() == Form.OPERATOR && operands.size() >= 2) {
      String operator = expression.text();
      Pairing pairing =
          switch (operator) {
            case "+" -> Pairing.ADDED;
            case "-" -> Pairing.SUBTRACTED;
            case "%" -> Pairing.DIVIDED;
            case "if", "??" -> Pairing.BRANCHES;
            default ->
                Operators.isEquality(operator) || Operators.isOrder(operator)
                    ? Pairing.COMPARED
                    : null;
          };
      if (pairing != null) {
        int last = operands.size() - 1;
        check(pairing, holder, expression, operands.get(last - 1), operands.get(last));
      }
    }
  }

  private void invocation(Element holder, Expression call) {
    String function = LibraryCalls.name(context.model.target(holder, call));
    List<Expression> operands = call.operands();
    if (operands.size() == 2 && ("max".equals(function) || "min".equals(function))) {
      check(Pairing.COMPARED, holder, call, operands.get(0), operands.get(1));
    } else if (operands.size() == 1 && "sum".equals(function) && operands.get(0).isOperator(",")) {
      List<Expression> items = operands.get(0).operands();
      boolean fits = true;
      for (int i = 1; fits && i < items.size(); i++) {
        fits = check(Pairing.ADDED, holder, call, items.get(i - 1), items.get(i));
      }
    }
  }

  private boolean check(
      Pairing pairing, Element holder, Expression whole, Expression left, Expression right) {
    ExpressionType a = context.typer.of(holder, left);
    ExpressionType b = context.typer.of(holder, right);
    boolean isLeftBare = a.sort() == Sort.NUMBER && b.sort() == Sort.QUANTITY;
    ExpressionType wanted = isLeftBare ? b : a;
    ExpressionType given = isLeftBare ? a : b;
    Expression value = isLeftBare ? left : right;
    Mismatch mismatch = context.compatibility.of(wanted, given);
    if (mismatch == Mismatch.NONE
        || (mismatch == Mismatch.TYPE && pairing != Pairing.COMPARED)
        || (mismatch == Mismatch.MISSING_UNIT && MissingUnitLint.isZero(context, holder, value))) {
      return true;
    }
    String message =
        pairing.before + context.wording.of(a) + pairing.between + context.wording.of(b);
    LintPlace place = LintPlace.of(holder, mismatch == Mismatch.MISSING_UNIT ? value : whole);
    TypeConflict conflict =
        new TypeConflict(mismatch, wanted, given, holder, value, null, place, message);
    lints.forEach(lint -> lint.conflict(conflict));
    return false;
  }
}

package org.kparcheck.language.lint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.LibraryCalls;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.Operators;

/** Finds the first operand of an expression that its operator cannot take. */
record OperandCheck(LintContext context, Element holder, Expression expression) {
  @Nullable LintFault check() {
    String operator = expression.text();
    List<Expression> operands = expression.operands();
    if (Operators.isLogical(operator)) {
      boolean mayBeBits =
          (operator.length() == 1 || operator.equals("xor"))
              && operands.stream().noneMatch(operand -> sort(operand) == Sort.BOOLEAN);
      return mayBeBits ? null : booleans(operands);
    } else if (Operators.isArithmetic(operator) || operator.equals("..")) {
      return operator.equals("+") && joinsStrings() ? null : numbers(operands);
    } else if (Operators.isOrder(operator)) {
      // Operands of different sorts are a conflict of their own.
      Sort sort = sort(operands.get(0));
      boolean hasNoOrder = sort == Sort.BOOLEAN || sort == Sort.OCCURRENCE;
      return hasNoOrder && sort == sort(operands.get(1)) ? numbers(operands) : null;
    }
    return switch (operator) {
      case "if" -> condition(operands.get(0));
      case "select" -> test();
      case "#" -> numbers(operands.subList(1, 2));
      case "[" -> sort(operands.get(1)) == Sort.UNIT ? numbers(operands.subList(0, 1)) : null;
      default -> null;
    };
  }

  /** The same for a call of a library's function whose parameters do not say enough. */
  @Nullable LintFault checkCall() {
    List<Expression> operands = expression.operands();
    String function = LibraryCalls.name(context.model.target(holder, expression));
    if (function == null || operands.isEmpty()) {
      return null;
    }
    return switch (function) {
      case "sum", "product", "abs" -> numbers(operands);
      case "select", "selectOne", "reject", "forAll", "exists" -> test();
      default -> null;
    };
  }

  private @Nullable LintFault test() {
    Element body = expression.operand(expression.operands().size() - 1).body();
    Element result = body == null ? null : body.member(Role.RESULT_EXPRESSION);
    Expression value = result == null ? null : result.value();
    return result == null || value == null
        ? null
        : new OperandCheck(context, result, value).condition(value);
  }

  @Nullable LintFault condition(Expression condition) {
    return booleans(List.of(condition));
  }

  private Sort sort(Expression operand) {
    return context.typer.of(holder, operand).sort();
  }

  private boolean joinsStrings() {
    for (Expression operand : expression.operands()) {
      Sort sort = sort(operand);
      if (sort != Sort.STRING && sort != Sort.UNKNOWN && sort != Sort.DATA) {
        return false;
      }
    }
    return true;
  }

  private @Nullable LintFault booleans(List<Expression> operands) {
    for (Expression operand : operands) {
      ExpressionType type = context.typer.of(holder, operand);
      if (!context.compatibility.fits(ExpressionType.BOOLEAN, type)) {
        return fault(
            "a Boolean",
            operand,
            operands.size() > 1 && type.sort() == Sort.ENUMERATION
                ? "write each comparison in full, as in `x == a or x == b`"
                : "compare it with something, to get a Boolean");
      }
    }
    return null;
  }

  /** A model may define arithmetic on its own data types, so those pass. */
  private @Nullable LintFault numbers(List<Expression> operands) {
    for (Expression operand : operands) {
      String help =
          switch (sort(operand)) {
            case BOOLEAN -> "choose a number with `if x ? 1 else 0`";
            case STRING -> "use a number; to join strings, convert the other side with `ToString`";
            case ENUMERATION ->
                "let the enumeration specialize `Real`, and give its literals values";
            case OCCURRENCE -> "name one of its attributes";
            default -> null;
          };
      if (help != null) {
        return fault("a number", operand, help);
      }
    }
    return null;
  }

  private String role(Expression operand) {
    if (operand == expression || expression.isOperator("if")) {
      return "a condition";
    } else if (expression.form() == Expression.Form.INVOCATION) {
      return "the argument";
    }
    return switch (expression.text()) {
      case "#" -> "an index";
      case "[" -> "what stands before a unit";
      default -> "an operand of `" + expression.text() + "`";
    };
  }

  private LintFault fault(String wanted, Expression operand, String help) {
    String type = context.wording.of(context.typer.of(holder, operand));
    return new LintFault(
        LintPlace.of(holder, expression),
        role(operand)
            + " must be "
            + wanted
            + ", but "
            + LintPlace.of(holder, operand).quoted()
            + " is "
            + type,
        help);
  }
}

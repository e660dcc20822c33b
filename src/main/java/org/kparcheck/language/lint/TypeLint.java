package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.Parameters;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.Arithmetic;
import org.kparcheck.language.value.Bounds;
import org.kparcheck.language.value.Figures;
import org.kparcheck.language.value.Operators;
import org.kparcheck.language.value.Value;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Sequence;

/** A value, argument, operand or subject that cannot be of the wanted type; a missing argument. */
final class TypeLint extends Lint {
  TypeLint(LintContext context) {
    super(RuleId.LINT_TYPE, Severity.ERROR, context);
  }

  @Override
  void conflict(Conflict conflict) {
    if (conflict.mismatch() == Compatibility.Mismatch.TYPE) {
      report(conflict.place(), conflict.message(), help(conflict));
    }
  }

  private String help(Conflict conflict) {
    ExpressionType wanted = conflict.wanted();
    Element enumeration = wanted.sort() == Sort.ENUMERATION ? wanted.types().get(0) : null;
    Element literal = enumeration == null ? null : enumeration.member(Role.VARIANT);
    if (enumeration != null
        && enumeration.name() != null
        && literal != null
        && literal.name() != null) {
      return "name one of its literals, such as `"
          + Name.spell(enumeration.name())
          + "::"
          + Name.spell(literal.name())
          + "`";
    } else if (conflict.feature() == null) {
      return "they are never alike: compare values of one type";
    } else if (wanted.sort() == Sort.BOOLEAN) {
      return "write `true`, `false` or a comparison";
    } else if (wanted.sort() == Sort.QUANTITY && conflict.given().sort() == Sort.UNIT) {
      return "write a number before the unit, as in `1 [" + conflict.place().text() + "]`";
    }
    return "give it " + wording.of(wanted) + ", or change its type";
  }

  /** A fixed number must lie in Integer, Natural or Positive where one of those is wanted. */
  @Override
  void supply(Supply supply) {
    Expression expression = supply.value();
    if (expression == null
        || supply.wanted().sort() != Sort.NUMBER
        || supply.given().sort() != Sort.NUMBER
        || !is(supply.wanted(), "ScalarValues::Integer")) {
      return;
    }
    Value value = values.of(supply.holder(), expression);
    for (Value item : value instanceof Sequence all ? all.items() : List.of(value)) {
      String wanted = unmetBy(Arithmetic.number(item), supply.wanted());
      if (wanted != null) {
        report(
            supply.place(),
            wording.feature(supply.feature())
                + " is "
                + wanted
                + ", but "
                + supply.way().verb
                + " "
                + Figures.of(item),
            "give it " + wanted + ", or a wider type such as `Real`");
        return;
      }
    }
  }

  private @Nullable String unmetBy(@Nullable Real number, ExpressionType type) {
    if (number == null) {
      return null;
    } else if (!number.isWhole()) {
      return "an integer";
    } else if (number.value() < 0.5 && is(type, "ScalarValues::Positive")) {
      return "a positive integer";
    }
    return number.value() < -0.5 && is(type, "ScalarValues::Natural") ? "a natural number" : null;
  }

  private boolean is(ExpressionType type, String libraryName) {
    for (Element declared : type.types()) {
      if (model.specializes(declared, libraryName)) {
        return true;
      }
    }
    return false;
  }

  @Override
  void element(Element element) {
    Element owner = element.owner();
    Expression value = element.value();
    if (value != null && owner != null && element.role() == Role.PARAMETER) {
      boolean isTest = owner.is(Kind.IF_ACTION_USAGE) || owner.is(Kind.WHILE_LOOP_ACTION_USAGE);
      if (isTest) {
        requireBoolean(element, value, "a condition");
      }
    }
  }

  @Override
  void expression(Element holder, Expression expression) {
    if (expression.form() == Form.INVOCATION) {
      checkArguments(holder, expression);
    } else if (expression.form() == Form.OPERATOR) {
      checkOperands(holder, expression);
    }
  }

  private void checkOperands(Element holder, Expression expression) {
    String operator = expression.text();
    List<Expression> operands = expression.operands();
    if (operator.equals("if")) {
      requireBoolean(holder, operands.get(0), "a condition");
    } else if (Operators.isLogical(operator)) {
      boolean fits = true;
      for (int i = 0; fits && i < operands.size(); i++) {
        boolean mayBeBits =
            (operator.length() == 1 || operator.equals("xor"))
                && typer.of(holder, operands.get(0)).sort() != Sort.BOOLEAN
                && typer.of(holder, operands.get(operands.size() - 1)).sort() != Sort.BOOLEAN;
        fits =
            mayBeBits
                || requireBoolean(holder, operands.get(i), "an operand of `" + operator + "`");
      }
    } else if (Operators.isArithmetic(operator) || operator.equals("..")) {
      if (!operator.equals("+") || !joinsStrings(holder, operands)) {
        requireNumbers(holder, operands, "an operand of `" + operator + "`");
      }
    } else if (Operators.isOrder(operator) && isOfOneSort(holder, operands)) {
      Sort sort = typer.of(holder, operands.get(0)).sort();
      if (sort == Sort.BOOLEAN || sort == Sort.OCCURRENCE) {
        requireNumbers(holder, operands, "an operand of `" + operator + "`");
      }
    } else if (operator.equals("#")) {
      requireNumbers(holder, operands.subList(1, 2), "an index");
    } else if (operator.equals("[") && typer.of(holder, operands.get(1)).sort() == Sort.UNIT) {
      requireNumbers(holder, operands.subList(0, 1), "what stands before a unit");
    }
  }

  private boolean isOfOneSort(Element holder, List<Expression> operands) {
    return typer.of(holder, operands.get(0)).sort() == typer.of(holder, operands.get(1)).sort();
  }

  private boolean joinsStrings(Element holder, List<Expression> operands) {
    for (Expression operand : operands) {
      Sort sort = typer.of(holder, operand).sort();
      if (sort != Sort.STRING && sort != Sort.UNKNOWN && sort != Sort.DATA) {
        return false;
      }
    }
    return true;
  }

  private boolean requireBoolean(Element holder, Expression operand, String role) {
    ExpressionType type = typer.of(holder, operand);
    if (context.compatibility.of(ExpressionType.BOOLEAN, type) == Compatibility.Mismatch.NONE) {
      return true;
    }
    LintPlace place = LintPlace.of(holder, operand);
    boolean isChained = operand.form() == Form.REFERENCE && type.sort() == Sort.ENUMERATION;
    report(
        place,
        role + " must be a Boolean, but " + place.quoted() + " is " + wording.of(type),
        isChained
            ? "write each comparison in full, as in `x == a or x == b`"
            : "compare it with something, to get a Boolean");
    return false;
  }

  /** A model may define arithmetic on its own data types. */
  private void requireNumbers(Element holder, List<Expression> operands, String role) {
    for (Expression operand : operands) {
      ExpressionType type = typer.of(holder, operand);
      String help =
          switch (type.sort()) {
            case BOOLEAN -> "choose a number with `if x ? 1 else 0`";
            case STRING -> "use a number; to join strings, convert the other side with `ToString`";
            case ENUMERATION ->
                "its literals stand for no numbers: give them values, or use another feature";
            case OCCURRENCE -> "name one of its attributes";
            default -> null;
          };
      if (help != null) {
        LintPlace place = LintPlace.of(holder, operand);
        report(
            place,
            role + " must be a number, but " + place.quoted() + " is " + wording.of(type),
            help);
        return;
      }
    }
  }

  private void checkArguments(Element holder, Expression call) {
    Element called = model.target(holder, call);
    if (called == null || !model.isComplete(called) || mayBeConnected(called)) {
      return;
    }
    List<Parameters.Passed> passed = Parameters.passed(model, holder, call);
    if (passed.size() < call.operands().size()) {
      return;
    }
    List<String> missing = new ArrayList<>();
    for (Element parameter : Parameters.inputs(model, called)) {
      if (isRequired(parameter, called) && !isPassed(parameter, passed)) {
        missing.add(model.describe(parameter));
      }
    }
    if (!missing.isEmpty()) {
      report(
          LintPlace.of(holder, call),
          "this call of "
              + model.describe(called)
              + " has no argument for "
              + String.join(", ", missing),
          called.isStandard()
              ? "pass every argument"
              : "pass it, or give the parameter a `default` or the multiplicity `[0..1]`");
    }
  }

  /** A binding or a flow may supply the parameters of a usage. */
  private static boolean mayBeConnected(Element called) {
    Element owner = called.owner();
    if (!called.is(Kind.EXPRESSION)) {
      return !called.is(Kind.FUNCTION);
    }
    return hasConnector(called) || (owner != null && hasConnector(owner));
  }

  private static boolean hasConnector(Element element) {
    return element.members().stream().anyMatch(member -> member.is(Kind.CONNECTOR));
  }

  private boolean isRequired(Element parameter, Element called) {
    if (parameter.has(Flag.HAS_VALUE) || (parameter.isStandard() && !called.isStandard())) {
      return false;
    }
    for (Element redefined : model.allRedefined(parameter)) {
      if (redefined.has(Flag.HAS_VALUE)) {
        return false;
      }
    }
    Bounds bounds = values.multiplicities().written(parameter);
    return bounds == null || bounds.lower() > 0;
  }

  private boolean isPassed(Element parameter, List<Parameters.Passed> passed) {
    for (Parameters.Passed one : passed) {
      if (one.parameter() == parameter || model.redefines(parameter, one.parameter())) {
        return true;
      }
    }
    return false;
  }
}

package org.kparcheck.language.lint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.Arithmetic;
import org.kparcheck.language.value.Figures;
import org.kparcheck.language.value.Value;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Sequence;

/** A value, argument, operand or subject that cannot be of the wanted type; a missing argument. */
final class TypeLint extends Lint {
  TypeLint(LintContext context) {
    super(RuleId.LINT_TYPE, Severity.ERROR, context);
  }

  @Override
  void conflict(TypeConflict conflict) {
    if (conflict.mismatch() == Compatibility.Mismatch.TYPE) {
      report(conflict.place(), conflict.message(), help(conflict));
    }
  }

  private String help(TypeConflict conflict) {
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
    if (element.reference(Link.TYPING) != null && element.reference(Link.REDEFINITION) != null) {
      checkRedefinition(element);
    }
    Element owner = element.owner();
    Expression value = element.value();
    if (value != null
        && owner != null
        && element.role() == Role.PARAMETER
        && (owner.is(Kind.IF_ACTION_USAGE) || owner.is(Kind.WHILE_LOOP_ACTION_USAGE))) {
      report(new OperandCheck(context, element, value).condition(value));
    }
  }

  /** No value is both a number and a string, say, so such a feature can have none. */
  private void checkRedefinition(Element feature) {
    Element type = model.target(feature, Link.TYPING);
    Element redefined = model.target(feature, Link.REDEFINITION);
    if (type == null || redefined == null) {
      return;
    }
    ExpressionType own = typer.wanted(type);
    ExpressionType inherited = typer.wanted(redefined);
    if (own.sort() != inherited.sort()
        && context.compatibility.of(inherited, own) == Compatibility.Mismatch.TYPE) {
      report(
          LintPlace.of(feature),
          wording.feature(feature)
              + " is "
              + wording.of(own)
              + ", but it redefines "
              + wording.of(inherited),
          "keep the inherited type, or declare a feature of its own");
    }
  }

  private void checkIndex(Element holder, Expression index) {
    if (values.of(holder, index) instanceof Real number && !number.isWhole()) {
      report(
          LintPlace.of(holder, index),
          "an index must be an integer, but this is " + Figures.of(number),
          "round it, as with `floor`");
    }
  }

  @Override
  void expression(Element holder, Expression expression) {
    if (expression.form() == Form.INVOCATION) {
      report(new ArgumentCheck(context).check(holder, expression));
      report(new OperandCheck(context, holder, expression).checkCall());
    } else if (expression.form() == Form.OPERATOR) {
      report(new OperandCheck(context, holder, expression).check());
    }
    if (expression.isOperator("#")) {
      checkIndex(holder, expression.operand(1));
    }
  }
}

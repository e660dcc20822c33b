package org.kparcheck.language.lint;

import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.value.Arithmetic;
import org.kparcheck.language.value.Dimension;

/** A bare number other than 0 where a quantity with a dimension is wanted. */
final class MissingUnitLint extends Lint {
  MissingUnitLint(LintContext context) {
    super(RuleId.LINT_MISSING_UNIT, Severity.WARNING, context);
  }

  /** Zero is the same in every unit. */
  static boolean isZero(LintContext context, Element holder, Expression number) {
    return Arithmetic.isZero(context.values.of(holder, number));
  }

  @Override
  void conflict(TypeConflict conflict) {
    if (conflict.mismatch() == Compatibility.Mismatch.MISSING_UNIT) {
      report(conflict.place(), conflict.message(), help(conflict));
    }
  }

  private String help(TypeConflict conflict) {
    Dimension dimension = conflict.wanted().dimension();
    String unit = dimension == null ? null : wording.notation(dimension);
    Expression value = conflict.value();
    if (value == null) {
      return "declare both as quantities";
    } else if (unit == null) {
      return "write its unit in brackets after it";
    }
    String text = conflict.place().text();
    String number = value.operands().size() == 2 ? "(" + text + ")" : text;
    return "say which unit is meant, as in `" + number + " [" + unit + "]`";
  }
}

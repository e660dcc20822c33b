package org.kparcheck.language.lint;

import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.value.Bounds;
import org.kparcheck.language.value.Value.Whole;

/** More or fewer values than the bounds allow, bounds in the wrong order, an index out of range. */
final class MultiplicityLint extends Lint {
  MultiplicityLint(LintContext context) {
    super(RuleId.LINT_MULTIPLICITY, Severity.ERROR, context);
  }

  @Override
  void element(Element element) {
    Multiplicity multiplicity = element.multiplicity();
    Expression lower = multiplicity == null ? null : multiplicity.lower();
    if (multiplicity != null
        && lower != null
        && values.of(element, lower) instanceof Whole least
        && values.of(element, multiplicity.upper()) instanceof Whole most
        && least.value() > most.value()
        && most.value() >= 0) {
      LintPlace from = LintPlace.of(element, lower);
      LintPlace to = LintPlace.of(element, multiplicity.upper());
      report(
          new LintPlace(from.source(), from.start(), to.end()),
          "the lower bound, " + text(least) + ", is above the upper bound, " + text(most),
          "write the smaller bound first: `[" + to.text() + ".." + from.text() + "]`");
    }
  }

  private static String text(Whole bound) {
    return bound.value() == Bounds.MANY ? "*" : Long.toString(bound.value());
  }

  @Override
  void supply(Supply supply) {
    Bounds wanted = supply.wanted().count();
    Bounds given = given(supply);
    boolean areTooMany = given.lower() > wanted.upper();
    if ((!areTooMany && given.upper() >= wanted.lower())
        || wanted.lower() > wanted.upper()
        || given.lower() > given.upper()
        || supply.way() == Supply.Way.SUBJECT) {
      return;
    }
    boolean isWritten = values.multiplicities().written(supply.feature()) != null;
    boolean isSure =
        areTooMany
            ? !mayHoldSeveral(supply.wanted()) || (isWritten && wanted.upper() > 1)
            : isWritten && (given.upper() == 0 || !mayHoldSeveral(supply.given()));
    if (isSure && (isWritten || supply.way() != Supply.Way.BINDING)) {
      report(
          supply.place(),
          wording.feature(supply.feature())
              + " takes "
              + count(wanted, !areTooMany)
              + ", but it is given "
              + count(given, areTooMany),
          isWritten
              ? "change the values, or the multiplicity `" + wanted.text() + "`"
              : "without a multiplicity it has one value: write one, such as `[*]`");
    }
  }

  /** Several numbers before one unit are no vector where several scalars are wanted. */
  private Bounds given(Supply supply) {
    Expression value = supply.value();
    ExpressionType wanted = supply.wanted();
    boolean areScalars =
        value != null
            && value.isOperator("[")
            && value.operand(0).isOperator(",")
            && wanted.count().upper() > 1
            && wanted.types().stream()
                .anyMatch(type -> model.specializes(type, "Quantities::ScalarQuantityValue"));
    return value != null && areScalars
        ? typer.of(supply.holder(), value.operand(0)).count()
        : supply.given().count();
  }

  /** Whether one value of the type may be written as a sequence, as a vector is. */
  private boolean mayHoldSeveral(ExpressionType type) {
    for (Element declared : type.types()) {
      if (model.specializes(declared, "Collections::Collection")
          && !model.specializes(declared, "Quantities::ScalarQuantityValue")) {
        return true;
      }
    }
    return type.sort() == Sort.DATA;
  }

  private static String count(Bounds bounds, boolean byLower) {
    long count = byLower ? bounds.lower() : bounds.upper();
    String limit = bounds.lower() == bounds.upper() ? "" : byLower ? "at least " : "at most ";
    return count == 0 ? "no value" : limit + count + (count == 1 ? " value" : " values");
  }

  @Override
  void expression(Element holder, Expression expression) {
    if (!expression.isOperator("#")
        || !(values.of(holder, expression.operand(1)) instanceof Whole index)) {
      return;
    }
    ExpressionType sequence = typer.of(holder, expression.operand(0));
    Bounds count = sequence.count();
    boolean isPastEnd =
        index.value() > count.upper()
            && count.lower() <= count.upper()
            && (count.upper() > 1
                || (sequence.sort() != Sort.UNKNOWN && !mayHoldSeveral(sequence)));
    if ((isPastEnd || index.value() < 1) && !Guards.isGuarded(holder, expression)) {
      LintPlace place = LintPlace.of(holder, expression.operand(1));
      String name = LintPlace.of(holder, expression.operand(0)).quoted();
      report(
          place,
          isPastEnd
              ? "the index is " + text(index) + ", but " + name + " has " + count(count, false)
              : "the index is " + text(index) + ", but the first value has the index 1",
          "count from 1" + (count.upper() == Bounds.MANY ? "" : " to " + count.upper()));
    }
  }
}

package org.kparcheck.language.advice.names;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.value.Dimension;

/** Whether a unit suits the quantity that its value is for. What is unknown suits everything. */
final class ExpectedUnit {
  private ExpectedUnit() {}

  /** Whether the quantity is known, so that {@link #admits} is evidence. */
  static boolean isKnown(FailedName use) {
    return wanted(use) != null && inBrackets(use, Dimension.ONE) != null;
  }

  /** Whether the brackets have the wanted dimension with a unit of this one in the use's place. */
  static boolean admits(FailedName use, @Nullable Dimension unit) {
    Dimension wanted = wanted(use);
    Dimension given = wanted == null || unit == null ? null : inBrackets(use, unit);
    return given == null || given.equals(wanted);
  }

  /** A frequency has the dimension of an angular velocity, but counts turns and not radians. */
  static boolean isFrequency(FailedName use) {
    Element quantity = quantity(use);
    return quantity != null && use.model().specializes(quantity, "ISQSpaceTime::FrequencyValue");
  }

  static @Nullable Dimension dimension(FailedName use, @Nullable Element element) {
    return element == null ? null : use.model().typer().wanted(element).dimension();
  }

  static @Nullable Dimension product(
      @Nullable Dimension left, @Nullable Dimension right, int power) {
    return left == null || right == null ? null : left.times(right.power(power));
  }

  /** Authors give units to plain numbers too, as in {@code mass : Real = 2 [kg]}. */
  private static @Nullable Dimension wanted(FailedName use) {
    Dimension dimension = dimension(use, quantity(use));
    return dimension == null || dimension.isOne() ? null : dimension;
  }

  /** The feature that the value is for, or is added to or compared with. */
  private static @Nullable Element quantity(FailedName use) {
    int level = FailedName.levelOfQuantity(use.expressions());
    if (level == 0) {
      return use.purpose() == Purpose.BOUND ? use.holder() : null;
    }
    Expression outer = use.expression(level + 1);
    while (outer != null && (outer.isOperator("+") || outer.isOperator("-"))) {
      for (Expression term : outer.operands()) {
        if (term.form() == Form.REFERENCE || term.form() == Form.CHAIN) {
          return use.model().target(use.holder(), term);
        }
      }
      outer = use.expression(++level + 1);
    }
    return outer != null && outer.form() == Form.TRIGGER && outer.text().equals("after")
        ? use.model().library("ISQBase::DurationValue")
        : ExpectedType.peer(use, level);
  }

  private static @Nullable Dimension inBrackets(FailedName use, Dimension unit) {
    int level = FailedName.levelOfQuantity(use.expressions());
    return level == 0 ? unit : evaluate(use, use.expressions().get(level - 1), unit);
  }

  /** Other units in the same brackets may lack their imports too. */
  private static @Nullable Dimension evaluate(FailedName use, Expression part, Dimension unit) {
    use.model().spend(1);
    Reference reference = part.reference();
    if (part.form() == Form.REFERENCE && reference != null) {
      if (part == use.expression(0)) {
        return unit;
      }
      Element other = use.model().target(use.holder(), part);
      return dimension(
          use,
          other != null
              ? other
              : UnitFixes.unit(use, Objects.requireNonNull(reference.last()).text()));
    } else if (part.isOperator("*") || part.isOperator("/")) {
      return product(
          evaluate(use, part.operand(0), unit),
          evaluate(use, part.operand(1), unit),
          part.isOperator("*") ? 1 : -1);
    } else if (part.isOperator("^") || part.isOperator("**")) {
      String exponent = use.source().text(part.operand(1).span());
      return exponent.matches("-?\\d")
          ? product(Dimension.ONE, evaluate(use, part.operand(0), unit), Integer.parseInt(exponent))
          : null;
    }
    return part.form() == Form.INTEGER ? Dimension.ONE : null;
  }
}

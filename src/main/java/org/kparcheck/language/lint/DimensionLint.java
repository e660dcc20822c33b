package org.kparcheck.language.lint;

import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.LibraryCalls;
import org.kparcheck.language.semantic.Parameters;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.value.Dimension;

/** Quantities of different dimensions that are added, compared, given to a feature or redefined. */
final class DimensionLint extends Lint {
  DimensionLint(LintContext context) {
    super(RuleId.LINT_DIMENSION, Severity.ERROR, context);
  }

  @Override
  void conflict(TypeConflict conflict) {
    if (conflict.mismatch() != Compatibility.Mismatch.DIMENSION) {
      return;
    }
    Expression value = conflict.value();
    if (conflict.wanted().sort() == Sort.NUMBER && value != null && value.isOperator("[")) {
      reportHabit("a `Real` with a unit", conflict.place(), conflict.message(), help(conflict));
    } else {
      report(conflict.place(), conflict.message(), help(conflict));
    }
  }

  private String help(TypeConflict conflict) {
    Dimension wanted = conflict.wanted().dimension();
    Dimension given = conflict.given().dimension();
    Expression value = conflict.value();
    Element feature = conflict.feature();
    if (wanted == null || given == null) {
      return "give both the same dimension";
    } else if (feature != null && conflict.wanted().sort() == Sort.NUMBER) {
      return feature.isStandard()
          ? "pass an angle or a ratio, whose units cancel"
          : "give it a quantity's type in place of a number's, or take the number with `.num`";
    } else if (value != null && isFractionWithUnit(value)) {
      return "brackets bind tighter than `/`: put the fraction in parentheses, as in `(1/2) [m]`";
    }
    String unit = wording.notation(wanted);
    if (value != null && value.isOperator("[") && unit != null && !wanted.isOne()) {
      return "write a unit of that dimension, such as `[" + unit + "]`";
    }
    return value != null && value.form() == Form.OPERATOR && !wanted.isOne()
        ? "they differ by a factor in "
            + typer.dimensions().inBaseUnits(given.dividedBy(wanted))
            + ": check the formula, and the types of the features in it"
        : "check that the right feature is named, and that each has the right type";
  }

  private static boolean isFractionWithUnit(Expression value) {
    return value.isOperator("/")
        && value.operand(1).isOperator("[")
        && value.operand(0).reference() == null
        && value.operand(0).operands().isEmpty();
  }

  @Override
  void expression(Element holder, Expression expression) {
    if (expression.isOperator("**") || expression.isOperator("^")) {
      ExpressionType exponent = typer.of(holder, expression.operand(1));
      if (exponent.hasDimension()) {
        report(
            LintPlace.of(holder, expression.operand(1)),
            "an exponent must be a plain number, but this is " + wording.of(exponent),
            "divide it by a quantity of the same dimension");
      }
    } else if (expression.form() == Form.TRIGGER && !expression.text().equals("when")) {
      checkTime(holder, expression.operand(0));
    } else if (expression.isOperator("[") && isSimple(expression.operand(0))) {
      checkUnitOf(holder, expression, "is given");
    } else if (expression.form() == Form.INVOCATION
        && expression.operands().size() == 2
        && "ConvertQuantity".equals(LibraryCalls.name(model.target(holder, expression)))) {
      checkUnitOf(holder, expression, "is converted to");
    }
  }

  private void checkTime(Element holder, Expression time) {
    Element duration = model.library("ISQBase::DurationValue");
    ExpressionType given = typer.of(holder, time);
    if (duration != null
        && given.hasDimension()
        && given.differsInDimension(typer.wanted(duration))) {
      report(
          LintPlace.of(holder, time),
          "a trigger waits for a time, but this is " + wording.of(given),
          "check the formula, and the types of the features in it");
    }
  }

  /** After a formula, authors use brackets to say what unit its figures are meant to give. */
  private static boolean isSimple(Expression operand) {
    return operand.form() != Form.OPERATOR || operand.isOperator("[");
  }

  private void checkUnitOf(Element holder, Expression expression, String verb) {
    ExpressionType quantity = typer.of(holder, expression.operand(0));
    ExpressionType unit = typer.of(holder, expression.operand(1));
    if (quantity.hasDimension() && unit.sort() == Sort.UNIT && quantity.differsInDimension(unit)) {
      report(
          LintPlace.of(holder, expression),
          wording.of(quantity) + " " + verb + " " + wording.of(unit),
          "a quantity keeps its dimension: name a unit that has it");
    }
  }

  @Override
  void element(Element element) {
    if (element.references().isEmpty() || !element.is(Kind.TYPE) || element.has(Flag.IMPLICIT)) {
      return;
    }
    if (element.value() != null && model.hasName(element, "referenceUnit")) {
      checkConversion(element, element.value());
    }
    if (!element.is(Kind.CLASS) && !element.is(Kind.OCCURRENCE_USAGE)) {
      checkSupertypes(element);
    }
  }

  private void checkConversion(Element feature, Expression value) {
    Element conversion = feature.owner();
    Element unit = conversion == null ? null : conversion.owner();
    if (conversion == null || unit == null || !model.hasName(conversion, "unitConversion")) {
      return;
    }
    ExpressionType own = typer.wanted(unit);
    ExpressionType reference = typer.of(feature, value);
    if (own.sort() == Sort.UNIT && own.differsInDimension(reference)) {
      report(
          LintPlace.of(feature, value),
          model.describe(unit)
              + " is "
              + wording.of(own)
              + ", but it is converted to "
              + wording.of(reference),
          "name a reference unit of the same dimension");
    }
  }

  /** A type or a feature has the dimension of all that it specializes. */
  private void checkSupertypes(Element element) {
    Generals generals = model.generals(element);
    if (generals.declared() < 2 && !element.mayRedefine()) {
      return;
    }
    int count = Parameters.isMisplaced(model, element) ? generals.declared() : generals.size();
    Element first = null;
    for (int i = 0; i < count; i++) {
      Element general = generals.type(i);
      boolean counts = generals.link(i) != Link.CROSS_SUBSETTING && quantity(general) != null;
      if (counts && first == null) {
        first = general;
      } else if (counts
          && first != null
          && typer.wanted(first).differsInDimension(typer.wanted(general))) {
        boolean isType = !general.is(Kind.FEATURE) && first.is(Kind.FEATURE);
        reportSupertypes(element, isType ? general : first, isType ? first : general);
        return;
      }
    }
  }

  private @Nullable Dimension quantity(Element general) {
    ExpressionType type = typer.wanted(general);
    return type.sort() == Sort.NUMBER ? null : type.dimension();
  }

  private void reportSupertypes(Element element, Element own, Element inherited) {
    boolean redefines = model.redefines(element, inherited);
    report(
        LintPlace.of(element),
        wording.feature(element)
            + " is "
            + wording.of(typer.wanted(own))
            + (redefines ? ", but it redefines " : ", but it also specializes ")
            + wording.of(typer.wanted(inherited)),
        "give it the dimension of " + model.describe(inherited) + ", or declare it on its own");
  }
}

package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.FixJudge;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;

/** Brackets after a value that hold no unit. */
final class UnitLint extends Lint {
  UnitLint(LintContext context) {
    super(RuleId.LINT_UNIT, Severity.ERROR, context);
  }

  @Override
  void expression(Element holder, Expression expression) {
    if (!expression.isOperator("[")) {
      return;
    }
    Expression inside = expression.operand(1);
    boolean followsName = expression.operand(0).reference() != null;
    if (typer.of(holder, inside).sort() == Sort.NUMBER && hiddenUnit(holder, inside) == null) {
      LintPlace place = LintPlace.of(holder, inside);
      String value = LintPlace.of(holder, expression.operand(0)).text();
      report(
          place,
          "brackets after a value hold its unit, but " + place.quoted() + " is a number",
          followsName
              ? "for an index, write `" + value + "#(" + place.text() + ")`"
              : "name a unit there, such as `SI::kg`");
    } else if (isPrefix(typer.of(holder, inside))) {
      LintPlace place = LintPlace.of(holder, inside);
      report(place, place.quoted() + " is a prefix, not a unit", "name a unit, such as `SI::km`");
    } else {
      checkFactors(holder, inside, followsName);
    }
  }

  private boolean isPrefix(ExpressionType type) {
    return type.types().size() == 1
        && model.specializes(type.types().get(0), "MeasurementReferences::UnitPrefix");
  }

  private void checkFactors(Element holder, Expression unit, boolean mayBeIndex) {
    if (unit.isOperator("*") || unit.isOperator("/")) {
      checkFactors(holder, unit.operand(0), false);
      checkFactors(holder, unit.operand(1), false);
      return;
    } else if (unit.isOperator("**") || unit.isOperator("^")) {
      checkFactors(holder, unit.operand(0), false);
      return;
    }
    ExpressionType type = typer.of(holder, unit);
    Element hidden = type.sort() == Sort.UNIT ? null : hiddenUnit(holder, unit);
    boolean isNoUnit =
        switch (type.sort()) {
          case BOOLEAN, STRING, QUANTITY, OCCURRENCE -> true;
          case UNIT -> false;
          // Authors declare their own units as plain attributes and enumerations.
          case NUMBER, UNKNOWN, ENUMERATION, DATA -> hidden != null;
        };
    if (isNoUnit) {
      LintPlace place = LintPlace.of(holder, unit);
      String what = type.sort() == Sort.UNKNOWN ? "a feature" : wording.of(type);
      if (hidden == null) {
        reportHabit(
            place.text(), place, place.quoted() + " is " + what + ", not a unit", help(type));
      } else {
        Advice advice = qualify(holder, place, hidden, mayBeIndex);
        report(
            place,
            place.quoted()
                + " here is "
                + what
                + ", which hides the unit "
                + model.describe(hidden),
            () -> advice,
            null);
      }
    }
  }

  private String help(ExpressionType type) {
    String unit =
        type.hasDimension() && type.dimension() != null ? wording.notation(type.dimension()) : null;
    return unit == null
        ? "name a unit there, such as `SI::kg`"
        : "name a unit, such as `" + unit + "`; to multiply by a quantity, use `*`";
  }

  /** The unit that a simple name would mean if the feature that it names were not there. */
  private @Nullable Element hiddenUnit(Element holder, Expression expression) {
    Reference reference = expression.form() == Form.REFERENCE ? expression.reference() : null;
    Name name = reference == null ? null : reference.first();
    Element feature = name == null || name.next() != null ? null : model.target(holder, expression);
    if (name == null || feature == null) {
      return null;
    }
    for (Element at = holder.owner(); at != null; at = at.owner()) {
      List<@Nullable Element> candidates = new ArrayList<>();
      candidates.add(model.member(at, name.text(), Kind.FEATURE));
      model.importsOf(at).forEach(one -> candidates.add(model.broughtBy(one, name.text())));
      for (Element candidate : candidates) {
        Element found = candidate == null ? null : model.aliased(candidate);
        if (found != null && typer.of(found).sort() == Sort.UNIT) {
          return found;
        }
      }
    }
    return null;
  }

  private Advice qualify(Element holder, LintPlace place, Element unit, boolean mayBeIndex) {
    Element library = unit.owner();
    String name = library == null ? null : library.name();
    if (name == null
        || !Name.isBasic(name)
        || model.find(name, Scope.outward(holder), Kind.NAMESPACE) != library) {
      return Advice.of("name the unit with its package, or rename the feature");
    }
    Change change = Change.insert(place.source(), place.start(), name + "::");
    String description = "write `" + name + "::" + place.text() + "`";
    return FixJudge.advise(
        List.of(Proposal.of(Evidence.DECLARED_NAME, description, change).doubtedIf(mayBeIndex)),
        description);
  }
}

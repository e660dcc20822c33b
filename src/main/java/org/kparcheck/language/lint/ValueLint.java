package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.lint.Redefinitions.Inherited;
import org.kparcheck.language.semantic.Instance;
import org.kparcheck.language.semantic.Undefined;
import org.kparcheck.language.semantic.Undefined.DivisionByZero;
import org.kparcheck.language.semantic.Undefined.ValueCycle;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.value.Value;

/** A division by zero, and values that depend on themselves. */
final class ValueLint extends Lint {
  private final Set<ValueCycle> reported = Collections.newSetFromMap(new IdentityHashMap<>());

  ValueLint(LintContext context) {
    super(RuleId.LINT_VALUE, Severity.ERROR, context);
  }

  @Override
  void element(Element element) {
    Expression written = element.value();
    if (written != null && (mayDivide(written) || mayBeCircular(element, written))) {
      Value value = where(element);
      if (value instanceof DivisionByZero division) {
        checkDivision(element, written, division);
      } else if (value instanceof ValueCycle cycle && !reported.contains(cycle)) {
        checkCycle(element, written, cycle);
      }
    }
    List<Inherited> all = context.redefinitions.of(element);
    for (int i = 0; i < all.size(); i++) {
      Expression formula = all.get(i).member().value();
      if (formula != null && mayDivide(formula)) {
        checkInherited(element, all.get(i));
      }
    }
  }

  private static boolean mayDivide(Expression expression) {
    boolean divides =
        expression.isOperator("/")
            || expression.isOperator("%")
            || expression.form() == Expression.Form.INVOCATION;
    int count = expression.isOperator("[") ? 1 : expression.operands().size();
    for (int i = 0; !divides && i < count; i++) {
      divides = mayDivide(expression.operand(i));
    }
    return divides;
  }

  /** `via receiver` and `colour = colour.red` name themselves, but what they mean is plain. */
  private boolean mayBeCircular(Element element, Expression value) {
    return !element.has(Flag.IMPLICIT)
        && Redefinitions.hasName(value)
        && (value.form() != Expression.Form.CHAIN
            || model.target(element, value.operand(0)) != element);
  }

  /** The value of an element where it is declared, be it fixed or only a default. */
  private Value where(Element element) {
    Element owner = element.owner();
    return owner == null ? Value.Missing.UNKNOWN : in(values.instance(owner), element);
  }

  private Value in(Instance owner, Element member) {
    Expression written = member.value();
    return member.hasFixedValue() || written == null
        ? values.of(owner, member)
        : values.of(member, written, owner);
  }

  private void checkDivision(Element element, Expression written, DivisionByZero division) {
    Expression divisor = division.division().operand(1);
    if (Guards.isGuarded(element) && Redefinitions.hasName(divisor)) {
      return;
    }
    if (division.holder() == element) {
      report(LintPlace.of(element, division.division()), division);
    } else if (!(where(division.holder()) instanceof Undefined) && isFaultyCall(element, written)) {
      report(LintPlace.of(element, written), division);
    }
  }

  /** Whether the value itself makes the call that divides by zero, and names no value that does. */
  private boolean isFaultyCall(Element holder, Expression expression) {
    for (Expression operand : expression.operands()) {
      if (values.of(holder, operand) instanceof DivisionByZero) {
        return isFaultyCall(holder, operand);
      }
    }
    return expression.form() == Expression.Form.INVOCATION;
  }

  private void checkInherited(Element type, Inherited inherited) {
    Instance owner = context.redefinitions.owner(values.instance(type), inherited);
    if (in(owner, inherited.member()) instanceof DivisionByZero division
        && division.holder() == inherited.member()
        && !Guards.isGuarded(division.holder())) {
      Element culprit =
          context.redefinitions.culprit(
              type, inherited, (instance, member) -> in(instance, member) instanceof Undefined);
      Expression value = culprit == null ? null : culprit.value();
      if (culprit != null && value != null) {
        report(LintPlace.of(culprit, value), division);
      }
    }
  }

  private void report(LintPlace place, DivisionByZero fault) {
    LintPlace division = LintPlace.of(fault.holder(), fault.division());
    Expression divisor = fault.division().operand(1);
    boolean isElsewhere = division.source() != place.source() || division.start() != place.start();
    String name = LintPlace.of(fault.holder(), divisor).quoted();
    report(
        place,
        division.quoted()
            + (isElsewhere ? " (" + division.seenFrom(place) + ")" : "")
            + " divides by zero"
            + (Redefinitions.hasName(divisor) ? ": " + name + " is 0" : ""),
        "change the divisor, or guard the division with `if`");
  }

  /** Reports at the first of the values that is circular where it is declared. */
  private void checkCycle(Element element, Expression written, ValueCycle cycle) {
    List<Element> features = cycle.features();
    int position = features.indexOf(element);
    if (position < 0 || !mayBeCircular(element, written)) {
      return;
    }
    LintPlace place = LintPlace.of(element, written);
    for (Element other : features) {
      if (LintPlace.of(other).isBefore(LintPlace.of(element))
          && where(other) instanceof ValueCycle) {
        return;
      }
    }
    reported.add(cycle);
    String message = "the value of " + wording.feature(element) + " depends on itself";
    if (features.size() == 1 && written.form() == Expression.Form.REFERENCE) {
      reportHabit(
          "a feature bound to itself",
          place,
          message,
          place.quoted() + " means this very feature: to mean another, qualify it with its owner");
      return;
    }
    List<Element> others = new ArrayList<>(features);
    Collections.rotate(others, -position);
    report(
        place,
        message + wording.through(others.subList(1, others.size())),
        "give one of them a value of its own, or state the relation as a constraint");
  }
}

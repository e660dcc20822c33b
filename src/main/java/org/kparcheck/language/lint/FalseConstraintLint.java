package org.kparcheck.language.lint;

import java.util.List;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.lint.Redefinitions.Inherited;
import org.kparcheck.language.semantic.Instance;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.value.Value.Truth;

/** An asserted constraint or a satisfied requirement that the model's fixed values make false. */
final class FalseConstraintLint extends Lint {
  FalseConstraintLint(LintContext context) {
    super(RuleId.LINT_FALSE_CONSTRAINT, Severity.ERROR, context);
  }

  @Override
  void element(Element element) {
    Element owner = element.owner();
    if (element.is(Kind.INVARIANT) && owner != null && fails(values.instance(owner), element)) {
      report(LintPlace.of(element), values.instance(element));
    }
    List<Inherited> all = context.redefinitions.of(element);
    for (int i = 0; i < all.size(); i++) {
      Inherited inherited = all.get(i);
      Element culprit =
          inherited.member().is(Kind.INVARIANT)
              ? context.redefinitions.culprit(element, inherited, this::fails)
              : null;
      Expression value = culprit == null ? null : culprit.value();
      if (culprit != null && value != null) {
        Instance whole = context.redefinitions.owner(values.instance(element), inherited);
        report(LintPlace.of(culprit, value), values.part(whole, inherited.member()));
      }
    }
  }

  /** What a constructor makes must meet the assertions of its type. */
  @Override
  void expression(Element holder, Expression expression) {
    Element owner = holder.owner();
    Instance made =
        expression.form() == Expression.Form.CONSTRUCTOR && owner != null
            ? values.call(holder, expression, values.instance(owner))
            : null;
    if (made == null) {
      return;
    }
    for (Element member : context.redefinitions.passedOnBy(made.element())) {
      if (member.is(Kind.INVARIANT)
          && values.redefinition(made, member) == member
          && fails(made, member)
          && !fails(values.instance(made.element()), member)
          && !Guards.isGuarded(holder, expression)) {
        report(LintPlace.of(holder, expression), values.part(made, member));
      }
    }
  }

  private boolean fails(Instance owner, Element assertion) {
    return values.result(values.part(owner, assertion)) == Truth.of(assertion.has(Flag.NEGATED))
        && !Guards.isGuarded(assertion);
  }

  private void report(LintPlace place, Instance assertion) {
    Element element = assertion.element();
    Truth wanted = Truth.of(!element.has(Flag.NEGATED));
    Falsehood falsehood = Falsehood.of(context, assertion, wanted);
    String kind = element.is(Kind.SATISFY_REQUIREMENT_USAGE) ? "requirement" : "constraint";
    if (falsehood == null) {
      String verb =
          wanted == Truth.TRUE ? "break this " + kind : "meet this " + kind + ", which is negated";
      report(place, "the fixed values " + verb, "change the values, or the " + kind);
      return;
    }
    report(
        place,
        falsehood.message(),
        "change the values, or the "
            + kind
            + " "
            + falsehood.place().quoted()
            + " ("
            + falsehood.place().seenFrom(place)
            + ")");
  }
}

package org.kparcheck.language.lint;

import java.util.List;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.FileSection;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Walk;

/** Shows each element and each expression of a section to every lint. */
final class LintWalk extends Walk {
  private final Lint[] lints;
  private final Supplies supplies;
  private final OperandPairs pairs;

  LintWalk(LintContext context, List<Lint> lints) {
    this.lints = lints.toArray(new Lint[0]);
    supplies = new Supplies(context, lints);
    pairs = new OperandPairs(context, lints);
  }

  void section(FileSection section) {
    for (Lint lint : lints) {
      lint.section(section);
    }
    section.walk(this);
  }

  @Override
  protected void element(Element element) {
    if (element.is(Kind.NAMESPACE)) {
      supplies.element(element);
      for (Lint lint : lints) {
        lint.element(element);
      }
    }
  }

  @Override
  protected void expression(Element holder, Expression expression) {
    if (!expression.operands().isEmpty() || expression.form() == Expression.Form.INVOCATION) {
      for (Lint lint : lints) {
        lint.expression(holder, expression);
      }
      supplies.arguments(holder, expression);
      if (!supplies.wasSplit(expression)) {
        pairs.expression(holder, expression);
      }
    }
  }
}

package org.kparcheck.language.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Visits every element of a file and every expression in it, outer before inner. */
public abstract class Walk {
  private @Nullable Element current;

  protected abstract void element(Element element);

  protected abstract void expression(Element holder, Expression expression);

  /** The element that was being visited last, which is where a limit was passed. */
  public final @Nullable Element current() {
    return current;
  }

  public final void walk(Element element) {
    walkDeclaration(element);
    Items<Element> members = element.members();
    for (int i = 0; i < members.size(); i++) {
      walk(members.get(i));
    }
  }

  /** Visits one element and its expressions with their bodies, but none of its members. */
  public final void walkDeclaration(Element element) {
    current = element;
    element(element);
    Multiplicity multiplicity = element.multiplicity();
    if (multiplicity != null) {
      visit(element, multiplicity.lower());
      visit(element, multiplicity.upper());
    }
    visit(element, element.value());
  }

  private void visit(Element holder, @Nullable Expression expression) {
    if (expression == null) {
      return;
    }
    expression(holder, expression);
    List<Expression> operands = expression.operands();
    for (int i = 0; i < operands.size(); i++) {
      visit(holder, operands.get(i));
    }
    Element body = expression.body();
    if (body != null) {
      walk(body);
    }
  }
}

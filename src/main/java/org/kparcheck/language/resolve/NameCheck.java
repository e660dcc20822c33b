package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Walk;

/**
 * Resolves every reference of the files that it walks, and collects the ones that need a finding.
 */
public final class NameCheck extends Walk {
  /** A reference that failed or has a caveat, and the element whose declaration or value has it. */
  public record Failure(Element holder, Reference reference, Resolution resolution) {}

  private final Model model;
  private final List<Failure> failures = new ArrayList<>();

  public NameCheck(Model model) {
    this.model = model;
  }

  /** In the order written. */
  public List<Failure> failures() {
    return failures;
  }

  @Override
  protected void element(Element element) {
    Items<Reference> references = element.references();
    for (int i = 0; i < references.size(); i++) {
      model.references.target(element, references.get(i));
      collect(element, references.get(i));
    }
  }

  @Override
  protected void expression(Element holder, Expression expression) {
    Reference reference = expression.reference();
    if (reference == null || expression.form() == Expression.Form.NAMED_ARGUMENT) {
      return;
    }
    model.references.target(holder, expression);
    collect(holder, reference);
    for (int i = 0; i < expression.operands().size(); i++) {
      Expression argument = expression.operand(i);
      if (argument.form() == Expression.Form.NAMED_ARGUMENT) {
        model.references.parameter(holder, expression, argument);
        collect(holder, Objects.requireNonNull(argument.reference()));
      }
    }
  }

  private void collect(Element holder, Reference reference) {
    Resolution trouble = model.references.trouble(reference);
    if (trouble != null) {
      failures.add(new Failure(holder, reference, trouble));
    }
  }
}

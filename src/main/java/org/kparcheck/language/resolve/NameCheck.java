package org.kparcheck.language.resolve;

import org.kparcheck.language.model.Element;
import org.kparcheck.language.model.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import org.kparcheck.language.model.Problem;
import org.kparcheck.language.model.Reference;
import org.kparcheck.language.model.Source;
import org.kparcheck.language.resolve.Failure.Place;

/** Resolves every reference of the files that it walks, and reports those that name nothing. */
public final class NameCheck extends Walk {
  /** What is known of the models that are not at hand. */
  public interface Outside {
    /** Whether a top-level name could be declared in a file that is missing or unreadable. */
    boolean mayDeclare(String name);

    /** The help for a name that a library declares which is not among the usages, if one does. */
    @Nullable String adviceFor(String name);
  }

  /** For a model that is whole by itself. */
  public static final Outside NOTHING_OUTSIDE =
      new Outside() {
        @Override
        public boolean mayDeclare(String name) {
          return false;
        }

        @Override
        public @Nullable String adviceFor(String name) {
          return null;
        }
      };

  private final Model model;
  private final Outside outside;
  private final Advice advice;
  private final List<Problem> problems;
  private int unjudged;

  public NameCheck(Model model, Outside outside, List<Problem> problems) {
    this.model = model;
    this.outside = outside;
    this.advice = new Advice(model, outside);
    this.problems = problems;
  }

  /** How many names were neither found nor reported, since another fault could explain them. */
  public int unjudged() {
    return unjudged;
  }

  @Override
  protected void element(Element element) {
    List<Reference> references = element.references();
    for (int i = 0; i < references.size(); i++) {
      model.references.target(element, references.get(i));
      judge(element, references.get(i));
    }
  }

  @Override
  protected void expression(Element holder, Expression expression) {
    Reference reference = expression.reference();
    if (reference == null || expression.form() == Expression.Form.NAMED_ARGUMENT) {
      return;
    }
    model.references.target(holder, expression);
    judge(holder, reference);
    for (int i = 0; i < expression.operands().size(); i++) {
      Expression argument = expression.operand(i);
      if (argument.form() == Expression.Form.NAMED_ARGUMENT) {
        model.references.parameter(holder, expression, argument);
        judge(holder, Objects.requireNonNull(argument.reference()));
      }
    }
  }

  private void judge(Element holder, Reference reference) {
    if (!(reference.memo() instanceof Resolution resolution)) {
      return;
    }
    Source source = Objects.requireNonNull(holder.root()).source();
    Failure failure = resolution.failure;
    if (resolution.target != null) {
      problems.add(advice.ambiguity(source, resolution));
    } else if (failure != null) {
      if (failure.query().unsure || (failure.place() == Place.OUTWARD && failure.query().wrongKind == null && outside.mayDeclare(failure.name().text()))) {
        unjudged++;
      } else {
        problems.add(advice.explain(source, reference, failure));
      }
    }
  }
}

package org.kparcheck.rules.release;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Walk;

/** A name that is written in a model, and how to resolve it in any model of the same files. */
record WrittenReference(
    Element holder, Reference reference, Function<SemanticModel, @Nullable Element> resolver) {
  /** The first segment, after any {@code $::}. */
  Name first() {
    Name first = Objects.requireNonNull(reference.first());
    Name next = first.next();
    return next != null && first.text().equals(Reference.GLOBAL) ? next : first;
  }

  @Nullable Element target(SemanticModel model) {
    return resolver.apply(model);
  }

  static void forEach(List<Root> files, Consumer<WrittenReference> action) {
    Walk walk =
        new Walk() {
          @Override
          protected void element(Element element) {
            for (Reference reference : element.references()) {
              accept(element, reference, model -> model.target(element, reference));
            }
          }

          @Override
          protected void expression(Element holder, Expression expression) {
            if (expression.form() != Form.NAMED_ARGUMENT) {
              accept(holder, expression.reference(), model -> model.target(holder, expression));
            }
            for (Expression argument : expression.operands()) {
              if (argument.form() == Form.NAMED_ARGUMENT) {
                accept(
                    holder,
                    argument.reference(),
                    model -> model.parameter(holder, expression, argument));
              }
            }
          }

          private void accept(
              Element holder,
              @Nullable Reference reference,
              Function<SemanticModel, @Nullable Element> resolver) {
            if (reference != null && reference.first() != null) {
              action.accept(new WrittenReference(holder, reference, resolver));
            }
          }
        };
    files.forEach(walk::walk);
  }
}

package org.kparcheck.language.lint;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.FixedValues;
import org.kparcheck.language.semantic.Instance;
import org.kparcheck.language.semantic.Requirements;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.Figures;
import org.kparcheck.language.value.Operators;
import org.kparcheck.language.value.Value;
import org.kparcheck.language.value.Value.Truth;

/** The smallest part of a failed constraint that makes it fail, told with its figures. */
record Falsehood(LintPlace place, String message) {
  private static final int MOST_FIGURES = 4;

  /** Takes a constraint whose result is the opposite of the wanted one. */
  static @Nullable Falsehood of(LintContext context, Instance constraint, Truth wanted) {
    SemanticModel model = context.model;
    Element element = constraint.element();
    if (Requirements.checksRequirement(model, element)) {
      if (wanted == Truth.FALSE) {
        return null;
      }
      for (Element required : Requirements.required(context.values.features(element))) {
        Instance part = context.values.part(constraint, required);
        if (context.values.result(part) == Truth.FALSE) {
          return of(context, part, Truth.TRUE);
        }
      }
      return null;
    }
    Element result = model.firstFeature(element, Selection.RESULT);
    Element holder = result == null ? null : context.values.valued(result);
    if (holder == null || holder.value() == null) {
      holder = model.firstFeature(element, Selection.RESULT_EXPRESSION);
    }
    Expression value = holder == null ? null : holder.value();
    return holder == null || value == null
        ? null
        : new Finder(context, holder, constraint).find(value, wanted);
  }

  /** Searches one expression, as it is evaluated for one instance. */
  private record Finder(LintContext context, Element holder, Instance instance) {
    Falsehood find(Expression expression, Truth wanted) {
      Falsehood inner =
          expression.form() == Form.OPERATOR
              ? inOperator(expression, wanted)
              : inConstraint(expression, wanted);
      if (inner != null) {
        return inner;
      }
      Set<String> figures = new LinkedHashSet<>();
      expression.operands().forEach(operand -> collectFigures(operand, figures));
      String is = wanted == Truth.TRUE ? " is false" : " is true";
      String must = wanted == Truth.TRUE ? ", but must be true" : ", but must be false";
      return new Falsehood(
          place(expression),
          (place(expression).isShort() ? place(expression).quoted() : "the constraint")
              + is
              + (figures.isEmpty() ? must : ": " + String.join(", ", figures)));
    }

    private @Nullable Falsehood inOperator(Expression expression, Truth wanted) {
      String operator = expression.text();
      boolean mustHold = wanted == Truth.TRUE;
      if (Operators.isOrder(operator) || Operators.isEquality(operator)) {
        return comparison(expression, mustHold ? operator : opposite(operator));
      } else if (operator.equals("not")) {
        return find(expression.operand(0), Truth.of(!mustHold));
      } else if (operator.equals("if")) {
        return find(expression.operand(truth(expression.operand(0)) == Truth.TRUE ? 1 : 2), wanted);
      } else if (operator.equals("implies") && mustHold) {
        return find(expression.operand(1), wanted);
      }
      boolean needsBoth =
          mustHold
              ? operator.equals("and") || operator.equals("&")
              : operator.equals("or") || operator.equals("|");
      return needsBoth
          ? find(
              expression.operand(truth(expression.operand(0)) == Truth.of(!mustHold) ? 0 : 1),
              wanted)
          : null;
    }

    private @Nullable Falsehood inConstraint(Expression expression, Truth wanted) {
      Value named =
          expression.form() == Form.INVOCATION
              ? values().call(holder, expression, instance)
              : value(expression);
      return named instanceof Instance constraint ? of(context, constraint, wanted) : null;
    }

    private @Nullable Falsehood comparison(Expression comparison, String operator) {
      boolean swaps = !Redefinitions.hasName(comparison.operand(0));
      Expression subject = comparison.operand(swaps ? 1 : 0);
      Expression limit = comparison.operand(swaps ? 0 : 1);
      String actual = figure(subject);
      String bound = figure(limit);
      if (actual == null || bound == null || !Redefinitions.hasName(subject)) {
        return null;
      }
      String relation =
          switch (operator) {
            case "<" -> swaps ? "must be more than " : "must be less than ";
            case "<=" -> swaps ? "must be at least " : "must be at most ";
            case ">" -> swaps ? "must be less than " : "must be more than ";
            case ">=" -> swaps ? "must be at most " : "must be at least ";
            case "==", "===" -> "must be ";
            default -> "must not be ";
          };
      boolean namesLimit = Redefinitions.hasName(limit) && !(value(limit) instanceof Instance);
      return new Falsehood(
          place(comparison),
          place(subject).quoted()
              + " is "
              + actual
              + ", but "
              + relation
              + bound
              + (namesLimit ? " (" + place(limit).quoted() + ")" : ""));
    }

    private static String opposite(String operator) {
      return switch (operator) {
        case "<" -> ">=";
        case "<=" -> ">";
        case ">" -> "<=";
        case ">=" -> "<";
        case "==", "===" -> "!=";
        default -> "==";
      };
    }

    private void collectFigures(Expression expression, Set<String> figures) {
      if (expression.form() != Form.REFERENCE && expression.form() != Form.CHAIN) {
        expression.operands().forEach(operand -> collectFigures(operand, figures));
      } else if (figures.size() < MOST_FIGURES) {
        String figure = figure(expression);
        boolean isLiteral =
            value(expression) instanceof Instance named
                && named.element() == context.model.target(holder, expression);
        if (figure != null && !isLiteral) {
          figures.add(place(expression).quoted() + " is " + figure);
        }
      }
    }

    private @Nullable String figure(Expression expression) {
      Value value = value(expression);
      return value instanceof Instance named && named.element().role() == Role.VARIANT
          ? context.model.describe(named.element())
          : Figures.of(value);
    }

    private Value truth(Expression expression) {
      return values().condition(value(expression));
    }

    private Value value(Expression expression) {
      return values().of(holder, expression, instance);
    }

    private FixedValues values() {
      return context.values;
    }

    private LintPlace place(Expression expression) {
      return LintPlace.of(holder, expression);
    }
  }
}

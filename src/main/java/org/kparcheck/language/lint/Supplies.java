package org.kparcheck.language.lint;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.kparcheck.language.lint.Compatibility.Mismatch;
import org.kparcheck.language.lint.Supply.Way;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.Bindings;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.LibraryCalls;
import org.kparcheck.language.semantic.Parameters;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.semantic.Typer;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.Bounds;

/** Finds each place where a feature is given a value, and shows the lints what does not fit. */
final class Supplies {
  private final LintContext context;
  private final SemanticModel model;
  private final Typer typer;
  private final List<Lint> lints;
  private final Set<Expression> split = Collections.newSetFromMap(new IdentityHashMap<>());

  Supplies(LintContext context, List<Lint> lints) {
    this.context = context;
    this.lints = lints;
    model = context.model;
    typer = context.typer;
  }

  /** Whether the branches of a conditional were each held against what a feature wants. */
  boolean wasSplit(Expression expression) {
    return !split.isEmpty() && split.remove(expression);
  }

  void element(Element element) {
    Expression value = element.value();
    Element owner = element.owner();
    if (element.is(Kind.BINDING_CONNECTOR)) {
      binding(element);
    } else if (value == null || owner == null) {
      return;
    } else if (element.role() == Role.RESULT_EXPRESSION) {
      Element result = model.firstFeature(owner, Selection.RESULT);
      if (result != null) {
        give(Way.RESULT, result, element, value);
      }
    } else if (element.role() == Role.PARAMETER) {
      Element target =
          owner.is(Kind.ASSIGNMENT_ACTION_USAGE) ? model.target(owner, Link.REFERENT) : null;
      if (target != null) {
        give(Way.ASSIGNMENT, target, element, value);
      }
    } else if (element.has(Flag.HAS_VALUE)) {
      give(way(element), element, element, value);
    }
  }

  private static Way way(Element feature) {
    return switch (feature.role()) {
      case RETURN -> Way.RESULT;
      case SUBJECT -> Way.SUBJECT;
      default -> Way.VALUE;
    };
  }

  void arguments(Element holder, Expression call) {
    if (call.form() != Form.INVOCATION && call.form() != Form.CONSTRUCTOR) {
      return;
    }
    // After an argument that is missing, the others are in the wrong places.
    if (context.isClaimed(LintPlace.of(holder, call))) {
      return;
    }
    String function = LibraryCalls.name(model.target(holder, call));
    // Several packages have a `ToString` or a `max`, and a name finds only the first.
    if (function != null
        && (function.startsWith("To") || function.equals("max") || function.equals("min"))) {
      return;
    }
    for (Parameters.Passed passed : Parameters.passed(model, holder, call)) {
      Expression argument = passed.argument();
      boolean isQuantity = typer.of(holder, argument).sort() == Sort.QUANTITY;
      // Authors take `sqrt` and `sum` from any package, whether for numbers or for quantities.
      if (function == null || !isQuantity || takesAngle(function)) {
        give(Way.ARGUMENT, passed.parameter(), holder, argument);
      }
    }
  }

  private static boolean takesAngle(String function) {
    return switch (function) {
      case "sin", "cos", "tan", "cot", "arcsin", "arccos", "arctan", "deg", "rad" -> true;
      default -> false;
    };
  }

  private void binding(Element connector) {
    List<Element> ends = Ends.of(connector);
    List<Element> left = ends.size() == 2 ? Ends.path(model, ends.get(0)) : List.of();
    List<Element> right = ends.size() == 2 ? Ends.path(model, ends.get(1)) : List.of();
    if (left.isEmpty() || right.isEmpty()) {
      return;
    }
    Element one = left.get(left.size() - 1);
    Element other = right.get(right.size() - 1);
    // A binding has no direction, so a bare number is what is given on either side.
    boolean swaps = typer.of(one).sort() == Sort.NUMBER && typer.of(other).hasDimension();
    Element feature = swaps ? other : one;
    boolean pairsAll = left.size() + right.size() == 2 && Bindings.pairsAll(connector);
    ExpressionType given = typer.of(swaps ? one : other);
    give(
        new Supply(
            Way.BINDING,
            feature,
            typer.of(feature),
            pairsAll ? given : given.withCount(Bounds.ANY),
            connector,
            null,
            LintPlace.of(ends.get(swaps ? 0 : 1))));
  }

  private void give(Way way, Element feature, Element holder, Expression value) {
    ExpressionType wanted = typer.wanted(feature);
    if (way == Way.ASSIGNMENT && wanted.sort() == Sort.UNKNOWN) {
      wanted = typer.of(model.featureTarget(feature)).withCount(wanted.count());
    }
    boolean takesAny =
        way == Way.SUBJECT
            || (wanted.count().upper() == Bounds.MANY
                && context.values.multiplicities().written(feature) == null);
    if (wanted.sort() != Sort.UNKNOWN || !takesAny) {
      ExpressionType given = typer.of(holder, value);
      give(new Supply(way, feature, wanted, given, holder, value, LintPlace.of(holder, value)));
    }
  }

  private void give(Supply supply) {
    for (int i = 0; i < lints.size(); i++) {
      lints.get(i).supply(supply);
    }
    if (supply.wanted().sort() != Sort.UNKNOWN) {
      checkParts(supply);
    }
  }

  /** Stops at the first part that does not fit, since the others most likely share its fault. */
  private boolean checkParts(Supply supply) {
    Expression value = supply.value();
    if (value == null
        || !(value.isOperator(",") || value.isOperator("if") || value.isOperator("??"))) {
      return check(supply);
    }
    split.add(value);
    boolean fits = true;
    for (int i = value.isOperator("if") ? 1 : 0; fits && i < value.operands().size(); i++) {
      fits = checkParts(supply.part(value.operand(i), typer.of(supply.holder(), value.operand(i))));
    }
    return fits;
  }

  private boolean check(Supply supply) {
    Mismatch mismatch = context.compatibility.of(supply.wanted(), supply.given());
    Expression value = supply.value();
    if (mismatch == Mismatch.NONE
        || (mismatch == Mismatch.MISSING_UNIT
            && value != null
            && MissingUnitLint.isZero(context, supply.holder(), value))) {
      return true;
    }
    String message =
        context.wording.feature(supply.feature())
            + " is "
            + context.wording.of(supply.wanted())
            + ", but "
            + supply.way().verb
            + " "
            + context.wording.of(supply.given());
    TypeConflict conflict =
        new TypeConflict(
            mismatch,
            supply.wanted(),
            supply.given(),
            supply.holder(),
            value,
            supply.feature(),
            supply.place(),
            message);
    lints.forEach(lint -> lint.conflict(conflict));
    return false;
  }
}

package org.kparcheck.language.constraints;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Role;

/** Whether an expression is model-level evaluable (KerML 8.3.4.8). A name that is unknown is. */
final class Evaluability extends ValueQuestion<Boolean> {
  private static final Set<String> NOT_EVALUABLE = Set.of("all", "~", "[");

  /** Those of the operators, and those of which the reference implementation evaluates some. */
  private static final Set<String> FUNCTION_PACKAGES =
      Set.of(
          "BaseFunctions",
          "DataFunctions",
          "ControlFunctions",
          "ScalarFunctions",
          "BooleanFunctions",
          "NumericalFunctions",
          "SequenceFunctions",
          "StringFunctions",
          "CollectionFunctions");

  private final Model model;
  private final Featuring featuring;

  Evaluability(Model model, Featuring featuring) {
    super(false, true);
    this.model = model;
    this.featuring = featuring;
  }

  @Override
  Boolean of(Element holder, Expression expression) {
    return obstacle(holder, expression) == null;
  }

  /** The first part of an expression that is not evaluable, if any. */
  @Nullable Expression obstacle(Element holder, Expression expression) {
    model.spend(1);
    boolean evaluable =
        switch (expression.form()) {
          case REFERENCE -> isEvaluable(model.references.target(holder, expression));
          case INVOCATION -> isStandard(model.references.target(holder, expression));
          case OPERATOR -> !NOT_EVALUABLE.contains(expression.text());
          default -> true;
        };
    Expression found = evaluable ? null : expression;
    for (int i = 0; found == null && i < expression.operands().size(); i++) {
      found = obstacle(holder, expression.operand(i));
    }
    return found;
  }

  private boolean isEvaluable(@Nullable Element feature) {
    if (feature == null) {
      return true;
    }
    Element owner = feature.owningType();
    if (owner != null
        && (owner.is(Kind.METACLASS)
            || owner.is(Kind.METADATA_FEATURE)
            || feature == model.library("Base::Anything::self"))) {
      return true;
    }
    Expression value = feature.value();
    return featuring.featuringTypes(feature).isEmpty()
        && (value == null || feature.role() == Role.VARIANT || ofValue(feature, value));
  }

  private static boolean isStandard(@Nullable Element function) {
    Element owner = function == null ? null : function.owner();
    String library = owner != null && owner.has(Flag.STANDARD) ? owner.name() : null;
    return function == null || (library != null && FUNCTION_PACKAGES.contains(library));
  }
}

package org.kparcheck.language.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;

/** What the result of an expression specializes (KerML 8.4.4.9). */
public final class Results {
  private static final List<String> FUNCTION_PACKAGES =
      List.of("BaseFunctions", "DataFunctions", "ControlFunctions");

  private final Model model;
  private final Map<String, Element> operators = new HashMap<>();

  Results(Model model) {
    this.model = model;
  }

  /**
   * The feature that the result subsets, or the type that it has; none where a name in the
   * expression does not resolve.
   */
  public @Nullable Element of(Element holder, Expression expression) {
    model.spend(1);
    return switch (expression.form()) {
      case BOOLEAN -> model.library("ScalarValues::Boolean");
      case STRING -> model.library("ScalarValues::String");
      case INTEGER, INFINITY -> model.library("ScalarValues::Integer");
      case RATIONAL -> model.library("ScalarValues::Real");
      case NULL, FUNCTION_REFERENCE -> anything();
      case METADATA_ACCESS -> model.library("Metaobjects::Metaobject");
      case REFERENCE, CHAIN, CONSTRUCTOR -> model.references.target(holder, expression);
      case NAMED_ARGUMENT -> of(holder, expression.operand(0));
      case BODY -> expression.body();
      case INVOCATION -> invoking(model.references.target(holder, expression));
      case TRIGGER ->
          model.library(
              expression.text().equals("when")
                  ? "Observation::ChangeSignal"
                  : "Triggers::TimeSignal");
      case OPERATOR -> ofOperator(holder, expression);
    };
  }

  /** The library function that an operator invokes (KerML tables 5 and 7). */
  public @Nullable Element function(String operator) {
    Element function = operators.get(operator);
    for (int i = 0; function == null && i < FUNCTION_PACKAGES.size(); i++) {
      Element functions = model.lookup.global().libraryPackage(FUNCTION_PACKAGES.get(i));
      List<Element> named = functions == null ? List.of() : model.ownedMembers(functions, operator);
      if (!named.isEmpty()) {
        function = named.get(0);
        operators.put(operator, function);
      }
    }
    return function;
  }

  private @Nullable Element ofOperator(Element holder, Expression expression) {
    return switch (expression.text()) {
      case "as", "meta", "all" -> model.references.target(holder, expression);
      case "select" -> of(holder, expression.operand(0));
      case "#" -> {
        Element sequence = of(holder, expression.operand(0));
        yield sequence != null && model.inheritance.specializes(sequence, "Collections::Collection")
            ? anything()
            : sequence;
      }
      default -> invoking(function(expression.text()));
    };
  }

  /** A function yields its result, and any other behavior an instance of itself. */
  private @Nullable Element invoking(@Nullable Element invoked) {
    if (invoked == null) {
      return null;
    }
    List<Element> results = model.features.ofGeneral(invoked, Selection.RESULT);
    return results.isEmpty() ? invoked : results.get(0);
  }

  private @Nullable Element anything() {
    return model.library("Base::Anything");
  }
}

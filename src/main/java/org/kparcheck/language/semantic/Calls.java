package org.kparcheck.language.semantic;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.LibraryFunctions;
import org.kparcheck.language.value.Operators;
import org.kparcheck.language.value.Value;
import org.kparcheck.language.value.Value.Sequence;
import org.kparcheck.language.value.Value.Truth;

/** The part of {@link FixedValues} that evaluates functions, constraints and requirements. */
final class Calls {
  private final SemanticModel model;
  private final FixedValues values;
  private final NodeMap<Element, Boolean> withFormula = new NodeMap<>();

  Calls(SemanticModel model, FixedValues values) {
    this.model = model;
    this.values = values;
  }

  Value evaluate(Element holder, Expression call, Instance context) {
    String function =
        call.form() == Form.INVOCATION ? LibraryCalls.name(model.target(holder, call)) : null;
    if (function != null && call.operands().size() == 2 && call.operand(1).body() != null) {
      return iterate(function, holder, call, context);
    } else if (function != null) {
      List<Value> arguments = new ArrayList<>();
      for (Expression argument : call.operands()) {
        Value value = values.evaluate(holder, argument, context);
        if (value instanceof Undefined) {
          return value;
        }
        arguments.add(value);
      }
      boolean isAffordable =
          arguments.isEmpty()
              || !(arguments.get(0) instanceof Sequence sequence)
              || values.spend(sequence.items().size());
      return isAffordable ? LibraryFunctions.apply(function, arguments) : UNKNOWN;
    }
    Instance instance = instantiate(holder, call, context);
    if (instance == null) {
      return UNKNOWN;
    }
    return call.form() == Form.CONSTRUCTOR ? instance : result(instance);
  }

  @Nullable Instance instantiate(Element holder, Expression call, Instance context) {
    Element called = model.target(holder, call);
    if (called == null
        || called instanceof LibraryElement
        || called instanceof FeatureChain
        || !model.isComplete(called)) {
      return null;
    }
    Instance outer = values.instances().featuring(context, holder, called);
    Element actual = values.instances().mostSpecific(outer, called);
    Instance instance = new Instance(actual, outer, call.form() == Form.INVOCATION);
    for (Parameters.Passed passed : Parameters.passed(model, holder, call)) {
      instance.values.put(
          values.instances().mostSpecific(instance, passed.parameter()),
          values.evaluate(holder, passed.argument(), context));
    }
    return instance;
  }

  Value result(Instance evaluation) {
    Element element = evaluation.element();
    if (!hasFormula(element) || !model.isComplete(element)) {
      return UNKNOWN;
    }
    Element result = model.firstFeature(element, Selection.RESULT);
    if (result != null && !(result instanceof LibraryElement)) {
      return values.valueIn(evaluation, result);
    }
    return resultExpression(evaluation);
  }

  /** Most requirements are text alone. This spares listing all that each of them inherits. */
  private boolean hasFormula(Element type) {
    Boolean known = withFormula.get(type);
    if (known == null) {
      withFormula.put(type, true); // For a type that specializes or contains itself.
      known = !(type instanceof LibraryElement) && declaresOrInheritsFormula(type);
      withFormula.put(type, known);
    }
    return known;
  }

  private boolean declaresOrInheritsFormula(Element type) {
    for (Element member : type.members()) {
      Role role = member.role();
      if (role == Role.RESULT_EXPRESSION
          || role == Role.RETURN
          || (member.is(Kind.CONSTRAINT_USAGE) && hasFormula(member))) {
        return true;
      }
    }
    Generals generals = model.generals(type);
    for (int i = 0; i < generals.size(); i++) {
      if (hasFormula(generals.type(i))) {
        return true;
      }
    }
    return false;
  }

  Value resultExpression(Instance evaluation) {
    Element element = evaluation.element();
    boolean isConstraint = element.is(Kind.PREDICATE) || element.is(Kind.BOOLEAN_EXPRESSION);
    if (isConstraint && Requirements.checksRequirement(model, element)) {
      return values.once(evaluation, element, this::requirement);
    }
    Element member = model.firstFeature(element, Selection.RESULT_EXPRESSION);
    return member == null
        ? UNKNOWN
        : values.once(evaluation, member, same -> values.condition(values.written(member, same)));
  }

  private Value requirement(Instance requirement) {
    List<Element> features = values.features(requirement.element());
    List<Element> constraints = Requirements.required(features);
    Value required = constraints.isEmpty() ? UNKNOWN : all(requirement, constraints);
    if (required != Truth.FALSE) {
      return required;
    }
    Value assumed = all(requirement, Requirements.assumed(features));
    return assumed == Truth.TRUE ? Truth.FALSE : UNKNOWN;
  }

  private Value all(Instance requirement, List<Element> constraints) {
    Value all = Truth.TRUE;
    for (int i = 0; i < constraints.size() && all != Truth.FALSE; i++) {
      all = Operators.apply("and", all, result(values.part(requirement, constraints.get(i))));
    }
    return all;
  }

  /** Applies a body to each value of a sequence. */
  Value iterate(String function, Element holder, Expression call, Instance context) {
    Element body = call.operand(1).body();
    Element parameter = body == null ? null : model.firstFeature(body, Selection.PARAMETERS);
    Value source = values.evaluate(holder, call.operand(0), context);
    if (body == null || parameter == null || !(source instanceof Sequence sequence)) {
      return source instanceof Undefined ? source : UNKNOWN;
    }
    List<Value> results = new ArrayList<>();
    for (Value item : sequence.items()) {
      Instance evaluation = new Instance(body, context, true);
      evaluation.values.put(parameter, item);
      Value result = result(evaluation);
      if (result instanceof Undefined || !values.spend(1)) {
        return result instanceof Undefined ? result : UNKNOWN;
      }
      results.add(result);
    }
    return LibraryFunctions.combine(function, sequence.items(), results);
  }
}

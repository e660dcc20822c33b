package org.kparcheck.language.semantic;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.Undefined.DivisionByZero;
import org.kparcheck.language.semantic.Undefined.ValueCycle;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.Arithmetic;
import org.kparcheck.language.value.ExpressionEvaluator;
import org.kparcheck.language.value.Operators;
import org.kparcheck.language.value.Value;
import org.kparcheck.language.value.Value.Sequence;
import org.kparcheck.language.value.Value.Truth;

/**
 * Evaluates what a model fixes with {@code =}, through redefinitions, parts and calls, and with
 * units. A default or an initial value is not fixed. What cannot be worked out is unknown.
 */
public final class FixedValues extends ExpressionEvaluator<Instance> {
  /** Steps that each question brings with it, and steps that all questions share beyond those. */
  private static final int STEPS_EACH = 200;

  private static final int SHARED_STEPS = 2_000_000;

  /** Marks a feature whose value is being worked out, with its place among those that wait. */
  private record Pending(int position) implements Value {}

  private final SemanticModel model;
  private final Instances instances;
  private final Multiplicities multiplicities;
  private final DeclaredFeatures features;
  private final Calls calls;
  private final Units units;
  private final FeatureValues sources;
  private final List<Element> pending = new ArrayList<>();
  private int depth;
  private long stepsLeft = SHARED_STEPS;
  private boolean reachedLimit;

  FixedValues(SemanticModel model) {
    this.model = model;
    features = new DeclaredFeatures(model);
    instances = new Instances(model, features);
    multiplicities = new Multiplicities(model, this);
    calls = new Calls(model, this);
    units = new Units(model, this);
    sources = new FeatureValues(model, this, calls);
  }

  /** Whether a value was left unknown because it took too many steps, or lay too deep. */
  public boolean reachedLimit() {
    return reachedLimit;
  }

  /** The features that a type owns or inherits, apart from those of the built-in libraries. */
  public List<Element> features(Element type) {
    return features.of(type);
  }

  public Multiplicities multiplicities() {
    return multiplicities;
  }

  /** The instance for an element where it is declared. */
  public Instance instance(Element element) {
    return instances.declared(element);
  }

  /** The instance for a feature of another. */
  public Instance part(Instance whole, Element feature) {
    return instances.part(whole, feature);
  }

  /** The feature of an instance that redefines the given one, or else that one. */
  public Element redefinition(Instance instance, Element feature) {
    return instances.mostSpecific(instance, feature);
  }

  /** The value of a feature where it is declared. */
  public Value of(Element feature) {
    return of(instances.around(feature), feature);
  }

  /** The value of an instance's feature, or of the one that redefines it there. */
  public Value of(Instance instance, Element feature) {
    startQuestion();
    return valueIn(instance, feature);
  }

  /** The value of an expression where it is written. */
  public Value of(Element holder, Expression expression) {
    return of(holder, expression, instances.around(holder));
  }

  /** The value of an expression for an instance that owns or inherits its holder. */
  public Value of(Element holder, Expression expression, Instance instance) {
    startQuestion();
    return evaluate(holder, expression, instance);
  }

  /** The result of a constraint or a calculation. */
  public Value result(Instance evaluation) {
    startQuestion();
    return calls.result(evaluation);
  }

  /** The instance in which a call of one of the model's functions is evaluated, if it is one. */
  public @Nullable Instance call(Element holder, Expression invocation, Instance context) {
    startQuestion();
    return calls.instantiate(holder, invocation, context);
  }

  private void startQuestion() {
    if (depth == 0) {
      stepsLeft = Math.max(0, stepsLeft) + STEPS_EACH;
    }
  }

  @Override
  protected boolean spend(int steps) {
    model.spend(1);
    stepsLeft -= steps;
    reachedLimit |= stepsLeft < 0;
    return stepsLeft >= 0;
  }

  @Override
  public Value condition(Value value) {
    return value instanceof Instance instance && instance.element().is(Kind.BOOLEAN_EXPRESSION)
        ? calls.result(instance)
        : value;
  }

  @Override
  protected Value named(Element holder, Expression expression, Instance context) {
    return switch (expression.form()) {
      case REFERENCE -> reference(holder, expression, context);
      case CHAIN -> chain(holder, expression, context);
      case INVOCATION, CONSTRUCTOR -> calls.evaluate(holder, expression, context);
      case OPERATOR ->
          expression.reference() == null
              ? calls.iterate(expression.text(), holder, expression, context)
              : UNKNOWN;
      default -> UNKNOWN;
    };
  }

  @Override
  protected Value apply(
      Element holder, Expression expression, List<Value> operands, Instance context) {
    String operator = expression.text();
    Value first = operands.get(0);
    Value last = operands.get(operands.size() - 1);
    // After an unknown condition, the second one may never be evaluated.
    boolean isGuarded = Operators.isLogical(operator) && !(first instanceof Truth);
    for (Value operand : isGuarded ? List.of(first) : operands) {
      if (operand instanceof Undefined) {
        return operand;
      }
    }
    if ((operator.equals("/") || operator.equals("%")) && Arithmetic.isZero(last)) {
      return new DivisionByZero(holder, expression);
    }
    boolean isEquality = Operators.isEquality(operator);
    if ((isEquality || Operators.isOrder(operator)) && Arithmetic.differByRounding(first, last)) {
      return UNKNOWN;
    } else if (isEquality && areVariants(first, last)) {
      return Operators.equality(operator, first == last);
    } else if (isEquality
        && (Arithmetic.isRoundedFrom(first, last) || Arithmetic.isRoundedFrom(last, first))) {
      return UNKNOWN;
    }
    return Operators.apply(operator, operands);
  }

  /** Whether both are literals of one enumeration, or variants of one variation. */
  private static boolean areVariants(Value a, Value b) {
    return a instanceof Instance one
        && b instanceof Instance other
        && one.element().role() == Role.VARIANT
        && other.element().role() == Role.VARIANT
        && one.element().owner() == other.element().owner();
  }

  private Value reference(Element holder, Expression expression, Instance context) {
    Element target = Requirements.target(model, holder, expression);
    Reference reference = expression.reference();
    if (target == null || reference == null) {
      return UNKNOWN;
    }
    List<Element> features = Instances.links(target);
    Element first = features.get(0);
    Name name = reference.first();
    Name next = name == null ? null : name.next();
    boolean isQualified = next != null && !next.followsDot();
    Instance owner =
        isQualified ? instances.named(context, first) : instances.featuring(context, holder, first);
    return follow(valueIn(owner, first), features.subList(1, features.size()));
  }

  private Value chain(Element holder, Expression expression, Instance context) {
    Element target = model.target(holder, expression);
    if (target == null) {
      return UNKNOWN;
    } else if (target.role() == Role.VARIANT) {
      return valueIn(instances.around(target), target);
    }
    return follow(evaluate(holder, expression.operand(0), context), Instances.links(target));
  }

  /** The value at the end of a path of features that a holder names. */
  Value path(Element holder, List<Element> features, Instance context) {
    Element first = features.get(0);
    Value start = valueIn(instances.featuring(context, holder, first), first);
    return follow(start, features.subList(1, features.size()));
  }

  private Value follow(Value source, List<Element> features) {
    Value value = source;
    for (Element feature : features) {
      value = follow(value, feature);
    }
    return value;
  }

  private Value follow(Value source, Element feature) {
    if (source instanceof Instance instance) {
      return valueIn(instance, feature);
    } else if (source instanceof Sequence sequence && spend(sequence.items().size())) {
      List<Value> values = new ArrayList<>();
      for (Value item : sequence.items()) {
        Value value = follow(item, feature);
        if (value instanceof Undefined) {
          return value;
        }
        values.add(value);
      }
      return Operators.sequence(values);
    } else if (source instanceof Value.Quantity quantity && model.hasName(feature, "num")) {
      // A computed quantity has no unit of its own, so its number is not known.
      return quantity.unit().symbols().exponents().size() == 1 ? quantity.number() : UNKNOWN;
    }
    return source instanceof Undefined ? source : UNKNOWN;
  }

  Value valueIn(Instance instance, Element declared) {
    Element feature = instances.mostSpecific(instance, declared);
    return once(instance, feature, same -> sources.compute(same, feature));
  }

  /** Computes a value of an instance once, and notices if it needs itself. */
  Value once(Instance instance, Element feature, Function<Instance, Value> computation) {
    Value value = instance.values.get(feature);
    if (value instanceof Pending waiting) {
      return cycle(waiting);
    } else if (value != null) {
      return value;
    }
    instance.values.put(feature, new Pending(pending.size()));
    pending.add(feature);
    value = deeper(1) ? computation.apply(instance) : UNKNOWN;
    depth--;
    pending.remove(pending.size() - 1);
    instance.values.put(feature, value);
    return value;
  }

  private Value cycle(Pending waiting) {
    List<Element> features = new ArrayList<>();
    for (Element feature : pending.subList(waiting.position(), pending.size())) {
      Element valued = valued(feature);
      if (valued != null) {
        features.add(valued);
      } else if (feature.role() != Role.RETURN && feature.role() != Role.RESULT_EXPRESSION) {
        return UNKNOWN; // A binding leads both ways, and that is no fault.
      }
    }
    return spend(pending.size() - waiting.position()) && !features.isEmpty()
        ? new ValueCycle(features)
        : UNKNOWN;
  }

  /** Adds to the depth, which the caller takes back. False past the limit. */
  private boolean deeper(int levels) {
    depth += levels;
    reachedLimit |= depth > ModelLimits.PENDING_NAMES;
    return depth <= ModelLimits.PENDING_NAMES && spend(1);
  }

  /** Evaluates the value of a member that the instance owns or inherits. */
  Value written(Element member, Instance instance) {
    Expression value = member.value();
    if (value == null) {
      return UNKNOWN;
    }
    Value result = deeper(value.height()) ? evaluate(member, value, instance) : UNKNOWN;
    depth -= value.height();
    return result;
  }

  /** The feature itself if it has a value, else the nearest one that it redefines that has. */
  public @Nullable Element valued(Element feature) {
    return sources.valued(feature);
  }

  Units units() {
    return units;
  }

  Instances instances() {
    return instances;
  }
}

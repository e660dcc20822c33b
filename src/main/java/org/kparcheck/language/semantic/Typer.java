package org.kparcheck.language.semantic;

import static org.kparcheck.language.semantic.ExpressionType.UNKNOWN;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.value.Bounds;

/**
 * Gives a feature or an expression its type, its number of values and its dimension. Whatever
 * follows from a fault is unknown, so that the fault is found in one place only.
 */
public final class Typer {
  /** Calls within calls that are typed with their arguments. */
  private static final int DEEPEST_CALL = 3;

  /** A call of a function, with the typer of its caller. */
  private record Call(Element function, Typer caller, int depth) {}

  private final SemanticModel model;
  private final FixedValues values;
  private final Dimensions dimensions;
  private final DeclaredTypes declared;
  private final OperatorTypes operators;
  private final @Nullable Call call;
  private final Map<Element, ExpressionType> features = new HashMap<>();
  private final Map<Expression, ExpressionType> computed = new HashMap<>();
  private int depth;

  Typer(SemanticModel model) {
    this.model = model;
    values = new FixedValues(model);
    dimensions = new Dimensions(model, this, values);
    declared = new DeclaredTypes(model, values.multiplicities(), dimensions);
    operators = new OperatorTypes(model, this);
    call = null;
  }

  /** Types the inside of a function anew, for one call. */
  private Typer(Call call) {
    this.call = call;
    model = call.caller.model;
    values = call.caller.values;
    dimensions = call.caller.dimensions;
    declared = call.caller.declared;
    depth = call.caller.depth;
    operators = new OperatorTypes(model, this);
  }

  public FixedValues values() {
    return values;
  }

  public Dimensions dimensions() {
    return dimensions;
  }

  /** What the values of a feature are, by its declaration and its fixed value; or of a type. */
  public ExpressionType of(Element element) {
    if (call != null
        && !Instance.isInside(element, call.function)
        && !(element instanceof FeatureChain)) {
      return call.caller.of(element);
    }
    ExpressionType type = features.get(element);
    if (type == null) {
      features.put(element, UNKNOWN); // For a value that depends on itself.
      type = element instanceof FeatureChain chain ? ofChain(chain) : withValue(element);
      features.put(element, type);
    }
    return type;
  }

  /** What the values of a feature must be, by its declaration alone. */
  public ExpressionType wanted(Element element) {
    return declared.of(element);
  }

  public ExpressionType of(Element holder, Expression expression) {
    model.spend(1);
    return switch (expression.form()) {
      case BOOLEAN -> ExpressionType.BOOLEAN;
      case STRING -> ExpressionType.STRING;
      case INTEGER, RATIONAL -> ExpressionType.NUMBER;
      case NULL -> UNKNOWN.withCount(new Bounds(0, 0));
      case REFERENCE -> {
        Element feature = Requirements.target(model, holder, expression);
        yield feature == null ? UNKNOWN : of(feature);
      }
      case NAMED_ARGUMENT -> of(holder, expression.operand(0));
      case CHAIN, OPERATOR, INVOCATION, CONSTRUCTOR -> {
        ExpressionType type = computed.get(expression);
        if (type == null) {
          type = operators.of(holder, expression);
          computed.put(expression, type);
        }
        yield type;
      }
      case INFINITY, METADATA_ACCESS, FUNCTION_REFERENCE, BODY, TRIGGER -> UNKNOWN;
    };
  }

  /** What a function, a calculation or a body yields. */
  ExpressionType result(Element function) {
    Element result = model.firstFeature(function, Selection.RESULT);
    ExpressionType type = result == null ? UNKNOWN : of(result);
    Element member = model.firstFeature(function, Selection.RESULT_EXPRESSION);
    ExpressionType inferred = member == null || !isOpen(type) ? type : ofResultExpression(member);
    return type.sort() == Sort.UNKNOWN || inferred.sort() == type.sort() ? inferred : type;
  }

  /** The same for one call, whose arguments may say more than the parameters do. */
  ExpressionType result(Element function, Element holder, Expression invocation) {
    ExpressionType general = result(function);
    int calls = call == null ? 1 : call.depth + 1;
    if (!isOpen(general) || general.isFaulty() || function.isStandard() || calls > DEEPEST_CALL) {
      return general;
    }
    Typer inside = new Typer(new Call(function, this, calls));
    for (Parameters.Passed passed : Parameters.passed(model, holder, invocation)) {
      if (isOpen(wanted(passed.parameter()))) {
        inside.features.put(passed.parameter(), of(holder, passed.argument()));
      }
    }
    return inside.features.isEmpty() ? general : inside.result(function);
  }

  private static boolean isOpen(ExpressionType type) {
    return type.sort() == Sort.UNKNOWN
        || (type.sort() == Sort.QUANTITY && type.dimension() == null);
  }

  private ExpressionType ofResultExpression(Element member) {
    ExpressionType type = features.get(member);
    if (type == null) {
      features.put(member, UNKNOWN);
      type = ofValue(member);
      features.put(member, type);
    }
    return type;
  }

  private ExpressionType ofValue(Element member) {
    Expression value = member.value();
    return value == null ? UNKNOWN : ofNested(member, value);
  }

  private ExpressionType ofNested(Element member, Expression value) {
    if (depth + value.height() > ModelLimits.OPERATORS) {
      return UNKNOWN;
    }
    depth += value.height();
    ExpressionType type = of(member, value);
    depth -= value.height();
    return type;
  }

  private ExpressionType ofChain(FeatureChain chain) {
    List<Element> links = chain.features();
    ExpressionType type = of(model.featureTarget(chain));
    for (Element link : links.subList(0, links.size() - 1)) {
      type = type.ofEach(of(link).count());
    }
    return type;
  }

  private ExpressionType withValue(Element feature) {
    ExpressionType type = wanted(feature);
    Iteration iteration = type.sort() == Sort.UNKNOWN ? Iteration.of(model, feature) : null;
    if (iteration != null) {
      return ofNested(iteration.holder(), iteration.sequence()).withCount(Bounds.ANY);
    }
    Element valued = feature.is(Kind.FEATURE) ? values.valued(feature) : null;
    if (valued == null || feature.is(Kind.EXPRESSION) || !model.isComplete(feature)) {
      return type;
    }
    ExpressionType value = ofValue(valued);
    if (type.sort() == Sort.NUMBER && value.hasDimension()) {
      return ExpressionType.FAULTY.withCount(type.count());
    } else if (type.sort() == Sort.UNIT && type.differsInDimension(value)) {
      return type.withDimension(null);
    } else if (!valued.hasFixedValue()) {
      // A variable that starts as a bare number may well go on as a quantity.
      boolean givesType = declared.takesTypeFromValue(feature) && value.sort() != Sort.NUMBER;
      return givesType ? value.withCount(type.count()) : type;
    }
    Bounds count = values.multiplicities().written(feature);
    boolean isExact = value.count().lower() == value.count().upper();
    if (count == null || (isExact && count.lower() < count.upper())) {
      count = value.count();
    }
    if (type.sort() == Sort.UNKNOWN && DeclaredTypes.areStandard(type.types())) {
      return value.withCount(count);
    }
    boolean addsDimension = type.dimension() == null && type.sort() == value.sort();
    return (addsDimension ? type.withDimension(value.dimension()) : type).withCount(count);
  }
}

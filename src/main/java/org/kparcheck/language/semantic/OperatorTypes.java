package org.kparcheck.language.semantic;

import static org.kparcheck.language.semantic.ExpressionType.UNKNOWN;
import static org.kparcheck.language.semantic.ExpressionType.computed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.value.Arithmetic;
import org.kparcheck.language.value.Bounds;
import org.kparcheck.language.value.Dimension;
import org.kparcheck.language.value.Operators;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Sequence;

/** The part of the {@link Typer} that knows the operators and the libraries' functions. */
final class OperatorTypes {
  /** An exponent this close to a half, a third or a quarter is taken for it: 0.333 for 1/3. */
  private static final double ROUNDED_EXPONENT = 0.004;

  private static final double LARGEST_EXPONENT = 1e6;

  private static final Bounds OPTIONAL = new Bounds(0, 1);

  private final SemanticModel model;
  private final Typer typer;

  OperatorTypes(SemanticModel model, Typer typer) {
    this.model = model;
    this.typer = typer;
  }

  ExpressionType of(Element holder, Expression expression) {
    Element target = model.target(holder, expression);
    if (expression.reference() == null) {
      return operator(holder, expression);
    } else if (target == null) {
      return UNKNOWN;
    }
    return switch (expression.form()) {
      case CHAIN -> typer.of(target).ofEach(operand(holder, expression, 0).count());
      case CONSTRUCTOR -> typer.of(target).withCount(Bounds.ONE);
      case INVOCATION -> invocation(holder, expression, target);
      default ->
          switch (expression.text()) {
            case "as", "all" -> cast(holder, expression, typer.of(target).withCount(Bounds.ANY));
            case "meta" -> UNKNOWN;
            default -> ExpressionType.BOOLEAN;
          };
    };
  }

  /** A quantity that is cast to a number may be meant to keep its unit. */
  private ExpressionType cast(Element holder, Expression cast, ExpressionType type) {
    boolean losesUnit =
        type.sort() == Sort.NUMBER
            && !cast.operands().isEmpty()
            && operand(holder, cast, 0).hasDimension();
    return losesUnit ? UNKNOWN : type;
  }

  private ExpressionType operand(Element holder, Expression expression, int index) {
    return typer.of(holder, expression.operand(index));
  }

  private ExpressionType operator(Element holder, Expression expression) {
    String operator = expression.text();
    if (Operators.isEquality(operator) || Operators.isOrder(operator)) {
      return ExpressionType.BOOLEAN;
    }
    ExpressionType first = operand(holder, expression, 0);
    ExpressionType last = operand(holder, expression, expression.operands().size() - 1);
    if (Operators.isLogical(operator)) {
      boolean mayBeBits = operator.length() == 1 && first.sort() != Sort.BOOLEAN;
      return mayBeBits ? UNKNOWN : ExpressionType.BOOLEAN;
    }
    Bounds either = first.count().or(last.count());
    Bounds single = new Bounds(Math.min(1, either.lower()), either.upper() > 1 ? Bounds.MANY : 1);
    return switch (operator) {
      case "+", "-", "%" -> sum(first, last).withCount(single);
      case "*" -> product(first, last, 1).withCount(single);
      case "/" -> product(first, last, -1).withCount(single);
      case "**", "^" -> power(first, exponent(holder, expression.operand(1))).withCount(single);
      case "[" -> measured(first, namesOnlyUnits(holder, expression.operand(1)) ? last : UNKNOWN);
      case "if" -> common(operand(holder, expression, 1), last);
      case "??" -> common(first, last).withCount(new Bounds(0, either.upper()));
      case "," -> sequence(holder, expression.operands());
      case ".." ->
          ExpressionType.NUMBER.withCount(
              typer.values().of(holder, expression) instanceof Sequence all
                  ? Bounds.of(all.items().size())
                  : Bounds.ANY);
      case "#" -> item(first, last);
      case "select" -> first.withCount(new Bounds(0, first.count().upper()));
      case "collect" -> body(expression);
      default -> UNKNOWN;
    };
  }

  private ExpressionType body(Expression expression) {
    Element body = expression.operand(expression.operands().size() - 1).body();
    return body == null ? UNKNOWN : typer.result(body).withCount(Bounds.ANY);
  }

  /** An index into a vector, an array or a collection picks one of its elements. */
  private ExpressionType item(ExpressionType sequence, ExpressionType index) {
    for (Element type : sequence.types()) {
      if (model.specializes(type, "Collections::Collection")
          && !model.specializes(type, "Quantities::ScalarQuantityValue")
          && !model.specializes(type, "MeasurementReferences::ScalarMeasurementReference")) {
        return UNKNOWN;
      }
    }
    boolean mayBeVector = sequence.sort() == Sort.QUANTITY && sequence.types().isEmpty();
    return mayBeVector || index.count().lower() > 1 ? UNKNOWN : sequence.withCount(OPTIONAL);
  }

  private ExpressionType sequence(Element holder, List<Expression> items) {
    ExpressionType all = typer.of(holder, items.get(0));
    Bounds count = all.count();
    for (Expression item : items.subList(1, items.size())) {
      ExpressionType type = typer.of(holder, item);
      all = common(all, type);
      count = count.plus(type.count());
    }
    return all.withCount(count);
  }

  /** What holds of a value that may be either. */
  private static ExpressionType common(ExpressionType a, ExpressionType b) {
    Bounds count = a.count().or(b.count());
    if (a.count().upper() == 0 || b.count().upper() == 0) {
      return (a.count().upper() == 0 ? b : a).withCount(count);
    } else if (a.sort().isNumeric() && b.sort().isNumeric()) {
      return sum(a, b).withCount(count);
    } else if (a.sort() != b.sort() || !a.types().equals(b.types())) {
      boolean isScalar = a.sort() == Sort.BOOLEAN || a.sort() == Sort.STRING;
      return (isScalar && a.sort() == b.sort() ? computed(a.sort(), null) : UNKNOWN)
          .withCount(count);
    }
    Dimension dimension = a.dimension();
    return a.withDimension(dimension != null && dimension.equals(b.dimension()) ? dimension : null)
        .withCount(count);
  }

  /** A bare number beside a quantity lacks its unit, and says nothing against it. */
  private static ExpressionType sum(ExpressionType a, ExpressionType b) {
    if (a.sort() == Sort.STRING && b.sort() == Sort.STRING) {
      return ExpressionType.STRING;
    } else if (a.sort() == Sort.NUMBER && b.sort() == Sort.NUMBER) {
      return computed(Sort.NUMBER, b.dimension() == null ? null : a.dimension());
    }
    Dimension one = a.sort() == Sort.QUANTITY ? a.dimension() : null;
    Dimension other = b.sort() == Sort.QUANTITY ? b.dimension() : null;
    if (isFaulty(a) || isFaulty(b) || (one != null && other != null && !one.equals(other))) {
      return ExpressionType.FAULTY;
    } else if (a.sort() != Sort.QUANTITY && b.sort() != Sort.QUANTITY) {
      return UNKNOWN;
    }
    return computed(Sort.QUANTITY, one != null ? one : other);
  }

  private static boolean isFaulty(ExpressionType operand) {
    return operand.isFaulty() || (!operand.sort().isNumeric() && operand.sort() != Sort.UNKNOWN);
  }

  private static ExpressionType product(ExpressionType a, ExpressionType b, int exponent) {
    if (a.isFaulty() || b.isFaulty()) {
      return ExpressionType.FAULTY;
    }
    Dimension one = a.dimension();
    Dimension other = b.dimension();
    Dimension dimension = one == null || other == null ? null : one.times(other.power(exponent));
    if (a.sort().isNumeric() && b.sort().isNumeric()) {
      return computed(a.sort() == b.sort() ? a.sort() : Sort.QUANTITY, dimension);
    }
    return computed(
        a.sort() == Sort.UNIT && b.sort() == Sort.UNIT ? Sort.UNIT : Sort.UNKNOWN, dimension);
  }

  private @Nullable Double exponent(Element holder, Expression expression) {
    Real number = Arithmetic.number(typer.values().of(holder, expression));
    if (number == null || Math.abs(number.value()) > LARGEST_EXPONENT) {
      return null;
    }
    double twelfths = Math.rint(number.value() * 12) / 12;
    return Math.abs(twelfths - number.value()) < ROUNDED_EXPONENT ? twelfths : number.value();
  }

  private static ExpressionType power(ExpressionType base, @Nullable Double exponent) {
    if (base.isFaulty()) {
      return base;
    }
    Dimension dimension = base.dimension();
    if (dimension != null && !dimension.isOne()) {
      dimension = exponent == null ? null : dimension.power(exponent);
    }
    return computed(
        base.sort().isNumeric() || base.sort() == Sort.UNIT ? base.sort() : Sort.UNKNOWN,
        dimension);
  }

  /** False where a feature hides a unit, as a height {@code h} does in {@code km/h}. */
  private boolean namesOnlyUnits(Element holder, Expression unit) {
    if (unit.isOperator("*") || unit.isOperator("/")) {
      return namesOnlyUnits(holder, unit.operand(0)) && namesOnlyUnits(holder, unit.operand(1));
    } else if (unit.isOperator("**") || unit.isOperator("^")) {
      return namesOnlyUnits(holder, unit.operand(0));
    }
    return unit.reference() == null || !typer.of(holder, unit).sort().isNumeric();
  }

  /** Several numbers with one unit may be several quantities or one vector. */
  private static ExpressionType measured(ExpressionType number, ExpressionType unit) {
    Bounds count = number.count().are(1, 1) ? Bounds.ONE : new Bounds(1, Bounds.MANY);
    boolean isUnit = unit.sort() == Sort.UNIT || unit.sort() == Sort.UNKNOWN;
    if (!isUnit || (unit.sort() == Sort.UNKNOWN && unit.dimension() == null)) {
      return UNKNOWN.withCount(count);
    }
    return computed(Sort.QUANTITY, unit.dimension()).withCount(count);
  }

  private ExpressionType invocation(Element holder, Expression call, Element called) {
    String function = LibraryCalls.name(called);
    if (function == null || call.operands().isEmpty()) {
      boolean hasResult =
          called.is(Kind.FUNCTION) || model.featureTarget(called).is(Kind.EXPRESSION);
      return hasResult ? typer.result(called, holder, call) : UNKNOWN;
    }
    ExpressionType first = operand(holder, call, 0);
    ExpressionType last = operand(holder, call, call.operands().size() - 1);
    return switch (function) {
      // Authors take these from any package, whether for numbers or for quantities.
      case "sum", "abs", "floor", "round" -> sum(first, first).withCount(Bounds.ONE);
      case "max", "min" -> sum(first, last).withCount(Bounds.ONE);
      case "sqrt" -> power(first, 0.5).withCount(Bounds.ONE);
      case "product" -> first.sort() == Sort.NUMBER ? sum(first, first) : UNKNOWN;
      case "ConvertQuantity" -> measured(ExpressionType.NUMBER, last);
      case "head", "last", "selectOne" -> first.withCount(OPTIONAL);
      case "tail", "select", "reject", "subsequence", "excluding", "excludingAt", "intersection" ->
          first.withCount(new Bounds(0, first.count().upper()));
      case "union", "including" -> common(first, last).withCount(first.count().plus(last.count()));
      case "collect", "minimize", "maximize" -> body(call);
      case "reduce" -> keepsType(holder, call) ? sum(first, first) : reduced(body(call));
      default ->
          Operators.isArithmetic(function) || function.equals("[") ? UNKNOWN : typer.result(called);
    };
  }

  /** Authors declare the parameters of a reducer as numbers, and reduce quantities with it. */
  private static ExpressionType reduced(ExpressionType step) {
    return step.sort() == Sort.QUANTITY ? step : UNKNOWN;
  }

  private boolean keepsType(Element holder, Expression reduction) {
    Expression reducer = reduction.operand(reduction.operands().size() - 1);
    String function = LibraryCalls.name(model.target(holder, reducer));
    return "+".equals(function) || "max".equals(function) || "min".equals(function);
  }
}

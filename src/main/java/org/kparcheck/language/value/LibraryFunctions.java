package org.kparcheck.language.value;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kparcheck.language.value.Value.Quantity;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Sequence;
import org.kparcheck.language.value.Value.Truth;
import org.kparcheck.language.value.Value.Whole;

/** The libraries' functions on numbers, quantities and sequences, by name. */
public final class LibraryFunctions {
  private static final Value ZERO = new Whole(0);
  private static final Value ONE = new Whole(1);

  private LibraryFunctions() {}

  public static Value apply(String function, List<Value> arguments) {
    return switch (arguments.size()) {
      case 1 ->
          arguments.get(0) instanceof Sequence sequence
              ? onSequence(function, sequence.items())
              : onScalar(function, arguments.get(0));
      case 2 -> onTwo(function, arguments.get(0), arguments.get(1));
      default -> UNKNOWN;
    };
  }

  /** The result of a function such as {@code forAll}, given what its body yields for each item. */
  public static Value combine(String function, List<Value> items, List<Value> results) {
    return switch (function) {
      case "forAll" -> fold("and", Truth.TRUE, results);
      case "exists" -> fold("or", Truth.FALSE, results);
      case "collect" -> Operators.sequence(results);
      case "select" -> kept(items, results, Truth.TRUE);
      case "reject" -> kept(items, results, Truth.FALSE);
      default -> UNKNOWN;
    };
  }

  private static Value kept(List<Value> items, List<Value> results, Truth wanted) {
    List<Value> kept = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (!(results.get(i) instanceof Truth)) {
        return UNKNOWN;
      } else if (results.get(i) == wanted) {
        kept.add(items.get(i));
      }
    }
    return new Sequence(kept);
  }

  private static Value onSequence(String function, List<Value> items) {
    return switch (function) {
      case "sum" -> fold("+", ZERO, items);
      case "product" -> fold("*", ONE, items);
      case "allTrue" -> fold("and", Truth.TRUE, items);
      case "anyTrue" -> fold("or", Truth.FALSE, items);
      case "size" -> new Whole(items.size());
      case "isEmpty" -> Truth.of(items.isEmpty());
      case "notEmpty" -> Truth.of(!items.isEmpty());
      case "head" -> items.isEmpty() ? Sequence.EMPTY : items.get(0);
      case "last" -> items.isEmpty() ? Sequence.EMPTY : items.get(items.size() - 1);
      default -> UNKNOWN;
    };
  }

  private static Value fold(String operator, Value start, List<Value> items) {
    Value result = start;
    for (Value item : items) {
      result = Operators.apply(operator, result, item);
    }
    return result;
  }

  private static Value onScalar(String function, Value value) {
    return switch (function) {
      case "abs" -> choose(Operators.apply("<", value, ZERO), Arithmetic.negated(value), value);
      case "sqrt" -> Operators.apply("^", value, new Real(0.5, 0));
      case "floor" -> whole(value, Math::floor);
      case "round" -> whole(value, number -> (double) Math.round(number));
      case "sin" -> wave(value, Math::sin);
      case "cos" -> wave(value, Math::cos);
      default -> UNKNOWN;
    };
  }

  private static Value onTwo(String function, Value a, Value b) {
    return switch (function) {
      case "max" -> choose(Operators.apply("<", a, b), b, a);
      case "min" -> choose(Operators.apply("<", a, b), a, b);
      case "includes" -> includes(a, b);
      case "ConvertQuantity" ->
          b instanceof MeasurementUnit unit
              ? Operators.apply("+", new Quantity(new Real(0, 0), unit), a)
              : UNKNOWN;
      default -> UNKNOWN;
    };
  }

  /** Known for one wanted value only, and not where rounding decides. */
  private static Value includes(Value all, Value wanted) {
    if (!(all instanceof Sequence sequence) || wanted instanceof Sequence) {
      return UNKNOWN;
    }
    List<Value> matches = new ArrayList<>();
    for (Value item : sequence.items()) {
      boolean isClose =
          Arithmetic.differByRounding(item, wanted)
              || Arithmetic.isRoundedFrom(item, wanted)
              || Arithmetic.isRoundedFrom(wanted, item);
      matches.add(isClose ? UNKNOWN : Operators.apply("==", item, wanted));
    }
    return matches.isEmpty() ? UNKNOWN : fold("or", Truth.FALSE, matches);
  }

  private static Value choose(Value test, Value ifTrue, Value ifFalse) {
    if (!(test instanceof Truth)) {
      return UNKNOWN;
    }
    return test == Truth.TRUE ? ifTrue : ifFalse;
  }

  /** Unknown where rounding decides between two integers. */
  private static Value whole(Value value, DoubleUnaryOperator function) {
    Real number = Arithmetic.number(value);
    if (number == null || Math.abs(number.value()) > Integer.MAX_VALUE) {
      return UNKNOWN;
    }
    double low = function.applyAsDouble(number.value() - number.error());
    return low == function.applyAsDouble(number.value() + number.error())
        ? new Whole((long) low)
        : UNKNOWN;
  }

  private static Value wave(Value value, DoubleUnaryOperator function) {
    Real angle =
        value instanceof Quantity quantity && quantity.unit().bases().isEmpty()
            ? quantity.unit().toBases(quantity.number())
            : Arithmetic.number(value);
    return angle == null
        ? UNKNOWN
        : Real.rounded(function.applyAsDouble(angle.value()), angle.error());
  }
}

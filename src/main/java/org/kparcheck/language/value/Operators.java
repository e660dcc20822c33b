package org.kparcheck.language.value;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;
import static org.kparcheck.language.value.Value.Missing.UNSET;
import static org.kparcheck.language.value.Value.Truth.FALSE;
import static org.kparcheck.language.value.Value.Truth.TRUE;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.value.Value.Sequence;
import org.kparcheck.language.value.Value.Text;
import org.kparcheck.language.value.Value.Truth;
import org.kparcheck.language.value.Value.Whole;

/**
 * The operators (KerML 8.4.4.9). An operand that is missing or of the wrong kind gives no result,
 * unless the other one decides it: {@code false and x} is false.
 */
public final class Operators {
  /** A longer sequence or string is not worked out. */
  public static final int LONGEST = 10_000;

  private Operators() {}

  public static boolean isLogical(String operator) {
    return switch (operator) {
      case "and", "&", "or", "|", "implies", "xor", "not" -> true;
      default -> false;
    };
  }

  public static boolean isEquality(String operator) {
    return switch (operator) {
      case "==", "!=", "===", "!==" -> true;
      default -> false;
    };
  }

  public static boolean isOrder(String operator) {
    return switch (operator) {
      case "<", "<=", ">", ">=" -> true;
      default -> false;
    };
  }

  public static boolean isArithmetic(String operator) {
    return switch (operator) {
      case "+", "-", "*", "/", "%", "**", "^" -> true;
      default -> false;
    };
  }

  /** The result of {@code ==} or of its opposite, for operands that are or are not the same. */
  public static Truth equality(String operator, boolean areSame) {
    return Truth.of(areSame == (operator.charAt(0) == '='));
  }

  public static Value apply(String operator, List<Value> operands) {
    if (operator.equals(",")) {
      return sequence(operands);
    }
    Value result =
        operands.size() == 1
            ? unary(operator, operands.get(0))
            : binary(operator, operands.get(0), operands.get(1));
    if (result == UNKNOWN && !operator.equals("#")) {
      for (Value operand : operands) {
        if (operand == UNSET) {
          return UNSET;
        }
      }
    }
    return result;
  }

  public static Value apply(String operator, Value left, Value right) {
    return apply(operator, List.of(left, right));
  }

  /** The values in a row. Unknown if one is, since that one may stand for any number of them. */
  public static Value sequence(List<Value> parts) {
    List<Value> items = new ArrayList<>();
    for (Value part : parts) {
      if (part == UNKNOWN || items.size() > LONGEST) {
        return UNKNOWN;
      } else if (part instanceof Sequence nested) {
        items.addAll(nested.items());
      } else {
        items.add(part);
      }
    }
    return new Sequence(items);
  }

  private static Value unary(String operator, Value operand) {
    return switch (operator) {
      case "not" -> not(operand);
      case "-" -> Arithmetic.negated(operand);
      case "+" -> Arithmetic.negated(Arithmetic.negated(operand));
      default -> UNKNOWN;
    };
  }

  private static Value binary(String operator, Value left, Value right) {
    return switch (operator) {
      case "and", "&" -> either(FALSE, left, right);
      case "or", "|" -> either(TRUE, left, right);
      case "implies" -> either(TRUE, not(left), right);
      case "xor" ->
          left instanceof Truth && right instanceof Truth ? Truth.of(left != right) : UNKNOWN;
      case "==", "===" -> equal(left, right);
      case "!=", "!==" -> not(equal(left, right));
      case "<", "<=", ">", ">=" -> order(operator, left, right);
      case "#" -> item(left, right);
      case ".." -> range(left, right);
      case "[" -> Arithmetic.measured(left, right);
      case "+" ->
          left instanceof Text a && right instanceof Text b
              ? joined(a.text(), b.text())
              : Arithmetic.apply(operator, left, right);
      case "-", "*", "/", "%", "**", "^" -> Arithmetic.apply(operator, left, right);
      default -> UNKNOWN;
    };
  }

  private static Value joined(String first, String second) {
    return first.length() + second.length() > LONGEST ? UNKNOWN : new Text(first + second);
  }

  private static Value not(Value value) {
    return value instanceof Truth ? Truth.of(value == FALSE) : UNKNOWN;
  }

  /** The deciding value if either side has it, else the other value once both sides are known. */
  private static Value either(Truth deciding, Value a, Value b) {
    if (a == deciding || b == deciding) {
      return deciding;
    }
    return a instanceof Truth && b instanceof Truth ? a : UNKNOWN;
  }

  private static Value equal(Value left, Value right) {
    if (left instanceof Truth && right instanceof Truth) {
      return Truth.of(left == right);
    } else if (left instanceof Text a && right instanceof Text b) {
      return Truth.of(a.text().equals(b.text()));
    }
    Arithmetic.Aligned both = Arithmetic.align(left, right);
    return both == null ? UNKNOWN : Truth.of(both.left().value() == both.right().value());
  }

  private static Value order(String operator, Value left, Value right) {
    double difference;
    if (left instanceof Text a && right instanceof Text b) {
      difference = a.text().compareTo(b.text());
    } else {
      Arithmetic.Aligned both = Arithmetic.align(left, right);
      if (both == null) {
        return UNKNOWN;
      }
      difference = both.left().value() - both.right().value();
    }
    return Truth.of(
        switch (operator) {
          case "<" -> difference < 0;
          case "<=" -> difference <= 0;
          case ">" -> difference > 0;
          default -> difference >= 0;
        });
  }

  private static Value item(Value sequence, Value index) {
    if (!(sequence instanceof Sequence all) || !(index instanceof Whole position)) {
      return UNKNOWN;
    }
    return position.value() >= 1 && position.value() <= all.items().size()
        ? all.items().get((int) position.value() - 1)
        : Sequence.EMPTY;
  }

  private static Value range(Value from, Value to) {
    if (!(from instanceof Whole first)
        || !(to instanceof Whole last)
        || (double) last.value() - (double) first.value() >= LONGEST) {
      return UNKNOWN;
    }
    List<Value> items = new ArrayList<>();
    for (long step = 0; first.value() <= last.value() - step; step++) {
      items.add(new Whole(first.value() + step));
    }
    return new Sequence(items);
  }
}

package org.kparcheck.language.resolve;

import org.jspecify.annotations.Nullable;

/**
 * The operators of model-level evaluation (KerML 8.4.4.9), on the values of the {@link Evaluator}.
 * An operand that is not known, null, gives a result that is not known unless the other decides it.
 */
final class Operators {
  /** The empty sequence. */
  static final Object EMPTY = new Object();

  private Operators() {}

  /** An empty value is not true. */
  static @Nullable Boolean truth(@Nullable Object value) {
    return value == EMPTY ? Boolean.FALSE : value instanceof Boolean known ? known : null;
  }

  static @Nullable Object unary(String operator, @Nullable Object operand) {
    return switch (operator) {
      case "not" -> not(truth(operand));
      case "-" -> operand instanceof Double number ? (Object) (-number) : operand;
      case "+" -> operand;
      default -> null;
    };
  }

  static @Nullable Object binary(String operator, @Nullable Object left, @Nullable Object right) {
    return switch (operator) {
      case "and", "&" -> either(false, truth(left), truth(right));
      case "or", "|" -> either(true, truth(left), truth(right));
      case "implies" -> either(true, not(truth(left)), truth(right));
      case "xor" -> not(equal(truth(left), truth(right)));
      case "==", "===" -> equal(left, right);
      case "!=", "!==" -> not(equal(left, right));
      case "??" -> left == EMPTY ? right : left;
      case "<", "<=", ">", ">=", "+", "-", "*", "/", "%", "**", "^" ->
          onScalars(operator, left, right);
      default -> null;
    };
  }

  private static @Nullable Object onScalars(
      String operator, @Nullable Object left, @Nullable Object right) {
    if (left == EMPTY || right == EMPTY) {
      return EMPTY;
    } else if (left instanceof String a && right instanceof String b) {
      return operator.equals("+") ? a + b : compare(operator, a.compareTo(b));
    } else if (left instanceof Double a && right instanceof Double b) {
      return switch (operator) {
        case "+" -> a + b;
        case "-" -> a - b;
        case "*" -> a * b;
        case "/" -> a / b;
        case "%" -> a % b;
        case "**", "^" -> Math.pow(a, b);
        default -> compare(operator, Double.compare(a, b));
      };
    }
    return null;
  }

  private static @Nullable Boolean compare(String operator, int order) {
    return switch (operator) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      default -> null;
    };
  }

  /** The deciding value if either side has it, else the other value once both sides are known. */
  private static @Nullable Boolean either(
      boolean deciding, @Nullable Boolean a, @Nullable Boolean b) {
    if ((a != null && a == deciding) || (b != null && b == deciding)) {
      return deciding;
    }
    return (a == null || b == null) ? null : (Boolean) !deciding;
  }

  private static @Nullable Boolean equal(@Nullable Object a, @Nullable Object b) {
    return (a == null || b == null) ? null : (Boolean) a.equals(b);
  }

  private static @Nullable Boolean not(@Nullable Boolean value) {
    return value == null ? null : (Boolean) !value;
  }
}

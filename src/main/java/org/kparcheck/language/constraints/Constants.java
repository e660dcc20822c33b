package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.constraints.Constant.Real;
import org.kparcheck.language.constraints.Constant.Sequence;
import org.kparcheck.language.constraints.Constant.Text;
import org.kparcheck.language.constraints.Constant.Truth;
import org.kparcheck.language.constraints.Constant.Unknown;
import org.kparcheck.language.constraints.Constant.Unset;
import org.kparcheck.language.constraints.Constant.Whole;
import org.kparcheck.language.semantic.Featuring;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.semantic.ValueAnalysis;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Multiplicity;

/** Evaluates expressions that are made of constants, as the bounds of multiplicities need. */
final class Constants extends ValueAnalysis<Constant> {
  private static final Constant UNKNOWN = new Unknown();
  private static final Constant EMPTY = new Sequence(List.of());

  /** Longer literals may not fit a {@code long}. */
  private static final int MOST_DIGITS = 18;

  private static final int LONGEST_RANGE = 16;

  private final SemanticModel model;
  private final Featuring featuring;

  Constants(SemanticModel model, Featuring featuring) {
    super(UNKNOWN, UNKNOWN);
    this.model = model;
    this.featuring = featuring;
  }

  /** The bounds that an element declares, where they are constant. */
  @Nullable Bounds bounds(Element type) {
    Multiplicity multiplicity = type.multiplicity();
    if (multiplicity == null || !(of(type, multiplicity.upper()) instanceof Whole upper)) {
      return null;
    }
    Expression written = multiplicity.lower();
    if (written == null) {
      return new Bounds(upper.value() == Bounds.MANY ? 0 : upper.value(), upper.value());
    }
    return of(type, written) instanceof Whole lower
        ? new Bounds(lower.value(), upper.value())
        : null;
  }

  @Override
  public Constant of(Element holder, Expression expression) {
    model.spend(1);
    String text = expression.text();
    return switch (expression.form()) {
      case INTEGER ->
          new Whole(text.length() > MOST_DIGITS ? Bounds.MANY - 1 : Long.parseLong(text));
      case INFINITY -> new Whole(Bounds.MANY);
      case RATIONAL -> real(text);
      case BOOLEAN -> new Truth(text.equals("true"));
      case STRING -> new Text(text);
      case NULL -> EMPTY;
      case REFERENCE -> {
        // A feature of a type may have another value in each instance.
        Element feature = model.target(holder, expression);
        yield feature != null && featuring.featuringTypes(feature).isEmpty()
            ? ofFeature(feature)
            : UNKNOWN;
      }
      case CHAIN -> {
        Element feature = model.target(holder, expression);
        yield feature != null && of(holder, expression.operand(0)) instanceof Unset
            ? ofFeature(model.featureTarget(feature))
            : UNKNOWN;
      }
      case OPERATOR -> {
        List<Constant> operands = new ArrayList<>();
        for (Expression operand : expression.operands()) {
          operands.add(of(holder, operand));
        }
        yield operator(text, operands);
      }
      default -> UNKNOWN;
    };
  }

  private Constant ofFeature(Element feature) {
    // The built-in libraries hold no values.
    if (feature.isStandard()) {
      return UNKNOWN;
    }
    Expression value = feature.value();
    if (value != null) {
      return ofValue(feature, value);
    }
    return model.allRedefined(feature).isEmpty() ? new Unset() : UNKNOWN;
  }

  private static Constant real(String literal) {
    try {
      return new Real(Double.parseDouble(literal));
    } catch (NumberFormatException spacedOut) {
      return UNKNOWN;
    }
  }

  private static Constant operator(String operator, List<Constant> operands) {
    if (operands.isEmpty()) {
      return UNKNOWN;
    }
    Constant first = operands.get(0);
    Constant last = operands.get(operands.size() - 1);
    return switch (operator) {
      case "," ->
          operands.stream().anyMatch(item -> item instanceof Sequence || item instanceof Unknown)
              ? UNKNOWN
              : new Sequence(operands);
      case "#" -> item(first, last);
      case "if" ->
          first instanceof Truth test ? operands.get(test.value() ? 1 : 2) : undecided(operands);
      case "??" -> first.equals(EMPTY) ? last : first;
      case "not" -> first instanceof Truth truth ? new Truth(!truth.value()) : undecided(operands);
      case "as" -> first;
      default -> binary(operator, operands.size() == 1 ? new Whole(0) : first, last);
    };
  }

  private static Constant item(Constant sequence, Constant index) {
    if (!(sequence instanceof Sequence all) || !(index instanceof Whole position)) {
      return UNKNOWN;
    }
    return position.value() >= 1 && position.value() <= all.items().size()
        ? all.items().get((int) position.value() - 1)
        : EMPTY;
  }

  private static Constant binary(String operator, Constant left, Constant right) {
    if (left instanceof Truth a && right instanceof Truth b) {
      return logic(operator, a.value(), b.value());
    }
    if (left instanceof Text
        && right instanceof Text
        && (operator.equals("==") || operator.equals("!="))) {
      return new Truth(left.equals(right) == operator.equals("=="));
    }
    double a = number(left);
    double b = number(right);
    if (Double.isNaN(a) || Double.isNaN(b)) {
      return undecided(List.of(left, right));
    }
    boolean areWhole = left instanceof Whole && right instanceof Whole;
    return switch (operator) {
      case "+" -> number(a + b, areWhole);
      case "-" -> number(a - b, areWhole);
      case "*" -> number(a * b, areWhole);
      case "%" -> number(a % b, areWhole);
      case "/" -> number(a / b, false);
      case "^", "**" -> number(Math.pow(a, b), false);
      case "<" -> new Truth(a < b);
      case "<=" -> new Truth(a <= b);
      case ">" -> new Truth(a > b);
      case ">=" -> new Truth(a >= b);
      case "==" -> new Truth(a == b);
      case "!=" -> new Truth(a != b);
      case ".." -> range(left, right);
      default -> UNKNOWN;
    };
  }

  private static Constant range(Constant from, Constant to) {
    return from instanceof Whole first
            && to instanceof Whole last
            && last.value() - first.value() < LONGEST_RANGE
        ? new Sequence(
            LongStream.rangeClosed(first.value(), last.value())
                .<Constant>mapToObj(Whole::new)
                .toList())
        : UNKNOWN;
  }

  private static Constant logic(String operator, boolean a, boolean b) {
    return switch (operator) {
      case "and", "&" -> new Truth(a && b);
      case "or", "|" -> new Truth(a || b);
      case "xor", "!=" -> new Truth(a != b);
      case "implies" -> new Truth(!a || b);
      case "==" -> new Truth(a == b);
      default -> UNKNOWN;
    };
  }

  /** What is computed from a feature without a value has none either. */
  private static Constant undecided(List<Constant> operands) {
    return operands.stream().anyMatch(Unset.class::isInstance) ? new Unset() : UNKNOWN;
  }

  private static double number(Constant constant) {
    if (constant instanceof Whole whole) {
      return (double) whole.value();
    }
    return constant instanceof Real real ? real.value() : Double.NaN;
  }

  private static Constant number(double value, boolean isWhole) {
    if (!(Math.abs(value) <= Integer.MAX_VALUE)) {
      return UNKNOWN;
    }
    return isWhole ? new Whole((long) value) : new Real(value);
  }
}

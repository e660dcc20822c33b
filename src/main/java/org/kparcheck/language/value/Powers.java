package org.kparcheck.language.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A product of powers of named factors, such as kg·m/s². */
public final class Powers {
  public static final Powers NONE = new Powers(new TreeMap<>());

  /** Exponents are rounded to multiples of one over this, so that three thirds make one. */
  private static final double DENOMINATOR = 2520 * 1000;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final SortedMap<String, Double> exponents;

  private Powers(SortedMap<String, Double> exponents) {
    this.exponents = exponents;
  }

  public static Powers of(String factor) {
    SortedMap<String, Double> exponents = new TreeMap<>();
    exponents.put(factor, 1.0);
    return new Powers(exponents);
  }

  public Map<String, Double> exponents() {
    return Collections.unmodifiableMap(exponents);
  }

  public boolean isEmpty() {
    return exponents.isEmpty();
  }

  public boolean isFinite() {
    for (double exponent : exponents.values()) {
      if (!Double.isFinite(exponent)) {
        return false;
      }
    }
    return true;
  }

  /** This product times a power of the other. */
  public Powers times(Powers other, double exponent) {
    if (other.isEmpty()) {
      return this;
    }
    SortedMap<String, Double> product = new TreeMap<>(exponents);
    for (Map.Entry<String, Double> factor : other.exponents.entrySet()) {
      double sum = product.getOrDefault(factor.getKey(), 0.0) + factor.getValue() * exponent;
      double rounded = Math.rint(sum * DENOMINATOR) / DENOMINATOR;
      if (rounded == 0) {
        product.remove(factor.getKey());
      } else {
        product.put(factor.getKey(), rounded);
      }
    }
    return new Powers(product);
  }

  /** The product as an engineer writes it, with the given symbol for each factor. */
  public String text(UnaryOperator<String> symbols) {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    for (Map.Entry<String, Double> factor : exponents.entrySet()) {
      String symbol = symbols.apply(factor.getKey());
      boolean isAlone = exponents.size() == 1 && factor.getValue() == 1;
      (factor.getValue() > 0 ? above : below)
          .add(
              (isAlone || !isCompound(symbol) ? symbol : "(" + symbol + ")")
                  + exponentText(Math.abs(factor.getValue())));
    }
    Collections.sort(above);
    Collections.sort(below);
    String numerator = above.isEmpty() ? "1" : String.join("·", above);
    String denominator = String.join("·", below);
    return switch (below.size()) {
      case 0 -> numerator;
      case 1 -> numerator + "/" + denominator;
      default -> numerator + "/(" + denominator + ")";
    };
  }

  private static boolean isCompound(String symbol) {
    return symbol.chars().anyMatch(c -> ("/⋅ " + SUPERSCRIPTS).indexOf(c) >= 0);
  }

  private static String exponentText(double exponent) {
    if (exponent == 1) {
      return "";
    } else if (exponent == Math.rint(exponent) && exponent < SUPERSCRIPTS.length()) {
      return String.valueOf(SUPERSCRIPTS.charAt((int) exponent));
    }
    return "^" + Figures.number(exponent, 3);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Powers other && exponents.equals(other.exponents);
  }

  @Override
  public int hashCode() {
    return exponents.hashCode();
  }

  @Override
  public String toString() {
    return text(UnaryOperator.identity());
  }
}

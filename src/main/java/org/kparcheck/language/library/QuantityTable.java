package org.kparcheck.language.library;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.value.Dimension;
import org.kparcheck.language.value.MeasurementUnit;
import org.kparcheck.language.value.MeasurementUnit.Zero;
import org.kparcheck.language.value.Powers;
import org.kparcheck.language.value.Value.Real;

/**
 * The dimensions, conversions and prefixes of the standard libraries. A line has a key, then marked
 * fields between tabs. The key is an element's qualified name, or a dimension in base units.
 */
public final class QuantityTable extends SortedLines {
  /** Marks an exponent and a base quantity. Alone, it marks the dimension one. */
  public static final char DIMENSION = 'D';

  /** Marks an exponent and a base unit. */
  public static final char BASE = 'B';

  /** Marks a unit's factor, its relative error, its kind of zero and its offset. */
  public static final char CONVERSION = 'C';

  /** Marks the number that a feature holds, such as a prefix's factor. */
  public static final char NUMBER = 'N';

  /** Marks the symbol of the SI unit for a base quantity or a dimension. */
  public static final char SYMBOL = 'S';

  /** Marks the usual name of a dimension's quantity, as its type has it. */
  public static final char QUANTITY = 'Q';

  // Each round of each batch asks for the same few, and reading one is slow.
  private final Map<String, Optional<Dimension>> dimensions = new ConcurrentHashMap<>();
  private final Map<String, Optional<MeasurementUnit>> units = new ConcurrentHashMap<>();

  QuantityTable(byte[] lines) {
    super(lines);
  }

  public @Nullable Dimension dimension(String qualifiedName) {
    return dimensions
        .computeIfAbsent(qualifiedName, key -> Optional.ofNullable(readDimension(key)))
        .orElse(null);
  }

  public @Nullable MeasurementUnit unit(String qualifiedName) {
    return units
        .computeIfAbsent(qualifiedName, key -> Optional.ofNullable(readUnit(key)))
        .orElse(null);
  }

  private @Nullable Dimension readDimension(String qualifiedName) {
    List<String> factors = fields(qualifiedName, DIMENSION);
    return factors.isEmpty() ? null : new Dimension(powers(factors));
  }

  private @Nullable MeasurementUnit readUnit(String qualifiedName) {
    String conversion = field(qualifiedName, CONVERSION);
    if (conversion == null) {
      return null;
    }
    String[] parts = conversion.split(" ", -1);
    double factor = Double.parseDouble(parts[0]);
    return new MeasurementUnit(
        Powers.NONE,
        powers(fields(qualifiedName, BASE)),
        new Real(factor, factor * Double.parseDouble(parts[1])),
        Zero.valueOf(parts[2]),
        Double.parseDouble(parts[3]));
  }

  public @Nullable Real number(String qualifiedName) {
    String number = field(qualifiedName, NUMBER);
    return number == null ? null : Real.rounded(Double.parseDouble(number), 0);
  }

  public @Nullable String symbol(String key) {
    return field(key, SYMBOL);
  }

  public @Nullable String quantity(String dimension) {
    return field(dimension, QUANTITY);
  }

  private @Nullable String field(String key, char mark) {
    List<String> all = fields(key, mark);
    return all.isEmpty() ? null : all.get(0);
  }

  private static Powers powers(List<String> factors) {
    Powers product = Powers.NONE;
    for (String factor : factors) {
      int space = factor.indexOf(' ');
      if (space >= 0) {
        double exponent = Double.parseDouble(factor.substring(0, space));
        product = product.times(Powers.of(factor.substring(space + 1)), exponent);
      }
    }
    return product;
  }
}

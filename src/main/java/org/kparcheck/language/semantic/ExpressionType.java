package org.kparcheck.language.semantic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.value.Bounds;
import org.kparcheck.language.value.Dimension;

/**
 * What is known of the values of an expression or a feature.
 *
 * @param types the declared types; none for a value that is computed
 * @param dimension null where it is unknown, or the values are not numbers, quantities or units
 * @param count how many values there may be
 * @param isFaulty whether it is unknown because of a fault that is reported further in
 */
public record ExpressionType(
    Sort sort, List<Element> types, @Nullable Dimension dimension, Bounds count, boolean isFaulty) {

  public static final ExpressionType UNKNOWN = computed(Sort.UNKNOWN, null);
  static final ExpressionType FAULTY =
      new ExpressionType(Sort.UNKNOWN, List.of(), null, Bounds.ANY, true);
  public static final ExpressionType BOOLEAN = computed(Sort.BOOLEAN, null).withCount(Bounds.ONE);
  public static final ExpressionType STRING = computed(Sort.STRING, null).withCount(Bounds.ONE);
  public static final ExpressionType NUMBER =
      computed(Sort.NUMBER, Dimension.ONE).withCount(Bounds.ONE);

  static ExpressionType computed(Sort sort, @Nullable Dimension dimension) {
    boolean overflows = dimension != null && !dimension.powers().isFinite();
    return new ExpressionType(sort, List.of(), overflows ? null : dimension, Bounds.ANY, false);
  }

  public ExpressionType withCount(Bounds other) {
    return new ExpressionType(sort, types, dimension, other, isFaulty);
  }

  /** The same for a feature of so many things. They may all have the same values. */
  ExpressionType ofEach(Bounds things) {
    return withCount(count.times(new Bounds(Math.min(1, things.lower()), things.upper())));
  }

  ExpressionType withDimension(@Nullable Dimension other) {
    return new ExpressionType(sort, types, other, count, isFaulty);
  }

  /** Whether both dimensions are known, and are not the same. */
  public boolean differsInDimension(ExpressionType other) {
    return dimension != null && other.dimension != null && !dimension.equals(other.dimension);
  }

  /** Whether the dimension is known, and is not that of a plain number. */
  public boolean hasDimension() {
    return dimension != null && !dimension.isOne();
  }
}

package org.kparcheck.language.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.value.Value.Quantity;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Sequence;
import org.kparcheck.language.value.Value.Text;
import org.kparcheck.language.value.Value.Truth;
import org.kparcheck.language.value.Value.Whole;

/** Values as a message shows them. */
public final class Figures {
  private static final int DIGITS = 10;
  private static final int MOST_ITEMS = 6;
  private static final int LONGEST_TEXT = 60;

  private Figures() {}

  /** Null for a value that has no figure. */
  public static @Nullable String of(Value value) {
    if (value instanceof Whole whole) {
      return Long.toString(whole.value());
    } else if (value instanceof Real real) {
      return number(real);
    } else if (value instanceof Quantity quantity) {
      Powers symbols = quantity.unit().symbols();
      return number(quantity.number()) + (symbols.isEmpty() ? "" : " " + symbols);
    } else if (value instanceof Truth truth) {
      return truth.name().toLowerCase(Locale.ROOT);
    } else if (value instanceof Text text) {
      return text.text().length() > LONGEST_TEXT ? null : "\"" + text.text() + "\"";
    } else if (value instanceof Sequence sequence && sequence.items().size() <= MOST_ITEMS) {
      List<@Nullable String> items = new ArrayList<>();
      sequence.items().forEach(item -> items.add(of(item)));
      return items.contains(null) ? null : "(" + String.join(", ", items) + ")";
    }
    return null;
  }

  /** Leaves out the digits that an inexact conversion makes meaningless. */
  static String number(Real real) {
    double known = Math.log10(Math.abs(real.value()) / real.error());
    return number(real.value(), known >= 1 && known < DIGITS ? (int) known + 1 : DIGITS);
  }

  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e15 && rounded.scale() <= 2 * digits
        ? rounded.toPlainString()
        : rounded.toString();
  }
}

package org.kparcheck.metadata.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A version requirement in Cargo's syntax, in which a bare {@code 1.2.3} means {@code ^1.2.3}. */
public final class VersionConstraint {
  private static final int MAX_COMPARATORS = 32;
  private static final List<String> OPERATORS = List.of(">=", "<=", ">", "<", "=", "~", "^");

  /** An operator and a version of which only the first {@code given} numbers were written. */
  private record Comparator(String operator, Version bound, int given) {
    boolean matches(Version version) {
      int order = given == 3 ? version.compareTo(bound) : version.compareFirst(given, bound);
      boolean equal = order == 0 && (given == 3 || version.pre().isEmpty());
      return switch (operator) {
        case "=" -> equal;
        case ">" -> order > 0;
        case ">=" -> order > 0 || equal;
        case "<" -> order < 0;
        case "<=" -> order < 0 || equal;
        case "~" -> (order > 0 || equal) && version.compareFirst(Math.min(given, 2), bound) == 0;
        default -> order >= 0 && version.compareFirst(caretFixes(), bound) == 0;
      };
    }

    /** A caret holds all numbers up to the first that is not zero. */
    private int caretFixes() {
      return Math.min(given, bound.major() != 0 ? 1 : bound.minor() != 0 ? 2 : 3);
    }
  }

  private final List<Comparator> comparators;

  private VersionConstraint(List<Comparator> comparators) {
    this.comparators = comparators;
  }

  public static @Nullable VersionConstraint parse(String text) {
    List<Comparator> comparators = new ArrayList<>();
    if (!isWildcard(withoutSpaces(text))) {
      for (String part : text.split(",", MAX_COMPARATORS)) {
        Comparator comparator = comparator(withoutSpaces(part));
        if (comparator == null) {
          return null;
        }
        comparators.add(comparator);
      }
    }
    return new VersionConstraint(comparators);
  }

  /** A pre-release matches only where a comparator names a pre-release of the same numbers. */
  public boolean matches(Version version) {
    boolean admitted = version.pre().isEmpty();
    for (Comparator comparator : comparators) {
      if (!comparator.matches(version)) {
        return false;
      }
      Version bound = comparator.bound();
      admitted |= !bound.pre().isEmpty() && version.compareFirst(3, bound) == 0;
    }
    return admitted;
  }

  private static @Nullable Comparator comparator(String text) {
    String operator = OPERATORS.stream().filter(text::startsWith).findFirst().orElse("");
    String rest = withoutSpaces(text.substring(operator.length()));
    Version full = Version.parse(rest);
    if (full != null) {
      return new Comparator(operator, full, 3);
    }
    String[] parts = rest.split("\\.", 3);
    long[] numbers = new long[2];
    int given = 0;
    while (given < Math.min(2, parts.length) && Version.isNumber(parts[given])) {
      numbers[given] = Long.parseUnsignedLong(parts[given]);
      given++;
    }
    for (int i = given; i < parts.length; i++) {
      if (given == 0 || !isWildcard(parts[i])) {
        return null;
      }
    }
    boolean bareWildcard = operator.isEmpty() && given < parts.length;
    return new Comparator(
        bareWildcard ? "=" : operator, new Version(numbers[0], numbers[1], 0, "", ""), given);
  }

  private static boolean isWildcard(String text) {
    return text.equals("*") || text.equals("x") || text.equals("X");
  }

  // Not strip(): a tab is an error to Cargo.
  private static String withoutSpaces(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == ' ') {
      start++;
    }
    while (end > start && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(start, end);
  }
}

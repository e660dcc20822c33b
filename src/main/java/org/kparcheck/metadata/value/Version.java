package org.kparcheck.metadata.value;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Semantic Versioning 2.0 version whose three numbers are unsigned 64-bit values.
 *
 * @param pre the pre-release part without its hyphen, or empty
 * @param build the build metadata without its plus, or empty
 */
public record Version(long major, long minor, long patch, String pre, String build)
    implements Comparable<Version> {
  private static final Pattern IDENTIFIER = Pattern.compile("[0-9A-Za-z-]+");
  private static final String LARGEST_NUMBER = "18446744073709551615";

  public static @Nullable Version parse(String text) {
    int plus = text.indexOf('+');
    String release = plus < 0 ? text : text.substring(0, plus);
    String build = plus < 0 ? "" : text.substring(plus + 1);
    int hyphen = release.indexOf('-');
    String pre = hyphen < 0 ? "" : release.substring(hyphen + 1);
    String[] numbers = (hyphen < 0 ? release : release.substring(0, hyphen)).split("\\.", 4);
    if (numbers.length != 3
        || !isNumber(numbers[0])
        || !isNumber(numbers[1])
        || !isNumber(numbers[2])
        || (hyphen >= 0 && !areIdentifiers(pre, true))
        || (plus >= 0 && !areIdentifiers(build, false))) {
      return null;
    }
    return new Version(
        Long.parseUnsignedLong(numbers[0]),
        Long.parseUnsignedLong(numbers[1]),
        Long.parseUnsignedLong(numbers[2]),
        pre,
        build);
  }

  static boolean isNumber(String text) {
    return Ascii.isNumber(text)
        && !hasLeadingZero(text)
        && compareNumbers(text, LARGEST_NUMBER) <= 0;
  }

  private static boolean hasLeadingZero(String number) {
    return number.length() > 1 && number.charAt(0) == '0';
  }

  private static boolean areIdentifiers(String text, boolean preRelease) {
    for (int start = 0; start <= text.length(); start = partEnd(text, start) + 1) {
      String part = text.substring(start, partEnd(text, start));
      if (!IDENTIFIER.matcher(part).matches()
          || (preRelease && Ascii.isNumber(part) && hasLeadingZero(part))) {
        return false;
      }
    }
    return true;
  }

  private static int partEnd(String text, int start) {
    int dot = text.indexOf('.', start);
    return dot < 0 ? text.length() : dot;
  }

  /** Precedence by section 11 of the specification, in which build metadata has no part. */
  @Override
  public int compareTo(Version other) {
    int order = compareFirst(3, other);
    return order != 0 ? order : comparePre(pre, other.pre);
  }

  /** Compares the major number alone (1), with the minor (2), or all three. */
  int compareFirst(int numbers, Version other) {
    int order = Long.compareUnsigned(major, other.major);
    if (order == 0 && numbers > 1) {
      order = Long.compareUnsigned(minor, other.minor);
    }
    return order == 0 && numbers > 2 ? Long.compareUnsigned(patch, other.patch) : order;
  }

  private static int comparePre(String a, String b) {
    if (a.isEmpty() || b.isEmpty()) {
      return Boolean.compare(a.isEmpty(), b.isEmpty());
    }
    // Parts that compare equal are the same text, so one offset serves both.
    for (int at = 0; at < a.length() && at < b.length(); at = partEnd(a, at) + 1) {
      String x = a.substring(at, partEnd(a, at));
      String y = b.substring(at, partEnd(b, at));
      int order = Boolean.compare(Ascii.isNumber(y), Ascii.isNumber(x));
      if (order == 0) {
        order = Ascii.isNumber(x) ? compareNumbers(x, y) : x.compareTo(y);
      }
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(a.length(), b.length());
  }

  private static int compareNumbers(String a, String b) {
    return a.length() == b.length() ? a.compareTo(b) : Integer.compare(a.length(), b.length());
  }
}

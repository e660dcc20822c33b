package org.kparcheck.text;

/** How far apart two words are, for "did you mean". */
public final class EditDistance {
  private EditDistance() {}

  /** The most typing mistakes that a word of this length can hold and still be recognised. */
  public static int tolerance(String word) {
    return word.length() < 3 ? 0 : word.length() < 6 ? 1 : word.length() < 12 ? 2 : 3;
  }

  /**
   * The insertions, deletions, substitutions and swaps between two words, ignoring case; any number
   * over {@code limit} stands for "too many".
   */
  public static int distance(String a, String b, int limit) {
    return limit < 0 || Math.abs(a.length() - b.length()) > limit
        ? limit + 1
        : distance(a, 0, b, 0, limit);
  }

  // Branches only at a difference, and the limit is small, so this is linear in the length.
  private static int distance(String a, int fromA, String b, int fromB, int limit) {
    int i = fromA;
    int j = fromB;
    while (i < a.length() && j < b.length() && same(a, i, b, j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return a.length() - i + b.length() - j;
    }
    if (limit == 0) {
      return 1;
    }
    int best = distance(a, i + 1, b, j + 1, limit - 1);
    best = Math.min(best, distance(a, i + 1, b, j, limit - 1));
    best = Math.min(best, distance(a, i, b, j + 1, limit - 1));
    if (i + 1 < a.length() && j + 1 < b.length() && same(a, i, b, j + 1) && same(a, i + 1, b, j)) {
      best = Math.min(best, distance(a, i + 2, b, j + 2, limit - 1));
    }
    return best + 1;
  }

  private static boolean same(String a, int i, String b, int j) {
    char x = a.charAt(i);
    char y = b.charAt(j);
    boolean mayDifferInCase = (x | y) >= 0x80 || (x ^ y) == ('a' ^ 'A');
    return x == y || (mayDifferInCase && Character.toLowerCase(x) == Character.toLowerCase(y));
  }
}

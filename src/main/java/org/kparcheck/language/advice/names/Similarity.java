package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.text.EditDistance;

/** Whether a written name could be a slip for another, rather than another word. */
final class Similarity {
  /** A name that the written one may stand for, and how many steps away it is. */
  record Near(String name, Evidence evidence, int distance) {}

  private static final int MOST_EDITS = 3;
  private static final int MOST_REWORDED = 8;
  private static final String KEYBOARD = "qwertyuiop asdfghjkl zxcvbnm";
  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\d+d?");

  /** Words that say what kind of element a name is for, and so come and go. */
  private static final Pattern KIND_WORD =
      Pattern.compile(
          "def(inition)?|type|kind|enum|part|port|state|action|signal|event|req(uirement)?|package|pkg");

  /** Words that mean the same before a noun and after it. */
  private static final Pattern QUALIFIER =
      Pattern.compile("max|min|total|in|out|input|output|left|right|front|rear|port|req");

  private final String written;
  private final String key;
  private final List<String> words;
  private final int letters;

  /** The keys of the name with one word abbreviated, or written out. */
  private final Set<String> reworded = new HashSet<>();

  Similarity(String written) {
    this.written = written;
    key = key(written);
    words = words(written);
    letters = letters(key);
    for (int i = 0; i < Math.min(words.size(), MOST_REWORDED); i++) {
      for (String other : WordTable.ABBREVIATIONS.meanings(words.get(i))) {
        List<String> changed = new ArrayList<>(words);
        changed.set(i, other);
        reworded.add(String.join("", changed));
      }
    }
  }

  /** A name without its case, spaces and punctuation. */
  static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return key.toString();
  }

  /** The words of a name, in lower case. */
  static List<String> words(String name) {
    return WORD.matcher(name).results().map(word -> key(word.group())).toList();
  }

  /** Null where the other name is the same or is not alike. */
  @Nullable Near to(String other) {
    return digits(written).equals(digits(other)) ? to(other, key(other)) : null;
  }

  /** The same for a name with the same digits, whose key is known. */
  @Nullable Near to(String other, String otherKey) {
    if (key.equals(otherKey)) {
      return key.isEmpty() || written.equals(other)
          ? null
          : new Near(other, Evidence.SAME_MEANING, written.equalsIgnoreCase(other) ? 0 : 1);
    }
    // Few names pass this test, and it is far cheaper than the distance.

    int edits =
        Integer.bitCount(letters ^ letters(otherKey)) > MOST_EDITS + 1
            ? MOST_EDITS + 1
            : EditDistance.distance(key, otherKey, MOST_EDITS);
    int distance;
    if (isPlural(key, otherKey) || isPlural(otherKey, key)) {
      distance = 1;
    } else if (edits <= MOST_EDITS && isTypo(other, otherKey, edits)) {
      distance = edits;
    } else if (reworded.contains(otherKey)
        || addsKindWord(key, otherKey)
        || addsKindWord(otherKey, key)
        || isReordered(other, otherKey)) {
      distance = 2;
    } else {
      return null;
    }
    return new Near(other, Evidence.NEAR_SPELLING, distance);
  }

  /** Word by word, so that `minSpeed` is not taken for `maxSpeed`. */
  private boolean isTypo(String other, String otherKey, int edits) {
    List<String> others = words(other);
    if (words.size() == others.size()) {
      return IntStream.range(0, words.size()).allMatch(i -> isTypo(words.get(i), others.get(i)));
    }
    // A last word of one letter tells siblings apart: `port` and `portA`.
    return edits == 1
        && !key.startsWith(otherKey)
        && !otherKey.startsWith(key)
        && isTypo(key, otherKey);
  }

  /** Another first or last letter makes another word: `Rotor` of `Motor`, `Driver` of `Drive`. */
  private static boolean isTypo(String word, String other) {
    int length = Math.max(word.length(), other.length());
    int edits = EditDistance.distance(word, other, 2);
    int at = Arrays.mismatch(word.toCharArray(), other.toCharArray());
    if (edits != 1 || length < 3) {
      boolean endsAlike = word.regionMatches(word.length() - 2, other, other.length() - 2, 2);
      return edits == 0 || (edits == 2 && length >= 8 && at > 1 && endsAlike);
    } else if (word.length() == other.length()) {
      boolean isSwap = !word.substring(at + 1).equals(other.substring(at + 1));
      boolean isLikely =
          isSlip(word.charAt(at), other.charAt(at)) && !word.matches(".{" + at + "}[rd]");
      return isSwap || (isLikely && length >= (at > 0 ? 5 : 7));
    }
    String longer = word.length() == length ? word : other;
    char extra = longer.charAt(at);
    if (at == length - 1) {
      return "rdny".indexOf(extra) < 0
          || extra == longer.charAt(at - 1)
          || longer.charAt(at - 1) != 'e';
    }
    // A letter is left out more often than one is put in, unless it is doubled.
    return (at > 0 && (word.length() < length || length > 5 || extra == longer.charAt(at - 1)))
        || length >= 7;
  }

  /** Whether two letters sound alike, or are neighbours on the keyboard. */
  private static boolean isSlip(char one, char other) {
    return Stream.of("aeiouy", "cksz")
            .anyMatch(alike -> alike.indexOf(one) >= 0 && alike.indexOf(other) >= 0)
        || KEYBOARD.contains("" + one + other)
        || KEYBOARD.contains("" + other + one);
  }

  /**
   * The same words in another order, where that keeps the meaning: `acDc` is not `dcAc`. Earlier
   * releases of the library also placed or left out the {@code 3d} of a vector, and called a
   * coordinate frame a system.
   */
  private boolean isReordered(String other, String otherKey) {
    if (words.size() < 2
        || Math.abs(key.length() - otherKey.length()) > MOST_EDITS
        || !otherKey.contains(words.get(0))
        || !(words.size() == 2
            ? words.stream().anyMatch(QUALIFIER.asMatchPredicate())
            : key.matches(".*(vector|tensor|coordinate(system|frame))"))) {
      return false;
    }
    return sortedWords(words).equals(sortedWords(words(other)));
  }

  private static List<String> sortedWords(List<String> words) {
    return words.stream()
        .filter(word -> !word.equals("3d"))
        .map(word -> word.equals("system") && words.contains("coordinate") ? "frame" : word)
        .sorted()
        .toList();
  }

  /** A bit for each letter that a key has. */
  private static int letters(String key) {
    int letters = 0;
    for (int i = 0; i < key.length(); i++) {
      letters |= 1 << key.charAt(i);
    }
    return letters;
  }

  private static boolean isPlural(String plural, String singular) {
    return singular.length() > 2
        && plural.length() == singular.length() + 2
        && plural.regionMatches(0, singular, 0, 2)
        && plural.equals(singular.replaceFirst("y$", "i") + "es");
  }

  private static boolean addsKindWord(String longer, String shorter) {
    return shorter.length() > 2
        && ((longer.startsWith(shorter)
                && KIND_WORD.matcher(longer.substring(shorter.length())).matches())
            || (longer.startsWith("is") && longer.substring(2).equals(shorter)));
  }

  /**
   * The numbers in a name, apart from a {@code 3d}. They keep their ends: `r1_12` is not `r11_2`.
   */
  static String digits(String name) {
    StringBuilder digits = new StringBuilder(0);
    for (int i = 0; i < name.length(); i++) {
      if (Character.isDigit(name.charAt(i)) && !name.startsWith("3d", i)) {
        boolean startsNumber = i == 0 || !Character.isDigit(name.charAt(i - 1));
        digits.append(startsNumber ? " " : "").append(name.charAt(i));
      }
    }
    return digits.toString();
  }
}

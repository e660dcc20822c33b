package org.kparcheck.language.advice.names;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kparcheck.text.EditDistance;

/** Whether one name could be a typing mistake for another, rather than another word. */
final class Similarity {
  static final int UNLIKE = Integer.MAX_VALUE;

  private static final int MOST_EDITS = 3;
  private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\d+");

  /** Words that say what kind of element a name is for, and so come and go. */
  private static final List<String> KIND_WORDS =
      List.of(
          "def",
          "definition",
          "type",
          "kind",
          "enum",
          "part",
          "port",
          "state",
          "action",
          "signal",
          "event",
          "req",
          "requirement",
          "package",
          "pkg");

  private Similarity() {}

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

  /** The {@link Cost} of taking one key for the other, or {@link #UNLIKE}. */
  static int cost(String written, String writtenKey, String meant, String meantKey) {
    if (writtenKey.equals(meantKey)) {
      return writtenKey.isEmpty()
          ? UNLIKE
          : written.equalsIgnoreCase(meant) ? Cost.OTHER_CASE : Cost.OTHER_CASE + Cost.STEP;
    }
    if (addsKindWord(writtenKey, meantKey) || addsKindWord(meantKey, writtenKey)) {
      return Cost.TYPO + Cost.STEP;
    }
    if (isPlural(writtenKey, meantKey)
        || isPlural(meantKey, writtenKey)
        || (writtenKey.endsWith("def") && meantKey.equals(writtenKey + "inition"))) {
      return Cost.TYPO;
    }
    int edits = EditDistance.distance(writtenKey, meantKey, MOST_EDITS);
    if (edits > MOST_EDITS) {
      return UNLIKE;
    }
    // Word by word, so that `minSpeed` is not taken for `maxSpeed`, nor `wheel3` for `wheel1`.
    List<String> words = words(written);
    List<String> others = words(meant);
    boolean isNear =
        words.size() == others.size()
            ? IntStream.range(0, words.size()).allMatch(i -> isTypo(words.get(i), others.get(i)))
            : edits == 1
                && digits(writtenKey).equals(digits(meantKey))
                && isTypo(writtenKey, meantKey);
    boolean isCutShort =
        edits == 1
            && writtenKey.length() > 4
            && meantKey.startsWith(writtenKey)
            && digits(writtenKey).equals(digits(meantKey));
    return isNear || isCutShort ? Cost.TYPO + (edits - 1) * Cost.STEP : UNLIKE;
  }

  /** Whether one name is the other with a word before or after it: `topSpeed` and `speed`. */
  static boolean addsWord(String longer, String shorter) {
    if (longer.length() <= shorter.length() || !key(longer).contains(key(shorter))) {
      return false;
    }
    List<String> all = words(longer).stream().map(Similarity::key).toList();
    List<String> some = words(shorter).stream().map(Similarity::key).toList();
    return shorter.length() > 3
        && all.size() == some.size() + 1
        && Collections.indexOfSubList(all, some) >= 0;
  }

  /** Only where it is more than one letter apart. */
  private static boolean isPlural(String plural, String singular) {
    return singular.length() > 2
        && plural.length() == singular.length() + 2
        && plural.equals(
            singular.endsWith("y")
                ? singular.substring(0, singular.length() - 1) + "ies"
                : singular + "es");
  }

  private static boolean addsKindWord(String longer, String shorter) {
    return shorter.length() > 2
        && ((longer.startsWith(shorter) && KIND_WORDS.contains(longer.substring(shorter.length())))
            || (longer.length() == shorter.length() + 2
                && longer.startsWith("is")
                && longer.endsWith(shorter)));
  }

  private static boolean isTypo(String word, String other) {
    if (word.equalsIgnoreCase(other)) {
      return true;
    }
    int length = Math.max(word.length(), other.length());
    if (length < 3 || Character.isDigit(word.charAt(0)) || Character.isDigit(other.charAt(0))) {
      return false;
    }
    boolean startsAlike = word.regionMatches(true, 0, other, 0, 1);
    int tolerance = length >= 8 && startsAlike ? 2 : 1;
    if (EditDistance.distance(word, other, tolerance) > tolerance) {
      return false;
    }
    // One other letter makes another word of a short one: `Motor` and `Rotor`, `fan` and `fin`.
    boolean hasOtherLetter =
        word.length() == other.length() && !letters(word).equals(letters(other));
    return !hasOtherLetter || length >= (startsAlike ? 4 : 7);
  }

  private static List<String> words(String name) {
    return WORD.matcher(name).results().map(word -> word.group()).toList();
  }

  private static List<Integer> letters(String word) {
    return word.chars().map(Character::toLowerCase).sorted().boxed().toList();
  }

  private static List<Integer> digits(String key) {
    return key.chars().filter(Character::isDigit).boxed().toList();
  }
}

package org.kparcheck.text;

import static org.kparcheck.text.EditDistance.distance;

import org.jspecify.annotations.Nullable;

/** Finds the known word that a misspelt one is closest to. */
public final class Spelling {
  private Spelling() {}

  /** The first of the nearest candidates, in any case; null if none is near enough. */
  public static @Nullable String nearest(String word, Iterable<String> candidates) {
    String nearest = null;
    int least = (word.length() < 6 ? 1 : 2) + 1;
    for (String candidate : candidates) {
      int distance = distance(word, candidate, least - 1);
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return nearest;
  }
}

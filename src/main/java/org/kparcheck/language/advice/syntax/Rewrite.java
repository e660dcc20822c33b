package org.kparcheck.language.advice.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One step of a repair: a text in the place of a range of bytes.
 *
 * @param reason the help line, in which {@code %s} stands for the repaired text
 * @param quoted the name that this step puts in quotes, as it was written
 */
record Rewrite(
    int start,
    int end,
    String text,
    Confidence confidence,
    String reason,
    @Nullable String quoted) {
  Rewrite(int start, int end, String text, Confidence confidence, String reason) {
    this(start, end, text, confidence, reason, null);
  }
}

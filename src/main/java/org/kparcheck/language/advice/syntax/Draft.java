package org.kparcheck.language.advice.syntax;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.tree.Source;

/**
 * A window's text after some rewrites.
 *
 * @param tail how many bytes at its end no rewrite has touched
 * @param error the first error that it still has
 */
record Draft(Source text, List<Rewrite> steps, int cost, int tail, @Nullable SyntaxError error) {
  /** How many bytes are left from an offset on. Unlike offsets, these compare between drafts. */
  int left(int offset) {
    return text.utf8().length - offset;
  }

  Confidence confidence() {
    return steps.stream()
        .map(Rewrite::confidence)
        .max(Comparator.naturalOrder())
        .orElse(Confidence.CERTAIN);
  }

  long blindSteps() {
    return steps.stream().filter(step -> step.confidence() == Confidence.BLIND).count();
  }
}
